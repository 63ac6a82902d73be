import type { Queries } from "../database/schema.js";
import { primaryServerRegion, saveSetting } from "../database/settings.js";
import { recordServerRegion } from "../news/quiet-changes.js";
import { now } from "../util/days.js";

export async function saveServerRegions(db: Queries, regions: string[]): Promise<void> {
  const [from, to] = [await primaryServerRegion(db), regions[0] ?? ""];
  if (from !== to) {
    await db
      .updateTable("users")
      .set({ region_changed_at: now() })
      .where("region", "is", null)
      .execute();
    await recordServerRegion(db, from, to);
  }
  await saveSetting(db, "regions", regions.join(","));
}
