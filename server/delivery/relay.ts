// The mail server's state, shared by all processes. It is stored in rows of the `jobs` table that
// no process leases. In these rows, `held_until` is the time before which no mail is sent.
import { findJob, type Job } from "../database/leases.js";
import type { Queries } from "../database/schema.js";
import { now, timestamps } from "../util/days.js";

const OUTAGE_JOB = "mail outage";
const RATE_JOB = "mail rate";
const MIN_PAUSE_MS = 60_000;
const MAX_PAUSE_MS = 15 * MIN_PAUSE_MS;

async function save(db: Queries, name: string, until: number, failure: string | null) {
  const state = { held_until: new Date(until).toISOString(), failure };
  await db
    .insertInto("jobs")
    .values({ name, ...state, ...timestamps() })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ ...state, updated_at: now() }))
    .execute();
}

export const findOutage = (db: Queries): Promise<Job | undefined> => findJob(db, OUTAGE_JOB);

export const isPaused = async (db: Queries): Promise<boolean> =>
  ((await findOutage(db))?.held_until ?? "") > now();

/**
 * Records an outage of the mail server. With `pausesMail`, mail is paused for as long as the outage
 * has lasted so far, within bounds, so that a wrong password is retried less and less often.
 */
export async function recordOutage(db: Queries, why: string, pausesMail: boolean): Promise<void> {
  const lasted = Date.now() - Date.parse((await findOutage(db))?.created_at ?? now());
  const pause = Math.min(Math.max(lasted, MIN_PAUSE_MS), MAX_PAUSE_MS);
  await save(db, OUTAGE_JOB, Date.now() + (pausesMail ? pause : 0), why);
}

export async function endOutage(db: Queries): Promise<void> {
  await db.deleteFrom("jobs").where("name", "=", OUTAGE_JOB).execute();
}

/** Returns the time at which the operator's rate limit allows the next mail. */
export const findNextSlot = async (db: Queries): Promise<number> =>
  Date.parse((await findJob(db, RATE_JOB))?.held_until ?? now());

export const saveNextSlot = (db: Queries, time: number): Promise<void> =>
  save(db, RATE_JOB, time, null);
