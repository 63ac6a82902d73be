import { existsSync, readFileSync, statSync } from "node:fs";
import { type ImportResult, importCatalogue } from "../importing/catalogue.js";
import { type CatalogueFile, type Remark, readCatalogueFile } from "../importing/catalogue-file.js";
import { LIMITS, megabytes } from "../limits.js";
import { type Command, count, DB_FLAG, mistake, showProgress, withDatabase } from "./command.js";

/** Thrown to undo the transaction. */
class Rollback {
  constructor(readonly result: ImportResult) {}
}

export const importCommand: Command = {
  summary: "read movies and releases from CSV or JSON",
  argument: "FILE",
  flags: {
    db: DB_FLAG,
    "dry-run": { help: "report, and write nothing" },
    "skip-invalid": { help: "write the good rows even if some are bad" },
    "date-order": { value: "dmy|mdy", help: "how to read a date such as 01/02/2027" },
  },
  async run({ argument: path, flag, isSet }) {
    const order = (["dmy", "mdy"] as const).find((known) => known === flag("date-order"));
    if (isSet("date-order") && !order) mistake("--date-order takes dmy or mdy.");
    const bytes = readInput(path);
    showProgress(`Reading ${path}`);
    const file = readCatalogueFile(bytes, order);

    const isDryRun = isSet("dry-run");
    const isRefused = ({ problems }: { problems: Remark[] }): boolean =>
      file.problems.length + problems.length > 0 && !isSet("skip-invalid");
    // A run that will write nothing leaves no new database behind, either.
    const isTrial = (isDryRun || isRefused(file)) && !existsSync(flag("db"));
    const result = await withDatabase(isTrial ? ":memory:" : flag("db"), (database) =>
      database
        .write(async (db) => {
          const outcome = await importCatalogue(db, file.rows, (done) =>
            showProgress(`Importing ${done} of ${count(file.rows.length, "row")}`),
          );
          if (isDryRun || isRefused(outcome)) throw new Rollback(outcome);
          return outcome;
        })
        .catch((thrown: unknown) => {
          if (thrown instanceof Rollback) return thrown.result;
          throw thrown;
        }),
    );
    showProgress("");

    const problems = [...file.problems, ...result.problems].sort((a, b) => a.line - b.line);
    for (const { line, text } of problems) console.error(`${path}, line ${line}: ${text}`);
    if (isRefused(result)) {
      const bad = count(problems.length, "bad row");
      mistake(`${bad}, so nothing was written. Mend the file, or give --skip-invalid.`);
    }
    for (const { line, text } of file.notices) console.log(`${path}, line ${line}: ${text}`);
    if (file.unusedHeaders.length > 0) console.log(`Not used: ${file.unusedHeaders.join(", ")}`);
    console.log(summarize(file, result, problems.length));
    if (isDryRun) console.log("This was a dry run: nothing was written.");
  },
};

function readInput(path: string): Buffer {
  if (!existsSync(path)) mistake(`There is no file ${path}.`);
  const stats = statSync(path);
  if (stats.isDirectory()) mistake(`${path} is a folder, not a file.`);
  if (stats.size > LIMITS.importFileBytes) {
    mistake(`${path} is over the limit of ${megabytes(LIMITS.importFileBytes)}. Split it.`);
  }
  return readFileSync(path);
}

function summarize(file: CatalogueFile, result: ImportResult, skipped: number): string {
  const { moviesAdded, moviesUpdated, releases, rolesAdded } = result;
  return (
    `${count(file.rows.length + file.problems.length, "row")}: ` +
    `${count(moviesAdded, "movie")} added, ${moviesUpdated} updated; ` +
    `${count(releases.added, "release")} added, ${releases.moved} moved; ` +
    `${count(rolesAdded, "role")} added; ${skipped} skipped.`
  );
}
