import { asciiJson } from "../util/json.js";

/** The header that holds a JSON list of the formats by which a list of releases can be filtered. */
export const FORMATS_HEADER = "MovieList-Formats";

/** The standard formats, in the order in which a film is normally released. */
export const STANDARD_FORMATS = ["theater", "digital", "dvd"];

/** An operator can define any number of formats, and proxies reject long headers. */
const MAX_HEADER_LENGTH = 2000;

/** Builds the formats header, with the standard formats first and the others sorted by name. */
export function formatsHeader(formats: string[]): Record<string, string> {
  const standard = STANDARD_FORMATS.filter((format) => formats.includes(format));
  const included = [...new Set([...standard, ...[...formats].sort()])];
  while (asciiJson(included).length > MAX_HEADER_LENGTH) included.pop();
  return { [FORMATS_HEADER]: asciiJson(included) };
}
