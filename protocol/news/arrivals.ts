// A film's arrival on a streaming service, in the shape of the other news.
import { type BareRelease, dateFieldsOf } from "../releases/release-fields.js";
import type { Day, NewsItem, Release } from "../types.js";

export interface Arrival {
  offer_id: number;
  movie_id: number;
  region: string;
  service: string;
  arrived_at: string;
}

type BareItem = Omit<NewsItem, "release"> & { release: BareRelease };

/** `day` is the reader's at the time. No list has this release, and its negative id is no stored one's. */
export const arrivalItem = (
  { offer_id, movie_id, region, service, arrived_at }: Arrival,
  day: Day,
): BareItem => ({
  id: `arrived-${offer_id}-${Date.parse(arrived_at)}`,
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
});

/** The format can't tell, since an operator may call a release of their own "streaming". */
export const isArrival = ({ release }: { release: Pick<Release, "id"> }): boolean => release.id < 0;
