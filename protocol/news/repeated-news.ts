import { continuesRun } from "../releases/runs.js";
import type { NewsItem } from "../types.js";
import { type DatedRelease, isSameSeries } from "./differences.js";

type Item = Pick<NewsItem, "kind" | "was_on"> & { release: DatedRelease };

const isAbout = ({ release }: Item, other: Item): boolean =>
  isSameSeries(release, other.release) &&
  [other.release.released_on, other.was_on].includes(release.released_on);

const releasesOf = (items: Item[], kind: Item["kind"]): DatedRelease[] =>
  items.filter((item) => item.kind === kind).map(({ release }) => release);

/**
 * Removes the announcements of a run's later days, and those that repeat the previous item about the
 * same date, which can happen after a merge or when a second followed actor is added. `items` must
 * be sorted newest first.
 */
export function withoutRepeats<T extends Item>(items: T[]): T[] {
  const announced = releasesOf(items, "announced");
  return items.filter((item, index) => {
    if (item.kind !== "announced") return true;
    if (continuesRun(item.release, announced)) return false;
    const earlier = items.find((other, at) => at > index && isAbout(item, other));
    return (
      !earlier ||
      earlier.kind === "withdrawn" ||
      earlier.release.released_on !== item.release.released_on
    );
  });
}

/**
 * Removes the differences about a run's later days. `current` is all of the movie's releases. A move
 * stays, because the reader has been told the day that it replaces.
 */
export function oncePerRun<T extends Item>(found: T[], current: DatedRelease[]): T[] {
  const withdrawn = releasesOf(found, "withdrawn");
  return found.filter(({ kind, release, was_on }) =>
    kind === "withdrawn"
      ? !continuesRun(release, withdrawn)
      : was_on || !continuesRun(release, current),
  );
}
