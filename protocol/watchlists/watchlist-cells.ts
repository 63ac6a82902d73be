// Parses the cells that occur in watchlists but not in catalogue files.
import { cellText } from "../tables/cells.js";
import type { Row } from "../tables/columns.js";
import { isMovieType } from "../tables/film-cells.js";
import { MOVIE_COLUMNS, PREMIERE_HEADERS } from "../tables/headers.js";
import { namesPart } from "../titles/title-keys.js";

export const WATCHLIST_COLUMNS = {
  ...MOVIE_COLUMNS,
  premiere: PREMIERE_HEADERS,
  own_id: ["movielistid"],
  /** Headers that appear only in a service's export. */
  service: ["letterboxduri", "const", "trakt", "traktid", "simklid", "ratingkey"],
  link: ["url"],
  medium: ["medium", "media", "category", "format"],
  watched: ["watched", "seen", "gesehen", "vu", "visto", "vista", "gezien"],
};

export type WatchlistRow = Row<keyof typeof WATCHLIST_COLUMNS>;
type Cells = WatchlistRow["cells"];

/**
 * Matches types of reading matter. The whole cell must match, because a "comic book movie" is a
 * movie.
 */
const BOOK_TYPE =
  /^(?:(?:e|audio|comic|light|graphic|web)[ _-]?)?(?:book|novel|comic|manga|manhwa|manhua|webtoon|one[ _-]?shot|buch|bücher|hörbuch|roman|livre|libro|livro|boek)s?$/i;

/** Matches an episode's title as a viewing history writes it: "Dark: Season 1: Secrets". */
const EPISODE = /: (?:season|series|staffel|saison|temporada|stagione|seizoen) \d+: /i;

export const isMovieRow = ({ type, medium, title }: Cells): boolean =>
  isMovieType(type) &&
  ![type, medium].some((cell) => BOOK_TYPE.test(cellText(cell))) &&
  !EPISODE.test(cellText(title));

/** Matches a yes, a check mark, or any non-zero number, which is a view count or a viewing date. */
const TICKED = /^(?:y|yes|true|x|[✓✔✅☑]\ufe0f?|watched|seen|ja|oui|s[iíì]|sim)$|[1-9]/iu;

export const isTicked = (cell: unknown): boolean => cell === true || TICKED.test(cellText(cell));

/** Whether a row comes from a service's export, which identifies each film by an id or a link. */
export const isFromService = (cells: Cells): boolean =>
  "service" in cells ||
  [cells.own_id, cells.imdb_id, cells.tmdb_id].some(cellText) ||
  cellText(cells.link).startsWith("https://boxd.it/");

const YEAR = String.raw`((?:18|19|20)\d\d)`;
const YEAR_IN_BRACKETS = new RegExp(String.raw`[([]${YEAR}[)\],;]`);
/** Matches a year only if more text follows, because "Fear Street: Part One - 1994" is a title. */
const YEAR_BETWEEN_DASHES = new RegExp(` [-–—|] ${YEAR} [-–—|] `);

/** Removes any text after the year: "Heat (1995) - Crime" becomes "Heat (1995)". */
export function withoutTextAfterYear(written: string): string {
  const found = YEAR_IN_BRACKETS.exec(written) ?? YEAR_BETWEEN_DASHES.exec(written);
  return found?.index ? `${written.slice(0, found.index).trimEnd()} (${found[1]})` : written;
}

const MAX_REMARKS = 3;
const TRAILING_REMARK = /^(.*\S)(?:\s*[([]([^()[\]]*)[)\]]|\s(?:--?|[–—|/]|\/\/)\s(.*))$/s;

/**
 * Returns a hand-written line without each trailing remark in turn: "Heat (7.9) - for Sam" gives
 * "Heat (7.9)" and "Heat". A part's number is no remark, since "Rocky (II)" is another film.
 */
export function withoutRemarks(line: string, most = MAX_REMARKS): string[] {
  const [, rest, bracketed, words] = (most > 0 && TRAILING_REMARK.exec(line)) || [];
  const remark = bracketed ?? words ?? "";
  // A bare number is more often a score.
  if (!rest || (namesPart(remark) && !/^\d+$/.test(remark))) return [];
  return [rest, ...withoutRemarks(rest, most - 1)];
}
