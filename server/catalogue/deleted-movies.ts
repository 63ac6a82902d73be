// The movies that an administrator deleted with "Don't add it again".

import type { Selectable } from "kysely";
import { keysToFind, MovieIndex } from "../../protocol/titles/movie-index.js";
import { titleKey } from "../../protocol/titles/titles.js";
import { type Wanted, whichFilm } from "../../protocol/titles/which-film.js";
import type { Movie } from "../../protocol/types.js";
import { matchColumns } from "../database/derived-columns.js";
import { findRows, hasRows, insertRows, loadInBatches } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";

type DeletedMovie = Selectable<Tables["deleted_movies"]>;

/** Stops imports and the sync from adding a movie again. Call it before deleting the movie. */
export async function blockMovie(db: Queries, movie: Movie): Promise<void> {
  const aliases = await findRows(db, "aliases", "movie_id", [movie.id]);
  const rows = [{ ...movie, reason: "deleted" as const }, ...aliases].map(
    ({ title, year, imdb_id, tmdb_id, reason }) => ({
      former_id: movie.id,
      title,
      search_key: titleKey(title),
      match_key: matchColumns(title).match_key,
      year,
      imdb_id,
      tmdb_id,
      reason,
    }),
  );
  await insertRows(db, "deleted_movies", rows);
}

async function loadCandidates(db: Queries, wanted: Wanted[]): Promise<DeletedMovie[]> {
  const all = db.selectFrom("deleted_movies").selectAll();
  if (!(await hasRows(all))) return [];
  const rows = await loadInBatches(wanted.flatMap(keysToFind), (keys) =>
    all.where((eb) => eb("search_key", "in", keys).or("match_key", "in", keys)).execute(),
  );
  for (const column of ["imdb_id", "tmdb_id"] as const) {
    const ids = wanted.flatMap((film) => film[column] ?? []);
    rows.push(...(await loadInBatches(ids, (batch) => all.where(column, "in", batch).execute())));
  }
  return rows;
}

/**
 * Loads the blocked movies that might match the wanted films, and returns a function that finds a
 * film's match: by id, or else by title and year.
 */
export async function findDeletedMovies(
  db: Queries,
  wanted: Wanted[],
): Promise<(wanted: Wanted) => Pick<DeletedMovie, "title" | "year" | "former_id"> | undefined> {
  const rows = await loadCandidates(db, wanted);
  if (rows.length === 0) return () => undefined;
  const index = new MovieIndex(rows.map((row) => ({ ...row, upcoming: false })));
  return (film) => {
    // An id that an administrator corrected may belong to another film, so the title must match too.
    const candidates = index
      .candidatesFor(film)
      .filter(
        ({ reason, search_key }) => reason !== "edited" || keysToFind(film).includes(search_key),
      );
    return whichFilm(
      { ...film, ownId: null },
      candidates,
      (guess) => guess === "yearless" || (guess === "spelling" && !!film.year),
    ).movies[0];
  };
}

/** Lifts the block on a film, because an administrator has added it by hand. */
export async function unblockMovie(db: Queries, film: Wanted): Promise<void> {
  const deleted = (await findDeletedMovies(db, [film]))(film);
  if (deleted)
    await db.deleteFrom("deleted_movies").where("former_id", "=", deleted.former_id).execute();
}
