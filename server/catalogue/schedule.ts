import type { Selectable } from "kysely";
import type { DateFields } from "../../protocol/releases/release-fields.js";
import type { Day } from "../../protocol/types.js";
import { differs, findRows } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import { serverRegions } from "../database/settings.js";
import { today } from "../util/days.js";
import {
  insertReleases,
  type ReleaseRow,
  reviseRelease,
  withdrawRelease,
} from "./release-changes.js";

/** A release date from a file or TMDB. For an omitted field, the stored release keeps its value. */
export type ReleaseDate = Pick<DateFields, "format" | "released_on"> & Partial<DateFields>;

export interface ScheduleCounts {
  added: number;
  moved: number;
  withdrawn: number;
}

interface ScheduleOptions {
  /** Whether to announce an added date. False for a date that is only new to this database. */
  isNews?(date: ReleaseDate): boolean;
  movesNone?: boolean;
  /** Called for each release that the source no longer has. Returning false keeps the release. */
  isGone?(release: ReleaseRow): boolean;
  /**
   * Called for each release whose day, note or URL changes, with the old release and the new
   * values.
   */
  onRevised?(release: ReleaseRow, date: ReleaseDate): void;
}

export const noChanges = (): ScheduleCounts => ({ added: 0, moved: 0, withdrawn: 0 });

/** Returns a movie's releases, latest first. */
export const storedReleases = (db: Queries, movieId: number): Promise<ReleaseRow[]> =>
  db
    .selectFrom("releases")
    .selectAll()
    .where("movie_id", "=", movieId)
    .orderBy("released_on", "desc")
    .orderBy("id")
    .execute();

/** The dates of one format in one region. A release can only move within its series. */
interface Series {
  given: Map<Day, ReleaseDate>;
  stored: ReleaseRow[];
}

/**
 * Groups the given dates and stored releases into series. A missing region is treated as `home`.
 */
