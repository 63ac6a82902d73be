import { UnavailableError } from "../errors/errors.js";

/** The database can't be read or written. The message explains the cause to the operator. */
export class StorageError extends UnavailableError {}

/** A write would violate a unique index. */
export class DuplicateError extends Error {}

export const newerSchema = (name: string, version: number, known: number): StorageError =>
  new StorageError(
    `${name} is from a newer release of MovieList (format ${version}; this one reads up to ${known}). It was left as it is. Upgrade MovieList to open it.`,
  );
