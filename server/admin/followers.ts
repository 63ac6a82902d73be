import { countRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { count } from "../language/plural.js";

export const countFollowers = (
  db: Queries,
  table: "movies" | "people",
  id: number,
): Promise<number> =>
  countRows(
    table === "movies"
      ? db.selectFrom("interests").where("movie_id", "=", id)
      : db.selectFrom("person_interests").where("person_id", "=", id),
  );

/** Describes how many people follow `what`. If anyone does, appends the `effect` of a removal. */
export const describeFollowers = (followers: number, what: string, effect: string): string =>
  followers
    ? `${count(followers, "person follows", "people follow")} ${what}. ${effect}`
    : `Nobody follows ${what}.`;
