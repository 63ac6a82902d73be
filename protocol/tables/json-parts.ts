import { parseJson } from "../json.js";
import { damagedAt } from "./error.js";
import { countLineEnds, LONGEST_RECORD, type Pieces } from "./text.js";

export interface JsonPart {
  text: string;
  firstLine: number;
}

/** Records stand in a list, each on a line of its own, or in the lists of an envelope. */
function recordDepth(start: string): number {
  const text = start.trimStart();
  if (text.startsWith("[")) return 1;
  return parseJson(text.slice(0, Math.max(0, text.indexOf("\n")))) ? 0 : 2;
}

/** Cuts JSON that is too large to parse whole into runs of its records, each of which is JSON too. */
export function* jsonParts(start: string, pieces: Pieces): Generator<JsonPart> {
  const wanted = recordDepth(start);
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
        if (character === "{" && open.length === wanted && open.at(-1) !== "{") from = at;
        open.push(character);
      } else if (character === "}" || character === "]") {
        open.pop();
        if (open.length < wanted) yield* takeRecords();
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
