import type { WantedKey } from "../../protocol/titles/title-search.js";
import type { Day } from "../../protocol/types.js";

export type SearchTable = "movies" | "people";

/** Which matches to give, in the order that `rankMatches` has within one kind of match. */
export interface Ranking {
  /** `SearchQuery.typed` */
  typed: string;
  /** A movie with a release on this day or later is upcoming. */
  today: Day;
  limit: number;
}

/** Keys that a text must have, and keys that it need only start with. */
export interface Corrections {
  whole: WantedKey[];
  starts: WantedKey[];
}

/**
 * Searches one table, and for movies their other titles too. The `with` methods give the ids of the
 * best of all matches, each once. Not for use inside `Database.write`, which it would wait for.
 */
export interface SearchIndex {
  withKey(keys: WantedKey[], ranking: Ranking): Promise<number[]>;
  withKeyStart(starts: WantedKey[], ranking: Ranking): Promise<number[]>;
  /** Texts that have a word starting with each of these, which are letters and digits only. */
  withWordStarts(starts: string[], ranking: Ranking): Promise<number[]>;
  /** Movies whose description has each of these words: upcoming ones first, then by popularity and id. */
  withDescription?(words: string[], ranking: Ranking): Promise<number[]>;
  /** The stored keys, and starts of keys, that are one typo away from any of these. */
  corrections(mistyped: WantedKey[]): Promise<Corrections>;
}
