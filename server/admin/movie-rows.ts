// Saves a movie's releases and roles, which are rows of the single form on its edit page.

import type { Context } from "hono";
import * as v from "valibot";
import type { Role } from "../../protocol/types.js";
import { chooseListing } from "../catalogue/movies.js";
import { createPerson, peopleNamed } from "../catalogue/people.js";
import { createRelease, updateRelease } from "../catalogue/release-changes.js";
import { datedFields, findRelease } from "../catalogue/releases.js";
import { createRole, findRole, updateRole } from "../catalogue/roles.js";
import type { Queries } from "../database/schema.js";
import { ValidationError } from "../errors/errors.js";
import { fields, text, validate } from "../errors/validation.js";
import { checkVersion, isTouched } from "./forms.js";

export const namedRoleFields = fields({ person: text(200), name: text(100) });
export const listingFields = fields({
  listing: v.picklist(["listed", "hidden"], "must be listed or hidden"),
});

/** Identifies the row being saved. `id` is undefined for a new row. */
export interface RowOfMovie {
  movieId: number;
  id: number | undefined;
  version: string | undefined;
}

export async function saveRelease(
  db: Queries,
  { movieId, id, version }: RowOfMovie,
  typed: v.InferOutput<typeof datedFields>,
): Promise<unknown> {
  if (!id) return createRelease(db, { ...typed, movie_id: movieId });
  const release = await findRelease(db, id, movieId);
  checkVersion(version, release, typed);
  return updateRelease(db, release, typed);
}

/** Returns the id of the person with this name, creating the person if there is none. */
async function findOrCreatePerson(db: Queries, name: string, role?: Role): Promise<number> {
  if (role?.person.name === name) return role.person_id;
  const [only, another] = await peopleNamed(db, name);
  if (another)
    throw new ValidationError({
      person: ["fits several people. Give one of them a fuller name first"],
    });
  return (only ?? (await createPerson(db, { name }))).id;
}

export async function saveRole(
  db: Queries,
  { movieId, id, version }: RowOfMovie,
  { person, name }: v.InferOutput<typeof namedRoleFields>,
): Promise<unknown> {
  const role = id ? await findRole(db, movieId, id) : undefined;
  const typed = { name, person_id: await findOrCreatePerson(db, person, role) };
  if (!role) return createRole(db, movieId, typed);
  checkVersion(version, role, typed);
  return updateRole(db, role, typed);
}

/** Saves only the edited rows, so that stale values in the others can't overwrite newer changes. */
export async function saveRows(db: Queries, c: Context, movieId: number): Promise<void> {
  const { body } = c.var;
  for (const name of body.getAll("rows")) {
    const typed = body.fields(name);
    if (!isTouched(typed) && body.get("add") !== name) continue;
    const [kind, id] = name.split("_");
    const row = { movieId, id: Number(id) || undefined, version: body.get(`${name}[version]`) };
    c.set("rowBeingSaved", name);
    await (kind === "role"
      ? saveRole(db, row, validate(namedRoleFields, typed))
      : saveRelease(db, row, validate(datedFields, typed)));
  }
  c.set("rowBeingSaved", undefined);
  const listing = body.get("listing");
  if (listing) await chooseListing(db, movieId, validate(listingFields, { listing }).listing);
}
