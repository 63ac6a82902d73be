import * as v from "valibot";
import { DEFAULT_FORMAT } from "../../protocol/release-fields.js";
import { cellNumber, cellText } from "../../protocol/tables/cells.js";
import type { Row } from "../../protocol/tables/columns.js";
import { cellImdbId, cellNames, cellTitle, splitTitle } from "../../protocol/tables/film-cells.js";
import { CATALOGUE_COLUMNS } from "../../protocol/tables/headers.js";
import type { Day, MovieFields } from "../../protocol/types.js";
import { normalize } from "../../protocol/unicode.js";
import { movieFields } from "../catalogue/movies.js";
import { personFields } from "../catalogue/people.js";
import { releaseFields } from "../catalogue/releases.js";
import type { ReleaseDate } from "../catalogue/schedule.js";
import { regionNamed } from "../countries.js";
import { FileError, ValidationError } from "../errors.js";
import { imageUrl } from "../tmdb/shapes.js";
import { fields, validate } from "../validation.js";
import type { ChoiceNames } from "./choices.js";
import { type DateOrder, type DateReading, readDate } from "./dates.js";
import { eventNotices } from "./file-types/calendar-repeats.js";
import { linkIn, releaseLinkIn, runtimeIn } from "./link-cells.js";

/** `event` is what a calendar says of its event: "cancelled" or "repeats". */
export const COLUMNS = { ...CATALOGUE_COLUMNS, event: ["event"] };
export type Cells = Row<keyof typeof COLUMNS>["cells"];

/** Each with its format. A plain date has the row's. */
export const DATE_COLUMNS = [
  ["theater_on", "theater"],
  ["digital_on", "digital"],
  ["dvd_on", "dvd"],
  ["released_on", undefined],
] as const;

export interface CatalogueRow {
  line: number;
  /** The title's cell, with any wording around the title. */
  written: string;
  /** Only the fields that the row fills. */
  movie: MovieFields;
  /** The year is that of the row's date, which is a premiere. */
  isYearFromDate: boolean;
  otherTitles: string[];
  dates: ReleaseDate[];
  credits: { role: string; name: string }[];
  /** What was not taken as it stands. */
  notices: string[];
}

export interface RowRules {
  /** Asked for only where a date could be read in either order. */
  dateOrder(): DateOrder | undefined;
  dates: "premieres" | "screenings" | undefined;
  region: string | undefined;
  /** The rating column holds scores, and no certificates. */
  hasScores: boolean;
  names: ChoiceNames;
}

const rowFields = fields({
  ...movieFields.entries,
  ...v.omit(releaseFields, ["movie_id", "released_on"]).entries,
});

export const isScore = (cell: unknown): boolean =>
  /^\d{1,3}([.,]\d+|\s?%|\s?\/\s?\d+)|^[★☆]/.test(cellText(cell));

/** A date may name its country: "02/18/2022 (US)". */
export function dateIn(
  cell: unknown,
  filmYear?: number,
): { date: DateReading; region?: string } | undefined {
  if (typeof cell === "object" && cell) return { date: { kind: "invalid" } };
  const text = cellText(cell);
  if (!text) return undefined;
  const open = text.endsWith(")") ? text.lastIndexOf("(") : -1;
  const region = open > 0 ? regionNamed(text.slice(open + 1, -1)) : undefined;
  return { date: readDate(region ? text.slice(0, open) : text, filmYear), region };
}

function dayIn(date: DateReading, rules: RowRules, written: string, line: number): Day | undefined {
  if (date.kind === "partial") return undefined;
  if (date.kind === "day") return date.day;
  const order = date.kind === "numeric" ? rules.dateOrder() : undefined;
  if (date.kind === "numeric" && date.dmy && date.mdy && !order) {
    throw new FileError(
      `Line ${line}: ${written} could be ${date.dmy} or ${date.mdy}. Give ${rules.names.dateOrder}. Nothing was written.`,
    );
  }
  const day = date.kind === "numeric" && (order ? date[order] : (date.dmy ?? date.mdy));
  if (day) return day;
  throw new ValidationError({
    released_on: [`${written} is not a date${order ? ` in the order ${order}` : ""}`],
  });
}

function imageIn(cell: unknown): string {
  const text = cellText(cell);
  return (/^\/\w+\.(jpg|png)$/.test(text) && imageUrl("w342", text)) || text;
}

/** Empty cells are left out, which spares most of the validation. */
function filled(cells: Record<string, string | undefined>): Record<string, string> {
  const given: Record<string, string> = {};
  for (const field in cells) if (cells[field]) given[field] = cells[field];
  return given;
}

/** Throws a `ValidationError` for a bad row. */
export function toCatalogueRow(line: number, cells: Cells, rules: RowRules): CatalogueRow {
  const dateColumns = DATE_COLUMNS.filter(
    ([column]) => cells[column] && (typeof cells[column] === "object" || cellText(cells[column])),
  )
    // Beside a date for each format, Radarr's plain one only repeats one of them.
    .filter(([, format], index) => format || index === 0);
  const written = cellTitle(cells.title);
  const split = splitTitle(written);

  const notices = eventNotices(cells.event);
  const { format, region, note, url, ...given } = validate(rowFields, {
    title: typeof cells.title === "object" && cells.title ? cells.title : split.title,
    ...filled({
      year: cellNumber(cells.year) || split.year,
      description: cellText(cells.description),
      rating: rules.hasScores || isScore(cells.rating) ? "" : cellText(cells.rating),
      image_url: imageIn(cells.image_url),
      imdb_id: cellImdbId(cells.imdb_id),
      tmdb_id: cellNumber(cells.tmdb_id).replace(/^0$/, ""),
      trailer_url: linkIn(cells.trailer_url, notices),
      runtime: runtimeIn(cells.runtime, notices),
      format: normalize(cellText(cells.format), "NFKC").replace(/\.$/, ""),
      region: regionNamed(cellText(cells.region)) ?? cellText(cells.region),
      note: cellText(cells.note),
      url: dateColumns.length > 0 ? releaseLinkIn(cells.url, notices) : "",
    } satisfies Record<Exclude<keyof typeof rowFields.entries, "title">, unknown>),
  });

  const dates: ReleaseDate[] = [];
  let premiereYear: number | undefined;
  for (const [column, ownFormat] of dateColumns) {
    const read = dateIn(
      cells[column],
      rules.dates === "screenings" ? undefined : (given.year ?? undefined),
    );
    const quoted = JSON.stringify(cells[column]);
    const released_on = read && dayIn(read.date, rules, quoted, line);
    const where = read?.region ?? region ?? rules.region;
    const date = {
      format: ownFormat ?? format ?? DEFAULT_FORMAT,
      ...(where && { region: where }),
      ...(note && { note }),
      ...(url && { url }),
    };
    if (released_on) dates.push({ ...date, released_on });
    else notices.push(`${quoted} is not a whole date, so it makes no release`);
    if (date.format === DEFAULT_FORMAT)
      premiereYear ??= Number(/(18|19|2\d)\d\d/.exec(released_on ?? quoted)?.[0]) || undefined;
  }

  const isYearFromDate = !given.year && rules.dates === "premieres" && !!premiereYear;
  const creditsAs = (role: string, cell: unknown) =>
    cell
      ? cellNames(cell).map((name) => ({ role, name: validate(personFields, { name }).name }))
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
    credits: [...creditsAs("director", cells.director), ...creditsAs("actor", cells.cast)],
    notices,
  };
}
