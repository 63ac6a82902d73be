// Extracts the film's title from a calendar or programme entry. For example, the title in
// "🎬 Heat (35mm) | Hall 2" is "Heat".
import { DEFAULT_FORMAT } from "../../../protocol/releases/release-fields.js";
import { splitTitle } from "../../../protocol/tables/film-cells.js";
import { namesPart } from "../../../protocol/titles/title-keys.js";
import { whichFilm } from "../../../protocol/titles/which-film.js";
import {
  type KnownMovie,
  type KnownMovies,
  loadKnownMovies,
} from "../../catalogue/known-movies.js";
import type { Queries } from "../../database/schema.js";
import type { Remark } from "../rows/catalogue-file.js";
import type { CatalogueRow } from "../rows/catalogue-row.js";
import { toWanted } from "./row-guesses.js";
import { type CommonWords, commonWordsOf, type Segment, segmentsOf } from "./title-segments.js";
import { isPlainlyWording, meaningOf, type Position, positionOf, Wording } from "./wording.js";

const MAX_NOTE_LENGTH = 200;
const MAX_REPORTED_PATTERNS = 2000;

/**
 * One interpretation of a row: the segments `from` to `to` are the title, and the rest is extra
 * wording.
 */
interface Interpretation {
  from: number;
  to: number;
  around: Position[];
  row: CatalogueRow;
  known?: KnownMovie;
}

const isRecord = ({ movie, isYearFromDate, written }: CatalogueRow): boolean =>
  !!(
    movie.imdb_id ||
    movie.tmdb_id ||
    (movie.year && !isYearFromDate && !splitTitle(written).year)
  );

