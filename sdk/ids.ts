import { MovieListError } from "./error.js";

export type Id = number | string;

/**
 * Appends a validated id to a path. A blank id would make a call target the whole collection
 * instead of one record, and ".." would make it target another route.
 */
export function pathWithId(path: string, id: Id): string {
  if (/^([\s.]*$|undefined|null|NaN|\[)/.test(`${id}`)) {
    throw new MovieListError("invalid", `${path}: "${id}" is not an id`);
  }
  return `${path}/${encodeURIComponent(id)}`;
}
