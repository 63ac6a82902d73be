import { LIMITS } from "../limits.js";
import { codeOf, Refusal } from "../refusal.js";

export const isBusy = (error: unknown): boolean => codeOf(error).startsWith("SQLITE_BUSY");

export const isDuplicate = (error: unknown): boolean =>
  codeOf(error) === "SQLITE_CONSTRAINT_UNIQUE";

const CAUSES: Record<string, string> = {
  FULL: "The database's disk is full.",
  READONLY: "The database or its folder is read-only.",
  IOERR: "The database can't be written: its disk is full, read-only or failing.",
  CANTOPEN: "The database can't be opened: check its path, and that its folder is not read-only.",
  NOTADB: "The file is not a MovieList database.",
  CORRUPT: "The database is damaged. Restore a backup.",
  BUSY: `Another program has held the database for over ${LIMITS.writeWaitSeconds} seconds.`,
};

/** A storage fault in an operator's words. Any other error is given back as it is. */
export function explainStorageFault(error: unknown): unknown {
  if (codeOf(error) === "SQLITE_CONSTRAINT_FOREIGNKEY") {
    return new Refusal(404, "The record was removed a moment ago.");
  }
  const cause = CAUSES[/^SQLITE_([A-Z]+)/.exec(codeOf(error))?.[1] ?? ""];
  return cause ? new Refusal(503, `${cause} Nothing was changed.`) : error;
}
