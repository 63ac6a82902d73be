import type { NewsItem } from "../types.js";
import { type DatedRelease, isSameSeries } from "./differences.js";

type Item = Pick<NewsItem, "kind" | "was_on"> & { release: DatedRelease };

const isAbout = ({ release }: Item, other: Item): boolean =>
  isSameSeries(release, other.release) &&
  [other.release.released_on, other.was_on].includes(release.released_on);

/** Leaves out an item that repeats the last word on its date, as a merge or a second followed actor can. They are newest first. */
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
