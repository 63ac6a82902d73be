import type { Selectable } from "kysely";
import { titleKey } from "../../protocol/titles/titles.js";
import { findRows, insertRows } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";

export type RejectedRole = Selectable<Tables["rejected_roles"]>;

/**
 * Records one role, or all of a person's roles, before an administrator changes them, so that an
 * import or a sync does not restore them, under any of the person's names.
 */
export async function rejectRoles(
  db: Queries,
  column: "id" | "person_id",
  id: number,
): Promise<void> {
  const roles = await db
    .selectFrom("roles")
    .innerJoin("people", "people.id", "person_id")
    .select(["movie_id", "roles.name as role", "people.name", "tmdb_id"])
    .where(`roles.${column}`, "=", id)
    .union(
      db
        .selectFrom("roles")
        .innerJoin("person_aliases as aliases", "aliases.person_id", "roles.person_id")
        .innerJoin("people", "people.id", "roles.person_id")
        .select(["movie_id", "roles.name as role", "aliases.name"])
        .select((eb) => eb.fn.coalesce("aliases.tmdb_id", "people.tmdb_id").as("tmdb_id"))
        .where(`roles.${column}`, "=", id),
    )
    .execute();
  await insertRows(db, "rejected_roles", roles);
}

export const rejectedRoles = (db: Queries, movieIds: number[]): Promise<RejectedRole[]> =>
  findRows(db, "rejected_roles", "movie_id", movieIds);

/**
 * Whether an administrator has removed or changed this credit. People are compared by TMDB id if
 * both have one, and otherwise by name.
 */
export const isRejected = (
  rejected: RejectedRole[],
  movieId: number,
  credit: { role: string; name: string; tmdb_id?: number | null },
): boolean =>
  rejected.some(
    ({ movie_id, role, name, tmdb_id }) =>
      movie_id === movieId &&
      role === credit.role &&
      (tmdb_id && credit.tmdb_id
        ? tmdb_id === credit.tmdb_id
        : titleKey(name) === titleKey(credit.name)),
  );
