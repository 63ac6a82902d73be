import { codeOf, NotFoundError } from "../../errors/errors.js";
import { LIMITS } from "../../limits/limits.js";
import { DuplicateError, StorageError } from "../errors.js";

/**
 * Names of the result codes that we handle. The low byte of an extended code is its primary code.
 */
const NAMES: Record<number, string> = {
  5: "BUSY",
  8: "READONLY",
  10: "IOERR",
  11: "CORRUPT",
  13: "FULL",
  14: "CANTOPEN",
  26: "NOTADB",
  787: "CONSTRAINT_FOREIGNKEY",
  2067: "CONSTRAINT_UNIQUE",
};

/**
 * Returns the name of the error's result code. better-sqlite3 reports names, but Node reports
 * numbers.
 */
function sqliteCode(error: unknown): string {
  const number = error instanceof Error && "errcode" in error ? Number(error.errcode) : 0;
  return number ? `SQLITE_${NAMES[number] ?? NAMES[number & 0xff]}` : codeOf(error);
}

export const isBusy = (error: unknown): boolean =>
  error instanceof StorageError && sqliteCode(error.cause).startsWith("SQLITE_BUSY");

const CAUSES: Record<string, string> = {
  FULL: "The database's disk is full.",
  READONLY: "The database or its folder is read-only.",
  IOERR: "The database can't be written: its disk is full, read-only or failing.",
  CANTOPEN: "The database can't be opened: check its path, and that its folder is not read-only.",
  NOTADB: "The file is not a MovieList database.",
  CORRUPT: "The database is damaged. Restore a backup.",
  BUSY: `Another program has held the database for over ${LIMITS.writeWaitSeconds} seconds.`,
};

/**
 * Converts a known SQLite error to one of our error classes. Any other error is returned unchanged.
 */
export function translateError(error: unknown): unknown {
  const code = sqliteCode(error);
  if (code === "SQLITE_CONSTRAINT_UNIQUE") return new DuplicateError(`${error}`);
  if (code === "SQLITE_CONSTRAINT_FOREIGNKEY") {
    return new NotFoundError("The record was removed a moment ago.");
  }
  const cause = CAUSES[/^SQLITE_([A-Z]+)/.exec(code)?.[1] ?? ""];
  return cause ? new StorageError(`${cause} Nothing was changed.`, { cause: error }) : error;
}

export function translatingErrors<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw translateError(error);
  }
}
