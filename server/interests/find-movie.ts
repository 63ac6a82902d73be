import type { Context } from "hono";
import type { Candidates } from "../../protocol/api/errors.js";
import { type FilmIds, idsIn, titleIn } from "../../protocol/titles/film-url.js";
import { titleInterpretations } from "../../protocol/titles/titles.js";
import { moviesMatchingText } from "../../protocol/titles/which-film.js";
import { toSuggestion } from "../../protocol/watchlists/watchlist.js";
import { findKnownMovies, type KnownMovie } from "../catalogue/known-movies.js";
import { type MovieCandidate, moviesWith } from "../catalogue/movies.js";
import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import { type Choice, choicesNamed, storeChoice, storeFilm } from "../tmdb/choices.js";
import type { Source } from "../tmdb/source.js";
import { ifAvailable, SHORT_LOOKUP_MS, tmdbFor } from "./lookups.js";

/** The id of the only match, or else a list of candidates, which is empty if nothing matched. */
export type Found = number | Candidates;

const idOrCandidates = (movies: KnownMovie[]): Found =>
  (movies.length === 1 && movies[0]?.id) || movies.map(toSuggestion);

export async function ownMoviesWith(db: Queries, ids: FilmIds): Promise<MovieCandidate[]> {
  return ids.tmdb_id
    ? moviesWith(db, "tmdb_id", [ids.tmdb_id])
    : moviesWith(db, "imdb_id", [ids.imdb_id ?? null]);
}

export async function movieWithIds(c: Context, ids: FilmIds): Promise<Found> {
  const { database } = c.var;
  const [own] = await ownMoviesWith(database.read, ids);
  const tmdb = own ? undefined : await tmdbFor(c);
  return own?.id ?? (tmdb && (await storeFilm(database, tmdb, ids))) ?? [];
}

export const ownMoviesMatchingText = async (db: Queries, text: string): Promise<KnownMovie[]> =>
  moviesMatchingText([...(await findKnownMovies(db, titleInterpretations(text))).values()], text);

/**
 * Whether a local match is safe to use without asking TMDB for other films with the title: the
 * typed year matches, or the movie is new and upcoming.
 */
function isCertain(movie: KnownMovie, text: string): boolean {
  const isNew = movie.year === null || movie.year >= new Date().getFullYear();
  return (movie.upcoming && isNew) || titleInterpretations(text)[1]?.year === movie.year;
}

/** Returns the catalogue's movies and TMDB's films that match a typed title. */
export async function choicesMatchingText(
  db: Queries,
  tmdb: Source,
  text: string,
): Promise<Choice[]> {
  const found = titleInterpretations(text).map((reading) => choicesNamed(db, tmdb, reading));
  // Deduplicate, because both interpretations of the text may have found the same film.
  const choices = new Map(
    (await Promise.all(found))
      .flat()
      .reverse()
      .map((choice): [string, Choice] => [
        `${choice.suggestion.movie_id ?? `tmdb ${choice.suggestion.tmdb_id}`}`,
        choice,
      ]),
  );
  return moviesMatchingText([...choices.values()], text);
}

async function lookUp(database: Database, tmdb: Source, text: string): Promise<Found> {
  const matches = await choicesMatchingText(database.read, tmdb, text);
  const [only, another] = matches;
  if (another) return matches.map(({ suggestion }) => suggestion);
  return (only && (await storeChoice(database, tmdb, only))) ?? [];
}

/**
 * Resolves a typed title, id or URL to a movie. If it is ambiguous, returns the candidates instead
 * of guessing.
 */
export async function resolveMovie(c: Context, typed: string): Promise<Found> {
  const ids = idsIn(typed);
  if (ids) return movieWithIds(c, ids);
  const { database } = c.var;
  const text = titleIn(typed);
  const own = await ownMoviesMatchingText(database.read, text);
  const [first] = own;
  if (first && own.length === 1 && isCertain(first, text)) return first.id;

  const tmdb = await tmdbFor(c, first && SHORT_LOOKUP_MS);
  if (!tmdb) return idOrCandidates(own);
  if (!first) return lookUp(database, tmdb, text);
  const found = await ifAvailable(lookUp(database, tmdb, text));
  return found && (typeof found === "number" || found.length > 0) ? found : idOrCandidates(own);
}
