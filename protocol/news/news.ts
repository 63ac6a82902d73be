// The news feed is a record of changes, so that it can be read at any time, by anyone who has its address.

import type { Day, NewsItem } from "../types.js";
import {
  type DatedRelease,
  differences,
  isSameDate,
  isSameSeries,
  type KnownRelease,
} from "./differences.js";

/** How long news is kept. */
export const NEWS_DAYS = 90;

export interface Change<T> {
  kind: Exclude<NewsItem["kind"], "out">;
  release: T;
  was_on: Day | null;
  /** It is news everywhere else: this country has the release both before and after. */
  except_region?: string | null;
}

/** The news in a release being made, changed or removed. What concerns only the past is none. */
export function changesBetween<T extends DatedRelease>(
  before: T | undefined,
  after: T | undefined,
  today: Day,
): Change<T>[] {
  const isUpcoming = (release: T): boolean => release.released_on >= today;
  const staysInSeries = before && after && isSameSeries(before, after);
  const hasMoved =
    staysInSeries && before.released_on !== after.released_on && [before, after].some(isUpcoming);
  const changes: Change<T>[] = [];
  if (before && isUpcoming(before) && (!staysInSeries || (after.region && !before.region)))
    changes.push({
      kind: "withdrawn",
      release: before,
      was_on: before.released_on,
      except_region: staysInSeries ? after.region : null,
    });
  if (hasMoved) changes.push({ kind: "moved", release: after, was_on: before.released_on });
  else if (after && isUpcoming(after) && (!staysInSeries || (before.region && !after.region)))
    changes.push({
      kind: "announced",
      release: after,
      was_on: null,
      except_region: staysInSeries ? before.region : null,
    });
  return changes;
}

/** Whether a change is news for a reader of one region, or with none of all. */
export const isNewsIn = (
  region: string | undefined,
  { release, except_region }: Pick<Change<DatedRelease>, "release" | "except_region">,
): boolean =>
  region ? (release.region ?? region) === region && except_region !== region : !except_region;

interface Item<T> extends Pick<NewsItem, "id" | "kind" | "was_on" | "created_at"> {
  release: T;
}

/**
 * A record of single rows can end on a false word: a date is withdrawn, say, that another row still
 * has. Given one movie's items, newest first, and its coming releases, this gives what puts that right.
 */
export function corrections<T extends DatedRelease & { updated_at: string }>(
  items: Item<T>[],
  coming: T[],
  today: Day,
): Item<T>[] {
  const [last] = items;
  if (!last) return [];
  const asKnown = (release: T): KnownRelease & { release: T } => ({
    ...release,
    isOut: false,
    release,
  });
  let believed = coming.map(asKnown);
  for (const { kind, release, was_on } of items.toReversed()) {
    const days = [release.released_on, was_on];
    believed = believed.filter(
      (other) => !(isSameSeries(other, release) && days.includes(other.released_on)),
    );
    // What one country has lost may still hold everywhere, and other countries' rows do not say so.
    const worldwide = coming.find(
      (other) => !other.region && isSameSeries(other, release) && other.released_on === was_on,
    );
    if (worldwide) believed = believed.filter((other) => !isSameDate(other, worldwide));
    if (kind !== "withdrawn" && release.released_on > today) believed.push(asKnown(release));
  }
  const worldwideFirst = coming.toSorted((a, b) => Number(!!a.region) - Number(!!b.region));
  return differences(believed, worldwideFirst.map(asKnown), today).map(
    ({ kind, release: { release }, was_on }) => ({
      id: `${kind}-${release.id}-${release.released_on}-after-${last.id}`,
      kind,
      created_at: new Date(
        Math.max(Date.parse(release.updated_at), Date.parse(last.created_at)),
      ).toISOString(),
      release,
      was_on,
    }),
  );
}
