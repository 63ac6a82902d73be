// TMDB's dates are complete, so a missing one is withdrawn. But TMDB may change only the releases that
// it created.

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

const isOwn = ({ source }: ReleaseRow): boolean => source === "tmdb";

/**
 * A release that moves to another release's day, as when a wide opening moves to the limited
 * opening's day.
 */
interface Takeover {
  date: ReleaseDate;
  mover: ReleaseRow;
  displaced: ReleaseRow;
}

/**
 * Finds the days that now carry the note of another release, whose own day TMDB has dropped.
 */
function takeovers({ given, stored }: Series): Takeover[] {
  const own = stored.filter(isOwn);
  const fresh = [...given.values()].filter((date) => !stored.some((old) => covers(old, date)));
  const unmatched = own.filter(
    ({ released_on, note }) => !given.has(released_on) && !fresh.some((date) => date.note === note),
  );
  return own.flatMap((displaced) => {
    const date = given.get(displaced.released_on);
    if (!date || date.note === displaced.note) return [];
    const at = unmatched.findIndex(({ note }) => note === date.note);
    const [mover] = at < 0 ? [] : unmatched.splice(at, 1);
    return mover ? { date, mover, displaced } : [];
  });
}

function planSeries(
  series: Series,
  isBlocked: (date: ReleaseDate) => boolean,
  isGone: (release: ReleaseRow) => boolean,
): Plan {
  const taken = takeovers(series);
  // Without the takeovers' dates, the displaced releases are left with none.
  const given = new Map(
    [...series.given].filter(([, date]) => !taken.some((each) => each.date === date)),
  );
  const stored = series.stored.filter((release) => !taken.some(({ mover }) => mover === release));
  const fresh = newDays({ given, stored });
  // Edited releases are included so that they pair with TMDB's date, which is then not added as a
  // duplicate.
  const outdated = stored.filter(({ released_on, source }) => source && !given.has(released_on));
  const edited = outdated.filter((release) => !isOwn(release));
  const standIns = [...pairUp(fresh.filter(isBlocked), edited).values()];
  const wanted = fresh.filter((date) => !isBlocked(date));
  const left = outdated.filter((release) => !standIns.includes(release));
  const pairs = pairUp(wanted, left);
  return {
    withdrawn: left
      .filter(isOwn)
      .filter((release) => taken.some(({ displaced }) => displaced === release) || isGone(release)),
    outcomes: [
      ...stored.filter(isOwn).flatMap((release) => {
        const date = given.get(release.released_on);
        return date ? revision(release, date) : [];
      }),
      ...[...pairs].flatMap(([date, release]) => (isOwn(release) ? revision(release, date) : [])),
      ...taken.map(({ date, mover }) => revision(mover, date)),
      ...wanted.filter((date) => !pairs.has(date)).map((date) => asIs("added", date)),
    ],
  };
}

export function planTmdbDates(
  dates: ReleaseDate[],
  stored: ReleaseRow[],
  rejected: RejectedDate[],
  isGone: (release: ReleaseRow) => boolean,
): Plan[] {
  // A date is not added if it was rejected earlier, or if a release with no region covers it.
  const blocking = [...rejected, ...stored.filter(({ region }) => !region)];
  const isBlocked = (date: ReleaseDate) => blocking.some((other) => covers(other, date));
  return inSeries(dates, stored, ({ region, format }) => `${region} ${format}`).map((series) =>
    planSeries(series, isBlocked, isGone),
  );
}
