import { parseJson } from "../util/json.js";
import { damagedAt } from "./error.js";
import { countLineEnds, LONGEST_RECORD, type Pieces } from "./text.js";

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
export function* jsonParts(start: string, pieces: Pieces): Generator<JsonPart> {
  /** How much is open around a record, or -1 outside a list. */
  let wanted = hasRecordLines(start) ? 0 : -1;
  const open: string[] = [];
  let [text, line, at, isInString] = ["", 1, 0, false];
  /** The records that have ended lie between these two, and an unfinished one starts at `from`. */
  let [first, last, from] = [-1, -1, -1];

  function* takeRecords(): Generator<JsonPart> {
    if (last < 0) return;
    const records = text.slice(first, last);
    yield {
      text: wanted ? `[${records}]` : records,
      firstLine: line + countLineEnds(text, 0, first),
    };
    [first, last] = [-1, -1];
  }

  for (const piece of pieces) {
    text += piece;
    for (; at < text.length; at++) {
      const character = text[at];
      if (isInString) {
        if (character === "\\") at++;
        else if (character === '"') isInString = false;
      } else if (character === '"') isInString = true;
      else if (character === "{" || character === "[") {
        if (character === "{" && open.length === wanted) from = at;
        open.push(character);
        if (character === "[" && wanted < 0) wanted = open.length;
      } else if (character === "}" || character === "]") {
        open.pop();
        if (open.length < wanted) {
          yield* takeRecords();
          wanted = -1;
        }
        if (open.length === wanted && from >= 0)
          [first, last, from] = [last < 0 ? from : first, at + 1, -1];
      }
    }
    yield* takeRecords();
    const kept = from < 0 ? text.length : from;
    line += countLineEnds(text, 0, kept);
    [text, at, from] = [text.slice(kept), at - kept, Math.min(from, 0)];
    if (text.length + open.length > LONGEST_RECORD) break;
  }
  if (open.length > 0)
    throw damagedAt(
      line,
      `The file is not valid JSON at line ${line}: what opens there is never closed.`,
    );
}
