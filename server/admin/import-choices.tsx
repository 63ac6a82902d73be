import type { Context } from "hono";
import * as v from "valibot";
import { region, unlessBlank, validate } from "../errors/validation.js";
import { Checkbox, Form, Select } from "../http/components.js";
import type { ChoiceNames } from "../importing/dates/choices.js";
import type { ImportTask, TaskReport } from "../importing/import-job.js";
import { FIELDS } from "../importing/rows/catalogue-file.js";
import { COUNTRIES } from "../language/countries.js";

/**
 * The column option that leaves a field out. Header options start with "=", so they can't clash.
 */
const NO_COLUMN = "none";

const LABELS: Record<string, string> = {
  released_on: "Date",
  original: "Original title",
  imdb_id: "IMDb id",
  tmdb_id: "TMDB id",
  image_url: "Image address",
  trailer_url: "Trailer address",
  url: "Tickets or shop address",
  theater_on: "Date in theaters",
  digital_on: "Digital date",
  dvd_on: "Date on disc",
  region: "Country",
  rating: "Age rating",
};

export const ADD_DATES = "Add a changed date beside the stored one";

/** Names of this form's controls, which the report's advice uses instead of command-line flags. */
export const CONTROLS: ChoiceNames = {
  addDates: `“${ADD_DATES}”`,
  dateOrder: "the order under “Dates”",
  dateColumn: "“Date” under “Columns”",
  noDateColumn: "“Leave out” for “Date” under “Columns”",
  januaryDays: "“A day” as the choice for “1 January”",
  januaryYears: "“A year alone” as the choice for “1 January”",
  pastYears: "“In the past” under “Dates”",
  upcomingYears: "“Upcoming” under “Dates”",
  premieres: "“Premieres” under “Dates”",
  screenings: "“Screenings” under “Dates”",
  strip: "ticking",
  titleColumn: "“Title” under “Columns”",
  yearColumn: "“Year” under “Columns”",
};

const choiceFields = v.object({
  dates: unlessBlank(v.picklist(["premieres", "screenings"], "must be premieres or screenings")),
  date_order: unlessBlank(v.picklist(["dmy", "mdy"], "must be dmy or mdy")),
  two_digit_years: unlessBlank(v.picklist(["past", "upcoming"], "must be past or upcoming")),
  january_first: unlessBlank(v.picklist(["day", "year"], "must be day or year")),
  region: unlessBlank(region),
});

/**
 * A hidden field that is sent once a preview has shown the "add dates" checkbox in effect. It
 * distinguishes a box that the user unticked from one that they have not decided on.
 */
const ADD_DATES_SEEN = "add_dates_seen";

export function optionsFrom({ var: { body } }: Context): ImportTask["options"] {
  const { dates, date_order, two_digit_years, january_first, region } = validate(
    choiceFields,
    body.fields("import"),
  );
  // Only a preview may guess `addDates`. Apply must do exactly what the form shows.
  const isDecided = ["add_dates", ADD_DATES_SEEN, "apply"].some((name) => body.get(name));
  const chosen = FIELDS.flatMap((field) => {
    const choice = body.get(`column_${field}`);
    return choice ? [[field, choice === NO_COLUMN ? "" : choice.slice(1)]] : [];
  });
  return {
    names: CONTROLS,
    dates,
    region,
    dateOrder: date_order,
    twoDigitYears: two_digit_years,
    januaryFirst: january_first,
    columns: Object.fromEntries(chosen),
    addDates: isDecided ? !!body.get("add_dates") : undefined,
    strip: body.getAll("strip"),
    skipsInvalid: !!body.get("skip_invalid"),
    previewed: body.get("previewed"),
    isDryRun: !body.get("apply"),
  };
}

export function Choices({ c, report }: { c: Context; report: TaskReport }) {
  const { headers, used, failure, remarks, isFurtherProgramme } = report;
  const has = (kind: string): boolean => remarks.some((remark) => remark.kind === kind);
  const isChosen = (names: string[]): boolean => names.some((name) => c.var.body.get(name));
  const chosen = (name: string) => ({ name, value: c.var.body.get(name) ?? "" });
  const columns = Object.fromEntries(headers.map((header) => [`=${header}`, header]));
  const checkbox = (name: string, label: string, isOn = false) => (
    <p>
      <Checkbox label={label} name={name} checked={isOn || isChosen([name])} />
    </p>
  );
  const stripped = c.var.body.getAll("strip");
  const wordings = [...new Set([...stripped, ...remarks.flatMap(({ strip = [] }) => strip)])];
  return (
    <Form isStreamed to={c.req.path}>
      {wordings.length > 0 && (
        <details open>
          <summary>Titles</summary>
          {wordings.map((text) => (
            <p>
              <label>
                <input
                  type="checkbox"
                  name="strip"
                  value={text}
                  checked={stripped.includes(text)}
                />{" "}
                Remove “<bdi>{text}</bdi>” from titles, and keep it as the note
              </label>
            </p>
          ))}
        </details>
      )}
      <details open={!!failure || isChosen(FIELDS.map((field) => `column_${field}`))}>
        <summary>Columns</summary>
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
      </details>
      <details
        open={
          !!failure ||
          has("move") ||
          isFurtherProgramme ||
          isChosen([...Object.keys(choiceFields.entries), "add_dates"])
        }
      >
        <summary>Dates</summary>
        <div class="grid">
          <Select
            label="The dates are"
            {...chosen("dates")}
            options={{
              "": "As the file suggests",
              screenings: "Screenings",
              premieres: "Premieres",
            }}
          />
          <Select
            label="Order"
            {...chosen("date_order")}
            options={{ "": "As the file shows", dmy: "Day, month, year", mdy: "Month, day, year" }}
          />
          <Select
            label="Two-digit years, such as 49"
            {...chosen("two_digit_years")}
            options={{ "": "As the file suggests", past: "In the past", upcoming: "Upcoming" }}
          />
          <Select
            label="1 January"
            {...chosen("january_first")}
            options={{ "": "As the file suggests", day: "A day", year: "A year alone" }}
          />
          <Select
            label="Valid in"
            {...chosen("region")}
            options={{ "": "Every country", ...COUNTRIES }}
          />
        </div>
        {checkbox("add_dates", ADD_DATES, isFurtherProgramme)}
        {(isFurtherProgramme || isChosen(["add_dates", ADD_DATES_SEEN])) && (
          <input type="hidden" name={ADD_DATES_SEEN} value="1" />
        )}
      </details>
      {has("problem") && checkbox("skip_invalid", "Skip the bad rows, and import the others")}
      <p class="actions">
        <button type="submit">Check again</button>
        {report.digest && (
          <>
            <input type="hidden" name="previewed" value={report.digest} />
            <button type="submit" name="apply" value="1" class="primary">
              Apply
            </button>
          </>
        )}
      </p>
    </Form>
  );
}
