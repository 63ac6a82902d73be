import { createPerson, peopleNamed, personByTmdbId, updatePerson } from "../catalogue/people.js";
import { isRejected, rejectedRoles } from "../catalogue/rejected-roles.js";
import { ensureRole, ensureRolesQuietly } from "../catalogue/roles.js";
import { lock } from "../database/locks.js";
import { hasRows, remove, updateRow } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { now } from "../util/days.js";
import type { Absences } from "./absences.js";
import type { Credit } from "./films.js";
import type { TmdbPerson } from "./people.js";
import { TMDB_IMAGE_BASE_URL } from "./shapes.js";

/**
 * Finds the stored person: by TMDB id, or else by name among the people who have no TMDB id yet.
 */
export const ownPerson = async (db: Queries, { tmdb_id, name }: TmdbPerson) =>
  (await personByTmdbId(db, tmdb_id)) ??
  (await peopleNamed(db, name)).find((person) => !person.tmdb_id);

/**
 * Creates or updates a person, and returns their id. A name or photo that was set or removed
 * locally is preserved.
 */
export async function savePerson(db: Queries, given: TmdbPerson): Promise<number> {
  const { tmdb_id, name, image_url, popularity } = given;
  await lock(db, "catalogue");
  const own = await ownPerson(db, given);
  // A merged duplicate must not overwrite the person who stayed, who has another TMDB id.
  if (own?.tmdb_id && own.tmdb_id !== tmdb_id) return own.id;
  const { id } = own ?? (await createPerson(db, { name, image_url, tmdb_id }));
  if (own) {
    const hasOwnImage =
      own.is_image_edited || (own.image_url && !own.image_url.startsWith(TMDB_IMAGE_BASE_URL));
    await updatePerson(db, own, {
      tmdb_id,
      ...(own.name === own.synced_name && { name }),
      ...(!hasOwnImage && { image_url }),
    });
  }
  const isOperatorCreated = own && own.popularity === null && own.synced_name !== own.name;
  const syncColumns = { synced_name: name, popularity: isOperatorCreated ? null : popularity };
  await updateRow(db, "people", id, syncColumns);
  return id;
}

/** Adds the credits to the movie, and returns a "PERSON_ID ROLE" key for each current credit. */
async function addCredits(
  db: Queries,
  movie_id: number,
  credits: Credit[],
  newlyFollowedId: number | undefined,
): Promise<Set<string>> {
  const current = new Set<string>();
  const rejected = await rejectedRoles(db, [movie_id]);
  for (const credit of credits) {
    const isBlocked = isRejected(rejected, movie_id, credit);
    if (isBlocked && !(await ownPerson(db, credit))) continue;
    const person_id = await savePerson(db, credit);
    const role = { movie_id, person_id, name: credit.role, source: "tmdb" } as const;
    current.add(`${person_id} ${credit.role}`);
    if (isBlocked) continue;
    if (person_id === newlyFollowedId) await ensureRolesQuietly(db, person_id, [role]);
    else await ensureRole(db, role);
  }
  return current;
}

/**
 * Removes a role, unless the person is followed. They may only have dropped out of the main cast,
 * so their filmography then decides.
 */
async function dropCredit(db: Queries, id: number, personId: number): Promise<void> {
  if (await hasRows(db.selectFrom("person_interests").where("person_id", "=", personId)))
    await updateRow(db, "roles", id, { source: "filmography" });
  else await remove(db, "roles", id);
}

/**
 * Updates a movie's roles from TMDB's credits. `credits` is undefined if the response lacked them.
 */
export async function saveCredits(
  db: Queries,
  movie_id: number,
  credits: Credit[] | undefined,
  absences: Absences,
  newlyFollowedId?: number,
): Promise<void> {
  const current = await addCredits(db, movie_id, credits ?? [], newlyFollowedId);
  const synced = await db
    .selectFrom("roles")
    .select(["id", "person_id", "name"])
    .where((eb) => eb.and({ movie_id, source: "tmdb" }))
    .execute();
  for (const { id, person_id, name } of synced) {
    if (current.has(`${person_id} ${name}`)) continue;
    const isGone = credits ? absences.isGone(`role ${id}`) : absences.isExpired("credits");
    if (isGone) await dropCredit(db, id, person_id);
  }
}

/**
 * Removes the TMDB photos that are no longer refreshed, which would outlive the six months that
 * TMDB allows. A photo is refreshed with a film's credits, or while its person is followed.
 */
export async function dropUnrefreshedPhotos(db: Queries): Promise<void> {
  const credited = db.selectFrom("roles").select("person_id").where("source", "=", "tmdb");
  await db
    .updateTable("people")
    .set({ image_url: null, updated_at: now() })
    .where("image_url", "like", `${TMDB_IMAGE_BASE_URL}%`)
    .where("tmdb_id", "is not", null)
    .where("id", "not in", credited.union(db.selectFrom("person_interests").select("person_id")))
    .execute();
}
