import type { MovieSuggestion, PersonSuggestion } from "../types.js";
import { asciiJson } from "../util/json.js";

// The body of a refused add is the unchanged list, so its cause travels in these headers.

/** Holds a JSON object of messages by field. */
export const ERRORS_HEADER = "MovieList-Errors";

/** Holds an `ErrorCode`. */
export const ERROR_CODE_HEADER = "MovieList-Error-Code";

/** Why an add was refused: nothing fits, several records do, or a field is blank or malformed. */
export type ErrorCode = "no_match" | "ambiguous" | "invalid";

/** Holds a JSON list of what an ambiguous add can mean. */
export const CANDIDATES_HEADER = "MovieList-Candidates";

export type Candidates = (MovieSuggestion | PersonSuggestion)[];

/** By default, nginx takes 4 KB of headers in all. */
const MAX_HEADER_LENGTH = 2500;
const MAX_CANDIDATES = 10;

export function candidatesHeader(candidates: Candidates): Record<string, string> {
  const idOf = (each: Candidates[number]) =>
    ("movie_id" in each ? each.movie_id : each.person_id) ?? Number.MAX_VALUE;
  const included = [...candidates].sort((a, b) => idOf(a) - idOf(b)).slice(0, MAX_CANDIDATES);
  while (asciiJson(included).length > MAX_HEADER_LENGTH) included.pop();
  return included.length > 0 ? { [CANDIDATES_HEADER]: asciiJson(included) } : {};
}
