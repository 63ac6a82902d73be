import type { Database } from "../database/database.js";
import { findJob, recordRun, withLease } from "../database/leases.js";
import { hasRows } from "../database/records.js";
import { fromNow, now } from "../util/days.js";
import { type TmdbClient, TmdbError } from "./client.js";
import { Failures } from "./failures.js";
import { followedPeople, refreshPerson } from "./filmography.js";
import { SYNC_JOB, withOptions, withSettings } from "./source.js";
import { DEFAULT_DAYS, type SyncResult, syncCatalogue } from "./sync.js";

const HOUR = 3_600_000;

const hoursAgo = (hours: number): string => fromNow(-hours * HOUR);

/** Runs a sync and records its outcome. The caller must hold the sync's lease. */
export async function recordedSync(
  database: Database,
  client: TmdbClient,
  options: { days: number; signal: AbortSignal; onProgress?(done: number, total: number): void },
): Promise<SyncResult> {
  const { days, signal, onProgress } = options;
  try {
    const result = await syncCatalogue(database, withOptions(client, { signal }), days, onProgress);
    // A run with a few failed films counts as finished, so that the others are not fetched again
    // the same day.
    const outcome = { failure: result.failure, ...(!result.isStopped && { finished_at: now() }) };
    await database.write((db) => recordRun(db, SYNC_JOB, outcome));
    return result;
  } catch (error) {
    if (error instanceof TmdbError) {
      await database.write((db) => recordRun(db, SYNC_JOB, { failure: error.message }));
    }
    throw error;
  }
}

export async function syncIfDue(
  database: Database,
  client: TmdbClient,
  stopping: AbortSignal,
): Promise<void> {
  const isDue = async (): Promise<boolean> =>
    ((await findJob(database.read, SYNC_JOB))?.finished_at ?? "") < hoursAgo(24);
  if (!(await isDue())) return;
  await withLease(database, SYNC_JOB, stopping, async (signal) => {
    // Another server may have finished a sync since the first check.
    if (!(await isDue())) return;
    const { failure } = await recordedSync(database, client, { days: DEFAULT_DAYS, signal });
    if (failure) throw new TmdbError(failure);
  });
}

/**
 * Fetches the films of newly followed people. The daily sync refreshes the other followed people.
 */
export async function fetchNewlyFollowed(
  database: Database,
  client: TmdbClient,
  stopping: AbortSignal,
): Promise<void> {
  const due = () =>
    followedPeople(database.read).where((eb) =>
      eb("work_synced_at", "is", null).or("work_synced_at", "<", hoursAgo(48)),
    );
  if (!(await hasRows(due()))) return;
  await withLease(database, "people", stopping, async (signal) => {
    const options = { priority: "following", signal } as const;
    const tmdb = await withSettings(database.read, withOptions(client, options));
    const failures = new Failures(tmdb);
    for (const person of await due().execute())
      await failures.attempt(person.name, () =>
        refreshPerson(database, tmdb, person, { failures }),
      );
    const failure = failures.report();
    if (failure) throw new TmdbError(failure);
  });
}
