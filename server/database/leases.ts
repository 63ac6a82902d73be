import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import type { Selectable } from "kysely";
import { codeOf, UnavailableError } from "../errors/errors.js";
import { now, timestamps } from "../util/days.js";
import type { Database } from "./database.js";
import type { Queries, Tables } from "./schema.js";

// A job is held for a short time that its holder keeps extending, so a crash frees it by itself.

export type Job = Selectable<Tables["jobs"]>;

const LEASE = 60_000;
const RENEW_AFTER = 10_000;

const [BOOT, PID_NAMESPACE] = ["/proc/sys/kernel/random/boot_id", "/proc/self/ns/pid"];
/** Cloned machines and containers can share a host name, and still not see each other's processes. */
const MACHINE =
  hostname() +
  (existsSync(BOOT) && existsSync(PID_NAMESPACE)
    ? readFileSync(BOOT, "utf8").trim() + readlinkSync(PID_NAMESPACE)
    : "");

const leaseEnd = (): string => new Date(Date.now() + LEASE).toISOString();

export const findJob = (db: Queries, name: string): Promise<Job | undefined> =>
  db.selectFrom("jobs").selectAll().where("name", "=", name).executeTakeFirst();

/** A killed process on this machine need not be waited for. */
function hasDied(holder: string): boolean {
  const [machine, pid] = holder.split(" ");
  try {
    // Signal 0 only asks whether the process exists.
    if (machine === MACHINE) process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

export const isHeld = (job: Job | undefined): boolean =>
  !!job?.holder && job.held_until > now() && !hasDied(job.holder);

async function take(db: Queries, name: string, holder: string): Promise<boolean> {
  // The upsert locks the row, so two takers run in turn.
  const job = await db
    .insertInto("jobs")
    .values({ name, held_until: now(), ...timestamps() })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ name }))
    .returningAll()
    .executeTakeFirstOrThrow();
  if (isHeld(job)) return false;
  const lease = { holder, held_until: leaseEnd(), updated_at: now() };
  await db.updateTable("jobs").set(lease).where("id", "=", job.id).execute();
  return true;
}

/**
 * Runs the work unless another process is at it, and then gives undefined. The work's signal is
 * aborted with `signal`, and if the job was lost to another process.
 */
export async function withLease<T>(
  { read, write }: Database,
  name: string,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T | undefined> {
  const holder = `${MACHINE} ${process.pid} ${randomUUID()}`;
  if (isHeld(await findJob(read, name))) return undefined;
  if (!(await write((db) => take(db, name, holder)))) return undefined;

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
    const held = await update({ held_until: leaseEnd() }).catch(() => undefined);
    if (!held) lost.abort(new UnavailableError(`The job "${name}" could not be held.`));
  }, RENEW_AFTER);
  try {
    return await work(AbortSignal.any([signal, lost.signal]));
  } finally {
    clearInterval(renewal);
    // Should this fail, the lease runs out, and the work's own error is the one to report.
    await update({ holder: null }).catch(() => {});
  }
}

/** For a command, which waits for its turn. */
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
