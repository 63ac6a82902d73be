import type { Selectable } from "kysely";
import type { Candidate } from "../../protocol/titles/which-film.js";
import type { Movie, MovieFields } from "../../protocol/types.js";
import { MOVIE_FIELDS } from "../../protocol/validation/fields.js";
import type { Database } from "../database/database.js";
import { descriptionWords, matchColumns } from "../database/derived-columns.js";
import { differs, findRow, updateRow, type Window } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import { notFound, ValidationError } from "../errors/errors.js";
import { entriesOf, fields } from "../errors/validation.js";
import { now, timestamps, today } from "../util/days.js";
import { search, searchColumns } from "./search.js";
import { dropReplacedImage } from "./stored-images.js";
import { type ReaderLanguage, translateMovies } from "./translate.js";
import { isMovieVisible, type Viewer } from "./visibility.js";

export const movieFields = fields(entriesOf(MOVIE_FIELDS));

export type MovieRow = Selectable<Tables["movies"]>;

/** Picks a movie's fields from any object that has them, with null for the missing ones. */
export const movieFieldsOf = (movie: MovieFields): Required<MovieFields> => ({
  title: movie.title,
  year: movie.year ?? null,
  description: movie.description ?? null,
  rating: movie.rating ?? null,
  image_url: movie.image_url ?? null,
  imdb_id: movie.imdb_id ?? null,
  tmdb_id: movie.tmdb_id ?? null,
  trailer_url: movie.trailer_url ?? null,
  runtime: movie.runtime ?? null,
});

export const toMovie = (row: MovieRow): Movie => ({
  id: row.id,
  ...movieFieldsOf(row),
  source: row.synced_at ? "tmdb" : null,
  created_at: row.created_at,
  updated_at: row.updated_at,
});

const movies = (db: Queries) => db.selectFrom("movies").selectAll().orderBy("id");

export const findMovieRow = async (db: Queries, id: number): Promise<MovieRow> =>
  (await findRow(db, "movies", id)) ?? notFound("movie");

export async function findMovie(
  db: Queries,
  id: number,
  language?: ReaderLanguage,
): Promise<Movie> {
  const row = await findMovieRow(db, id);
  const [translated = row] = await translateMovies(db, [row], language);
  return toMovie(translated);
}

interface ListOptions {
  viewer?: Viewer;
  only?: "titles" | undefined;
  language?: ReaderLanguage;
}

export async function listMovies(
  database: Database,
  query: string,
  window: Window,
  { viewer = null, only, language }: ListOptions = {},
): Promise<Movie[]> {
  const all = movies(database.read).where(isMovieVisible(database.read, viewer));
  const rows = query
    ? await search(
        only ? { ...database.search.movies, withDescription: undefined } : database.search.movies,
        query,
        window,
        (ids) => all.where("id", "in", ids).execute(),
      )
    : await all.limit(window.limit).offset(window.offset).execute();
  return translateMovies(database.read, rows.map(toMovie), language);
}

export type MovieCandidate = MovieRow & Candidate;

const toCandidate = <Row extends MovieRow>(row: Row): Row & MovieCandidate => ({
  ...row,
  upcoming: (row.last_release_on ?? "") >= today(),
});

type IdColumn = "imdb_id" | "tmdb_id";

/** Returns the movie that currently has this IMDb or TMDB id. Aliases are ignored. */
export const movieWithExternalId = async (
  db: Queries,
  column: IdColumn,
  id: string | number | null | undefined,
): Promise<MovieRow | undefined> =>
  id ? movies(db).where(column, "=", id).executeTakeFirst() : undefined;

/**
 * Returns the movies that have any of these external ids, or into which a duplicate with such an id
 * was merged. Each is marked with whether it has an upcoming release.
 */
export async function moviesWith<Column extends IdColumn>(
  db: Queries,
  column: Column,
  values: MovieRow[Column][],
): Promise<MovieCandidate[]> {
  const given: (string | number | null)[] = values;
  const wanted = [...new Set(given)].filter((value) => value !== null);
  if (wanted.length === 0) return [];
  const holders = await movies(db).where(db.dynamic.ref(column), "in", wanted).execute();
  const unmatched = wanted.filter((id) => !holders.some((movie) => movie[column] === id));
  if (unmatched.length === 0) return holders.map(toCandidate);
  const merged = db
    .selectFrom("aliases")
    .select("movie_id")
    .where("reason", "=", "merged")
    .where(db.dynamic.ref(`aliases.${column}`), "in", unmatched);
  return [...holders, ...(await movies(db).where("id", "in", merged).execute())].map(toCandidate);
}

async function checkIdsAreFree(db: Queries, movie: Partial<MovieFields>, id = 0): Promise<void> {
  for (const column of ["imdb_id", "tmdb_id"] as const) {
    const holder = await movieWithExternalId(db, column, movie[column]);
    if (holder && holder.id !== id)
      throw new ValidationError({ [column]: ["has already been taken"] });
  }
}

const titleColumns = (title: string) => ({ ...searchColumns(title), ...matchColumns(title) });

const newMovieRow = (movie: MovieFields, stamps = timestamps()) => ({
  // V8 is several times slower at extending an object that starts with a spread, which imports feel.
  description_words: descriptionWords(movie.description),
  ...movieFieldsOf(movie),
  ...titleColumns(movie.title),
  ...stamps,
});

/**
 * Inserts movies and returns their ids in input order. The caller must have checked that their IMDb
 * and TMDB ids are not taken.
 */
export async function insertMovies(db: Queries, movies: MovieFields[]): Promise<number[]> {
  if (movies.length === 0) return [];
  const stamps = timestamps();
  const inserted = await db
    .insertInto("movies")
    .values(movies.map((movie) => newMovieRow(movie, stamps)))
    .returning("id")
    .execute();
  // Ids are assigned in input order, but `returning` may list them in any order.
  return inserted.map(({ id }) => id).sort((a, b) => a - b);
}

export async function createMovie(db: Queries, movie: MovieFields): Promise<Movie> {
  await checkIdsAreFree(db, movie);
  const insert = db.insertInto("movies").values(newMovieRow(movie));
  return toMovie(await insert.returningAll().executeTakeFirstOrThrow());
}

export async function updateMovie(
  db: Queries,
  movie: Pick<Movie, "id" | "title" | "trailer_url">,
  changes: Partial<MovieFields>,
): Promise<void> {
  if (!differs(movie, changes)) return;
  await checkIdsAreFree(db, changes, movie.id);
  await updateRow(db, "movies", movie.id, {
    ...changes,
    ...titleColumns(changes.title ?? movie.title),
    ...("description" in changes && { description_words: descriptionWords(changes.description) }),
    updated_at: now(),
  });
  await dropReplacedImage(db, "movies", movie.id, changes);
  const { title = movie.title, trailer_url = movie.trailer_url } = changes;
  if (differs(movie, { title, trailer_url })) await touchReleases(db, movie.id);
}

/** Stores an administrator's choice of whether a movie is listed, which the sync then preserves. */
export const chooseListing = (db: Queries, id: number, listing: "listed" | "hidden") =>
  updateRow(db, "movies", id, { listing, is_listed_by_sync: 0 });

/**
 * Marks a movie's releases as changed. Needed when its title or trailer changes, because calendar
 * events and Atom entries include both.
 */
export async function touchReleases(db: Queries, movieId: number): Promise<void> {
  await db
    .updateTable("releases")
    .set((eb) => ({ revision: eb("revision", "+", 1), updated_at: now() }))
    .where("movie_id", "=", movieId)
    .execute();
}
