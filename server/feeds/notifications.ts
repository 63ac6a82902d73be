import type { Notification, Release } from "../../protocol/types.js";
import { loadInBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { followedPeopleIn } from "../interests/followed-people.js";
import { followedAmong, MOVIES } from "../interests/interests.js";
import { groupBy } from "../util/group-by.js";

/**
 * Adds to each release why it is on the user's list: they follow the movie, people in it, or both.
 */
export async function asNotifications(
  db: Queries,
  userId: number,
  releases: Release[],
): Promise<Notification[]> {
  const movieIds = releases.map(({ movie_id }) => movie_id);
  const followed = await followedAmong(db, MOVIES, userId, movieIds);
  const credits = await loadInBatches(movieIds, (batch) => followedPeopleIn(db, userId, batch));
  const creditsOf = groupBy(credits, "movie_id");
  return releases.map((release) => {
    const people = (creditsOf.get(release.movie_id) ?? []).map(({ id, name }) => ({ id, name }));
    return { ...release, followed: { movie: followed.has(release.movie_id), people } };
  });
}
