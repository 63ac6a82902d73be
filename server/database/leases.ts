import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import type { Selectable } from "kysely";
import { codeOf, UnavailableError } from "../errors/errors.js";
import { fromNow, now, timestamps } from "../util/days.js";
import type { Database } from "./database.js";
import { updateRow } from "./records.js";
import type { Queries, Tables } from "./schema.js";

// A process holds a job through a short lease that it keeps renewing, so the lease of a crashed
// process simply expires.

export type Job = Selectable<Tables["jobs"]>;

const LEASE_MS = 60_000;
const RENEW_INTERVAL_MS = 10_000;

const [BOOT, PID_NAMESPACE] = ["/proc/sys/kernel/random/boot_id", "/proc/self/ns/pid"];
/**
 * Identifies this machine and PID namespace. The host name is not enough: cloned machines and
 * containers can share one without seeing each other's processes.
 */
const MACHINE =
  hostname() +
  (existsSync(BOOT) && existsSync(PID_NAMESPACE)
    ? readFileSync(BOOT, "utf8").trim() + readlinkSync(PID_NAMESPACE)
    : "");

const leaseExpiry = (): string => fromNow(LEASE_MS);

export const findJob = (db: Queries, name: string): Promise<Job | undefined> =>
  db.selectFrom("jobs").selectAll().where("name", "=", name).executeTakeFirst();

/**
 * Whether the holder was a process on this machine that no longer exists, in which case there is no
 * need to wait for its lease to expire.
 */
function hasDied(holder: string): boolean {
  const [machine, pid] = holder.split(" ");
  try {
    // Signal 0 only checks that the process exists.
    if (machine === MACHINE) process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

export const isHeld = (job: Job | undefined): boolean =>
  !!job?.holder && job.held_until > now() && !hasDied(job.holder);

async function acquire(db: Queries, name: string, holder: string): Promise<boolean> {
  // The upsert locks the row, which serializes concurrent attempts to acquire the lease.
  const job = await db
    .insertInto("jobs")
    .values({ name, held_until: now(), ...timestamps() })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ name }))
    .returningAll()
    .executeTakeFirstOrThrow();
  if (isHeld(job)) return false;
  const lease = { holder, held_until: leaseExpiry(), updated_at: now() };
  await updateRow(db, "jobs", job.id, lease);
  return true;
}

/**
 * Runs `work` while holding the job's lease, or returns undefined if another process holds it. The
 * signal passed to `work` aborts when `signal` does, or when the lease can't be renewed.
 */
export async function withLease<T>(
  { read, write }: Database,
  name: string,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T | undefined> {
  const holder = `${MACHINE} ${process.pid} ${randomUUID()}`;
  if (isHeld(await findJob(read, name))) return undefined;
  if (!(await write((db) => acquire(db, name, holder)))) return undefined;

  const update = (changes: Partial<Job>) =>
    write((db) =>
      db
        .updateTable("jobs")
        .set(changes)
        .where((eb) => eb.and({ name, holder }))
        .returning("id")
        .executeTakeFirst(),
    );
  const lost = new AbortController();
  const renewal = setInterval(async () => {
    const held = await update({ held_until: leaseExpiry() }).catch(() => undefined);
    if (!held) lost.abort(new UnavailableError(`The job "${name}" could not be held.`));
  }, RENEW_INTERVAL_MS);
  try {
    return await work(AbortSignal.any([signal, lost.signal]));
  } finally {
    clearInterval(renewal);
    // Ignore a failure to release: the lease will expire, and an error from `work` must not be
    // masked.
    await update({ holder: null }).catch(() => {});
  }
}

/** Like `withLease`, but waits until the lease is free. Used by commands. */
export async function withLeaseWhenFree<T extends object>(
  database: Database,
  name: string,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  for (;;) {
    const result = await withLease(database, name, new AbortController().signal, work);
    if (result) return result;
    await sleep(200);
  }
}

export async function recordRun(
  db: Queries,
  name: string,
  outcome: Partial<Pick<Job, "finished_at" | "failure">>,
): Promise<void> {
  await db.updateTable("jobs").set(outcome).where("name", "=", name).execute();
}
