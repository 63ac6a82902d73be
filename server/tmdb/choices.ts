import type { FilmIds } from "../../protocol/titles/film-url.js";
import type { Titled } from "../../protocol/titles/titles.js";
import type { Candidate } from "../../protocol/titles/which-film.js";
import type { MovieSuggestion } from "../../protocol/types.js";
import { toSuggestion } from "../../protocol/watchlists/watchlist.js";
import { type KnownMovie, loadKnownMovies } from "../catalogue/known-movies.js";
import { findMovie, moviesWith } from "../catalogue/movies.js";
import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import { today } from "../util/days.js";
import { filmWithImdbId, identifyFilm, type Namesake, namesakesOf } from "./film-search.js";
import { fetchFilm, outlineOf } from "./films.js";
import { ownMovie, saveFilm } from "./save.js";
import type { BriefFilm } from "./shapes.js";
import type { Source } from "./source.js";

/**
 * An undated film may be upcoming, or just old and obscure. Telling which takes a request for its
 * details.
 */
const MAX_UNDATED_CHECKS = 5;

/**
 * A movie in the catalogue or a film on TMDB. `title` is the title that matched, which may not be
 * the main one.
 */
export interface Choice extends Candidate {
  suggestion: MovieSuggestion;
}

const ownChoice = (movie: KnownMovie): Choice => ({
  title: movie.title,
  otherTitles: movie.otherTitles,
  year: movie.year,
  upcoming: movie.upcoming,
  suggestion: toSuggestion(movie.current ?? movie),
});

/** Converts a TMDB film to a suggestion, using the catalogue's movie if there is one. */
export async function suggestionFor(db: Queries, film: BriefFilm): Promise<MovieSuggestion> {
  const outline = outlineOf(film);
  const own = await ownMovie(db, outline, [film.original_title].filter(Boolean));
  if (!own) return { movie_id: null, ...outline };
  return { ...toSuggestion(own), tmdb_id: film.id, image_url: own.image_url ?? outline.image_url };
}

async function toChoices(db: Queries, tmdb: Source, namesakes: Namesake[]): Promise<Choice[]> {
  const undated = namesakes.filter(({ film }) => !film.release_date).slice(0, MAX_UNDATED_CHECKS);
  const isUpcoming = async (namesake: Namesake): Promise<boolean> =>
    undated.includes(namesake)
      ? !!(await fetchFilm(tmdb, namesake.film.id))?.isUpcoming
      : namesake.film.release_date >= today();
  return Promise.all(
    namesakes.map(async (namesake) => ({
      title: namesake.spelling,
      year: outlineOf(namesake.film).year,
      upcoming: await isUpcoming(namesake),
      suggestion: await suggestionFor(db, namesake.film),
    })),
  );
}

/**
 * Returns the catalogue's movies and TMDB's films with a title, without duplicates. If a year is
 * given, TMDB's films are limited to that year.
 */
export async function choicesNamed(db: Queries, tmdb: Source, wanted: Titled): Promise<Choice[]> {
  const theirs = await toChoices(db, tmdb, await namesakesOf(tmdb, wanted));
  const ours = (await loadKnownMovies(db, [wanted])).candidatesFor(wanted).map(ownChoice);
  const isSame = (a: Choice, b: Choice): boolean => a.suggestion.movie_id === b.suggestion.movie_id;
  return [
    ...theirs.map((choice) => ({
      ...choice,
      upcoming: choice.upcoming || ours.some((own) => own.upcoming && isSame(own, choice)),
    })),
    ...ours.filter((own) => !theirs.some((choice) => isSame(own, choice))),
  ];
}

/**
 * Fetches and stores a film, and returns its movie id. Returns undefined if no such film is found.
 */
export async function storeFilm(
  { read, write }: Database,
  tmdb: Source,
  { tmdb_id, imdb_id }: FilmIds,
): Promise<number | undefined> {
  const [own] = await moviesWith(read, "tmdb_id", [tmdb_id ?? null]);
  if (own?.synced_at) return own.id;
  const byId = tmdb_id ? await fetchFilm(tmdb, tmdb_id) : undefined;
  const found = !byId && imdb_id && (await filmWithImdbId(tmdb, imdb_id));
  const film = found ? await fetchFilm(tmdb, found.id) : byId;
  if (!film) return own?.id;
  return write(async (db) => {
    // Leave refreshing a stored film to the sync, which first determines the region of dates that
    // have none.
    const [stored] = await moviesWith(db, "tmdb_id", [film.movie.tmdb_id]);
    return stored?.synced_at ? stored.id : saveFilm(db, film, { cause: { userId: tmdb.userId } });
  });
}

/** Returns the movie id of a chosen film, storing the film first if it is only on TMDB. */
export async function storeChoice(
  database: Database,
  tmdb: Source,
  { suggestion: { movie_id, tmdb_id } }: Choice,
): Promise<number | undefined> {
  const stored = tmdb_id ? await storeFilm(database, tmdb, { tmdb_id }) : undefined;
  return stored ?? movie_id ?? undefined;
}

/** Fetches TMDB's dates for a movie that the operator created, once someone follows it. */
export async function completeMovie(database: Database, tmdb: Source, id: number): Promise<void> {
  const movie = await findMovie(database.read, id);
  const tmdb_id = movie.source ? undefined : (movie.tmdb_id ?? (await identifyFilm(tmdb, movie)));
  if (tmdb_id) await storeFilm(database, tmdb, { tmdb_id });
}
