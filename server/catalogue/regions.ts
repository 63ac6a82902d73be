import { startedChannels, withoutNews } from "../accounts/known-dates.js";
import type { Queries } from "../database/schema.js";
import { readSetting, saveSetting } from "../database/settings.js";
import { now } from "../days.js";

/** The regions that the server lists releases for. The first is the default; there may be none. */
export const serverRegions = async (db: Queries): Promise<string[]> =>
  (await readSetting(db, "regions"))?.split(",") ?? [];

export async function saveServerRegions(db: Queries, regions: string[]): Promise<void> {
  if (regions[0] !== (await serverRegions(db))[0])
    await db
      .updateTable("users")
      .set({ region_changed_at: now() })
      .where("region", "is", null)
      .execute();
  const regionless = db.selectFrom("users").select("id").where("region", "is", null);
  const readers = startedChannels(db).where("user_id", "in", regionless);
  return withoutNews(db, readers, undefined, () => saveSetting(db, "regions", regions.join(",")));
}
