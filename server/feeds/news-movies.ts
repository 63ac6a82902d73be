import { toMovie } from "../catalogue/movies.js";
import { translateMovies } from "../catalogue/translate.js";
import { inBatches } from "../database/records.js";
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
  const news: News[] = [];
  for (const batch of inBatches(entries)) {
    const ids = batch.map(movieIdOf);
    const rows = await db.selectFrom("movies").selectAll().where("id", "in", ids).execute();
    const translated = await translateMovies(db, rows.map(toMovie), language);
    const movies = new Map(translated.map((movie) => [movie.id, movie]));
    for (const entry of batch) {
      const movie = movies.get(movieIdOf(entry));
      if (!movie) continue;
      if (entry.kind === "arrived") {
        news.push({ ...entry, movie });
      } else {
        const { id, kind, created_at, release, was_on } = entry;
        news.push({ id, kind, created_at, release: { ...release, movie }, was_on });
      }
    }
  }
  return news;
}
