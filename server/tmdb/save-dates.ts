import type { MovieRow } from "../catalogue/movies.js";
import { storedReleases } from "../catalogue/schedule.js";
import type { ReleaseDate } from "../catalogue/schedule-plan.js";
import { followersOf } from "../database/follows.js";
import { hasRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { readSetting, serverRegions } from "../database/settings.js";

/** Why a film was fetched. */
export interface FetchCause {
  /** Unique id of the sync run. Undefined outside a sync. */
  syncId?: string | undefined;
  /** The user whose lookup fetched the film. */
  userId?: number | undefined;
  /** Id of the newly followed person for whom the film was fetched. */
  newlyFollowedId?: number | undefined;
}

/**
 * Assigns a region to the releases that schema version 1 stored without one. Their ids stay the
 * same.
 */
export async function adoptRegion(db: Queries, movieId: number): Promise<void> {
  const region = await readSetting(db, "format_1_region");
  if (!region) return;
  const stored = (await storedReleases(db, movieId)).filter(({ source }) => source);
  if (stored.length === 0 || stored.some((release) => release.region)) return;
  const ids = stored.map(({ id }) => id);
  await db.updateTable("releases").set({ region }).where("id", "in", ids).execute();
  // Otherwise users in other regions would be told that a date that never applied to them was
  // withdrawn.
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
  const others = followersOf(db, [movieId]).where("user_id", "!=", userId);
  return hasRows(others.where("person_id", "is distinct from", newlyFollowedId));
}

/**
 * Returns a function that decides whether an added date is news. `own` is the movie as it was
 * before this response was saved.
 */
export async function newsRule(
  db: Queries,
  own: MovieRow | undefined,
  cause: FetchCause,
): Promise<(date: ReleaseDate) => boolean> {
  if (!own?.synced_at) {
    // The user who triggered a film's first fetch is already looking at its dates, so they are news
    // only to others.
    const isRoutine = !!cause.syncId && !cause.newlyFollowedId;
    const isNews = isRoutine || (!!own && (await hasOtherFollower(db, own.id, cause)));
    return () => isNews;
  }
  // Regions and formats that an earlier version did not store are not news, because TMDB may have
  // had them all along.
  const home = (await readSetting(db, "format_1_region")) ?? (await serverRegions(db))[0];
  return ({ region, format }) =>
    (!!own.has_all_regions || region === home) && (!!own.has_tv_dates || format !== "tv");
}
