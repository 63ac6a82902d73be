import { damagedFileError } from "./error.js";

const MAX_NESTING_DEPTH = 100;
/** Records are searched for only above this nesting depth. */
export const MAX_RECORD_DEPTH = 9;
const CONTAINERS_PER_ROW = 25;

/** Returns the index of the quote that closes the string at `open`, or an index past the text. */
function stringEnd(text: string, open: number): number {
  let at = open + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at;
}

/**
 * Returns the lines on which objects open, grouped by depth, because `JSON.parse` reports no
 * positions. It runs before `JSON.parse` and rejects input that would be slow to parse: deep
 * nesting, or far more field names, arrays or objects than `maxRows` records need.
 */
export function outlineJson(text: string, maxRows: number, firstLine: number): number[][] {
  const maxNames = Math.max(maxRows, 1000);
  const maxContainers = maxNames * CONTAINERS_PER_ROW;
  let containers = 0;
  const linesByDepth = Array.from({ length: MAX_RECORD_DEPTH }, (): number[] => []);
  const names = new Set<string>();
  let [line, depth, stringStart, stringStop] = [firstLine, 0, 0, 0];
  const limitError = (cause: string) =>
    damagedFileError(line, `The file can't be read from line ${line}: ${cause}.`);

  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      stringStart = at;
      at = stringStop = stringEnd(text, at);
    } else if (character === ":" && stringStop > stringStart) {
      names.add(text.slice(stringStart, stringStop));
      stringStart = stringStop;
      if (names.size > maxNames) throw limitError(`it has over ${maxNames} different field names`);
    } else if (character === "{" || character === "[") {
      if (character === "{") linesByDepth[depth]?.push(line);
      if (++containers > maxContainers)
        throw limitError(`it has over ${maxContainers} lists and objects`);
      if (++depth > MAX_NESTING_DEPTH)
        throw limitError(`it is nested over ${MAX_NESTING_DEPTH} deep`);
    } else if (character === "}" || character === "]") depth = Math.max(0, depth - 1);
    else if (character === "\n") line++;
  }
  return linesByDepth;
}
