import type { Selectable } from "kysely";
import { bestSpelled, titleKey } from "../../protocol/titles/titles.js";
import type { Person, PersonFields } from "../../protocol/types.js";
import { PERSON_FIELDS } from "../../protocol/validation/fields.js";
import type { Database } from "../database/database.js";
import { differs, findRow, updateRow, type Window } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import { notFound } from "../errors/errors.js";
import { entriesOf, fields } from "../errors/validation.js";
import { now, timestamps } from "../util/days.js";
import { idsWithAlias } from "./person-aliases.js";
import { search, searchColumns } from "./search.js";
import { dropReplacedImage } from "./stored-images.js";
import { isPersonVisible, type Viewer } from "./visibility.js";

export const personFields = fields(entriesOf(PERSON_FIELDS));

export type PersonRow = Selectable<Tables["people"]>;

export const toPerson = (row: PersonRow): Person => ({
  id: row.id,
  name: row.name,
  biography: row.biography,
  image_url: row.image_url,
  created_at: row.created_at,
  updated_at: row.updated_at,
});

export const people = (db: Queries) => db.selectFrom("people").selectAll().orderBy("id");

export async function findPerson(db: Queries, id: number): Promise<Person> {
  return toPerson((await findRow(db, "people", id)) ?? notFound("person"));
}

export async function searchPersonRows(
  database: Database,
  query: string,
  window: Window,
  viewer: Viewer,
): Promise<PersonRow[]> {
  const all = people(database.read).where(isPersonVisible(database.read, viewer));
  return query
    ? await search(database.search.people, query, window, (ids) =>
        all.where("id", "in", ids).execute(),
      )
    : await all.limit(window.limit).offset(window.offset).execute();
}

export const listPeople = async (
  database: Database,
  query: string,
  window: Window,
  viewer: Viewer = null,
): Promise<Person[]> => (await searchPersonRows(database, query, window, viewer)).map(toPerson);

/** Returns the people whose current name matches a typed name. */
export async function peopleNowNamed(db: Queries, name: string): Promise<PersonRow[]> {
  const sameKey = await people(db).where("search_key", "=", titleKey(name)).execute();
  return bestSpelled(sameKey, name, (person) => person.name);
}

/**
 * Returns the people whom a file or TMDB may mean by a name: those who have it, or else those who
 * had it before they were renamed or merged.
 */
export async function peopleNamed(db: Queries, name: string): Promise<PersonRow[]> {
  const current = await peopleNowNamed(db, name);
  if (current.length > 0) return current;
  return people(db)
    .where("id", "in", idsWithAlias(db, { search_key: titleKey(name) }))
    .execute();
}

/** Returns the person who has this TMDB id, or into whom a duplicate that had it was merged. */
export const personByTmdbId = async (
  db: Queries,
  tmdb_id: number,
): Promise<PersonRow | undefined> =>
  (await people(db).where("tmdb_id", "=", tmdb_id).executeTakeFirst()) ??
  people(db).where("id", "in", idsWithAlias(db, { tmdb_id })).executeTakeFirst();

export async function createPerson(
  db: Queries,
  person: PersonFields & { tmdb_id?: number },
): Promise<Person> {
  const row = { ...person, ...searchColumns(person.name), ...timestamps() };
  return toPerson(
    await db.insertInto("people").values(row).returningAll().executeTakeFirstOrThrow(),
  );
}

export async function updatePerson(
  db: Queries,
  person: Person,
  changes: Partial<PersonFields> & { tmdb_id?: number },
): Promise<void> {
  if (!differs(person, changes)) return;
  await updateRow(db, "people", person.id, {
    ...changes,
    ...searchColumns(changes.name ?? person.name),
    updated_at: now(),
  });
  await dropReplacedImage(db, "people", person.id, changes);
}
