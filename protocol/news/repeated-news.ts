import { continuesRun } from "../releases/runs.js";
import type { NewsItem } from "../types.js";
import { type DatedRelease, isSameSeries } from "./differences.js";

type Item = Pick<NewsItem, "kind" | "was_on"> & { release: DatedRelease };

const isAbout = ({ release }: Item, other: Item): boolean =>
  isSameSeries(release, other.release) &&
  [other.release.released_on, other.was_on].includes(release.released_on);

/**
 * Removes announcements that repeat the previous item about the same date, which can happen after a
 * merge or when a second followed actor is added, and those of a run's later days. `items` must be sorted newest first.
 */
export const withoutRepeats = <T extends Item>(items: T[]): T[] =>
  items.filter((item, index) => {
    if (item.kind !== "announced") return true;
    if (
      items.some((other) => other.kind === item.kind && continuesRun(item.release, other.release))
    )
      return false;
    const earlier = items.find((other, at) => at > index && isAbout(item, other));
    return (
      !earlier ||
      earlier.kind === "withdrawn" ||
      earlier.release.released_on !== item.release.released_on
    );
  });

/**
 * Removes the differences about a run's later days. `current` is all of the movie's releases. A move
 * stays, because the reader has been told the day that it replaces.
 */
export const oncePerRun = <T extends Item>(found: T[], current: DatedRelease[]): T[] =>
  found.filter(({ kind, release, was_on }) => {
    if (kind !== "withdrawn")
      return was_on || !current.some((other) => continuesRun(release, other));
    return !found.some((other) => other.kind === kind && continuesRun(release, other.release));
  });
