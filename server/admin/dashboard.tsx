import type { Context } from "hono";
import { findJob, isHeld } from "../database/leases.js";
import { countRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { Field, Form, Link } from "../http/components.js";
import type { HttpError } from "../http/errors.js";
import { renderTitledPage } from "../http/layout.js";
import { LIMITS, megabytes } from "../limits/limits.js";
import { SYNC_JOB } from "../tmdb/source.js";
import { today } from "../util/days.js";
import { followingSection } from "./following-section.js";
import { limitsSection } from "./limits-section.js";
import { outboxSection } from "./outbox-section.js";

async function describeSync(db: Queries): Promise<string> {
  const job = await findJob(db, SYNC_JOB);
  const last = job?.finished_at
    ? `The last sync ended at ${job.finished_at.slice(0, 16).replace("T", " ")} UTC.`
    : "No sync has finished yet.";
  return [isHeld(job) && "A sync is running.", last, job?.failure && `It failed: ${job.failure}`]
    .filter(Boolean)
    .join(" ");
}

export async function showDashboard(
  c: Context,
  error?: HttpError,
  status?: string,
): Promise<Response> {
  const { caller, tmdb } = c.var;
  const { read } = c.var.database;
  const counts = [
    ["Movies", "/movies", await countRows(read.selectFrom("movies"))],
    [
      "Upcoming releases",
      "/?region=all",
      await countRows(read.selectFrom("releases").where("released_on", ">=", today())),
    ],
    ["People", "/people", await countRows(read.selectFrom("people"))],
    ["Users", "/users", await countRows(read.selectFrom("users"))],
  ] as const;
  return renderTitledPage(
    c,
    { title: "Administration", viewer: caller.user, error },
    <>
      {status && <p role="status">{status}</p>}
      <ul class="rows">
        {counts.map(([name, path, number]) => (
          <li>
            <Link to={path} class="grow">
              {name}
            </Link>
            <strong>{number.toLocaleString("en-US")}</strong>
          </li>
        ))}
      </ul>

      <p>
        <Link to="/admin/settings">Settings</Link> has the server's name, logo, colour, contact and
        privacy notice, and opens or closes sign-ups.
      </p>

      <h2>Fill the catalogue</h2>
      <p>
        {counts[0][2] === 0 && "The catalogue is empty. "}
        <Link to="/movies/new">Add a movie</Link> by hand, or upload a programme or a list: CSV,
        XLSX, iCalendar, JSON or plain titles, up to {megabytes(LIMITS.uploadBytes)}. You see what
        it would do before anything changes.
      </p>
      <Form to="/admin/imports" enctype="multipart/form-data" class="inline">
        <Field label="File" name="file" type="file" required />
        <button type="submit" class="primary">
          Upload
        </button>
      </Form>

      {await followingSection(read)}

      <h2>TMDB</h2>
      <p>
        {await describeSync(read)}{" "}
        {!tmdb && (
          <>
            To look films up and sync daily, start the server with <code>--tmdb</code>.
          </>
        )}
      </p>

      {await limitsSection(c)}
      {await outboxSection(c)}
    </>,
  );
}
