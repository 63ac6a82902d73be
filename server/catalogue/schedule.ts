// Updates a movie's releases to match the dates from a file or TMDB.

import { findRows, updateRow } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { serverRegions } from "../database/settings.js";
import { recordQuietReleases } from "../news/quiet-changes.js";
import { planFileDates } from "./plan-file-dates.js";
import { planTmdbDates } from "./plan-tmdb-dates.js";
import {
  insertReleases,
  type ReleaseRow,
  reviseRelease,
  withdrawRelease,
} from "./release-changes.js";
import type { DateOutcome, Plan, ReleaseDate } from "./schedule-plan.js";

export interface ScheduleCounts {
  added: number;
  moved: number;
  withdrawn: number;
}

interface ScheduleOptions {
  /** Whether to announce an added date. False for a date that is only new to this database. */
  isNews?(date: ReleaseDate): boolean;
  /** Whether a file's new dates are all added, and none moves a stored one. */
  movesNone?: boolean;
  /** Called for each release that TMDB no longer has. Returning false keeps the release. */
  isGone?(release: ReleaseRow): boolean;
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

/**
 * Plans the changes and makes them. Returns what became of each date, so that an import reports
 * exactly what it did. A moved release keeps its id, and therefore its calendar event.
 */
export async function applySchedule(
  db: Queries,
  movie_id: number,
  dates: ReleaseDate[],
  by: "tmdb" | "file",
  counts: ScheduleCounts,
  { isNews = () => true, isGone = () => true, movesNone = false }: ScheduleOptions = {},
): Promise<DateOutcome[]> {
  const stored = await storedReleases(db, movie_id);
  const rejected = await findRows(db, "rejected_dates", "movie_id", [movie_id]);
  const plans: Plan[] =
    by === "tmdb"
      ? planTmdbDates(dates, stored, rejected, isGone)
      : planFileDates(dates, stored, rejected, { home: (await serverRegions(db))[0], movesNone });

  const quiet: ReleaseRow[] = [];
  for (const { withdrawn, outcomes, fileGroup: file_group } of plans) {
    // Withdraw first, so that the day is free for a release that moves to it, and the move is the
    // last news entry.
    for (const release of withdrawn) await withdrawRelease(db, release, by);
    counts.withdrawn += withdrawn.length;
    for (const { kind, date, was } of outcomes) {
      if (kind === "added") {
        const rows = await insertReleases(
          db,
          [{ ...date, movie_id, file_group }],
          by,
          isNews(date),
        );
        if (!isNews(date)) quiet.push(...rows);
      }
      if (kind === "added" || kind === "moved") counts[kind]++;
      if (was && kind !== "kept") await reviseRelease(db, was, date, by);
      if (was && file_group !== undefined && was.file_group !== file_group)
        await updateRow(db, "releases", was.id, { file_group });
    }
  }
  await recordQuietReleases(db, quiet);
  return plans.flatMap(({ outcomes }) => outcomes);
}
