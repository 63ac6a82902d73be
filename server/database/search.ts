import type { WantedKey } from "../../protocol/titles/title-search.js";
import type { Day } from "../../protocol/types.js";

export type SearchTable = "movies" | "people";

/**
 * Parameters for ordering and limiting matches. The order is the one that `rankMatches` uses within
 * one kind of match.
 */
export interface Ranking {
  /** The query text, from `SearchQuery.typed`. */
  typed: string;
  /** A movie with a release on this day or later is upcoming. */
  today: Day;
  limit: number;
}

/** Corrected search keys. A text must equal a `whole` key, or begin with one of the `starts`. */
export interface Corrections {
  whole: WantedKey[];
  starts: WantedKey[];
}

/**
 * Searches one table, including the other titles of movies. The `with` methods return the distinct
 * ids of the best matches. Don't call them inside `Database.write`, because they would wait for
 * that write to finish.
 */
export interface SearchIndex {
  withKey(keys: WantedKey[], ranking: Ranking): Promise<number[]>;
  withKeyStart(starts: WantedKey[], ranking: Ranking): Promise<number[]>;
  /**
   * Finds texts in which each of these prefixes starts a word. The prefixes must contain only
   * letters and digits.
   */
  withWordStarts(starts: string[], ranking: Ranking): Promise<number[]>;
  /**
   * Finds movies whose description contains all these words: upcoming ones first, then by
   * popularity and id.
   */
  withDescription?(words: string[], ranking: Ranking): Promise<number[]>;
  /** Returns the stored keys and key prefixes that are one typo away from any of the given keys. */
  corrections(mistyped: WantedKey[]): Promise<Corrections>;
}