function inSeries(dates: ReleaseDate[], stored: ReleaseRow[], home = ""): Iterable<Series> {
  const all = new Map<string, Series>();
  function seriesOf({ region, format }: ReleaseDate): Series {
    const name = `${region ?? home} ${format}`;
    const series = all.get(name) ?? { given: new Map(), stored: [] };
    all.set(name, series);
    return series;
  }
  for (const date of dates) seriesOf(date).given.set(date.released_on, date);
  for (const release of stored) seriesOf(release).stored.push(release);
  return all.values();
}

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
function pairUp(dates: ReleaseDate[], outdated: ReleaseRow[]): Map<ReleaseDate, ReleaseRow> {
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

type RejectedDate = Selectable<Tables["rejected_dates"]>;

/** The changes that one source is allowed to make to one movie's releases. */
interface Rules {
  by: "tmdb" | "file";
  /** The region assumed for dates that have none. */
  home?: string;
  mayMove(date: ReleaseDate): boolean;
  mayChange(release: ReleaseRow): boolean;
  /**
   * Whether the date must not be added: it was rejected earlier or, for TMDB, a release with no
   * region covers it.
   */
  isBlocked(date: ReleaseDate): boolean;
  /** Whether an administrator has replaced this date's note. */
  hasOldNote(date: ReleaseDate): boolean;
  /** Returns the edited releases that replaced these blocked dates, and so are not outdated. */
  standIns(blocked: ReleaseDate[], outdated: ReleaseRow[]): ReleaseRow[];
}

function rulesForTmdb(stored: ReleaseRow[], rejected: RejectedDate[]): Rules {
  const blocking = [...rejected, ...stored.filter(({ region }) => !region)];
  return {
    by: "tmdb",
    mayMove: () => true,
    mayChange: ({ source }) => source === "tmdb",
    isBlocked: (date) => blocking.some((other) => covers(other, date)),
    hasOldNote: () => false,
    standIns: (blocked, outdated) => [
      ...pairUp(
        blocked,
        outdated.filter(({ source }) => source === "edited"),
      ).values(),
    ],
  };
}

function rulesForFile(
  rejected: RejectedDate[],
  home: string | undefined,
  movesNone = false,
): Rules {
  const rejectionsOf = (date: ReleaseDate): RejectedDate[] =>
    rejected.filter(
      (other) => !other.is_by_file && covers(other, { ...date, region: date.region ?? home }),
    );
  return {
    by: "file",
    home,
    mayMove: ({ released_on }) => !movesNone && released_on >= today(),
    mayChange: () => true,
    isBlocked: (date) => rejectionsOf(date).length > 0,
    hasOldNote: (date) => rejectionsOf(date).some(({ note }) => note === date.note),
    standIns: (blocked, outdated) =>
      outdated.filter(({ id }) =>
        blocked.flatMap(rejectionsOf).some(({ release_id }) => release_id === id),
      ),
  };
}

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
 * Finds the days that now carry the note of another release, whose own day the source has dropped.
 */
function takeovers({ given, stored }: Series, rules: Rules): Takeover[] {
  if (rules.by !== "tmdb") return [];
  const own = stored.filter(rules.mayChange);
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

/**
 * Returns the series without the dates and movers of the takeovers, which leaves the displaced
 * releases with no matching date.
 */
const afterTakeovers = ({ given, stored }: Series, taken: Takeover[]): Series => ({
  given: new Map([...given].filter(([, date]) => !taken.some((each) => each.date === date))),
  stored: stored.filter((release) => !taken.some(({ mover }) => mover === release)),
});

/**
 * Returns the URL to store. A source's URL is ignored if an administrator has already replaced it.
 */
const linkFor = (release: ReleaseRow, { url }: ReleaseDate): string | null =>
  url && url !== release.replaced_url ? url : release.url;

/**
 * Returns the releases whose day is unchanged but whose note or URL changes, with their new values.
 */
const newDetails = ({ given, stored }: Series, rules: Rules): [ReleaseRow, ReleaseDate][] =>
  stored.flatMap((release) => {
    const date = given.get(release.released_on);
    if (!date || !rules.mayChange(release)) return [];
    const note = date.note === undefined || rules.hasOldNote(date) ? release.note : date.note;
    const details = { note, url: linkFor(release, date) };
    return differs(release, details) ? [[release, { ...date, ...details }]] : [];
  });

/** Classifies a series' differences as added dates, moved releases and withdrawn releases. */
function newDays({ given, stored }: Series, rules: Rules) {
  const fresh = [...given.values()]
    .filter((date) => !stored.some(({ released_on }) => released_on === date.released_on))
    .sort((a, b) => (a.released_on < b.released_on ? 1 : -1));
  // Edited releases are included so that they pair with TMDB's date, which is then not added as a
  // duplicate.
  const outdated = stored.filter(
    (release) =>
      !given.has(release.released_on) &&
      rules.mayMove(release) &&
      (rules.by === "file" || release.source),
  );
  const standIns = rules.standIns(fresh.filter(rules.isBlocked), outdated);
  const wanted = fresh.filter((date) => !rules.isBlocked(date));
  const left = outdated.filter((release) => !standIns.includes(release));
  const pairs = pairUp(wanted.filter(rules.mayMove), left);
  return {
    added: wanted.filter((date) => !pairs.has(date)),
    moved: [...pairs].filter(([, release]) => rules.mayChange(release)),
    withdrawn: rules.by === "tmdb" ? left.filter(rules.mayChange) : [],
  };
}

/** Computes the changes to apply to one series. */
function planChanges(series: Series, rules: Rules, isGone: ScheduleOptions["isGone"] = () => true) {
  const taken = takeovers(series, rules);
  const rest = afterTakeovers(series, taken);
  const { added, moved, withdrawn } = newDays(rest, rules);
  const isDisplaced = (release: ReleaseRow): boolean =>
    taken.some(({ displaced }) => displaced === release);
  return {
    withdrawn: withdrawn.filter((release) => isDisplaced(release) || isGone(release)),
    detailed: newDetails(rest, rules),
    moved: [...moved, ...taken.map(({ date, mover }): [ReleaseDate, ReleaseRow] => [date, mover])],
    added,
  };
}

async function rulesFor(
  db: Queries,
  movieId: number,
  stored: ReleaseRow[],
  by: Rules["by"],
  movesNone: boolean | undefined,
): Promise<Rules> {
  const rejected = await findRows(db, "rejected_dates", "movie_id", [movieId]);
  return by === "tmdb"
    ? rulesForTmdb(stored, rejected)
    : rulesForFile(rejected, (await serverRegions(db))[0], movesNone);
}

/**
 * Updates a movie's releases to match the dates from a file or TMDB. A changed date moves the
 * existing release, which keeps its id and therefore its calendar event.
 *
 * A file may be incomplete, so it moves upcoming releases but never removes any. TMDB's dates are
 * complete, but TMDB may only change the releases that it created.
 */
export async function applySchedule(
  db: Queries,
  movie_id: number,
  dates: ReleaseDate[],
  by: Rules["by"],
  counts: ScheduleCounts,
  { isNews, isGone, movesNone, onRevised }: ScheduleOptions = {},
): Promise<void> {
  const stored = await storedReleases(db, movie_id);
  const rules = await rulesFor(db, movie_id, stored, by, movesNone);

  for (const series of inSeries(dates, stored, rules.home)) {
    const { withdrawn, detailed, moved, added } = planChanges(series, rules, isGone);
    // Withdraw first, so that the day is free for a release that moves to it, and the move is the
    // last news entry.
    for (const release of withdrawn) await withdrawRelease(db, release, by);
    for (const [release, date] of detailed) {
      await reviseRelease(db, release, { note: date.note, url: date.url }, by);
      onRevised?.(release, date);
    }
    for (const [date, release] of moved) {
      const revised = {
        ...date,
        region: date.region ?? release.region,
        url: linkFor(release, date),
      };
      await reviseRelease(db, release, revised, by);
      onRevised?.(release, revised);
    }
    for (const date of added) await insertReleases(db, [{ ...date, movie_id }], by, isNews?.(date));
    counts.added += added.length;
    counts.moved += moved.length;
    counts.withdrawn += withdrawn.length;
  }
}
