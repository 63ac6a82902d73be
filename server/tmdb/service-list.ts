import type { Database } from "../database/database.js";
import { replaceList, serviceListUpdatedAt } from "../providers/listed-services.js";
import { addDays, today } from "../util/days.js";
import type { Tmdb } from "./client.js";
import { variantsOf } from "./offers.js";
import { providerList } from "./shapes.js";

const REFRESH_AFTER_DAYS = 7;

/**
 * Refreshes a country's list of services if it is stale. The stored offers are not enough, because
 * users select a service before it offers any of their films.
 */
export async function refreshServiceList(
  { read, write }: Database,
  tmdb: Tmdb,
  region: string,
): Promise<void> {
  if ((await serviceListUpdatedAt(read, region)) > addDays(today(), -REFRESH_AFTER_DAYS)) return;
  const list = await tmdb.get("/watch/providers/movie", { watch_region: region }, providerList);
  const local = (list?.results ?? []).flatMap(({ display_priorities, ...entry }) => {
    const display_priority = display_priorities
      ? display_priorities[region]
      : entry.display_priority;
    return display_priority === undefined ? [] : { ...entry, display_priority };
  });
  if (local.length > 0) await write((db) => replaceList(db, region, variantsOf(local)));
}