function withTitle(row: CatalogueRow, written: string, around: Position[]): CatalogueRow {
  const meanings = around.map(({ segment }) => meaningOf(segment));
  const split = splitTitle(written);
  const named = meanings.find(({ year }) => year)?.year ?? Number(split.year);
  const year = row.movie.year && !row.isYearFromDate ? undefined : named;
  const format = meanings.find(({ format }) => format)?.format;
  return {
    ...row,
    movie: { ...row.movie, title: split.title, ...(year ? { year } : {}) },
    isYearFromDate: row.isYearFromDate && !year,
    otherTitles: ownOtherTitles(row),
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

/**
 * Returns the row's other titles, except one that is just the written title without its bracketed
 * part.
 */
const ownOtherTitles = ({ otherTitles, written }: CatalogueRow): string[] =>
  otherTitles.filter((title) => !written.startsWith(`${title} (`));

/**
 * Returns the possible interpretations of a row, longest title first. If the whole title is known,
 * only emoji may be stripped, since title comparison ignores them.
 */
function interpretationsOf(
  row: CatalogueRow,
  segments: Segment[],
  isKnown: boolean,
): Interpretation[] {
  const interpretations: Interpretation[] = [];
  for (let length = segments.length - 1; length > 0; length--) {
    for (let from = 0, to = length - 1; to < segments.length; from++, to++) {
      const kept = segments.slice(from, to + 1);
      const title = row.written.slice(kept[0]?.start, kept.at(-1)?.end).trim();
      if (kept[0]?.kind === "emoji" || kept.at(-1)?.kind === "emoji") continue;
      const around = segments.flatMap((_, at) =>
        at < from || at > to
          ? (positionOf(segments, at, at < from ? "before" : "after") ?? [])
          : [],
      );
      if (isKnown && around.some(({ segment }) => segment.kind !== "emoji")) continue;
      interpretations.push({ from, to, around, row: withTitle(row, title, around) });
    }
  }
  return interpretations;
}

function knownAs(row: CatalogueRow, known: KnownMovies): KnownMovie | undefined {
  const wanted = { ...toWanted(row), otherTitles: ownOtherTitles(row) };
  return whichFilm(wanted, known.candidatesFor(wanted), (guess) => guess !== "subtitle").movies[0];
}

/**
 * Reduces a row's movie to its title and year. An id would match the film under any title, so it
 * can't show which segments are extra wording.
 */
const withoutIds = (row: CatalogueRow): CatalogueRow => ({
  ...row,
  movie: { title: row.movie.title, year: row.movie.year },
});

/**
 * Strips extra wording from the titles of one file. A title that the catalogue has exactly as
 * written is never shortened.
 */
export class ProgrammeTitles {
  /** Maps a row to a known film whose title is part of the row's title. */
  readonly resembled = new WeakMap<CatalogueRow, KnownMovie>();
  readonly #wording = new Wording();
  readonly #reported = new Set<string>();
  #commonWords: CommonWords | undefined;

  constructor(
    readonly db: Queries,
    readonly onRemark: (remark: Remark) => void,
  ) {}

  /**
   * Returns a replacement for each row whose title should be shortened. `known` holds the candidate
   * movies for the titles as written.
   */
  async retitle(
    rows: CatalogueRow[],
    known: KnownMovies,
    isLastPass: boolean,
  ): Promise<Map<CatalogueRow, CatalogueRow>> {
    const isProgramme = rows.some(({ dates }) => dates.length > 0);
    if (isProgramme) this.#commonWords ??= commonWordsOf(rows.map(({ written }) => written));
    const cut = rows.map((row) => {
      const { written, movie } = row;
      // Titles in a list without dates are never shortened, but a bracketed suffix may hide a
      // resemblance to a known film.
      const hasSegments =
        (isProgramme || /[)\]]$/.test(movie.title)) &&
        segmentsOf(movie.title, this.#commonWords).length > 0;
      const segments = hasSegments ? segmentsOf(written, this.#commonWords) : [];
      const isKnown = hasSegments && !!knownAs(withoutIds(row), known);
      const interpretations = interpretationsOf(row, segments, isKnown);
      return { row, written, segments, isKnown, interpretations };
    });
    const retitled = new Map<CatalogueRow, CatalogueRow>();
    const interpretations = cut.flatMap((each) => each.interpretations);
    if (interpretations.length === 0) return retitled;

    const wanted = interpretations.map(({ row }) => toWanted(withoutIds(row)));
    const knownParts = await loadKnownMovies(this.db, wanted, { isForImport: true });
    for (const interpretation of interpretations)
      interpretation.known = knownAs(withoutIds(interpretation.row), knownParts);
    // The last pass has only the postponed rows, which are not a representative sample of the file.
    if (isProgramme && !isLastPass) {
      this.#wording.survey(
        cut.map((each) => ({
          ...each,
          knows: (from, to) =>
            each.interpretations.some((one) => one.from === from && one.to === to && one.known),
        })),
      );
    }

    for (const { row, interpretations } of cut) {
      const best = isProgramme ? this.#best(row, interpretations) : undefined;
      const resembled = interpretations.find(
        ({ known, around }) => known && !around.some(({ segment }) => namesPart(segment.text)),
      )?.known;
      if (resembled) this.resembled.set(best?.row ?? row, resembled);
      if (!best) continue;
      this.#report(row, best);
      retitled.set(row, best.row);
    }
    return retitled;
  }

  /**
   * Chooses the interpretation with the longest known title, or else the one that strips the most
   * wording.
   */
  #best(row: CatalogueRow, interpretations: Interpretation[]): Interpretation | undefined {
    const possible = interpretations.filter(({ around, known, row: { movie } }) => {
      const rest = { title: movie.title, isKnown: !!known, isRecord: isRecord(row) };
      return around.every((position) => this.#wording.has(position, rest));
    });
    const spread = ({ around }: Interpretation): number =>
      around.reduce((sum, position) => sum + this.#wording.spreadOf(position), 0);
    const known = possible.filter((interpretation) => interpretation.known);
    const length = (known[0] ?? possible.at(-1))?.around.length;
    return (known.length > 0 ? known : possible)
      .filter(({ around }) => around.length === length)
      .sort((a, b) => spread(b) - spread(a))[0];
  }

  /** Reports a guess once per distinct wording, rather than for every row that has it. */
  #report({ line, written }: CatalogueRow, { around, row }: Interpretation): void {
    const fresh = around
      .filter(
        (position) => !isPlainlyWording(position) && !this.#reported.has(position.segment.pattern),
      )
      .map(({ segment }) => segment);
    if (fresh.length === 0) return;
    if (this.#reported.size >= MAX_REPORTED_PATTERNS) this.#reported.clear();
    for (const { pattern } of fresh) this.#reported.add(pattern);
    const wording = fresh.map(({ text }) => `"${text}"`).join(" and ");
    this.onRemark({
      line,
      kind: "guess",
      text: `"${written}" was read as "${row.movie.title}", with ${wording} as a note, here and in any later row; a title that the catalogue already has is kept whole`,
      topic: "with other wording around the title",
    });
  }
}
