// The mail server's state, shared by all processes. It is stored in rows of the `jobs` table that
// no process leases. In these rows, `held_until` is the end of a pause or the time of the next turn.

import { findJob, type Job } from "../database/leases.js";
import type { Queries } from "../database/schema.js";
import { now, timestamps } from "../util/days.js";
import { makeAllDue } from "./outbox.js";
import type { Turns } from "./pace.js";

/** A `connection` outage pauses all mail. An `account` outage, such as a quota, pauses only news. */
const OUTAGE_JOBS = { connection: "mail outage", account: "mail rejections" };
type OutageScope = keyof typeof OUTAGE_JOBS;

const TURN_JOBS: Record<keyof Turns, string> = {
  all: "mail rate",
  access: "mail rate for access",
  requests: "mail rate for requests",
  news: "mail rate for news",
};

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

const findJobs = (db: Queries, names: Record<string, string>): Promise<Job[]> =>
  db.selectFrom("jobs").selectAll().where("name", "in", Object.values(names)).execute();

export const findOutages = (db: Queries): Promise<Job[]> => findJobs(db, OUTAGE_JOBS);

export const pausedScopes = async (db: Queries): Promise<OutageScope[]> =>
  (await findOutages(db))
    .filter(({ held_until }) => held_until > now())
    .map(({ name }) => (name === OUTAGE_JOBS.connection ? "connection" : "account"));

/**
 * Records an outage of the mail server. A pause is as long as the outage has lasted so far, within
 * bounds, so that a wrong password or a spent quota is retried less and less often.
 */
export async function recordOutage(
  db: Queries,
  scope: OutageScope,
  why: string,
  pauses: boolean,
): Promise<void> {
  const known = await findJob(db, OUTAGE_JOBS[scope]);
  const lasted = Date.now() - Date.parse(known?.created_at ?? now());
  const pause = Math.min(Math.max(lasted, MIN_PAUSE_MS), MAX_PAUSE_MS);
  const until = pauses ? Date.now() + pause : Date.parse(known?.held_until ?? now());
  await save(db, OUTAGE_JOBS[scope], until, why);
}

/** Ends the outages. If one had paused mail, the mail that failed during it is retried at once. */
export async function endOutages(db: Queries): Promise<void> {
  const ended = await db
    .deleteFrom("jobs")
    .where("name", "in", Object.values(OUTAGE_JOBS))
    .returningAll()
    .execute();
  if (
    ended.some(
      ({ created_at, held_until }) =>
        Date.parse(held_until) - Date.parse(created_at) > MIN_PAUSE_MS / 2,
    )
  )
    await makeAllDue(db);
}

/** Lifts every pause and retry delay, so that all queued messages are tried again. */
export async function retryAllNow(db: Queries): Promise<void> {
  await db
    .updateTable("jobs")
    .set({ held_until: now() })
    .where("name", "in", Object.values(OUTAGE_JOBS))
    .where("held_until", ">", now())
    .execute();
  await makeAllDue(db);
}

export async function findTurns(db: Queries): Promise<Turns> {
  const jobs = await findJobs(db, TURN_JOBS);
  const turn = (name: keyof Turns): number =>
    Date.parse(jobs.find((job) => job.name === TURN_JOBS[name])?.held_until ?? now());
  return {
    all: turn("all"),
    access: turn("access"),
    requests: turn("requests"),
    news: turn("news"),
  };
}

export async function saveTurns(db: Queries, turns: Turns): Promise<void> {
  for (const name of ["all", "access", "requests", "news"] as const)
    await save(db, TURN_JOBS[name], turns[name], null);
}
