import type { Selectable } from "kysely";
import type { DateFields } from "../../protocol/releases/release-fields.js";
import type { Day } from "../../protocol/types.js";
import { differs } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import { serverRegions } from "../database/settings.js";
import { today } from "../util/days.js";
import {
  insertReleases,
  type ReleaseRow,
  reviseRelease,
  withdrawRelease,
} from "./release-changes.js";

/** A date as a source gives it. A release keeps its own value of a field that is left out. */
export type ReleaseDate = Pick<DateFields, "format" | "released_on"> & Partial<DateFields>;

export interface ScheduleCounts {
  added: number;
  moved: number;
  withdrawn: number;
}

interface ScheduleOptions {
  /** False for a date that is only new to us. */
  isNews?(date: ReleaseDate): boolean;
  movesNone?: boolean;
  /** Asked of each release that the source no longer has. False keeps it. */
  isGone?(release: ReleaseRow): boolean;
  /** Told of each release that gets another day, note or link, as it was and as it is now given. */
  onRevised?(release: ReleaseRow, date: ReleaseDate): void;
}

export const noChanges = (): ScheduleCounts => ({ added: 0, moved: 0, withdrawn: 0 });

/** Latest first. */
export const storedReleases = (db: Queries, movieId: number): Promise<ReleaseRow[]> =>
  db
    .selectFrom("releases")
    .selectAll()
    .where("movie_id", "=", movieId)
    .orderBy("released_on", "desc")
    .orderBy("id")
    .execute();

/** The dates of one format in one region. A release can move only within its series. */
interface Series {
  given: Map<Day, ReleaseDate>;
  stored: ReleaseRow[];
}

/** What has no region counts as being in `home`. */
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

/** Whether a release that may be for everywhere already says what the date does. */
export const covers = (release: ReleaseDate, date: ReleaseDate): boolean =>
  release.format === date.format &&
  release.released_on === date.released_on &&
  (!release.region || release.region === date.region);

/** Which release each new date replaces: one with its note, else any. Both lists are latest first. */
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

/** What one source may do to one movie's releases. */
interface Rules {
  by: "tmdb" | "file";
  /** The region of what names none. */
  home?: string;
  mayMove(date: ReleaseDate): boolean;
  mayChange(release: ReleaseRow): boolean;
  /** Whether an administrator has taken the date away. */
  isBlocked(date: ReleaseDate): boolean;
  /** Whether an administrator has replaced the date's note. */
  hasOldNote(date: ReleaseDate): boolean;
  /** The edited releases that stand for these barred dates, and so are not out of date. */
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

/** A release that moves onto another's day, as a wide opening does onto the limited one's. */
interface Takeover {
  date: ReleaseDate;
  mover: ReleaseRow;
  displaced: ReleaseRow;
}

/** A day has changed hands if it now has the note of a release that has no day left. */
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

/** The series that is left to sort out, in which the displaced releases have no day. */
const afterTakeovers = ({ given, stored }: Series, taken: Takeover[]): Series => ({
  given: new Map([...given].filter(([, date]) => !taken.some((each) => each.date === date))),
  stored: stored.filter((release) => !taken.some(({ mover }) => mover === release)),
});

/** A source that repeats the link which an administrator has replaced says nothing new. */
const linkFor = (release: ReleaseRow, { url }: ReleaseDate): string | null =>
  url && url !== release.replaced_url ? url : release.url;

/** The releases that keep their day and get another note or link, each with what it is to have. */
const newDetails = ({ given, stored }: Series, rules: Rules): [ReleaseRow, ReleaseDate][] =>
  stored.flatMap((release) => {
    const date = given.get(release.released_on);
    if (!date || !rules.mayChange(release)) return [];
    const note = date.note === undefined || rules.hasOldNote(date) ? release.note : date.note;
    const details = { note, url: linkFor(release, date) };
    return differs(release, details) ? [[release, { ...date, ...details }]] : [];
  });

/** Sorts a series' differences into new dates, moves, and releases that the source no longer has. */
function newDays({ given, stored }: Series, rules: Rules) {
  const fresh = [...given.values()]
    .filter((date) => !stored.some(({ released_on }) => released_on === date.released_on))
    .sort((a, b) => (a.released_on < b.released_on ? 1 : -1));
  // An edited release stands for TMDB's date too, which is then not added beside it.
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

/** What is to be done to one series. */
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
  const rejected = await db
    .selectFrom("rejected_dates")
    .selectAll()
    .where("movie_id", "=", movieId)
    .execute();
  return by === "tmdb"
    ? rulesForTmdb(stored, rejected)
    : rulesForFile(rejected, (await serverRegions(db))[0], movesNone);
}

/**
 * Brings a movie's releases in line with the dates that a file or TMDB gives. A date that changed
 * moves its release, which keeps its id and so its place in calendars.
 *
 * A file may tell only part of the story: it moves upcoming releases and removes none. TMDB tells
 * all of it, but only about the releases that it made.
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
    // First, so that a day is free for the release that moves to it, and the news ends on the move.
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
