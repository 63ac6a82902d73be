import * as v from "valibot";
import { DEFAULT_FORMAT } from "../../../protocol/releases/release-fields.js";
import { cellNumber, cellText } from "../../../protocol/tables/cells.js";
import type { Row } from "../../../protocol/tables/columns.js";
import {
  cellImdbId,
  cellNames,
  cellTitle,
  splitTitle,
} from "../../../protocol/tables/film-cells.js";
import { CATALOGUE_COLUMNS } from "../../../protocol/tables/headers.js";
import type { MovieFields } from "../../../protocol/types.js";
import { normalize } from "../../../protocol/util/unicode.js";
import { movieFields } from "../../catalogue/movies.js";
import { personFields } from "../../catalogue/people.js";
import { releaseFields } from "../../catalogue/releases.js";
import type { ReleaseDate } from "../../catalogue/schedule-plan.js";
import { fields, validate } from "../../errors/validation.js";
import { regionNamed } from "../../language/countries.js";
import { imageUrl } from "../../tmdb/shapes.js";
import { DATE_COLUMNS } from "../dates/date-cells.js";
import { eventNotices } from "../files/calendar-repeats.js";
import type { Notice } from "./notice.js";
import { ifValid, linkIn, releaseLinkIn, runtimeIn, showingTimesIn } from "./optional-cells.js";
import { type DayRules, dayIn } from "./row-days.js";
import { saysCancelled } from "./wording.js";

/**
 * The recognized headers of each field. `event` holds a calendar event's state, such as "cancelled"
 * or "repeats".
 */
export const COLUMNS = { ...CATALOGUE_COLUMNS, event: ["event"] };
export type Cells = Row<keyof typeof COLUMNS>["cells"];

export interface CatalogueRow {
  line: number;
  /** The title cell as written, including any extra wording around the title. */
  written: string;
  /** The movie fields for which the row has a value. */
  movie: MovieFields;
  /** Whether the movie's year was taken from the row's premiere date. */
  isYearFromDate: boolean;
  otherTitles: string[];
  /** The row's release dates. If the row has times, there is one entry per showing. */
  dates: (ReleaseDate & { time?: string })[];
  /** Whether the row cancels its dates. Such a row never creates or changes a movie. */
  isCancelled: boolean;
  credits: { role: string; name: string }[];
  /** Notices about values that were ignored or reinterpreted. */
  notices: Notice[];
}

export interface RowRules extends DayRules {
  region: string | undefined;
  /** Whether the rating column holds review scores rather than age certificates. */
  hasScores: boolean;
}

const rowFields = fields({
  ...movieFields.entries,
  ...v.omit(releaseFields, ["movie_id", "released_on"]).entries,
});

export const isScore = (cell: unknown): boolean =>
  /^\d{1,3}([.,]\d+|\s?%|\s?\/\s?\d+)|^[★☆]/.test(cellText(cell));

function imageIn(cell: unknown): string {
  const text = cellText(cell);
  return (/^\/\w+\.(jpg|png)$/.test(text) && imageUrl("w342", text)) || text;
}

/** Drops empty cells, which avoids most of the validation work. */
function filled(cells: Record<string, string | undefined>): Record<string, string> {
  const given: Record<string, string> = {};
  for (const field in cells) if (cells[field]) given[field] = cells[field];
  return given;
}

/** Converts a row's cells to a `CatalogueRow`. Throws a `ValidationError` if the row is invalid. */
export function toCatalogueRow(line: number, cells: Cells, rules: RowRules): CatalogueRow {
  const dateColumns = DATE_COLUMNS.filter(
    ([column]) => cells[column] && (typeof cells[column] === "object" || cellText(cells[column])),
  )
    // Ignore the generic date if there are per-format dates. In Radarr's export it just repeats one
    // of them.
    .filter(([, format], index) => format || index === 0);
  const written = cellTitle(cells.title);
  const split = splitTitle(written);

  const notices: Notice[] = eventNotices(cells.event).map((text) => ({ text }));
  const { format, region, note, url, ...given } = validate(rowFields, {
    title: typeof cells.title === "object" && cells.title ? cells.title : split.title,
    ...filled({
      year: cellNumber(cells.year) || split.year,
      description: ifValid("description", cellText(cells.description), notices),
      rating:
        rules.hasScores || isScore(cells.rating)
          ? ""
          : ifValid("rating", cellText(cells.rating), notices),
      image_url: ifValid("poster", imageIn(cells.image_url), notices),
      imdb_id: ifValid("IMDb id", cellImdbId(cells.imdb_id), notices),
      tmdb_id: ifValid("TMDB id", cellNumber(cells.tmdb_id).replace(/^0$/, ""), notices),
      trailer_url: linkIn(cells.trailer_url, notices),
      runtime: runtimeIn(cells.runtime, notices),
      format: normalize(cellText(cells.format), "NFKC").replace(/\.$/, ""),
      region: regionNamed(cellText(cells.region)) ?? cellText(cells.region),
      note: ifValid("note", cellText(cells.note), notices),
      url: dateColumns.length > 0 ? releaseLinkIn(cells.url, notices) : "",
    } satisfies Record<Exclude<keyof typeof rowFields.entries, "title">, unknown>),
  });

  const dates: CatalogueRow["dates"] = [];
  const times = dateColumns.length > 0 ? showingTimesIn(cells.time, notices) : [];
  const context = { line, filmYear: given.year ?? undefined, hasTime: times.length > 0, notices };
  let premiereYear: number | undefined;
  for (const [column, ownFormat] of dateColumns) {
    const read = dayIn(cells[column], rules, context);
    if (!read) continue;
    const where = read.region ?? region ?? rules.region;
    const notes = [note, ifValid("note", read.remark ?? "", notices)].filter(Boolean).join(", ");
    const date = {
      format: ownFormat ?? format ?? DEFAULT_FORMAT,
      ...(where && { region: where }),
      ...(notes && { note: notes }),
      ...(url && { url }),
    };
    if (date.format === DEFAULT_FORMAT) premiereYear ??= read.year;
    if (!read.day) continue;
    // A premiere is not a showing, so a time in its date is only a machine timestamp.
    const ownTime = ownFormat || rules.dates === "premieres" ? undefined : read.time;
    for (const time of times.length > 0 ? times : [ownTime])
      dates.push({ ...date, released_on: read.day, ...(time && { time }) });
  }

  const isYearFromDate = !given.year && rules.dates === "premieres" && !!premiereYear;
  const creditsAs = (role: string, cell: unknown) =>
    cell
      ? cellNames(cell)
          .filter((name) => ifValid("name", name, notices))
          .map((name) => ({ role, name: validate(personFields, { name }).name }))
      : [];
  return {
    line,
    written,
    movie: isYearFromDate ? { ...given, year: premiereYear } : given,
    isYearFromDate,
    otherTitles: [cellText(cells.original), split.alias ?? ""].filter(
      (title) => title && title.length <= 500 && title !== given.title,
    ),
    dates,
    isCancelled: [cells.event, cells.status, cells.note].some((cell) =>
      saysCancelled(cellText(cell)),
    ),
    credits: [...creditsAs("director", cells.director), ...creditsAs("actor", cells.cast)],
    notices,
  };
}
