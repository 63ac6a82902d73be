import {
  listRevisedReleases,
  matchingReleases,
  type ReleaseFilter,
  type RevisedRelease,
} from "../catalogue/releases.js";
import { isMovieVisible } from "../catalogue/visibility.js";
import type { Window } from "../database/records.js";
import type { Queries } from "../database/schema.js";

/** Returns each film's earliest matching release, so offset and limit count films. */
export async function listNextReleases(
  db: Queries,
  filter: ReleaseFilter,
  { offset, limit }: Window,
): Promise<RevisedRelease[]> {
  const numbered = matchingReleases(db, filter)
    .innerJoin("movies", "movies.id", "releases.movie_id")
    .$if(!!filter.isListed, (query) => query.where(isMovieVisible(db, null)))
    .select(({ fn }) => [
      "releases.id",
      "released_on",
      fn
        .agg<number>("row_number")
        .over((film) => film.partitionBy("movie_id").orderBy("released_on").orderBy("releases.id"))
        .as("place"),
    ]);
  const firsts = await db
    .selectFrom(numbered.as("numbered"))
    .select("id")
    .where("place", "=", 1)
    .orderBy("released_on")
    .orderBy("id")
    .limit(limit)
    .offset(offset)
    .execute();
  if (firsts.length === 0) return [];
  return listRevisedReleases(db, { ids: firsts.map(({ id }) => id), language: filter.language });
}
