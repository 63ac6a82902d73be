// A file may be incomplete, so it never removes a date. A new day either corrects the stored date that
// the file most plausibly means, or is added.

import { withoutTimes } from "../../protocol/releases/runs.js";
import { dayAsDate, today } from "../util/days.js";
import type { ReleaseRow } from "./release-changes.js";
import {
  asIs,
  covers,
  inSeries,
  newDays,
  type Plan,
  pairUp,
  type RejectedDate,
  type ReleaseDate,
  revision,
  type Series,
} from "./schedule-plan.js";

/** A day this close to a stored one is a correction of it, whichever file that came from. */
const NEAR_DAYS = 7;
/** A release with another note counts as this many days further away. */
const OTHER_NOTE_DAYS = 14;
/** So does a release from another file than the one whose other days this file repeats. */
const OTHER_FILE_DAYS = 14;

interface FileOptions {
  /** The region assumed for dates that have none. */
  home: string | undefined;
  movesNone: boolean;
}

const daysBetween = (a: ReleaseDate, b: ReleaseDate): number =>
  Math.abs(dayAsDate(a.released_on).getTime() - dayAsDate(b.released_on).getTime()) / 86_400_000;

const isUpcoming = ({ released_on }: ReleaseDate): boolean => released_on >= today();

/**
 * Chooses the release that each new date corrects, nearest first. `groups` are the file groups of the
 * releases that the file is known to mean, and grows with each choice.
 */
function corrections(
  dates: ReleaseDate[],
  outdated: ReleaseRow[],
  groups: Set<number>,
): Map<ReleaseDate, ReleaseRow> {
  const options = dates.flatMap((date) =>
    outdated.map((release) => {
      const days = daysBetween(date, release);
      const hasOtherNote = withoutTimes(date.note) !== withoutTimes(release.note);
      const isOfOtherFile = groups.size > 0 && !groups.has(release.file_group ?? 0);
      return {
        date,
        release,
        isNear: days <= NEAR_DAYS,
        cost: days + (hasOtherNote ? OTHER_NOTE_DAYS : 0) + (isOfOtherFile ? OTHER_FILE_DAYS : 0),
      };
    }),
  );
  const chosen = new Map<ReleaseDate, ReleaseRow>();
  const taken = new Set<ReleaseRow>();
  for (const { date, release, isNear } of options.sort((a, b) => a.cost - b.cost)) {
    // A distant date can be a premiere that has slipped, but not one of another month's programme.
    const isOfThisFile =
      isUpcoming(release) && (groups.size === 0 || groups.has(release.file_group ?? 0));
    if (chosen.has(date) || taken.has(release) || !(isNear || isOfThisFile)) continue;
    chosen.set(date, release);
    taken.add(release);
    groups.add(release.file_group ?? 0);
  }
  // A day that has passed stays as it was, and its correction is added. The others are paired again
  // in order, so that two dates that both move don't swap.
  const moving = [...chosen].filter(([, release]) => isUpcoming(release));
  return pairUp(
    dates.filter((date) => moving.some(([each]) => each === date)),
    outdated.filter((release) => moving.some(([, each]) => each === release)),
  );
}

function planSeries(
  series: Series,
  rejectionsOf: (date: ReleaseDate) => RejectedDate[],
  movesNone: boolean,
): Plan {
  const { given, stored } = series;
  function revise(release: ReleaseRow, date: ReleaseDate) {
    // A file never replaces what an administrator wrote, or restores a note that they replaced.
    const keepsNote =
      (release.is_by_hand && release.note) ||
      rejectionsOf(date).some(({ note }) => note === date.note);
    const keepsLink = release.is_by_hand && release.url;
    return revision(release, date, {
      ...date,
      ...(keepsNote && { note: undefined }),
      ...(keepsLink && { url: undefined }),
    });
  }

  const fresh = newDays(series);
  const blocked = fresh.filter((date) => rejectionsOf(date).length > 0);
  const wanted = fresh.filter((date) => !blocked.includes(date));
  // The file means the releases on its days, and those that an administrator moved from its days.
  const movedIds = blocked.flatMap(rejectionsOf).map(({ release_id }) => release_id);
  const meant = stored.filter(
    ({ id, released_on }) => given.has(released_on) || movedIds.includes(id),
  );
  const outdated = stored.filter(
    (release) => !meant.includes(release) && release.file_group !== null,
  );
  const groups = new Set(meant.flatMap(({ file_group }) => file_group ?? []));
  const pairs = corrections(movesNone ? [] : wanted.filter(isUpcoming), outdated, groups);
  const [fileGroup = Math.max(-1, ...stored.flatMap(({ file_group }) => file_group ?? [])) + 1] =
    groups;
  return {
    fileGroup,
    withdrawn: [],
    outcomes: [
      ...meant.flatMap((release) => {
        const date = given.get(release.released_on);
        return date ? revise(release, date) : [];
      }),
      ...[...pairs].map(([date, release]) => revise(release, date)),
      ...wanted.filter((date) => !pairs.has(date)).map((date) => asIs("added", date)),
      ...blocked.map((date) => asIs("ignored", date)),
    ],
  };
}

export function planFileDates(
  dates: ReleaseDate[],
  stored: ReleaseRow[],
  rejected: RejectedDate[],
  { home, movesNone }: FileOptions,
): Plan[] {
  /** Returns a release as the file had it, before an administrator first changed it. */
  const originalOf = (id: number | null) =>
    rejected.find(({ release_id }) => id && release_id === id);
  const rejectionsOf = (date: ReleaseDate): RejectedDate[] =>
    rejected.filter((other) => {
      const { region, format } = originalOf(other.release_id) ?? other;
      const given = { ...date, region: date.region ?? home };
      return (
        !other.is_by_file && (covers(other, given) || covers({ ...other, region, format }, given))
      );
    });
  const ownName = ({ region, format }: ReleaseDate): string => `${region ?? home} ${format}`;
  const inFile = new Set(dates.map(ownName));
  /** A release that an administrator gave another country or format stays in the file's series. */
  function nameOf(date: ReleaseDate | ReleaseRow): string {
    const original = "id" in date && originalOf(date.id);
    return original && !inFile.has(ownName(date)) ? ownName(original) : ownName(date);
  }
  return inSeries(dates, stored, nameOf)
    .filter(({ given }) => given.size > 0)
    .map((series) => planSeries(series, rejectionsOf, movesNone));
}
