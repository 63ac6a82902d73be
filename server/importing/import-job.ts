import { hash } from "node:crypto";
import { dateFieldsOf } from "../../protocol/releases/release-fields.js";
import type { Day } from "../../protocol/types.js";
import type { DateOutcome, ReleaseDate } from "../catalogue/schedule-plan.js";
import { openDatabase } from "../database/open.js";
import type { Queries } from "../database/schema.js";
import { UserFacingError } from "../errors/errors.js";
import type { Job, Progress } from "../http/worker.js";
import { LIMITS } from "../limits/limits.js";
import { inChunks, unpack } from "./files/unpack.js";
import { CatalogueFile, type ReadOptions, type Remark } from "./rows/catalogue-file.js";
import { type RunOptions, runImport } from "./run.js";
import type { AcceptedRow, ImportResult } from "./saving/catalogue.js";
import { isFurtherProgramme } from "./saving/further-programme.js";
import { releaseKey } from "./saving/showings.js";

export interface ImportTask {
  location: string;
  bytes: Uint8Array;
  options: ReadOptions &
    Pick<RunOptions, "skipsInvalid" | "isDryRun" | "strip"> & {
      /**
       * Whether new dates are added instead of moving stored ones. If omitted, they are added when
       * the file looks like a programme for another period.
       */
      addDates?: boolean;
      /** The `digest` of the preview that was shown. If the result differs, nothing is written. */
      previewed?: string;
    };
}

/** A row's dates that the import does not ignore, each with what happens to it. */
export interface ReportedRow extends AcceptedRow {
  dates: (AcceptedRow["dates"][number] & { outcome?: DateOutcome["kind"]; wasOn?: Day })[];
}

export interface TaskReport {
  isWritten: boolean;
  /** Undefined after a `failure`. */
  result?: ImportResult;
  /**
   * True if `addDates` was turned on automatically, because the file looks like a programme for
   * another period.
   */
  isFurtherProgramme: boolean;
  /** Identifies what the import does. */
  digest?: string;
  /** The number of releases that get another note or link, but keep their day. */
  releasesUpdated: number;
  /** Why the file could not be read or written at all. */
  failure?: string;
  remarks: Remark[];
  omitted: number;
  /** The first accepted rows. `rowCount` is their total number. */
  rows: ReportedRow[];
  rowCount: number;
  headers: string[];
  /** The header that was used for each field. */
  used: Record<string, string>;
}

const MAX_REMARKS_PER_KIND = 200;
/** Remarks are truncated because they may quote a cell, and a cell can be as long as the file. */
const MAX_TEXT_LENGTH = 2000;
const MAX_REPORTED_ROWS = 200;
const PROGRESS_STEPS = 50;

/** The movies' ids are left out, since PostgreSQL does not reuse the ids of a rolled-back preview. */
function digestOf({ rows, remarks }: TaskReport, result: ImportResult): string {
  const shown = rows.map((row) => ({ ...row, movieId: undefined }));
  return hash("sha256", JSON.stringify([shown, remarks, result]), "base64url");
}

async function importFile(
  { location, bytes, options }: ImportTask,
  onProgress: Progress,
): Promise<TaskReport> {
  const report: TaskReport = {
    isWritten: false,
    isFurtherProgramme: false,
    remarks: [],
    omitted: 0,
    releasesUpdated: 0,
    rows: [],
    rowCount: 0,
    headers: [],
    used: {},
  };
  const counts = new Map<string, number>();
  function onRemark(remark: Remark): void {
    const number = (counts.get(remark.kind) ?? 0) + 1;
    counts.set(remark.kind, number);
    if (number > MAX_REMARKS_PER_KIND) report.omitted++;
    else report.remarks.push({ ...remark, text: remark.text.slice(0, MAX_TEXT_LENGTH) });
  }

  function onRow(row: AcceptedRow): void {
    if (++report.rowCount <= MAX_REPORTED_ROWS) report.rows.push(row);
  }

  function onOutcome(movieId: number, { given, kind, was, date: saved }: DateOutcome): void {
    if (kind === "updated") report.releasesUpdated++;
    const isGiven = (date: ReleaseDate) =>
      releaseKey(dateFieldsOf(date)) === releaseKey(dateFieldsOf(given));
    for (const row of report.rows.filter((each) => each.movieId === movieId)) {
      row.dates = row.dates
        .filter((date) => kind !== "ignored" || !isGiven(date))
        .map((date) =>
          isGiven(date)
            ? { ...date, note: saved.note, time: undefined, outcome: kind, wasOn: was?.released_on }
            : date,
        );
    }
  }

  let file: CatalogueFile | undefined;
  const database = await openDatabase(location);
  try {
    file = new CatalogueFile(await unpack(inChunks(Buffer.from(bytes))), options);
    const { layout } = file;
    const guessAddDates = async (db: Queries): Promise<boolean> => {
      report.isFurtherProgramme = await isFurtherProgramme(db, layout);
      return report.isFurtherProgramme;
    };
    const total = file.countRows();
    let shown = Number.NEGATIVE_INFINITY;
    const step = (done: number): void => {
      if (done - shown < total / PROGRESS_STEPS) return;
      shown = done;
      onProgress(done, total);
    };
    const { isWritten, ...result } = await runImport(database, file, {
      ...options,
      addDates: options.addDates ?? guessAddDates,
      onRemark,
      onRow,
      onOutcome,
      onProgress: step,
      mayCommit: (result) => !options.previewed || options.previewed === digestOf(report, result),
    });
    Object.assign(report, { isWritten, result, digest: digestOf(report, result) });
  } catch (error) {
    if (!(error instanceof UserFacingError)) throw error;
    report.failure = error.message;
  } finally {
    await database.close();
  }
  return {
    ...report,
    headers: [...(file?.layout.headers ?? [])].filter(({ length }) => length <= MAX_TEXT_LENGTH),
    used: Object.fromEntries(file?.layout.used ?? []),
  };
}

/**
 * Previews or imports an administrator's file in a worker, which opens its own database connection.
 */
export const importJob: Job<ImportTask, TaskReport> = {
  name: "import",
  seconds: LIMITS.importSeconds,
  heapBytes: LIMITS.importHeapBytes,
  run: importFile,
};
