import { insertRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { saveServices, serviceIdsOf, type Variant } from "./services.js";

/** Returns when TMDB's service list for a country was last stored, or "" if it never was. */
export async function serviceListUpdatedAt(db: Queries, region: string): Promise<string> {
  const listed = db.selectFrom("listed_services").select("created_at").where("region", "=", region);
  return (await listed.limit(1).executeTakeFirst())?.created_at ?? "";
}

export async function replaceList(db: Queries, region: string, variants: Variant[]): Promise<void> {
  const ids = serviceIdsOf(variants, await saveServices(db, variants));
  const rows = ids.map((service_id, position) => ({ region, service_id, position }));
  await db.deleteFrom("listed_services").where("region", "=", region).execute();
  await insertRows(db, "listed_services", rows);
}
