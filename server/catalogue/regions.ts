import type { Queries } from "../database/schema.js";
import { saveSetting, serverRegions } from "../database/settings.js";
import { startedChannels, withoutNews } from "../news/known-dates.js";
import { now } from "../util/days.js";

export async function saveServerRegions(db: Queries, regions: string[]): Promise<void> {
  if (regions[0] !== (await serverRegions(db))[0])
    await db
      .updateTable("users")
      .set({ region_changed_at: now() })
      .where("region", "is", null)
      .execute();
  const regionless = db.selectFrom("users").select("id").where("region", "is", null);
  const channels = startedChannels(db).where("user_id", "in", regionless);
  return withoutNews(db, channels, undefined, () => saveSetting(db, "regions", regions.join(",")));
}
