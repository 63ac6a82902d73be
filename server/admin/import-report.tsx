import type { ReportedRow, TaskReport } from "../importing/import-job.js";
import type { Remark } from "../importing/rows/catalogue-file.js";
import { count } from "../language/plural.js";
import { translatorFor } from "../language/translator.js";
import { formatDate } from "../util/days.js";
import { ADD_DATES } from "./import-choices.js";

const HEADINGS: Record<Remark["kind"], string> = {
  problem: "Bad rows",
  guess: "Guesses",
  move: "Moves",
  withdrawal: "Withdrawn",
  "left out": "Left out",
  notice: "Notes",
};
/** Longer lists are collapsed. */
const MAX_EXPANDED_ITEMS = 12;

type Props = { report: TaskReport };

export function DroppedColumns({ report: { headers, used, failure } }: Props) {
  const dropped = headers.filter((header) => !Object.values(used).includes(header));
  if (failure || dropped.length === 0) return null;
  return (
    <p class="problem">
      {dropped.length === 1 ? "This column is" : "These columns are"} not imported:{" "}
      {dropped.map((header) => `“${header}”`).join(", ")}.
    </p>
  );
}

export const FurtherProgramme = ({ report }: Props) =>
  report.isFurtherProgramme ? (
    <p>
      This looks like a further programme, so its dates are added and the stored ones stay. To move
      those instead, untick “{ADD_DATES}”.
    </p>
  ) : null;

function PlannedDate({ date }: { date: ReportedRow["dates"][number] }) {
  const t = translatorFor();
  const { released_on, region, time, outcome = "added", wasOn = released_on } = date;
  const change = {
    added: "new",
    moved: `moved from ${formatDate(wasOn)}`,
    updated: "with a new note or link",
    kept: "stored already",
    ignored: "not added",
  }[outcome];
  return (
    <div>
      {formatDate(released_on)}, {change}
      <small class="quiet">
        {[t.format(date), region && t.country(region), time].filter(Boolean).join(", ")}
      </small>
    </div>
  );
}

const Table = ({ rows }: { rows: ReportedRow[] }) => (
  <table class="taken">
    <thead>
      <tr>
        <th scope="col">Movie</th>
        <th scope="col">Releases</th>
      </tr>
    </thead>
    <tbody>
      {rows.map(({ line, title, year, isNew, dates }) => (
        <tr>
          <th scope="row">
            <bdi>{title}</bdi>
            {year && ` (${year})`}
            <small class="quiet">
              Line {line}, {isNew ? "a new movie" : "a known movie"}
            </small>
          </th>
          <td>
            {dates.length === 0 && <span class="quiet">None</span>}
            {dates.map((date) => (
              <PlannedDate date={date} />
            ))}
          </td>
        </tr>
      ))}
    </tbody>
  </table>
);

export function TakenRows({ report: { rows, rowCount, failure } }: Props) {
  if (failure || rows.length === 0) return null;
  const inOrder = [...rows].sort((a, b) => a.line - b.line);
  const rest = inOrder.splice(MAX_EXPANDED_ITEMS);
  return (
    <>
      <Table rows={inOrder} />
      {rest.length > 0 && (
        <details>
          <summary>
            {rowCount > rows.length
              ? `The next ${rest.length} of ${count(rowCount, "row")}`
              : count(rest.length, "more row")}
          </summary>
          <Table rows={rest} />
        </details>
      )}
    </>
  );
}

export const Remarks = ({ report }: Props) => (
  <>
    {Object.entries(HEADINGS).map(([kind, heading]) => {
      const remarks = report.remarks
        .filter((remark) => remark.kind === kind)
        .sort((a, b) => a.line - b.line);
      return (
        remarks.length > 0 && (
          <details open={kind === "problem" || remarks.length <= MAX_EXPANDED_ITEMS}>
            <summary>
              {heading}: {remarks.reduce((sum, { rows = 1 }) => sum + rows, 0)}
            </summary>
            <ul class="rows">
              {remarks.map(({ line, text }) => (
                <li>
                  Line {line}: {text}
                </li>
              ))}
            </ul>
          </details>
        )
      );
    })}
    {report.omitted > 0 && (
      <p class="quiet">
        And {report.omitted} more. The command <code>movielist import --all-notices</code> lists
        them all.
      </p>
    )}
  </>
);

/** Lists the counts that are not zero. */
export function Changes({ report: { result, releasesUpdated } }: Props) {
  if (!result) return null;
  const { releases } = result;
  const lines: [number, string, string][] = [
    [result.moviesAdded, "movie", "added"],
    [result.moviesUpdated, "movie", "updated"],
    [releases.added, "release", "added"],
    [releases.moved, "release", "moved"],
    [releasesUpdated, "release", "given another note or link"],
    [releases.withdrawn, "release", "withdrawn"],
    [result.rolesAdded, "role", "added"],
    [result.rowsLeftOut, "row", "left out"],
    [result.badRows, "bad row", "skipped"],
  ];
  const changes = lines.flatMap(([number, noun, verb]) =>
    number > 0 ? `${count(number, noun)} ${verb}` : [],
  );
  return (
    <ul>
      {(changes.length > 0 ? changes : ["No movie or release is added or moved."]).map((line) => (
        <li>{line}</li>
      ))}
    </ul>
  );
}
