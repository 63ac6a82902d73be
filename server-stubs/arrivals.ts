import { DEFAULT_REGION } from "../protocol/language/regions.js";
import { arrivalItem } from "../protocol/news/arrivals.js";
import type { OfferRecord } from "./offer-records.js";
import type { NewsRecord, Records, UserRecord } from "./records.js";

/**
 * Returns the user's streaming arrivals, newest first: the offers that were added while the user
 * already followed the film, had the service and was in the region.
 */
export function arrivalsOf(records: Records, user: UserRecord): NewsRecord[] {
  function wasAwaited(offer: OfferRecord): boolean {
    const isEarlier = (row: object) => records.momentOf(row) < records.momentOf(offer);
    const own = <T extends { user_id: number }>(rows: T[]) =>
      rows.filter((row) => row.user_id === user.id && isEarlier(row));
    const people = records.roles.rows
      .filter((role) => role.movie_id === offer.movie_id && isEarlier(role))
      .map(({ person_id }) => person_id);
    const isFollowed =
      own(records.interests.rows).some(({ followed }) => followed === offer.movie_id) ||
      own(records.personInterests.rows).some(({ followed }) => people.includes(followed));
    return (
      isFollowed &&
      own(records.userServices.rows).some(({ service_id }) => service_id === offer.service_id) &&
      // A user record is stamped when its region changes, so earlier offers don't count.
      isEarlier(user)
    );
  }
  const region = user.region ?? records.region ?? DEFAULT_REGION;
  return records.offers.rows
    .filter((offer) => offer.kind === "stream" && offer.region === region && wasAwaited(offer))
    .toReversed()
    .map((offer) => {
      const { id: offer_id, movie_id, service_id, created_at: arrived_at } = offer;
      const service = records.services.find(service_id)?.name ?? "";
      const moment = records.momentOf(offer);
      const [day = ""] = moment.split(" ");
      return { ...arrivalItem({ offer_id, movie_id, region, service, arrived_at }, day), moment };
    });
}
