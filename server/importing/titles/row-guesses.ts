import { keysOf } from "../../../protocol/titles/title-keys.js";
import type { Guess, Wanted } from "../../../protocol/titles/which-film.js";
import type { KnownMovie } from "../../catalogue/known-movies.js";
import type { ChoiceNames } from "../dates/choices.js";
import type { CatalogueRow } from "../rows/catalogue-row.js";

/** Maximum number of years between a film's premiere and its disc release. */
const ROLLOUT_YEARS = 2;

export const toWanted = ({ movie, otherTitles, credits, dates }: CatalogueRow): Wanted => ({
  title: movie.title,
  year: movie.year ?? null,
  imdb_id: movie.imdb_id,
  tmdb_id: movie.tmdb_id,
  otherTitles,
  directors: credits.filter(({ role }) => role === "director").map(({ name }) => name),
  dates,
});

/**
 * Whether an inexact match between a row and a movie is acceptable. `isInFile` means that another
 * row of this file matches the movie exactly, which suggests that this row is a different film.
 */
export function allowsGuess(
  row: CatalogueRow,
  guess: Guess,
  movie: KnownMovie,
  isInFile: boolean,
): boolean {
  if (guess === "year") {
    // A premiere in another country may fall in the next year.
    const isElsewhere =
      row.isYearFromDate &&
      row.dates.some(
        ({ region }) =>
          region && !movie.dates.some((date) => "region" in date && date.region === region),
      );
    return row.dates.length > 0 && (!isInFile || isElsewhere);
  }
  if (guess !== "spelling") return guess !== "subtitle";
  // "Matrix" may be short for "The Matrix", but "The Predator" is not "Predator".
  const [ours, theirs] = [keysOf(movie.title), keysOf(row.movie.title)];
  const addsArticle = theirs.spelled !== theirs.key && ours.spelled === ours.key;
  return !isInFile && (!!row.movie.year || !addsArticle);
}

const yearOf = ({ released_on }: { released_on: string }): number =>
  Number(released_on.slice(0, 4));

const labelOf = ({ title, year }: KnownMovie): string => (year ? `${title} (${year})` : title);

/**
 * Returns a warning if a new film may be a duplicate of one of the `alike` movies. Different ids or
 * distant years rule a movie out.
 */
export function resemblanceWarning(
  { movie }: CatalogueRow,
  alike: KnownMovie[],
): string | undefined {
  const known = alike.find(
    ({ year, imdb_id, tmdb_id }) =>
      !(imdb_id && movie.imdb_id) &&
      !(tmdb_id && movie.tmdb_id) &&
      (!year || !movie.year || Math.abs(year - movie.year) <= ROLLOUT_YEARS),
  );
  return (
    known &&
    `"${movie.title}" is a new movie, though it looks like ${labelOf(known)}; if they are one, give the row that title and year, or merge the two`
  );
}

/**
 * Returns a warning if the match is uncertain. A row with an uncertain match adds only its dates.
 */
export function uncertainMatchWarning(
  row: CatalogueRow,
  movie: KnownMovie,
  guess: Guess | undefined,
  { premieres, yearColumn }: ChoiceNames,
): string | undefined {
  const taken = `"${row.movie.title}" was taken for ${labelOf(movie)}`;
  if (guess === "year")
    return `${taken}, though the row says ${row.movie.year}; its IMDb or TMDB id would tell them apart`;
  if (guess === "spelling")
    return `${taken}; its year, with ${yearColumn} or ${premieres}, or an id would tell them apart`;
  if (guess === "namesake")
    return `${taken}, the one with an upcoming release; give its year, or ${premieres}`;

  const [date] = row.dates;
  const sharesDirector = row.credits.some(
    ({ role, name }) => role === "director" && movie.directors.includes(name),
  );
  // A date with a time is a screening, which is plausible for a film of any age.
  if (row.movie.year || !date || date.time || sharesDirector) return undefined;
  const years = movie.year ? [movie.year] : movie.dates.map(yearOf);
  if (years.length === 0 || years.some((year) => Math.abs(year - yearOf(date)) <= ROLLOUT_YEARS))
    return undefined;
  const remedy = `if its date is a premiere, ${premieres} makes it a film of its own`;
  return movie.year
    ? `${taken}; ${remedy}`
    : `"${row.movie.title}" was taken for one film with that of ${years[0]}; ${remedy}`;
}
