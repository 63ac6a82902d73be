// Matches a row, a typed title or a TMDB film to the known films. Imports, watchlists, adds and the
// sync all use this module, and differ only in which guesses they allow.

import type { Day } from "../types.js";
import { differInUmlauts, keysOf, symbolsOf, withArticleFirst } from "./title-keys.js";
import { bestSpelled, prefer, type Titled, titleInterpretations, titleKey } from "./titles.js";

interface FilmFacts extends Titled {
  imdb_id?: string | null;
  tmdb_id?: number | null;
  otherTitles?: string[];
  directors?: string[];
  dates?: { format: string; released_on: Day }[];
}

export interface Wanted extends FilmFacts {
  /** Used if `year` is null: a film from before this year is not a match. */
  earliestYear?: number;
  /**
   * The movie's id from MovieList's own export, which decides between films with the same title.
   */
  ownId?: number | null;
  /** The title without what may be a remark, longest first. Only a watchlist falls back on these. */
  shorterTitles?: string[];
}

export interface Candidate extends FilmFacts {
  id?: number;
  upcoming: boolean;
}

/**
 * Why a match is inexact:
 * - `spelling`: the titles differ in an article, a numeral or an abbreviation.
 * - `subtitle`: the row omits the subtitle.
 * - `year`: the year is off by one.
 * - `yearless`: the film has no year to compare.
 * - `remark`: the title matches without its last words, which are taken for a remark.
 * - `namesake`: several films have the title, and the upcoming one was chosen.
 */
export type Guess = "spelling" | "subtitle" | "year" | "yearless" | "remark" | "namesake";

export interface Match<T> {
  /** The matching movies. More than one means that the match is ambiguous. */
  movies: T[];
  guess?: Guess;
}

type Spelling = "same" | "other" | "article" | "loose" | "subtitle";
type YearFit = "fits" | "off" | "unknown";

/**
 * The kinds of match, best first. A match may be inexact in spelling or in year, but never in both:
 * "The Beast" (2023) is not "Beast" (2022).
 */
const TIERS: [Spelling, YearFit, Guess?][] = [
  ["same", "fits"],
  ["other", "fits"],
  ["article", "fits", "spelling"],
  ["loose", "fits", "spelling"],
  ["same", "off", "year"],
  ["other", "off", "year"],
  ["same", "unknown", "yearless"],
  ["subtitle", "fits", "subtitle"],
];

const MAX_SHORT_TITLE_LENGTH = 3;

