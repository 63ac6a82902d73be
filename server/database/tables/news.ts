import type { DateFields } from "../../../protocol/releases/release-fields.js";
import type { Day } from "../../../protocol/types.js";
import type { Row } from "./row.js";

/** A snapshot of a release. The release itself may have been changed or deleted since. */
export interface ReleaseCopy extends DateFields {
  movie_id: number;
  release_id: number;
  release_created_at: string;
}

export interface NewsTables {
  /**
   * The log behind the news feeds: a snapshot of a release when it was announced, moved or
   * withdrawn.
   */
  news: Row &
    ReleaseCopy & {
      kind: "announced" | "moved" | "withdrawn";
      was_on: Day | null;
      /** If set, the item is news only outside this country. */
      except_region: string | null;
      /** If set, the item is news only to followers of this person, who has joined the film. */
      person_id: number | null;
    };
  /**
   * A release date as a channel's reader last knew it. Their next message reports how the current
   * dates differ.
   */
  known_dates: Row & ReleaseCopy & { channel_id: number; is_out: 0 | 1 };
  /**
   * Records that a channel was told that a movie is on a service. The row covers every arrival on
   * that service up to `created_at`.
   */
  told_arrivals: Row & { channel_id: number; movie_id: number; service_id: number };
}
