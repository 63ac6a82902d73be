import type { Notification, Release } from "../../protocol/types.js";
import { inBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { followedPeopleIn } from "../interests/followed-people.js";

/**
 * Adds to each release why it is on the user's list: they follow the movie, people in it, or both.
 */
export async function asNotifications(
  db: Queries,
  userId: number,
  releases: Release[],
): Promise<Notification[]> {
  const notifications: Notification[] = [];
  for (const batch of inBatches(releases)) {
    const movieIds = batch.map(({ movie_id }) => movie_id);
    const movies = await db
      .selectFrom("interests")
      .select("movie_id")
      .where("user_id", "=", userId)
      .where("movie_id", "in", movieIds)
      .execute();
    const people = await followedPeopleIn(db, userId, movieIds);
    for (const release of batch) {
      const isOfMovie = ({ movie_id }: { movie_id: number }) => movie_id === release.movie_id;
      const followed = {
        movie: movies.some(isOfMovie),
        people: people.filter(isOfMovie).map(({ id, name }) => ({ id, name })),
      };
      notifications.push({ ...release, followed });
    }
  }
  return notifications;
}
