import { asciiJson } from "../util/json.js";

/** Holds a JSON list of the formats that a list of releases can be narrowed to. */
export const FORMATS_HEADER = "MovieList-Formats";

/** In the order in which a film reaches them. */
export const USUAL_FORMATS = ["theater", "digital", "dvd"];

/** An operator can name any number of formats, and proxies refuse long headers. */
const MAX_HEADER_LENGTH = 2000;

/** The usual formats first, and then the others by name. */
export function formatsHeader(formats: string[]): Record<string, string> {
  const standard = USUAL_FORMATS.filter((format) => formats.includes(format));
  const included = [...new Set([...standard, ...[...formats].sort()])];
  while (asciiJson(included).length > MAX_HEADER_LENGTH) included.pop();
  return { [FORMATS_HEADER]: asciiJson(included) };
}
