import { saveServerRegions } from "../../server/catalogue/regions.js";
import { saveOffers } from "../../server/providers/save-offers.js";
import { servicesIn } from "../../server/providers/services.js";
import { setServices } from "../../server/providers/user-services.js";
import { tmdbProvider } from "./tmdb-offers.js";

export const OFFERS_PAGE = "https://tmdb.test/watch";
export const TRAILER = "https://video.test/trailer";
export const TICKETS = "https://cinema.test/tickets";

function variant(name) {
  const { provider_id } = tmdbProvider(name);
  return { tmdb_id: provider_id, name, logo_url: `http://logos.test:9/${provider_id}.png` };
}

/** Gives a server the countries US and DE, and quick ways to fill in who offers what. */
export async function withServices({ database }) {
  await database.write((db) => saveServerRegions(db, ["US", "DE"]));
  const idsOf = async (names, region = "US") =>
    (await servicesIn(database.read, region))
      .filter(({ name }) => names.includes(name))
      .map(({ id }) => id);
  return {
    idsOf,
    /** As in `{ US: { stream: ["Netflix"] } }`. */
    offer(movie, byRegion) {
      const offers = Object.entries(byRegion).map(
        ([region, { stream = [], rent = [], buy = [] }]) => [
          region,
          {
            link: OFFERS_PAGE,
            stream: stream.map(variant),
            rent: rent.map(variant),
            buy: buy.map(variant),
          },
        ],
      );
      return database.write((db) => saveOffers(db, movie.id, Object.fromEntries(offers)));
    },
    async tick(user, names, region) {
      const ids = await idsOf(names, region);
      await database.write((db) => setServices(db, user.id, ids));
    },
  };
}

/** More than a form shows unfolded. */
export const MANY_SERVICES = Array.from({ length: 30 }, (_, n) => `Service ${n + 10}`);
