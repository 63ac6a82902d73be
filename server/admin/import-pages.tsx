import type { Context } from "hono";
import * as v from "valibot";
import { COUNTRIES } from "../countries.js";
import { lendConnection } from "../database/lend-connection.js";
import { remove } from "../database/records.js";
import { timestamps } from "../days.js";
import { notFound, UserFacingError, ValidationError } from "../errors.js";
import { Form, Link, Section, Select } from "../http/components.js";
import { streamPage } from "../http/layout.js";
import { type Progress, withReader } from "../http/reader.js";
import { redirect } from "../http/responses.js";
import { pathId } from "../http/router.js";
import { hangUpSignal, inUsersTurn } from "../http/upload-queue.js";
import { FIELDS, type Remark } from "../importing/catalogue-file.js";
import { type ImportTask, importJob, type TaskReport } from "../importing/import-job.js";
import { count } from "../plural.js";
import { region, unlessBlank, validate } from "../validation.js";

const KEPT_FOR = 86_400_000;
/** In a column's choice, this leaves the field out. A header is written with "=" before it. */
const NO_COLUMN = "none";

const HEADINGS: Record<Remark["kind"], string> = {
  problem: "Bad rows",
  guess: "Guesses",
  move: "Moves",
  "left out": "Left out",
  notice: "Notes",
};
const LABELS: Record<string, string> = {
  released_on: "Date",
  original: "Original title",
  imdb_id: "IMDb id",
  tmdb_id: "TMDB id",
  image_url: "Image address",
  theater_on: "Date in theaters",
  digital_on: "Digital date",
  dvd_on: "Date on disc",
  region: "Country",
  rating: "Age rating",
};

const choiceFields = v.object({
  dates: unlessBlank(v.picklist(["premieres", "screenings"], "must be premieres or screenings")),
  date_order: unlessBlank(v.picklist(["dmy", "mdy"], "must be dmy or mdy")),
  region: unlessBlank(region),
});

export async function upload(c: Context): Promise<Response> {
  const { file, caller } = c.var;
  if (!file) throw new ValidationError({ file: ["is missing or empty"] });
  const { id } = await caller.write(async (db) => {
    await db
      .deleteFrom("uploads")
      .where("created_at", "<", new Date(Date.now() - KEPT_FOR).toISOString())
      .execute();
    const row = {
      user_id: caller.user.id,
      name: file.name.replaceAll("\0", ""),
      bytes: file.bytes,
      ...timestamps(),
    };
    return db.insertInto("uploads").values(row).returning("id").executeTakeFirstOrThrow();
  });
  return redirect(c, `/admin/imports/${id}`);
}

function optionsFrom({ var: { body } }: Context): ImportTask["options"] {
  const { dates, date_order, region } = validate(choiceFields, body.fields("import"));
  const chosen = FIELDS.flatMap((field) => {
    const choice = body.get(`column_${field}`);
    return choice ? [[field, choice === NO_COLUMN ? "" : choice.slice(1)]] : [];
  });
  return {
    dates,
    region,
    dateOrder: date_order,
    columns: Object.fromEntries(chosen),
    addDates: !!body.get("add_dates"),
    skipsInvalid: !!body.get("skip_invalid"),
    isDryRun: !body.get("apply"),
  };
}

function Choices({ c, report: { headers, used } }: { c: Context; report: TaskReport }) {
  const chosen = (name: string) => ({ name, value: c.var.body.get(name) ?? "" });
  const columns = Object.fromEntries(headers.map((header) => [`=${header}`, header]));
  const Tick = ({ name, text }: { name: string; text: string }) => (
    <p>
      <label>
        <input type="checkbox" name={name} checked={!!c.var.body.get(name)} /> {text}
      </label>
    </p>
  );
  return (
    <Form to={c.req.path}>
      <h2>Columns</h2>
      <div class="grid">
        {FIELDS.map((field) => (
          <Select
            label={LABELS[field] ?? field.replace(/./, (first) => first.toUpperCase())}
            {...chosen(`column_${field}`)}
            options={{
              "": used[field] ? `Found: ${used[field]}` : "Not found",
              [NO_COLUMN]: "Leave out",
              ...columns,
            }}
          />
        ))}
      </div>
      <h2>Dates</h2>
      <div class="grid">
        <Select
          label="They are (--dates)"
          {...chosen("dates")}
          options={{ "": "As usual", screenings: "Screenings", premieres: "Premieres" }}
        />
        <Select
          label="Order (--date-order)"
          {...chosen("date_order")}
          options={{ "": "As the file shows", dmy: "Day, month, year", mdy: "Month, day, year" }}
        />
        <Select
          label="Valid in (--region)"
          {...chosen("region")}
          options={{ "": "Every country", ...COUNTRIES }}
        />
      </div>
      <Tick name="add_dates" text="Add a changed date beside the stored one (--add-dates)" />
      <Tick name="skip_invalid" text="Skip the bad rows, and import the others" />
      <p class="actions">
        <button type="submit">Check again</button>
        <button type="submit" name="apply" value="1" class="primary">
          Apply
        </button>
      </p>
    </Form>
  );
}

const Remarks = ({ report }: { report: TaskReport }) => (
  <>
    {Object.entries(HEADINGS).map(([kind, heading]) => (
      <Section
        heading={heading}
        rows={report.remarks
          .filter((remark) => remark.kind === kind)
          .map(({ line, text }) => (
            <li>
              Line {line}: {text}
            </li>
          ))}
      />
    ))}
    {report.omitted > 0 && (
      <p class="quiet">
        And {report.omitted} more. The command <code>movielist import</code> lists them all.
      </p>
    )}
  </>
);

/** Shows what the file would do, or does it. The page comes in parts, so its bar needs no script. */
export async function showImport(c: Context): Promise<Response> {
  const { database, caller } = c.var;
  const own = database.read
    .selectFrom("uploads")
    .where("user_id", "=", caller.user.id)
    .where("id", "=", pathId(c));
  const { id, name } = (await own.select(["id", "name"]).executeTakeFirst()) ?? notFound("upload");
  const options = optionsFrom(c);
  const title = `${options.isDryRun ? "Check" : "Import"} ${name}`;

  const read = (onProgress: Progress): Promise<TaskReport> =>
    withReader(hangUpSignal(c), async (run) => {
      const { bytes } = (await own.select("bytes").executeTakeFirst()) ?? notFound("upload");
      return lendConnection(database.location, (location) =>
        run(importJob, { location, bytes, options }, onProgress),
      );
    });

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
      report = await inUsersTurn(c, () => read(showProgress));
    } catch (error) {
      if (!(error instanceof UserFacingError)) throw error;
      return <p role="alert">{error.message}</p>;
    }
    if (report.isWritten) await database.write((db) => remove(db, "uploads", id));
    const verdict = report.isWritten
      ? "The file is imported."
      : "Nothing is changed yet. This is what the file would do:";
    return (
      <div class="result">
        {report.failure ? (
          <p role="alert">{report.failure}</p>
        ) : (
          <p role="status">
            <strong>{verdict}</strong> {report.summary.join(" ")}
          </p>
        )}
        {!options.isDryRun && !report.isWritten && !report.failure && (
          <p role="alert">
            The file has bad rows, so none of it was imported. Mend them, or choose to skip them.
          </p>
        )}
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
