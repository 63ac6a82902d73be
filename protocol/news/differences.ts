// The one rule of the news: it is the difference between what a reader knows and what is true for them.

import type { Day, NewsItem, Release } from "../types.js";
import { addDays } from "../util/days.js";

/** A date that we learn of late is still "out" for so many days. */
export const GRACE_DAYS = 7;

export type DatedRelease = Pick<
  Release,
  "id" | "movie_id" | "format" | "released_on" | "region" | "note"
>;

export interface KnownRelease extends DatedRelease {
  /** The reader knows that its day has come. */
  isOut: boolean;
}

export interface Difference<T> {
  kind: NewsItem["kind"];
  release: T;
  /** The day that the reader knew, if that was another or the release is withdrawn. */
  was_on: Day | null;
}

/** A release for everywhere is also each country's. */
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

/** Rows that say the same, such as a country's and one for everywhere, are one date to a reader. */
const distinct = <T extends DatedRelease>(releases: T[]): T[] =>
  releases.filter(
    (release, index) => releases.findIndex((other) => isSameDate(other, release)) === index,
  );

/** Which of the dates that are gone each present one has replaced. */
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
  // What is out already has not moved ahead, unless its own row says so: the other is a re-release.
  const mayHaveMoved = (old: K, release: T): boolean => !old.isOut || release.released_on <= today;
  const matchersByLikelihood: ((old: K, release: T) => boolean)[] = [
    (old, release) => old.id === release.id && (isNewDay(release) || old.note === release.note),
    // A wide opening can take the day of the limited one.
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

/** What a reader must be told of one movie. Both lists hold only the releases of their region. */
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
