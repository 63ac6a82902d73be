import { allRegions, DEFAULT_REGION } from "../../protocol/language/regions.js";
import type { OfferKind } from "../../protocol/services/providers.js";
import { saveServerRegions } from "../catalogue/regions.js";
import { insertRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { saveServices } from "../providers/services.js";
import { setServices } from "../providers/user-services.js";

/**
 * Each service offers the films whose id is a multiple of `every`. The sample user subscribes to
 * the first service.
 */
const SERVICES: { name: string; kinds: OfferKind[]; every: number }[] = [
  { name: "Lanternfish", kinds: ["stream"], every: 2 },
  { name: "Back Row+", kinds: ["stream"], every: 3 },
  { name: "Corner Reel Shop", kinds: ["rent", "buy"], every: 4 },
];

/** Adds fictional streaming services in every country, so that every demo visitor sees them. */
export async function addSampleServices(db: Queries, userId: number): Promise<void> {
  await saveServerRegions(db, [DEFAULT_REGION]);
  const movies = await db.selectFrom("movies").select("id").execute();
  for (const [position, { name, kinds, every }] of SERVICES.entries()) {
    const ids = await saveServices(db, [{ tmdb_id: -1 - position, name, logo_url: null }]);
    for (const service_id of ids.values()) {
      const offers = movies
        .filter(({ id }) => id % every === 0)
        .flatMap(({ id }) => kinds.map((kind) => ({ service_id, position, movie_id: id, kind })))
        .flatMap((offer) => allRegions().map((region) => ({ ...offer, region })));
      await insertRows(db, "offers", offers);
      if (position === 0) await setServices(db, userId, [service_id]);
    }
  }
}
