import { sql } from "kysely";
import { listRows } from "../catalogue/query-cache.js";
import {
  listRevisedReleases,
  matchingReleases,
  type ReleaseFilter,
  type RevisedRelease,
  releasesWithMovies,
} from "../catalogue/releases.js";
import type { Window } from "../database/records.js";
import type { Queries } from "../database/schema.js";

/**
 * Returns each film's earliest matching release, so offset and limit count films. The query walks the
 * dates in order and skips a film's later ones, so that it can stop when the window is full.
 */
export async function listNextReleases(
  db: Queries,
  filter: ReleaseFilter,
  { offset, limit }: Window,
): Promise<RevisedRelease[]> {
  const { from, formats, region, language } = filter;
  const earlier = matchingReleases(db, { from, formats, region })
    .select("releases.id")
    .where("movie_id", "=", sql.ref<number>("listed.movie_id"))
    .where(sql<boolean>`(released_on, releases.id) < (listed.released_on, listed.id)`);
  const listed = releasesWithMovies(db, filter).select(["releases.id", "movie_id", "released_on"]);
  const firsts = await listRows(
    db,
    filter,
    db
      .selectFrom(listed.as("listed"))
      .select("id")
      .where(({ not, exists }) => not(exists(earlier)))
      .orderBy("released_on")
      .orderBy("id")
      .limit(limit)
      .offset(offset),
  );
  if (firsts.length === 0) return [];
  return listRevisedReleases(db, { ids: firsts.map(({ id }) => id), language });
}
