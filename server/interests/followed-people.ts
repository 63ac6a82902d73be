import type { Queries } from "../database/schema.js";

/**
 * Returns the people a user follows who have a role in these movies, with one row per person and
 * movie.
 */
export const followedPeopleIn = (db: Queries, userId: number, movieIds: number[]) =>
  db
    .selectFrom("person_interests")
    .innerJoin("people", "people.id", "person_interests.person_id")
    .innerJoin("roles", "roles.person_id", "people.id")
    .select(["people.id", "people.name", "movie_id"])
    .distinct()
    .where("user_id", "=", userId)
    .where("movie_id", "in", movieIds)
    .orderBy("people.id")
    .execute();
