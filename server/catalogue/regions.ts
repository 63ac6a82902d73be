import { startedChannels, withoutNews } from "../accounts/known-dates.js";
import type { Queries } from "../database/schema.js";
import { readSetting, saveSetting } from "../database/settings.js";

/** The regions that the server lists releases for. The first is the default; there may be none. */
export const serverRegions = async (db: Queries): Promise<string[]> =>
  (await readSetting(db, "regions"))?.split(",") ?? [];

export function saveServerRegions(db: Queries, regions: string[]): Promise<void> {
  const regionless = db.selectFrom("users").select("id").where("region", "is", null);
  const readers = startedChannels(db).where("user_id", "in", regionless);
  return withoutNews(db, readers, undefined, () => saveSetting(db, "regions", regions.join(",")));
}