/** Symbols matter in a very short title: "#9" is not "9", and "Up" may not be "Up!". */
function spellingBySymbols(ours: string, theirs: string, key: string): Spelling | undefined {
  if (key.length > MAX_SHORT_TITLE_LENGTH || ours === theirs) return "same";
  const differIn = (symbols: RegExp): boolean =>
    symbolsOf(ours).match(symbols)?.join() !== symbolsOf(theirs).match(symbols)?.join();
  if (differIn(/[#%@+=°\p{Sc}]/gu)) return undefined;
  return differIn(/^\d+$/.test(key) ? /./g : /[!?*]/g) ? "loose" : "same";
}

function spellingOf(wanted: Wanted, movie: Candidate): Spelling | undefined {
  const [ours, theirs] = [keysOf(movie.title), keysOf(wanted.title)];
  if (ours.spelled === theirs.spelled)
    return spellingBySymbols(movie.title, wanted.title, ours.spelled);
  if (differInUmlauts(movie.title, wanted.title)) return "other";
  const spellings = ({ title, otherTitles = [] }: FilmFacts) =>
    [title, ...otherTitles].map((each) => keysOf(each).spelled);
  const wantedSpellings = spellings(wanted);
  if (spellings(movie).some((spelled) => wantedSpellings.includes(spelled))) return "other";
  if (ours.key === theirs.key) return "article";
  if (
    ours.match === theirs.match ||
    movie.otherTitles?.some((title) => keysOf(title).key === theirs.key)
  )
    return "loose";
  return ours.short === theirs.match && wanted.year !== null ? "subtitle" : undefined;
}

function yearFitOf({ year, earliestYear = 0 }: Wanted, movie: Candidate): YearFit | undefined {
  if (year === null) return (movie.year ?? earliestYear) >= earliestYear ? "fits" : undefined;
  if (movie.year === null) return "unknown";
  return movie.year === year ? "fits" : Math.abs(movie.year - year) === 1 ? "off" : undefined;
}

const agree = (a: unknown, b: unknown): boolean => !a || !b || a === b;

const sharesDirector = (a: FilmFacts, b: FilmFacts): boolean =>
  !!a.directors?.some((name) => b.directors?.some((other) => titleKey(other) === titleKey(name)));

const sharesDay = (a: FilmFacts, b: FilmFacts): boolean =>
  !!a.dates?.some((date) => b.dates?.some((other) => other.released_on === date.released_on));

const differInPunctuation = ({ title: a }: FilmFacts, { title: b }: FilmFacts): boolean =>
  keysOf(a).spelled === keysOf(b).spelled &&
  symbolsOf(withArticleFirst(a)) !== symbolsOf(withArticleFirst(b));

/**
 * Whether the ids or credits show that the films are different. A different director alone is not
 * enough, because a file may have one row per director.
 */
function isAnotherFilm(wanted: Wanted, movie: Candidate): boolean {
  if (!agree(wanted.imdb_id, movie.imdb_id) || !agree(wanted.tmdb_id, movie.tmdb_id)) return true;
  if (!wanted.directors?.length || !movie.directors?.length) return false;
  if (sharesDirector(wanted, movie)) return false;
  if (differInPunctuation(wanted, movie)) return true;
  if (sharesDay(wanted, movie)) return false;
  const hasOtherDay = wanted.dates?.some(({ format }) =>
    movie.dates?.some((date) => date.format === format),
  );
  return wanted.year !== movie.year || !!hasOtherDay;
}

function narrow<T extends Candidate>(wanted: Wanted, movies: T[]): Match<T> {
  const own = prefer(movies, ({ id }) => !!id && id === wanted.ownId);
  const directed = prefer(own, (movie) => sharesDirector(wanted, movie));
  const spelled = bestSpelled(directed, wanted.title, ({ title }) => title);
  const dated = prefer(spelled, (movie) => sharesDay(wanted, movie));
  const upcoming = dated.filter((movie) => movie.upcoming);
  return dated.length > 1 && upcoming.length === 1
    ? { movies: upcoming, guess: "namesake" }
    : { movies: dated };
}

export const hasIdOf = (wanted: FilmFacts, movie: FilmFacts): boolean =>
  (!!wanted.imdb_id && wanted.imdb_id === movie.imdb_id) ||
  (!!wanted.tmdb_id && wanted.tmdb_id === movie.tmdb_id);

/**
 * Returns the candidates that match a film. A matching id overrides everything else. If two movies
 * match by id, the IMDb id and the TMDB id disagree.
 */
export function whichFilm<T extends Candidate>(
  wanted: Wanted,
  candidates: T[],
  allows: (guess: Guess, movie: T) => boolean = () => true,
): Match<T> {
  const byId = candidates.filter((movie) => hasIdOf(wanted, movie));
  if (byId.length > 0 || candidates.length === 0) return { movies: byId };
  const compared = candidates.flatMap((movie) => {
    const year = yearFitOf(wanted, movie);
    return year && !isAnotherFilm(wanted, movie)
      ? { movie, year, spelling: spellingOf(wanted, movie) }
      : [];
  });
  for (const [spelling, year, guess] of TIERS) {
    const movies = compared
      .filter((each) => each.spelling === spelling && each.year === year)
      .map(({ movie }) => movie)
      .filter((movie) => !guess || allows(guess, movie));
    if (movies.length > 0) return { guess, ...narrow(wanted, movies) };
  }
  return { movies: [] };
}

/** Returns the movies that match typed text, which may end in a year. */
export function moviesMatchingText<T extends Candidate>(movies: T[], typed: string): T[] {
  // Brackets indicate a year: "Godzilla (2000)" prefers the Godzilla of 2000 to a film called
  // "Godzilla 2000", unless a matching title itself ends in brackets.
  const hasBrackets = /[)\]]$/.test(typed.trimEnd());
  // Without brackets, "Blade Runner 2049" must not match a "Blade Runner" that has no year.
  const allows = (guess: Guess): boolean => hasBrackets || guess !== "yearless";
  const [asTitle = [], byYear = []] = titleInterpretations(typed).map(
    (reading) => whichFilm(reading, movies, allows).movies,
  );
  const marksYear = hasBrackets && !asTitle.some((movie) => /[)\]]$/.test(movie.title));
  return asTitle.length === 0 || (marksYear && byYear.length > 0) ? byYear : asTitle;
}
