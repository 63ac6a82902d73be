import { noProviders } from "../../protocol/services/providers.js";
import type { MovieProviders } from "../../protocol/types.js";
import { inBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";

/**
 * Returns the providers in a country, keyed by movie id. Movies with no offers there are omitted,
 * and the map is empty if `region` is undefined.
 */
export async function providersOf(
  db: Queries,
  movieIds: number[],
  region: string | undefined,
): Promise<Map<number, MovieProviders>> {
  const found = new Map<number, MovieProviders>();
  if (!region) return found;
  for (const ids of inBatches(movieIds)) {
    const rows = await db
      .selectFrom("offers")
      .innerJoin("services", "services.id", "service_id")
      .leftJoin("offer_checks as checks", (join) =>
        join
          .onRef("checks.movie_id", "=", "offers.movie_id")
          .onRef("checks.region", "=", "offers.region"),
      )
      .select(["offers.movie_id", "kind", "link", "services.id", "name", "logo_url"])
      .where("offers.movie_id", "in", ids)
      .where("offers.region", "=", region)
      .where("gone_at", "is", null)
      .orderBy("position")
      .orderBy("offers.id")
      .execute();
    for (const { movie_id, kind, link, ...provider } of rows) {
      const providers = found.get(movie_id) ?? noProviders(region, link);
      providers[kind].push(provider);
      found.set(movie_id, providers);
    }
  }
  return found;
}
