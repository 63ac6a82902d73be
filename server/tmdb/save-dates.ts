import type { MovieRow } from "../catalogue/movies.js";
import { type ReleaseDate, storedReleases } from "../catalogue/schedule.js";
import { followersOf } from "../database/follows.js";
import type { Queries } from "../database/schema.js";
import { readSetting, serverRegions } from "../database/settings.js";

/** Why a film was fetched. */
export interface FetchCause {
  /** Set within a sync, and another in each. */
  syncId?: string | undefined;
  /** The user whose lookup it is. */
  userId?: number | undefined;
  /** The person for whom it came in, who was followed a moment ago. */
  newlyFollowedId?: number | undefined;
}

/** The dates that schema version 1 stored get their region, and keep their ids. */
export async function adoptRegion(db: Queries, movieId: number): Promise<void> {
  const region = await readSetting(db, "format_1_region");
  if (!region) return;
  const stored = (await storedReleases(db, movieId)).filter(({ source }) => source);
  if (stored.length === 0 || stored.some((release) => release.region)) return;
  const ids = stored.map(({ id }) => id);
  await db.updateTable("releases").set({ region }).where("id", "in", ids).execute();
  // Or readers elsewhere would be told that a date which was never theirs is withdrawn.
  for (const table of ["known_dates", "news"] as const)
    await db
      .updateTable(table)
      .set({ region })
      .where("movie_id", "=", movieId)
      .where("release_id", "in", ids)
      .execute();
}

async function hasOtherFollower(db: Queries, movieId: number, cause: FetchCause): Promise<boolean> {
  const { userId = 0, newlyFollowedId = 0 } = cause;
  return !!(await followersOf(db, [movieId])
    .where("person_id", "is distinct from", newlyFollowedId)
    .where("user_id", "!=", userId)
    .limit(1)
    .executeTakeFirst());
}

/** Which of a film's added dates are news. `own` is the movie as it was before this answer. */
export async function newsRule(
  db: Queries,
  own: MovieRow | undefined,
  cause: FetchCause,
): Promise<(date: ReleaseDate) => boolean> {
  if (!own?.synced_at) {
    // Whoever caused a film's first fetch is looking at its dates.
    const isRoutine = !!cause.syncId && !cause.newlyFollowedId;
    const isNews = isRoutine || (!!own && (await hasOtherFollower(db, own.id, cause)));
    return () => isNews;
  }
  // What an earlier version did not store, TMDB may have had all along.
  const home = (await readSetting(db, "format_1_region")) ?? (await serverRegions(db))[0];
  return ({ region, format }) =>
    (!!own.has_all_regions || region === home) && (!!own.has_tv_dates || format !== "tv");
}
