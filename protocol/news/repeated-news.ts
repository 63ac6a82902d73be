import type { NewsItem } from "../types.js";
import { type DatedRelease, isSameSeries } from "./differences.js";

type Item = Pick<NewsItem, "kind" | "was_on"> & { release: DatedRelease };

const isAbout = ({ release }: Item, other: Item): boolean =>
  isSameSeries(release, other.release) &&
  [other.release.released_on, other.was_on].includes(release.released_on);

/**
 * Removes announcements that repeat the previous item about the same date, which can happen after a
 * merge or when a second followed actor is added. `items` must be sorted newest first.
 */
export const withoutRepeats = <T extends Item>(items: T[]): T[] =>
  items.filter((item, index) => {
    if (item.kind !== "announced") return true;
    const earlier = items.find((other, at) => at > index && isAbout(item, other));
    return (
      !earlier ||
      earlier.kind === "withdrawn" ||
      earlier.release.released_on !== item.release.released_on
    );
  });
