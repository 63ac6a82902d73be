import { noProviders, OFFER_KINDS } from "../../protocol/services/providers.js";
import type { MovieProviders } from "../../protocol/types.js";
import type { Database } from "../database/database.js";
import { type FilmOffers, variantsIn } from "./save-offers.js";
import { knownServices, saveServices, serviceIdsOf } from "./services.js";

/**
 * Returns the providers of a film that is not stored. Only previously unknown services are saved,
 * because they need ids.
 */
export async function previewProviders(
  { read, write }: Database,
  offers: FilmOffers | undefined,
  region: string,
): Promise<MovieProviders | undefined> {
  const local = offers?.[region];
  const variants = local ? variantsIn(local) : [];
  if (!local || variants.length === 0) return undefined;
  const ids =
    (await knownServices(read, variants)) ?? (await write((db) => saveServices(db, variants)));
  const services = await read
    .selectFrom("services")
    .select(["id", "name", "logo_url"])
    .where("id", "in", [...ids.values()])
    .execute();
  const providers = noProviders(region, local.link);
  for (const kind of OFFER_KINDS)
    providers[kind] = serviceIdsOf(local[kind], ids).flatMap(
      (id) => services.find((service) => service.id === id) ?? [],
    );
  return providers;
}
