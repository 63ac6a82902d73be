// Saves a movie's releases and roles, which are rows of the single form on its edit page.

import type { Context } from "hono";
import * as v from "valibot";
import type { Role } from "../../protocol/types.js";
import { chooseListing } from "../catalogue/movies.js";
import { createPerson, peopleNowNamed } from "../catalogue/people.js";
import { createRelease } from "../catalogue/release-changes.js";
import { editReleases, type ReleaseEdit } from "../catalogue/release-edits.js";
import { datedFields } from "../catalogue/releases.js";
import { createRole, findRole, updateRole } from "../catalogue/roles.js";
import { findRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { notFound, ValidationError } from "../errors/errors.js";
import { fields, text, validate } from "../errors/validation.js";
import type { Body } from "../http/body.js";
import { FormEdits } from "./form-edits.js";
import { checkFormat, knownFormats } from "./new-formats.js";

export const namedRoleFields = fields({ person: text(200), name: text(100) });
export const listingFields = fields({
  listing: v.picklist(["listed", "hidden"], "must be listed or hidden"),
});

/** Returns the id of the person with this name, creating the person if there is none. */
async function findOrCreatePerson(db: Queries, name: string, role?: Role): Promise<number> {
  if (role?.person.name === name) return role.person_id;
  const [only, another] = await peopleNowNamed(db, name);
  if (another)
    throw new ValidationError({
      person: ["fits several people. Merge them, or give one a fuller name first"],
    });
  return (only ?? (await createPerson(db, { name }))).id;
}

/** Updates `role`, or adds a role to the movie if it is undefined. */
export async function saveRole(
  db: Queries,
  movieId: number,
  role: Role | undefined,
  { person, name }: v.InferOutput<typeof namedRoleFields>,
): Promise<unknown> {
  const typed = { name, person_id: await findOrCreatePerson(db, person, role) };
  return role ? updateRole(db, role, typed) : createRole(db, movieId, typed);
}

interface EditedRow {
  name: string;
  /** Undefined for a new row. */
  id: number | undefined;
  typed: Record<string, unknown>;
  edits: FormEdits;
}

function editedRows(body: Body, kind: "release" | "role", fieldNames: string[]): EditedRow[] {
  return [...new Set(body.getAll("rows"))].flatMap((name) => {
    const [rowKind, id] = name.split("_");
    if (rowKind !== kind) return [];
    const edits = new FormEdits(body, name);
    const isEdited = fieldNames.some((field) => edits.editedValue(field) !== undefined);
    if (!isEdited && body.get("add") !== name) return [];
    return { name, id: Number(id) || undefined, typed: body.fields(name), edits };
  });
}

async function saveReleaseRows(db: Queries, c: Context, movie_id: number): Promise<void> {
  const rows = editedRows(c.var.body, "release", Object.keys(datedFields.entries));
  if (rows.length === 0) return;
  const [stored, formats] = [
    await findRows(db, "releases", "movie_id", [movie_id]),
    await knownFormats(db),
  ];
  const changed: (ReleaseEdit & { name: string })[] = [];
  const added: { name: string; fields: v.InferOutput<typeof datedFields> }[] = [];
  for (const { name, id, typed, edits } of rows) {
    c.set("rowBeingSaved", name);
    const fields = validate(datedFields, typed);
    if (edits.editedValue("format")) checkFormat(typed, formats);
    if (id) {
      const release = stored.find((each) => each.id === id) ?? notFound("release");
      changed.push({ name, release, changes: edits.changesTo(release, fields) });
    } else added.push({ name, fields });
  }
  await editReleases(db, changed, ({ name }) => c.set("rowBeingSaved", name));
  for (const { name, fields } of added) {
    c.set("rowBeingSaved", name);
    await createRelease(db, { ...fields, movie_id });
  }
}

async function saveRoleRows(db: Queries, c: Context, movieId: number): Promise<void> {
  const rows = editedRows(c.var.body, "role", Object.keys(namedRoleFields.entries));
  for (const { name, id, typed, edits } of rows) {
    c.set("rowBeingSaved", name);
    const fields = validate(namedRoleFields, typed);
    const role = id ? await findRole(db, movieId, id) : undefined;
    const stored = role && { person: role.person.name, name: role.name };
    await saveRole(
      db,
      movieId,
      role,
      stored ? { ...stored, ...edits.changesTo(stored, fields) } : fields,
    );
  }
}

/** Saves only the edited fields, so that stale values in the others can't overwrite newer changes. */
export async function saveRows(db: Queries, c: Context, movieId: number): Promise<void> {
  await saveReleaseRows(db, c, movieId);
  await saveRoleRows(db, c, movieId);
  c.set("rowBeingSaved", undefined);
  const listing = c.var.body.get("listing");
  if (listing) await chooseListing(db, movieId, validate(listingFields, { listing }).listing);
}
