import { UnavailableError } from "../errors/errors.js";

/** The database can't be read or written. The message explains the cause to the operator. */
export class StorageError extends UnavailableError {}

/** A write would violate a unique index. */
export class DuplicateError extends Error {}

export const newerSchema = (name: string, version: number, known: number): StorageError =>
  new StorageError(
    `${name} is from a newer release of MovieList (format ${version}; this one reads up to ${known}). It was left as it is. Upgrade MovieList to open it.`,
  );

/** Throws if another process has migrated the database since this one opened it. */
export function checkNotUpgraded(version: number, known: number): void {
  if (version <= known) return;
  throw new StorageError(
    `A newer release of MovieList has upgraded the database (format ${version}; this one writes format ${known}). Nothing was changed. Restart this server with the newer release.`,
  );
}
