import type { Context } from "hono";
import { lendConnection } from "../database/lend-connection.js";
import { insertRow, updateRow } from "../database/records.js";
import { notFound, UserFacingError, ValidationError } from "../errors/errors.js";
import { Link } from "../http/components.js";
import { disconnectSignal } from "../http/disconnect.js";
import { streamPage } from "../http/layout.js";
import { redirect } from "../http/responses.js";
import { pathId } from "../http/router.js";
import { inUserQueue } from "../http/upload-queue.js";
import { type Progress, withWorker } from "../http/worker.js";
import { importJob, type TaskReport } from "../importing/import-job.js";
import { count } from "../language/plural.js";
import { fromNow } from "../util/days.js";
import { Choices, optionsFrom } from "./import-choices.js";
import { Changes, DroppedColumns, FurtherProgramme, Remarks, TakenRows } from "./import-report.js";

const UPLOAD_RETENTION_MS = 86_400_000;
export async function upload(c: Context): Promise<Response> {
  const { file, caller } = c.var;
  if (!file) throw new ValidationError({ file: ["is missing or empty"] });
  const id = await caller.write(async (db) => {
    await db
      .deleteFrom("uploads")
      .where("created_at", "<", fromNow(-UPLOAD_RETENTION_MS))
      .execute();
    const name = file.name.replaceAll("\0", "");
    return insertRow(db, "uploads", { user_id: caller.user.id, name, bytes: file.bytes });
  });
  return redirect(c, `/admin/imports/${id}`);
}

/** Previews or applies an import. The page is streamed, so its progress bar needs no script. */
export async function showImport(c: Context): Promise<Response> {
  const { database, caller } = c.var;
  const ownUpload = database.read
    .selectFrom("uploads")
    .where("user_id", "=", caller.user.id)
    .where("id", "=", pathId(c));
  const {
    id,
    name,
    report: applied,
  } = (await ownUpload.select(["id", "name", "report"]).executeTakeFirst()) ?? notFound("upload");
  const options = optionsFrom(c);
  const title = `${options.isDryRun && !applied ? "Check" : "Import"} ${name}`;

  /** Keeps the report of an applied file, so that a reload or a double tap shows it again. */
  async function runOnce(onProgress: Progress): Promise<TaskReport> {
    const { bytes, report: stored } =
      (await ownUpload.select(["bytes", "report"]).executeTakeFirst()) ?? notFound("upload");
    if (stored) return JSON.parse(stored);
    const report = await withWorker(disconnectSignal(c), (run) =>
      lendConnection(database.location, (location) =>
        run(importJob, { location, bytes, options }, onProgress),
      ),
    );
    if (report.isWritten) {
      const result = { bytes: Buffer.alloc(0), report: JSON.stringify(report) };
      await database.write((db) => updateRow(db, "uploads", id, result));
    }
    return report;
  }

  return streamPage(c, { title, viewer: caller.user }, async (show) => {
    const showProgress: Progress = (done, total) =>
      show(
        <p class="step">
          <progress aria-label="Progress" value={done} max={total} /> {done} of{" "}
          {count(total, "row")}
        </p>,
      );
    let report: TaskReport;
    try {
      report = await inUserQueue(c, () => runOnce(showProgress));
    } catch (error) {
      if (!(error instanceof UserFacingError)) throw error;
      return <p role="alert">{error.message}</p>;
    }
    const verdict = report.isWritten
      ? "The file is imported."
      : "Nothing is changed yet. This is what the file would do:";
    return (
      <div class="result">
        {report.failure ? (
          <p role="alert">{report.failure}</p>
        ) : (
          <div role="status">
            <strong>{verdict}</strong>
            <Changes report={report} />
          </div>
        )}
        {!options.isDryRun && !report.isWritten && !report.failure && (
          <p role="alert">
            {report.result?.badRows && !options.skipsInvalid
              ? "The file has bad rows, so none of it was imported. Mend them, or choose to skip them."
              : "Your choices or the catalogue have changed since the preview, so nothing was imported. Check this new preview, and apply it."}
          </p>
        )}
        <FurtherProgramme report={report} />
        <DroppedColumns report={report} />
        <TakenRows report={report} />
        <Remarks report={report} />
        {report.isWritten ? (
          <p>
            <Link to="/">See the upcoming releases</Link>
          </p>
        ) : (
          <Choices c={c} report={report} />
        )}
      </div>
    );
  });
}
