import type { Movie, MovieFields, Person, PersonFields } from "../../protocol/types.js";
import { remove, updateRow } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { addAlias } from "./aliases.js";
import { unblockMovie } from "./deleted-movies.js";
import { FormerValues, SOURCED_FIELDS } from "./former-values.js";
import { createMovie, updateMovie } from "./movies.js";
import { updatePerson } from "./people.js";
import { addPersonAlias } from "./person-aliases.js";
import { rejectRoles } from "./rejected-roles.js";

// Edits made by an administrator. Each edit records what it replaced, so that an import or a sync
// does not restore the old value.

const IDENTITY = ["title", "year", "imdb_id", "tmdb_id"] as const;

const isChanged = <T>(record: T, changes: Partial<T>, field: keyof T): boolean =>
  changes[field] !== undefined && changes[field] !== record[field];

export async function addMovie(db: Queries, fields: MovieFields): Promise<Movie> {
  const movie = await createMovie(db, fields);
  await unblockMovie(db, movie);
  return movie;
}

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
  if (isChanged(person, changes, "name")) {
    // The alias is not enough if someone else has the old name: an import would credit them too.
    await rejectRoles(db, "person_id", person.id);
    await addPersonAlias(db, person.id, person.name);
  }
  if (isChanged(person, changes, "image_url"))
    await updateRow(db, "people", person.id, { is_image_edited: 1 });
  await updatePerson(db, person, changes);
}

export async function deletePerson(db: Queries, { id }: Person): Promise<void> {
  await rejectRoles(db, "person_id", id);
  await remove(db, "people", id);
}
