// The news feed is a log of changes, so that anyone who has its URL can read it at any time.

import { continuesRun } from "../releases/runs.js";
import type { Day, NewsItem } from "../types.js";
import { addDays, latest } from "../util/days.js";
import {
  type DatedRelease,
  differences,
  GRACE_DAYS,
  isSameDate,
  isSameSeries,
  type KnownRelease,
} from "./differences.js";

/** How many days news items are stored. */
export const NEWS_RETENTION_DAYS = 90;

export interface Change<T> {
  kind: Exclude<NewsItem["kind"], "out">;
  release: T;
  was_on: Day | null;
  /**
   * A country for which the change is not news, because it has the release both before and after.
   */
  except_region?: string | null;
}

/**
 * Returns the news caused by creating, updating or deleting a release. A change that involves only
 * past days is not news.
 */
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

/** Whether a change is news for a reader in `region`. Undefined means a reader of all regions. */
export const isNewsIn = (
  region: string | undefined,
  { release, except_region }: Pick<Change<DatedRelease>, "release" | "except_region">,
): boolean =>
  region ? (release.region ?? region) === region && except_region !== region : !except_region;

interface Item<T> extends Pick<NewsItem, "id" | "kind" | "was_on" | "created_at"> {
  release: T;
}

/**
 * Returns the extra items needed to make one movie's log agree with its upcoming releases. The log
 * records changes row by row, so its last item can be wrong: for example, a date is withdrawn while
 * another row still has it. `items` must be sorted newest first.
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
    // A date that one country has lost may still apply worldwide, which the log's items for single
    // countries do not show.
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

/** Converts between days and times. A time is any string that sorts chronologically. */
interface Clock<T> {
  /** Returns the time at which the release was given its current day. */
  datedAt(release: T): string;
  dayOf(time: string): Day;
  startOf(day: Day): string;
}

/**
 * Returns the "out" items for a reader's past releases, which must be ordered newest row first. They
 * follow from the day alone, so no job has to record them. Of two rows for one date, the older counts.
 */
export const cameOut = <T extends DatedRelease>(past: T[], clock: Clock<T>): Item<T>[] =>
  past.flatMap((release, index) => {
    const { id, released_on } = release;
    const datedAt = clock.datedAt(release);
    const wasEnteredLate = clock.dayOf(datedAt) > addDays(released_on, GRACE_DAYS);
    const isRepeat =
      past.some((other, at) => at > index && isSameDate(other, release)) ||
      continuesRun(release, past);
    if (wasEnteredLate || isRepeat) return [];
    const created_at = latest(datedAt, clock.startOf(released_on));
    return { id: `out-${id}-${released_on}`, kind: "out", created_at, release, was_on: null };
  });
