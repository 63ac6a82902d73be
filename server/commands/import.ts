import { existsSync, rmSync } from "node:fs";
import type { Database } from "../database/database.js";
import { databaseExists } from "../database/location.js";
import { withScratchCopy } from "../database/reading.js";
import { unpack } from "../importing/files/unpack.js";
import {
  CatalogueFile,
  FIELDS,
  isField,
  type ReadOptions,
  type Remark,
} from "../importing/rows/catalogue-file.js";
import { runImport, summarize } from "../importing/run.js";
import { count } from "../language/plural.js";
import { LIMITS } from "../limits/limits.js";
import {
  type Command,
  choiceFlag,
  DB_FLAG,
  fail,
  type Invocation,
  showProgress,
  withDatabase,
} from "./command.js";
import { inputFile } from "./input-file.js";
import { regionFlag } from "./tmdb-flags.js";

function columnFlags({ flags }: Invocation): ReadOptions["columns"] {
  const columns: ReadOptions["columns"] = {};
  for (const given of flags("column")) {
    const [, name = "", header = ""] = /^(\w+)=(.*)$/s.exec(given) ?? [];
    const field = name.toLowerCase().replace(/^date$/, "released_on");
    if (!isField(field))
      fail(`--column takes FIELD=HEADER, where FIELD is one of ${FIELDS.join(", ")}.`);
    columns[field] = header;
  }
  return columns;
}

export const importCommand: Command = {
  summary: "read movies and releases from CSV, JSON, XLSX, iCalendar or a list",
  argument: "FILE",
  flags: {
    db: DB_FLAG,
    "dry-run": { help: "report, and write nothing" },
    "skip-invalid": { help: "write the good rows even if some are bad" },
    "date-order": { value: "dmy|mdy", help: "how to read a date such as 01/02/2027" },
    dates: { value: "KIND", help: "premieres, which give a film its year, or screenings" },
    "two-digit-years": {
      value: "past|upcoming",
      help: "whether a year such as 31 is 1931 or 2031",
    },
    "january-first": { value: "day|year", help: "whether 1 January is a day, or a year alone" },
    "all-notices": { help: "list every notice, and don't group those of one kind" },
    "add-dates": { help: "add a changed date, and don't move the stored one" },
    strip: {
      value: "TEXT",
      isRepeatable: true,
      help: "remove this from the start or end of titles, and keep it as the note",
    },
    column: { value: "FIELD=HEADER", isRepeatable: true, help: "read a field from this column" },
    region: { value: "CODE", help: "the country of the dates that name none" },
  },
  async run(invocation) {
    const { argument: path, flag, isSet } = invocation;
    const options = {
      dateOrder: choiceFlag(invocation, "date-order", ["dmy", "mdy"]),
      dates: choiceFlag(invocation, "dates", ["premieres", "screenings"]),
      twoDigitYears: choiceFlag(invocation, "two-digit-years", ["past", "upcoming"]),
      januaryFirst: choiceFlag(invocation, "january-first", ["day", "year"]),
      region: regionFlag(invocation),
      columns: columnFlags(invocation),
    };
    const file = new CatalogueFile(await unpack(inputFile(path, LIMITS.importFileBytes)), options);

    function onRemark({ line, kind, text, rows }: Remark): void {
      const more = rows ? "; --all-notices lists them" : "";
      showProgress("");
      console[kind === "problem" ? "error" : "log"](`${path}, line ${line}: ${text}${more}`);
    }
    const importInto = (database: Database) =>
      runImport(database, file, {
        isDryRun: isSet("dry-run"),
        skipsInvalid: isSet("skip-invalid"),
        addDates: isSet("add-dates"),
        strip: invocation.flags("strip"),
        listsAll: isSet("all-notices"),
        onRemark,
        onProgress: (done) => showProgress(`Imported ${count(done, "row")}`),
      });
    let keepsDatabase = isSet("dry-run") || databaseExists(flag("db"));
    try {
      // A dry run uses a copy, because even a rolled-back write would migrate the database, hold
      // its lock and consume ids.
      const outcome = isSet("dry-run")
        ? await withScratchCopy(flag("db"), importInto, { mustExist: false })
        : await withDatabase(flag("db"), importInto);
      keepsDatabase ||= outcome.isWritten;
      showProgress("");
      if (outcome.badRows > 0 && !isSet("skip-invalid")) {
        fail(
          `${count(outcome.badRows, "bad row")}, so nothing was written. Mend the file, or give --skip-invalid.`,
        );
      }
      const { unusedHeaders } = file.layout;
      if (unusedHeaders.length > 0) console.log(`Not used: ${unusedHeaders.join(", ")}`);
      console.log(summarize(outcome).join("\n"));
      if (isSet("dry-run")) console.log("This was a dry run: nothing was written.");
    } finally {
      // If this run created the database and wrote nothing, delete it, unless another process has
      // it open.
      if (!keepsDatabase && !existsSync(`${flag("db")}-wal`)) rmSync(flag("db"), { force: true });
    }
  },
};
