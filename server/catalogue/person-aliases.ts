import { titleKey } from "../../protocol/titles/titles.js";
import { insertRow } from "../database/records.js";
import type { Queries } from "../database/schema.js";

/** Records a name, and for a merged duplicate a TMDB id, by which sources may still know a person. */
export async function addPersonAlias(
  db: Queries,
  person_id: number,
  name: string,
  tmdb_id: number | null = null,
): Promise<void> {
  await insertRow(db, "person_aliases", { person_id, name, search_key: titleKey(name), tmdb_id });
}

/** A subquery for the ids of the people who have such an alias. */
export const idsWithAlias = (db: Queries, alias: { search_key: string } | { tmdb_id: number }) =>
  db
    .selectFrom("person_aliases")
    .select("person_id")
    .where((eb) => eb.and(alias));
