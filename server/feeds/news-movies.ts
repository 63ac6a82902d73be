import { toMovie } from "../catalogue/movies.js";
import { translateMovies } from "../catalogue/translate.js";
import { findRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import type { Entry, News } from "../news/entries.js";

const movieIdOf = (entry: Entry): number =>
  entry.kind === "arrived" ? entry.movie_id : entry.release.movie_id;

/** Adds each entry's movie, in the given language. Entries whose movie was deleted are dropped. */
export async function withMovies(
  db: Queries,
  entries: Entry[],
  language: string | undefined,
): Promise<News[]> {
  const rows = await findRows(db, "movies", "id", entries.map(movieIdOf));
  const translated = await translateMovies(db, rows.map(toMovie), language);
  const movies = new Map(translated.map((movie) => [movie.id, movie]));
  return entries.flatMap((entry): News | [] => {
    const movie = movies.get(movieIdOf(entry));
    if (!movie) return [];
    if (entry.kind === "arrived") return { ...entry, movie };
    const { id, kind, created_at, release, was_on } = entry;
    return { id, kind, created_at, release: { ...release, movie }, was_on };
  });
}
