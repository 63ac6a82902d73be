import type { Credit, Person, Role, RoleFields } from "../../protocol/types.js";
import { ROLE_FIELDS } from "../../protocol/validation/fields.js";
import {
  differs,
  exists,
  findRows,
  hasRows,
  insertRow,
  remove,
  unlessTaken,
  updateRow,
  type Window,
} from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { notFound, ValidationError } from "../errors/errors.js";
import { entriesOf, fields } from "../errors/validation.js";
import { logPersonJoining } from "../news/log.js";
import { recordGainedDates } from "../news/quiet-changes.js";
import { now, timestamps } from "../util/days.js";
import { toMovie } from "./movies.js";
import { people, toPerson } from "./people.js";
import { rejectRoles } from "./rejected-roles.js";
import { type ReaderLanguage, translateMovies } from "./translate.js";
import { isMovieVisible, type Viewer } from "./visibility.js";

export const roleFields = fields(entriesOf(ROLE_FIELDS));

const TAKEN = "is already this person's role in this movie";

export async function listRoles(
  db: Queries,
  where: { movie_id: number; person_id?: number; id?: number },
  { offset, limit }: Window,
): Promise<Role[]> {
  const roles = await db
    .selectFrom("roles")
    .select(["id", "movie_id", "person_id", "name", "created_at", "updated_at"])
    .where((eb) => eb.and(where))
    .orderBy("id")
    .limit(limit)
    .offset(offset)
    .execute();
  const personIds = roles.map((role) => role.person_id);
  const cast = await people(db).where("id", "in", personIds).execute();
  return roles.flatMap((role) => {
    const person = cast.find(({ id }) => id === role.person_id);
    return person ? [{ ...role, person: toPerson(person) }] : [];
  });
}

export async function findRole(db: Queries, movie_id: number, id: number): Promise<Role> {
  const [role] = await listRoles(db, { movie_id, id }, { offset: 0, limit: 1 });
  return role ?? notFound("role");
}

/** Returns a person's credits, newest film first. */
export async function creditsOf(
  db: Queries,
  person: Person,
  viewer: Viewer,
  window?: Window,
  language?: ReaderLanguage,
): Promise<Credit[]> {
  const all = db
    .selectFrom("roles")
    .innerJoin("movies", "movies.id", "roles.movie_id")
    .selectAll("movies")
    .select([
      "roles.id as role_id",
      "roles.name",
      "roles.created_at as role_created_at",
      "roles.updated_at as role_updated_at",
    ])
    .where("person_id", "=", person.id)
    .where(isMovieVisible(db, viewer))
    .orderBy("year", (order) => order.desc().nullsFirst())
    .orderBy("roles.id");
  const rows = await (window ? all.limit(window.limit).offset(window.offset) : all).execute();
  return (await translateMovies(db, rows, language)).map((row) => ({
    id: row.role_id,
    movie_id: row.id,
    person_id: person.id,
    name: row.name,
    created_at: row.role_created_at,
    updated_at: row.role_updated_at,
    person,
    movie: toMovie(row),
  }));
}

async function checkPerson(db: Queries, id: number | undefined): Promise<void> {
  if (id && !(await exists(db, "people", id)))
    throw new ValidationError({ person_id: ["must exist"] });
}

export async function createRole(db: Queries, movie_id: number, role: RoleFields): Promise<Role> {
  await checkPerson(db, role.person_id);
  // Check before inserting, because a failed insert uses up an id on PostgreSQL.
  const duplicate = db.selectFrom("roles").where((eb) => eb.and({ ...role, movie_id }));
  if (await hasRows(duplicate)) throw new ValidationError({ name: [TAKEN] });
  const id = await unlessTaken(insertRow(db, "roles", { ...role, movie_id }), "name", TAKEN);
  await logPersonJoining(db, { movie_id, ...role });
  return findRole(db, movie_id, id);
}

type NewRole = RoleFields & { movie_id: number; source?: "tmdb" | "filmography" };

async function insertUnlessPresent(db: Queries, role: NewRole): Promise<boolean> {
  return !!(await db
    .insertInto("roles")
    .values({ ...role, ...timestamps() })
    .onConflict((conflict) => conflict.doNothing())
    .returning("id")
    .executeTakeFirst());
}

/** Adds the role unless the movie already has it. Returns whether it was added. */
export async function ensureRole(db: Queries, role: NewRole): Promise<boolean> {
  const isAdded = await insertUnlessPresent(db, role);
  if (isAdded) await logPersonJoining(db, role);
  return isAdded;
}

/** Adds those of one person's roles that are missing, without news for the person's followers. */
export async function ensureRolesQuietly(
  db: Queries,
  personId: number,
  roles: NewRole[],
): Promise<void> {
  const stored = await findRows(db, "roles", "person_id", [personId]);
  const gained = new Set(roles.map(({ movie_id }) => movie_id));
  for (const { movie_id } of stored) gained.delete(movie_id);
  await recordGainedDates(db, [personId], [...gained]);
  for (const role of roles) await insertUnlessPresent(db, role);
}

export async function updateRole(
  db: Queries,
  role: Role,
  changes: Partial<RoleFields>,
): Promise<void> {
  if (!differs(role, changes)) return;
  await checkPerson(db, changes.person_id);
  await rejectRoles(db, "id", role.id);
  const saving = updateRow(db, "roles", role.id, { ...changes, source: null, updated_at: now() });
  await unlessTaken(saving, "name", TAKEN);
}

export async function deleteRole(db: Queries, { id }: Role): Promise<void> {
  await rejectRoles(db, "id", id);
  await remove(db, "roles", id);
}
