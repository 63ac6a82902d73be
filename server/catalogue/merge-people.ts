import { sql } from "kysely";
import { lockPeople } from "../database/locks.js";
import { findRow, remove, updateRow } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { notFound } from "../errors/errors.js";
import { recordMergedPeople } from "../news/quiet-changes.js";
import { type PersonRow, updatePerson } from "./people.js";
import { addPersonAlias } from "./person-aliases.js";

const findPersonRow = async (db: Queries, id: number): Promise<PersonRow> =>
  (await findRow(db, "people", id)) ?? notFound("person");

/**
 * Moves the duplicate's roles or followers. Where both people have the same one, the older row
 * stays, because its age decides what is in a follower's news feed.
 */
async function moveRows(
  db: Queries,
  table: "roles" | "person_interests",
  keptId: number,
  duplicateId: number,
): Promise<void> {
  const key = table === "roles" ? ["movie_id", "name"] : ["user_id"];
  const columnsOf = (name: string, columns: string[]) =>
    sql.join(columns.map((column) => sql.ref(`${name}.${column}`)));
  const age = ["created_at", "id"];
  await sql`delete from ${sql.table(table)}
    where person_id in (${keptId}, ${duplicateId}) and exists (
      select 1 from ${sql.table(table)} as older
      where older.person_id in (${keptId}, ${duplicateId})
        and (${columnsOf("older", key)}) = (${columnsOf(table, key)})
        and (${columnsOf("older", age)}) < (${columnsOf(table, age)}))`.execute(db);
  await db
    .updateTable(table)
    .set({ person_id: keptId })
    .where("person_id", "=", duplicateId)
    .execute();
}

/**
 * Moves a duplicate's roles and followers to the kept person, who also fills their empty fields from
 * the duplicate, and deletes the duplicate. Files and the sync then take the duplicate's name and
 * TMDB id for the kept person.
 */
export async function mergePeople(db: Queries, keptId: number, duplicateId: number): Promise<void> {
  await lockPeople(db, [keptId, duplicateId]);
  const [kept, duplicate] = [await findPersonRow(db, keptId), await findPersonRow(db, duplicateId)];
  await recordMergedPeople(db, [keptId, duplicateId]);
  // A person is synced with only one TMDB person, whose filmography would remove the other's roles.
  if (kept.tmdb_id)
    await db
      .updateTable("roles")
      .set({ source: null })
      .where((eb) => eb.and({ person_id: duplicateId, source: "filmography" }))
      .execute();
  await moveRows(db, "roles", keptId, duplicateId);
  await moveRows(db, "person_interests", keptId, duplicateId);
  const takesImage = !kept.image_url && !!duplicate.image_url;
  for (const table of [
    "news",
    "person_aliases",
    ...(takesImage ? ["images" as const] : []),
  ] as const)
    await db
      .updateTable(table)
      .set({ person_id: keptId })
      .where("person_id", "=", duplicateId)
      .execute();
  await addPersonAlias(db, keptId, duplicate.name, duplicate.tmdb_id);
  await remove(db, "people", duplicateId);

  const { tmdb_id, synced_name, work_synced_at, has_tv_dates, is_image_edited } = duplicate;
  if (!kept.tmdb_id && tmdb_id)
    await updateRow(db, "people", keptId, { tmdb_id, synced_name, work_synced_at, has_tv_dates });
  if (takesImage) await updateRow(db, "people", keptId, { is_image_edited });
  await updatePerson(db, kept, {
    biography: kept.biography ?? duplicate.biography,
    image_url: kept.image_url ?? duplicate.image_url,
  });
}
