import * as v from "valibot";
import type { FilmOffers, RegionOffers } from "../providers/save-offers.js";
import type { Variant } from "../providers/services.js";
import { type FilmDetails, imageUrl, type ProviderEntry, valid } from "./shapes.js";

/** Only HTTP(S) URLs are accepted, because the value is used in links on other people's pages. */
const httpUrl = v.pipe(v.string(), v.url(), v.regex(/^https?:\/\//));

/** Converts TMDB's provider entries to variants, sorted by TMDB's display priority. */
export const variantsOf = (entries: ProviderEntry[]): Variant[] =>
  entries
    .filter(({ provider_name }) => provider_name.trim())
    .sort((a, b) => a.display_priority - b.display_priority)
    .map(({ provider_id, provider_name, logo_path }) => ({
      tmdb_id: provider_id,
      name: provider_name,
      logo_url: imageUrl("w92", logo_path),
    }));

/** Returns a film's offers by country, or undefined if the response lacks them. */
export function offersIn(film: FilmDetails): FilmOffers | undefined {
  const regions = film["watch/providers"]?.results;
  if (!regions) return undefined;
  return Object.fromEntries(
    Object.entries(regions).map(([region, local]): [string, RegionOffers] => [
      region,
      {
        link: valid(httpUrl, local.link),
        stream: variantsOf([...local.flatrate, ...local.free, ...local.ads]),
        rent: variantsOf(local.rent),
        buy: variantsOf(local.buy),
      },
    ]),
  );
}
