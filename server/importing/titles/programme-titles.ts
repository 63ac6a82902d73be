// Finds the film's title in a programme's entry, such as "Heat" in "🎬 Heat (35mm) | Hall 2". The
// rules are those of docs/catalogue.md, in its order. They look at one row and at the catalogue as it
// was before the import, so no row changes how another is read.
import { DEFAULT_FORMAT } from "../../../protocol/releases/release-fields.js";
import { splitTitle } from "../../../protocol/tables/film-cells.js";
import { whichFilm } from "../../../protocol/titles/which-film.js";
import type { KnownMovie, KnownMovies } from "../../catalogue/known-movies.js";
import type { Queries } from "../../database/schema.js";
import type { CatalogueRow } from "../rows/catalogue-row.js";
import {
  continuesTitle,
  isAboutScreening,
  meaningOf,
  type Part,
  partsOf,
  saysCancelled,
  trimSigns,
} from "../rows/wording.js";
import { toWanted } from "./row-guesses.js";

const MAX_NOTE_LENGTH = 200;
const MAX_PARTS = 8;
const MAX_STORED_NOTES = 10_000;
/** Like `\b`, but it also matches between two signs, and in scripts that are written without spaces. */
const WORD_EDGE = String.raw`(?:(?<![\p{sc=Latin}\d])|(?![\p{sc=Latin}\d]))`;

export interface TitleRules {
  /** The wording that the operator asked to remove. */
  strip: string[];
  /** The notes of the stored releases, in lower case. */
  storedNotes: Set<string>;
  /** Movies with a higher id were added by this import. */
  lastMovieId: number;
}

export async function loadTitleRules(db: Queries, strip: string[] = []): Promise<TitleRules> {
  const notes = await db
    .selectFrom("releases")
    .select("note")
    .distinct()
    .where("note", "is not", null)
    .where("source", "is", null)
    .limit(MAX_STORED_NOTES)
    .execute();
  const last = await db
    .selectFrom("movies")
    .select("id")
    .orderBy("id", "desc")
    .limit(1)
    .executeTakeFirst();
  return {
    strip: strip.map((text) => trimSigns(text)).filter(Boolean),
    storedNotes: new Set(notes.flatMap(({ note }) => note?.toLowerCase().split(", ") ?? [])),
    lastMovieId: last?.id ?? 0,
  };
}

/** A row as it is after some parts have been removed from its title. */
export interface Reading {
  row: CatalogueRow;
  removed: Part[];
  /** Whether this reading applies even if the catalogue does not have its title. */
  isCertain: boolean;
}

function withoutParts(row: CatalogueRow, removed: Part[]): CatalogueRow {
  const written = removed.at(-1)?.rest;
  if (!written) return row;
  const inOrder = [
    ...removed.filter(({ side }) => side === "start"),
    ...removed.filter(({ side }) => side === "end").reverse(),
  ];
  const meanings = inOrder.map(meaningOf);
  const split = splitTitle(written);
  const named = meanings.find(({ year }) => year)?.year ?? Number(split.year);
  const year = row.movie.year && !row.isYearFromDate ? undefined : named;
  const format = meanings.find(({ format }) => format)?.format;
  return {
    ...row,
    movie: { ...row.movie, title: split.title, ...(year ? { year } : {}) },
    isYearFromDate: row.isYearFromDate && !year,
    isCancelled: row.isCancelled || removed.some(({ text }) => saysCancelled(text)),
    // An other title that is only the written one without its bracket is no longer needed.
    otherTitles: row.otherTitles.filter((title) => !row.written.startsWith(`${title} (`)),
    dates: row.dates.map((date) => {
      const notes = [...meanings.map(({ note }) => note), date.note].filter(Boolean);
      const note = [...[...new Set(notes)].join(", ")].slice(0, MAX_NOTE_LENGTH).join("");
      return {
        ...date,
        ...(note && { note }),
        ...(format && date.format === DEFAULT_FORMAT && { format }),
      };
    }),
  };
}

/** Returns the part that one of the operator's `strip` texts removes, as whole words in any case. */
function strippedPart(title: string, strip: string[]): Part | undefined {
  for (const wording of strip) {
    const escaped = wording.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    const quoted = String.raw`[([【（]?${WORD_EDGE}(?<text>${escaped})${WORD_EDGE}[)\]】）]?`;
    for (const [side, source] of [
      ["start", `^${quoted}(?<rest>.+)`],
      ["end", `^(?<rest>.+?)${quoted}$`],
    ] as const) {
      const { text = "", rest = "" } = new RegExp(source, "isu").exec(title)?.groups ?? {};
      const bare = text.replace(/^[([【（](.*)[)\]】）]$/su, "$1");
      if (trimSigns(rest)) return { side, kind: "bracket", text: bare, rest: trimSigns(rest) };
    }
  }
  return undefined;
}

/** Returns the ways to read a row, each with one more part removed than the one before. */
export function readingsOf(row: CatalogueRow, { strip, storedNotes }: TitleRules): Reading[] {
  const removed: Part[] = [];
  const title = (): string => removed.at(-1)?.rest ?? row.written;
  for (let part = strippedPart(title(), strip); part; part = strippedPart(title(), strip))
    removed.push(part);
  const readings = [{ row: withoutParts(row, removed), removed: [...removed], isCertain: true }];
  if (row.dates.length === 0) return readings;

  const isWording = (part: Part) =>
    isAboutScreening(part) || storedNotes.has(part.text.toLowerCase());
  let isCertain = true;
  while (removed.length < MAX_PARTS) {
    const parts = partsOf(title()).filter((part) => !continuesTitle(part));
    const wording = parts.find(isWording);
    const part = wording ?? parts.findLast(({ kind }) => kind === "bracket");
    if (!part) break;
    isCertain &&= !!wording;
    removed.push(part);
    readings.push({ row: withoutParts(row, removed), removed: [...removed], isCertain });
  }
  return readings;
}

/** Returns the movie that had a row's title before this import. */
export function storedAs(
  row: CatalogueRow,
  known: KnownMovies,
  rules: TitleRules,
): KnownMovie | undefined {
  // An id would match the film under any title, so it can't show which parts are wording.
  const otherTitles = row.otherTitles.filter((title) => !row.written.startsWith(`${title} (`));
  const wanted = { ...toWanted(row), imdb_id: null, tmdb_id: null, otherTitles };
  const stored = known.candidatesFor(wanted).filter(({ id }) => id && id <= rules.lastMovieId);
  return whichFilm(wanted, stored, (guess) => guess !== "subtitle").movies[0];
}

/** Chooses the longest title that the catalogue has, or else the shortest certain one. */
export function chooseReading(
  readings: Reading[],
  known: KnownMovies,
  rules: TitleRules,
): Reading | undefined {
  if (readings.length === 1) return readings[0];
  return (
    readings.find(({ row }) => storedAs(row, known, rules)) ??
    readings.findLast(({ isCertain }) => isCertain)
  );
}
