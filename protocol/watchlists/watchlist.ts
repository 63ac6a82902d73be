// Parses a watchlist's rows and matches each to a movie.

import { cellNumber, cellText } from "../tables/cells.js";
import { cellImdbId, cellNames, cellTitle, splitTitle } from "../tables/film-cells.js";
import type { MovieIndex } from "../titles/movie-index.js";
import {
  type Candidate,
  hasIdOf,
  type Match,
  type Wanted,
  whichFilm,
} from "../titles/which-film.js";
import type { GuessedEntry, ImportReport, Movie, MovieFields, MovieSuggestion } from "../types.js";
import {
  isFromService,
  isMovieRow,
  isTicked,
  type WatchlistRow,
  withoutRemarks,
  withoutTextAfterYear,
} from "./watchlist-cells.js";

export const MAX_WATCHLIST_ROWS = 20_000;
export const MAX_CANDIDATES = 5;
const MAX_TITLE_LENGTH = 500;
const MAX_DIRECTORS = 10;

export interface WatchlistEntry extends Wanted {
  isMovie: boolean;
  isReadable: boolean;
  isSeen?: boolean;
}

export interface WatchlistMatch
  extends Required<
    Pick<ImportReport, "unknown" | "ambiguous" | "not_movies" | "guessed" | "seen">
  > {
  /** One id for each row that matched a movie, in file order. */
  movieIds: number[];
}

const wholeNumber = (cell: unknown): number | null =>
  Number(/^\d{1,9}$/.exec(cellNumber(cell))?.[0]) || null;

export function toEntry({ cells, problem }: WatchlistRow, thisYear: number): WatchlistEntry {
  const written = cellTitle(cells.title).slice(0, MAX_TITLE_LENGTH);
  const ownId = wholeNumber(cells.own_id);
  // MovieList's own export has each title exactly as stored, so no year is split off.
  const split = ownId ? { title: written, year: "" } : splitTitle(withoutTextAfterYear(written));
  const premiere = /\b(18|19|20)\d\d/.exec(cellText(cells.premiere))?.[0];
  const year = wholeNumber(cells.year) ?? wholeNumber(split.year || premiere);
  const others = [cellText(cells.original).slice(0, MAX_TITLE_LENGTH), split.alias ?? "", written];
  const hasYears = "year" in cells || "premiere" in cells;
  const shorterTitles = isFromService(cells) ? [] : withoutRemarks(split.title);
  return {
    title: split.title,
    ...(shorterTitles.length > 0 && { shorterTitles }),
    otherTitles: others.filter((title) => title && title !== split.title),
    year,
    // In a service's export, a blank year means an unreleased film. In a list that a person wrote,
    // it means nothing.
    earliestYear: hasYears && isFromService(cells) ? thisYear : undefined,
    imdb_id: /tt\d{1,18}/.exec(cellImdbId(cells.imdb_id).toLowerCase())?.[0] ?? null,
    tmdb_id: wholeNumber(cells.tmdb_id),
    ownId,
    directors: cellNames(cells.director)
      .slice(0, MAX_DIRECTORS)
      .map((name) => name.slice(0, MAX_TITLE_LENGTH)),
    isMovie: isMovieRow(cells),
    isSeen: isTicked(cells.watched),
    isReadable: !problem,
  };
}

/** Matches a row. If its whole title matches nothing, tries it without its remarks, as a guess. */
export function matchFor<T extends Candidate>(
  entry: WatchlistEntry,
  index: MovieIndex<T>,
): Match<T> {
  if (!entry.isReadable) return { movies: [] };
  const candidates = index.candidatesFor(entry);
  const whole = whichFilm(entry, candidates);
  if (whole.movies.length > 0) return whole;
  const shorter = entry.shorterTitles?.map(
    (title) => whichFilm({ ...entry, title }, candidates).movies,
  );
  return { movies: shorter?.find((movies) => movies.length > 0) ?? [], guess: "remark" };
}

/**
 * Whether a TMDB lookup is unnecessary: the row is skipped, or it matches one movie by id or by
 * title and exact year.
 */
export function isSettled<T extends Candidate>(
  entry: WatchlistEntry,
  index: MovieIndex<T>,
): boolean {
  if (!entry.isMovie || entry.isSeen || !entry.isReadable) return true;
  const { movies, guess } = whichFilm(entry, index.candidatesFor(entry));
  const [only, another] = movies;
  if (!only) return false;
  if (hasIdOf(entry, only) || only.id === entry.ownId) return true;
  return !another && !guess && entry.year !== null;
}

export const toSuggestion = (movie: MovieFields & { id: number }): MovieSuggestion => ({
  movie_id: movie.id,
  tmdb_id: movie.tmdb_id ?? null,
  title: movie.title,
  year: movie.year ?? null,
  image_url: movie.image_url ?? null,
});

export const toGuessedMovie = (movie: MovieFields & { id: number }): GuessedEntry["movie"] => ({
  id: movie.id,
  ...toSuggestion(movie),
});

export const noMatches = (): WatchlistMatch => ({
  movieIds: [],
  unknown: [],
  ambiguous: [],
  not_movies: [],
  guessed: [],
  seen: [],
});

export function matchEntries<T extends MovieFields & Candidate & { id: number }>(
  entries: WatchlistEntry[],
  index: MovieIndex<T>,
  result = noMatches(),
): WatchlistMatch {
  for (const entry of entries) {
    const { title, year } = entry;
    const { movies, guess } = matchFor(entry, index);
    const candidates = movies.slice(0, MAX_CANDIDATES).map(toSuggestion);
    const [match, another] = movies;
    if (!entry.isMovie) result.not_movies.push({ title, year });
    else if (entry.isSeen) result.seen.push({ title, year });
    else if (!match) result.unknown.push({ title, year });
    else if (another) result.ambiguous.push({ title, year, candidates });
    else {
      result.movieIds.push(match.id);
      if (guess) result.guessed.push({ title, year, movie: toGuessedMovie(match) });
    }
  }
  return result;
}

/**
 * Formats a CSV cell. Text that starts like a formula is prefixed with an apostrophe, so that a
 * spreadsheet does not run it.
 */
const toCell = (value: string | number | null): string =>
  typeof value === "string"
    ? `"${value.replace(/^(?='*[=+@-])/, "'").replaceAll('"', '""')}"`
    : `${value ?? ""}`;

/**
 * Builds a CSV export with the headers that Letterboxd's import accepts, and a byte order mark so
 * that Excel detects UTF-8.
 */
export const watchlistCsv = (
  movies: Pick<Movie, "id" | "title" | "year" | "imdb_id" | "tmdb_id">[],
): string =>
  `\ufeffTitle,Year,imdbID,tmdbID,MovieList ID\r\n${movies
    .map(
      ({ title, year, imdb_id, tmdb_id, id }) =>
        `${[title, year, imdb_id, tmdb_id, id].map(toCell)}\r\n`,
    )
    .join("")}`;
