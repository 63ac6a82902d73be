import type { Database } from "../database/database.js";
import { count } from "../language/plural.js";
import { RemarkGroups } from "./remark-groups.js";
import type { CatalogueFile } from "./rows/catalogue-file.js";
import {
  type ImportOptions,
  type ImportResult,
  importCatalogue,
  rowsIn,
} from "./saving/catalogue.js";

export interface RunOptions extends ImportOptions {
  isDryRun?: boolean;
  skipsInvalid?: boolean;
  /** Report every remark, instead of grouping those with the same topic. */
  listsAll?: boolean;
  /** Called just before the commit. Returning false rolls the import back. */
  mayCommit?(result: ImportResult): boolean;
}

export interface ImportOutcome extends ImportResult {
  isWritten: boolean;
}

/** Thrown to roll back the transaction. */
class Rollback {
  constructor(readonly result: ImportResult) {}
}

/**
 * Imports a file in one transaction. A single invalid row rolls it back, unless `skipsInvalid` is
 * set.
 */
export async function runImport(
  database: Database,
  file: CatalogueFile,
  options: RunOptions,
): Promise<ImportOutcome> {
  const groups = new RemarkGroups((remark) => options.onRemark?.(remark));
  const onRemark: RunOptions["onRemark"] = options.listsAll
    ? options.onRemark
    : (remark) => groups.add(remark);
  try {
    return await database.write(async (db) => {
      const result = await importCatalogue(db, file, { ...options, onRemark });
      groups.end();
      if (options.isDryRun || (result.badRows > 0 && !options.skipsInvalid))
        throw new Rollback(result);
      if (options.mayCommit?.(result) === false) throw new Rollback(result);
      return { ...result, isWritten: true };
    });
  } catch (thrown) {
    if (thrown instanceof Rollback) return { ...thrown.result, isWritten: false };
    throw thrown;
  }
}

/** Returns two summary lines: what happened to the rows, and what changed in the catalogue. */
export function summarize(result: ImportResult): [string, string] {
  const { moviesAdded, rowsMatched, rowsLeftOut, badRows, moviesUpdated, releases, rolesAdded } =
    result;
  const withdrawn = releases.withdrawn > 0 ? `, ${releases.withdrawn} withdrawn` : "";
  return [
    `Rows: ${moviesAdded} new, ${rowsMatched} of a known movie, ${rowsLeftOut} left out, ${badRows} bad.`,
    `${count(rowsIn(result), "row")}: ${count(moviesAdded, "movie")} added, ${moviesUpdated} updated; ` +
      `${count(releases.added, "release")} added, ${releases.moved} moved${withdrawn}; ` +
      `${count(rolesAdded, "role")} added; ${badRows + rowsLeftOut} skipped.`,
  ];
}
