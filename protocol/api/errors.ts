import type { MovieSuggestion, PersonSuggestion } from "../types.js";
import { asciiJson } from "../util/json.js";

// The response body of a rejected add is the unchanged list, so the error is sent in these headers.

/** The header that holds a JSON object of error messages by field. */
export const ERRORS_HEADER = "MovieList-Errors";

/** The header that holds an `ErrorCode`. */
export const ERROR_CODE_HEADER = "MovieList-Error-Code";

/**
 * Why an `add` call was rejected: no record matches ("no_match"), several do ("ambiguous"), or a
 * field is blank or malformed ("invalid").
 */
export type ErrorCode = "no_match" | "ambiguous" | "invalid";

/** The header that holds a JSON list of the possible matches for an ambiguous add. */
export const CANDIDATES_HEADER = "MovieList-Candidates";

export type Candidates = (MovieSuggestion | PersonSuggestion)[];

/** By default, nginx accepts only 4 KB of response headers in total. */
const MAX_HEADER_LENGTH = 2500;
const MAX_CANDIDATES = 10;

export function candidatesHeader(candidates: Candidates): Record<string, string> {
  const idOf = (each: Candidates[number]) =>
    ("movie_id" in each ? each.movie_id : each.person_id) ?? Number.MAX_VALUE;
  const included = [...candidates].sort((a, b) => idOf(a) - idOf(b)).slice(0, MAX_CANDIDATES);
  while (asciiJson(included).length > MAX_HEADER_LENGTH) included.pop();
  return included.length > 0 ? { [CANDIDATES_HEADER]: asciiJson(included) } : {};
}
