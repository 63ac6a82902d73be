import { MovieListError } from "./error.js";

export type Id = number | string;

/** A blank id would turn a call on one record into a call on all of them, and ".." on others. */
export function pathWithId(path: string, id: Id): string {
  if (/^([\s.]*$|undefined|null|NaN|\[)/.test(`${id}`)) {
    throw new MovieListError("invalid", `${path}: "${id}" is not an id`);
  }
  return `${path}/${encodeURIComponent(id)}`;
}
