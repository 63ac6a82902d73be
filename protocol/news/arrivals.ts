import { type BareRelease, dateFieldsOf } from "../releases/release-fields.js";
import type { Day, NewsItem } from "../types.js";

/** A film's arrival on a streaming service. */
export interface Arrival {
  offer_id: number;
  movie_id: number;
  region: string;
  service: string;
  arrived_at: string;
}

type BareItem = Omit<NewsItem, "release"> & { release: BareRelease };

export const arrivalId = ({ offer_id, arrived_at }: Arrival): string =>
  `arrived-${offer_id}-${Date.parse(arrived_at)}`;

/**
 * An arrival as the JSON API publishes it. The released `NewsItem` type has no kind for arrivals,
 * so it is an "out" item with a made-up release, whose negative id matches no stored release.
 * `day` is the day of the arrival in the reader's time zone.
 */
export function arrivalItem(arrival: Arrival, day: Day): BareItem {
  const { offer_id, movie_id, region, service, arrived_at } = arrival;
  return {
    id: arrivalId(arrival),
    kind: "out",
    created_at: arrived_at,
    release: {
      id: -offer_id,
      movie_id,
      ...dateFieldsOf({ format: "streaming", released_on: day, region, note: service }),
      created_at: arrived_at,
      updated_at: arrived_at,
    },
    was_on: null,
  };
}
