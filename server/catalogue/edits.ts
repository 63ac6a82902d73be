import type { Movie, MovieFields, Person, PersonFields } from "../../protocol/types.js";
import { remove, updateRow } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { addAlias } from "./aliases.js";
import { FormerValues, SOURCED_FIELDS } from "./former-values.js";
import { updateMovie } from "./movies.js";
import { updatePerson } from "./people.js";
import { rejectRoles } from "./rejected-roles.js";

// Edits made by an administrator. Each edit records what it replaced, so that an import or a sync
// does not restore the old value.

const IDENTITY = ["title", "year", "imdb_id", "tmdb_id"] as const;

const isChanged = <T>(record: T, changes: Partial<T>, field: keyof T): boolean =>
  changes[field] !== undefined && changes[field] !== record[field];

export async function editMovie(
  db: Queries,
  movie: Movie,
  changes: Partial<MovieFields>,
): Promise<void> {
  await updateMovie(db, movie, changes);
  const former = await FormerValues.of(db, movie.id);
  for (const field of SOURCED_FIELDS)
    if (isChanged(movie, changes, field)) former.recordEdit(field, movie[field], changes[field]);
  await former.save(db, movie.id);
  if (IDENTITY.some((field) => isChanged(movie, changes, field)))
    await addAlias(db, movie.id, movie, "edited");
}

export async function editPerson(
  db: Queries,
  person: Person,
  changes: Partial<PersonFields>,
): Promise<void> {
  // Otherwise an import would treat the old name as another person, and credit that person too.
  if (isChanged(person, changes, "name")) await rejectRoles(db, "person_id", person.id);
  if (isChanged(person, changes, "image_url"))
    await updateRow(db, "people", person.id, { is_image_edited: 1 });
  await updatePerson(db, person, changes);
}

export async function deletePerson(db: Queries, { id }: Person): Promise<void> {
  await rejectRoles(db, "person_id", id);
  await remove(db, "people", id);
}
