import { parseJson } from "../util/json.js";
import { damagedFileError } from "./error.js";
import { type Chunks, countLineEnds, MAX_RECORD_LENGTH } from "./text.js";

export interface JsonPart {
  text: string;
  firstLine: number;
}

/** Records stand each on a line of its own, or else in the outermost lists. */
function hasRecordLines(start: string): boolean {
  const text = start.trimStart();
  return text.startsWith("{") && !!parseJson(text.slice(0, Math.max(0, text.indexOf("\n"))));
}

/** Cuts JSON that is too large to parse whole into runs of its records, each of which is JSON too. */
export function* jsonParts(start: string, chunks: Chunks): Generator<JsonPart> {
  /** How much is open around a record, or -1 outside a list. */
  let recordDepth = hasRecordLines(start) ? 0 : -1;
  const open: string[] = [];
  let [text, line, at, isInString] = ["", 1, 0, false];
  /** The records that have ended lie between these two, and an unfinished one starts at `from`. */
  let [first, last, from] = [-1, -1, -1];

  function* takeRecords(): Generator<JsonPart> {
    if (last < 0) return;
    const records = text.slice(first, last);
    yield {
      text: recordDepth ? `[${records}]` : records,
      firstLine: line + countLineEnds(text, 0, first),
    };
    [first, last] = [-1, -1];
  }

  for (const chunk of chunks) {
    text += chunk;
    for (; at < text.length; at++) {
      const character = text[at];
      if (isInString) {
        if (character === "\\") at++;
        else if (character === '"') isInString = false;
      } else if (character === '"') isInString = true;
      else if (character === "{" || character === "[") {
        if (character === "{" && open.length === recordDepth) from = at;
        open.push(character);
        if (character === "[" && recordDepth < 0) recordDepth = open.length;
      } else if (character === "}" || character === "]") {
        open.pop();
        if (open.length < recordDepth) {
          yield* takeRecords();
          recordDepth = -1;
        }
        if (open.length === recordDepth && from >= 0)
          [first, last, from] = [last < 0 ? from : first, at + 1, -1];
      }
    }
    yield* takeRecords();
    const consumed = from < 0 ? text.length : from;
    line += countLineEnds(text, 0, consumed);
    [text, at, from] = [text.slice(consumed), at - consumed, Math.min(from, 0)];
    if (text.length + open.length > MAX_RECORD_LENGTH) break;
  }
  if (open.length > 0)
    throw damagedFileError(
      line,
      `The file is not valid JSON at line ${line}: what opens there is never closed.`,
    );
}
