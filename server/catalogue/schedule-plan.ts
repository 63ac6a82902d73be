// What the plans for a file's dates and for TMDB's have in common. Planning is pure, and schedule.ts
// carries a plan out.

import type { Selectable } from "kysely";
import type { DateFields } from "../../protocol/releases/release-fields.js";
import type { Day } from "../../protocol/types.js";
import { differs } from "../database/records.js";
import type { Tables } from "../database/schema.js";
import type { ReleaseRow } from "./release-changes.js";

/** A release date from a file or TMDB. For an omitted field, the stored release keeps its value. */
export type ReleaseDate = Pick<DateFields, "format" | "released_on"> & Partial<DateFields>;

export type RejectedDate = Selectable<Tables["rejected_dates"]>;

/** What becomes of one of the source's dates. */
export interface DateOutcome {
  /** "updated" changes only a note or a link. "ignored" is a date that an administrator rejected. */
  kind: "added" | "moved" | "updated" | "kept" | "ignored";
  given: ReleaseDate;
  /** The values to store. */
  date: ReleaseDate;
  /** The stored release that the date moves, updates or keeps. */
  was?: ReleaseRow;
}

/** The changes to one series. */
export interface Plan {
  outcomes: DateOutcome[];
  withdrawn: ReleaseRow[];
  /** For a file, the `file_group` of every release in `outcomes`. */
  fileGroup?: number;
}

/** The dates of one format in one region. A release can only move within its series. */
export interface Series {
  given: Map<Day, ReleaseDate>;
  stored: ReleaseRow[];
}

/** Groups the given dates and stored releases into series. `nameOf` identifies a series. */
export function inSeries(
  dates: ReleaseDate[],
  stored: ReleaseRow[],
  nameOf: (date: ReleaseDate | ReleaseRow) => string,
): Series[] {
  const all = new Map<string, Series>();
  function seriesOf(date: ReleaseDate): Series {
    const series = all.get(nameOf(date)) ?? { given: new Map(), stored: [] };
    all.set(nameOf(date), series);
    return series;
  }
  for (const date of dates) seriesOf(date).given.set(date.released_on, date);
  for (const release of stored) seriesOf(release).stored.push(release);
  return [...all.values()];
}

/** Returns the given dates on whose day the series has no release, latest first. */
export const newDays = ({ given, stored }: Series): ReleaseDate[] =>
  [...given.values()]
    .filter((date) => !stored.some(({ released_on }) => released_on === date.released_on))
    .sort((a, b) => (a.released_on < b.released_on ? 1 : -1));

/**
 * Whether `release` makes `date` redundant: it has the same format and day, and either the same
 * region or none.
 */
export const covers = (release: ReleaseDate, date: ReleaseDate): boolean =>
  release.format === date.format &&
  release.released_on === date.released_on &&
  (!release.region || release.region === date.region);

/**
 * Pairs each new date with the release it replaces, preferring one with the same note. Both lists
 * must be sorted latest first. Paired releases are removed from `outdated`.
 */
export function pairUp(dates: ReleaseDate[], outdated: ReleaseRow[]): Map<ReleaseDate, ReleaseRow> {
  const pairs = new Map<ReleaseDate, ReleaseRow>();
  for (const needsNote of [true, false]) {
    for (const date of dates) {
      if (pairs.has(date) || outdated.length === 0) continue;
      const at = needsNote ? outdated.findIndex(({ note }) => note === (date.note ?? null)) : 0;
      const [release] = at < 0 ? [] : outdated.splice(at, 1);
      if (release) pairs.set(date, release);
    }
  }
  return pairs;
}

export const asIs = (kind: "added" | "ignored", given: ReleaseDate): DateOutcome => ({
  kind,
  given,
  date: given,
});

/**
 * Returns the outcome of a date that belongs to a stored release. The release keeps its region and
 * format, and a link that an administrator has replaced is not restored.
 */
export function revision(was: ReleaseRow, given: ReleaseDate, wanted = given): DateOutcome {
  const { released_on, note = was.note, url } = wanted;
  const date = {
    released_on,
    format: was.format,
    region: was.region,
    note,
    url: url && url !== was.replaced_url ? url : was.url,
  };
  const kind = released_on !== was.released_on ? "moved" : differs(was, date) ? "updated" : "kept";
  return { kind, given, date, was };
}
