import type { Database } from "../database/database.js";
import { findJob, isHeld } from "../database/leases.js";
import { latestArrivalTime } from "../news/arrivals.js";
import { dropOldNews, enqueueDueNews } from "../news/due.js";
import { SYNC_JOB } from "../tmdb/source.js";

/** Every time zone's hours begin on one. */
const QUARTER_HOUR_MS = 900_000;

/** Gives the task that fills the outbox. It looks after each new item, and else once in a quarter of an hour. */
export function newsWatcher(database: Database): (signal: AbortSignal) => Promise<void> {
  let seen = "";
  return async (signal) => {
    const { read } = database;
    // The day's one mail should hold all that a running sync finds.
    if (isHeld(await findJob(read, SYNC_JOB))) return;
    const latest = await read
      .selectFrom("news")
      .select("id")
      .orderBy("id", "desc")
      .limit(1)
      .executeTakeFirst();
    const quarter = Math.floor(Date.now() / QUARTER_HOUR_MS);
    const state = `${latest?.id} ${await latestArrivalTime(read)} ${quarter}`;
    if (state === seen) return;
    await dropOldNews(database);
    await enqueueDueNews(database, signal);
    seen = state;
  };
}
