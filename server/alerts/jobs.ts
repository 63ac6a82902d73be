import type { Database } from "../database/database.js";
import { findJob, isHeld } from "../database/leases.js";
import { latestArrivalTime } from "../news/arrivals.js";
import { dropOldNews, enqueueDueNews } from "../news/due.js";
import { SYNC_JOB } from "../tmdb/source.js";

/** In every time zone, hours begin on a quarter hour of UTC. */
const QUARTER_HOUR_MS = 900_000;

/**
 * Returns the task that queues due alerts. It checks the channels only after a new entry in the
 * news log or a new arrival, and otherwise once every quarter hour.
 */
export function newsWatcher(database: Database): (signal: AbortSignal) => Promise<void> {
  let seen = "";
  return async (signal) => {
    const { read } = database;
    // Wait for a running sync, so that the single daily mail includes everything that it finds.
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
