import { parseJson } from "../util/json.js";
import { damagedFileError } from "./error.js";
import { type Chunks, countLineEnds, MAX_RECORD_LENGTH } from "./text.js";

export interface JsonPart {
  text: string;
  firstLine: number;
}

/** Whether the text has one record per line (JSON Lines), as opposed to records in arrays. */
function hasRecordLines(start: string): boolean {
  const text = start.trimStart();
  return text.startsWith("{") && !!parseJson(text.slice(0, Math.max(0, text.indexOf("\n"))));
}

/**
 * Splits JSON that is too large to parse whole into batches of records that can be parsed alone.
 */
export function* jsonParts(start: string, chunks: Chunks): Generator<JsonPart> {
  /** The nesting depth of the records, or -1 while outside an array of records. */
  let recordDepth = hasRecordLines(start) ? 0 : -1;
  const open: string[] = [];
  let [text, line, at, isInString] = ["", 1, 0, false];
  /** The complete records span `first` to `last`, and an incomplete one starts at `from`. */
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
