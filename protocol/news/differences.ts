// Defines news: the difference between the release dates that a reader has been told and the
// current dates in their region.

import type { Day, NewsItem, Release } from "../types.js";
import { addDays } from "../util/days.js";

/** A release that we learn about up to this many days late is still reported as "out". */
export const GRACE_DAYS = 7;

export type DatedRelease = Pick<
  Release,
  "id" | "movie_id" | "format" | "released_on" | "region" | "note"
>;

export interface KnownRelease extends DatedRelease {
  /** Whether the reader already knows that the release is out. */
  isOut: boolean;
}

export interface Difference<T> {
  kind: NewsItem["kind"];
  release: T;
  /** The day that the reader was told before, if the release has moved or been withdrawn. */
  was_on: Day | null;
}

/**
 * Whether two releases have the same movie, format and region. A worldwide release matches every
 * region.
 */
export const isSameSeries = (
  a: Omit<DatedRelease, "id" | "note">,
  b: Omit<DatedRelease, "id" | "note">,
): boolean =>
  a.movie_id === b.movie_id &&
  a.format === b.format &&
  (a.region ?? b.region) === (b.region ?? a.region);

export const isSameDate = (
  a: Omit<DatedRelease, "id" | "note">,
  b: Omit<DatedRelease, "id" | "note">,
): boolean => isSameSeries(a, b) && a.released_on === b.released_on;

const isIdentical = (a: DatedRelease, b: DatedRelease): boolean =>
  isSameDate(a, b) && a.note === b.note;

/**
 * Removes releases that a reader sees as the same date, such as a country's and a worldwide one on
 * the same day.
 */
const distinct = <T extends DatedRelease>(releases: T[]): T[] =>
  releases.filter(
    (release, index) => releases.findIndex((other) => isSameDate(other, release)) === index,
  );

/** Maps each current release that has moved to the known date that it replaced. */
function pairMoves<K extends KnownRelease, T extends DatedRelease>(
  known: K[],
  current: T[],
  today: Day,
): Map<T, K> {
  const gone = new Set(
    distinct(known).filter((old) => !current.some((release) => isSameDate(old, release))),
  );
  const changed = current.filter(
    (release) =>
      release.released_on >= addDays(today, -GRACE_DAYS) &&
      !known.some((old) => isIdentical(old, release)),
  );
  const isNewDay = (release: T): boolean => !known.some((old) => isSameDate(old, release));
  // A release that is already out moves to the future only if its own row changed. A future date in
  // another row is a re-release.
  const mayHaveMoved = (old: K, release: T): boolean => !old.isOut || release.released_on <= today;
  const matchersByLikelihood: ((old: K, release: T) => boolean)[] = [
    (old, release) => old.id === release.id && (isNewDay(release) || old.note === release.note),
    // A wide release can move to the day that the limited release had.
    (old, release) => mayHaveMoved(old, release) && old.note === release.note,
    (old, release) => mayHaveMoved(old, release) && isNewDay(release),
  ];
  const moves = new Map<T, K>();
  for (const matches of matchersByLikelihood) {
    for (const release of changed) {
      const old =
        !moves.has(release) &&
        [...gone].find((old) => isSameSeries(old, release) && matches(old, release));
      if (!old) continue;
      moves.set(release, old);
      gone.delete(old);
    }
  }
  return moves;
}

/**
 * Returns the news about one movie for a reader. Both lists must contain only releases of the
 * reader's region.
 */
export function differences<K extends KnownRelease, T extends DatedRelease>(
  known: K[],
  all: T[],
  today: Day,
): Difference<K | T>[] {
  const current = distinct(all);
  const moves = pairMoves(known, current, today);

  function newsOf(release: T): Difference<T> | [] {
    const moved = moves.get(release);
    const was_on = moved?.released_on ?? null;
    const sameDay = known.filter((old) => isSameDate(old, release));
    if (release.released_on > today) {
      if (moved) return { kind: "moved", release, was_on };
      return sameDay.length > 0 ? [] : { kind: "announced", release, was_on };
    }
    if (sameDay.some(({ isOut }) => isOut))
      return moved && !moved.isOut ? { kind: "moved", release, was_on } : [];
    const isRecent = sameDay.length > 0 || release.released_on >= addDays(today, -GRACE_DAYS);
    return isRecent && !moved?.isOut ? { kind: "out", release, was_on } : [];
  }

  const replaced = new Set(moves.values());
  const withdrawn = distinct(known).filter(
    (old) => !old.isOut && !replaced.has(old) && !all.some((release) => isSameDate(old, release)),
  );
  return [
    ...withdrawn.map(
      (release): Difference<K> => ({ kind: "withdrawn", release, was_on: release.released_on }),
    ),
    ...current.flatMap(newsOf),
  ];
}
