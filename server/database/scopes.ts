// Cache invalidation: each cached value belongs to one scope, and each database change invalidates
// some scopes.

import type { Change } from "./changes.js";
import { followersOf } from "./follows.js";
import type { Queries } from "./schema.js";

/**
 * Above this many affected followers, invalidating every user's feeds is cheaper than finding out
 * whose.
 */
const MAX_FOLLOWERS = 2000;

export const USERS = "user ";

/** The scope of everything that depends only on the listed movies and their releases. */
export const LISTED = "listed 0";

function affectedUsers(db: Queries, changes: Change[]) {
  const idsOf = (wanted: Change["kind"]) =>
    changes.filter(({ kind }) => kind === wanted).map(({ subject }) => subject);
  const [movies, people] = [idsOf("movie"), idsOf("person")];
  if (movies.length + people.length === 0) return [];
  return followersOf(db, movies)
    .unionAll(db.selectFrom("person_interests").select("user_id").where("person_id", "in", people))
    .limit(MAX_FOLLOWERS + 1)
    .execute();
}

/**
 * Returns the scopes that the changes invalidate. `USERS` in the result stands for every user's
 * scope.
 */
export async function outdatedScopes(db: Queries, changes: Change[]): Promise<string[]> {
  const followers = await affectedUsers(db, changes);
  return [
    ...changes.map(({ kind, subject }) => `${kind} ${subject}`),
    ...(followers.length > MAX_FOLLOWERS
      ? [USERS]
      : followers.map(({ user_id }) => `${USERS}${user_id}`)),
  ];
}
