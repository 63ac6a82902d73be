// The one definition of "this user follows this film, directly or through a person".
import { type Expression, type OperandExpression, sql } from "kysely";
import type { Queries } from "./schema.js";

/** A list of ids, or a subquery that selects them. */
type Ids = readonly (number | Expression<number>)[] | OperandExpression<number>;

interface FollowFilter {
  userIds?: Ids | undefined;
  movieIds?: Ids | undefined;
}

/**
 * A derived table, `follows`, with a row for each way in which a user follows a movie:
 * - `person_id` is the followed person, or null for a direct follow;
 * - `followed_at` is when the user followed the movie or the person;
 * - `joined_at` is when the person joined the movie, and equals `followed_at` for a direct follow.
 *
 * Filter by user or movie here rather than outside: SQLite does not push every condition down into
 * a union, and would then read all follows.
 */
export function follows(db: Queries, { userIds, movieIds }: FollowFilter) {
  let direct = db
    .selectFrom("interests")
    .select([
      "interests.user_id",
      "interests.movie_id",
      sql<number | null>`cast(null as integer)`.as("person_id"),
      "interests.created_at as followed_at",
      "interests.created_at as joined_at",
    ]);
  let throughPeople = db
    .selectFrom("person_interests")
    .innerJoin("roles", "roles.person_id", "person_interests.person_id")
    .select([
      "person_interests.user_id",
      "roles.movie_id",
      "roles.person_id",
      "person_interests.created_at as followed_at",
      "roles.created_at as joined_at",
    ]);
  if (userIds) {
    direct = direct.where("interests.user_id", "in", userIds);
    throughPeople = throughPeople.where("person_interests.user_id", "in", userIds);
  }
  if (movieIds) {
    direct = direct.where("interests.movie_id", "in", movieIds);
    throughPeople = throughPeople.where("roles.movie_id", "in", movieIds);
  }
  return direct.unionAll(throughPeople).as("follows");
}

/** A subquery for the ids of the movies that a user follows. An id may appear more than once. */
export const followedBy = (db: Queries, userId: number) =>
  db.selectFrom(follows(db, { userIds: [userId] })).select("follows.movie_id");

/** A subquery for the ids of the users who follow any of these movies. An id may appear more than once. */
export const followersOf = (db: Queries, movieIds: Ids) =>
  db.selectFrom(follows(db, { movieIds })).select("follows.user_id");
