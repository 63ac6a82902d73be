// The queue of outgoing mails and webhook calls. A row says only what kind of message is due to
// whom: its text is composed each time that it is about to be sent.

import { randomBytes } from "node:crypto";
import type { Selectable } from "kysely";
import { countRows, exists, remove } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import { translatorFor } from "../language/translator.js";
import { fromNow, now, timestamps } from "../util/days.js";
import type { Channel } from "./channels.js";
import { updateChannel } from "./channels.js";
import { DeliveryError } from "./errors.js";
import type { Failure } from "./failures.js";
import { describeFailure } from "./failures.js";

export type QueuedMessage = Selectable<Tables["outbox"]>;
export type TransportName = QueuedMessage["transport"];

/** Lower numbers are sent first. These values are stored. */
export const PRIORITY = {
  /** A code or link that the owner of a confirmed address is waiting for. */
  access: 0,
  /** A mail about an address itself, such as the link that confirms it. */
  confirmation: 1,
  reminder: 2,
  news: 3,
} as const;

const MINUTE_MS = 60_000;
const MAX_RETRY_DELAY_MS = 360 * MINUTE_MS;
/** A recipient that has deferred a message for this long is treated as refusing it. */
export const GIVE_UP_AFTER_SECONDS = 7 * 86_400;

interface NewMessage extends Pick<QueuedMessage, "kind" | "priority"> {
  /** How long the message is worth sending. Without it, the message outlasts any outage. */
  lifetimeSeconds?: number;
  /** From `Throttle.rank`, for a mail that a visitor asked for. */
  rank?: number;
}

const toRow = ({ lifetimeSeconds, ...message }: NewMessage) => ({
  ...message,
  due_at: now(),
  expires_at: lifetimeSeconds ? fromNow(lifetimeSeconds * 1000) : null,
  ...timestamps(),
});

/** Queues a message for each channel, unless one of this kind is already waiting for it. */
export async function enqueueForChannels(
  db: Queries,
  message: NewMessage,
  recipients: Pick<Channel, "id" | "kind">[],
): Promise<void> {
  if (recipients.length === 0) return;
  const row = toRow(message);
  await db
    .insertInto("outbox")
    .values(recipients.map(({ id, kind }) => ({ ...row, channel_id: id, transport: kind })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Queues a mail to an address that need not be anyone's channel. Returns the message's id. */
export async function enqueueMail(
  db: Queries,
  message: NewMessage & { address: string } & Partial<
      Pick<QueuedMessage, "channel_id" | "login" | "code_id">
    >,
): Promise<number> {
  const { id } = await db
    .insertInto("outbox")
    .values({ ...toRow(message), transport: "email", secret: randomBytes(24).toString("hex") })
    .returning("id")
    .executeTakeFirstOrThrow();
  return id;
}

export const countQueued = (db: Queries): Promise<number> => countRows(db.selectFrom("outbox"));

/**
 * Returns the first due message of each queue, most urgent first. Each priority has a queue for
 * first attempts and one for retries. Each queue costs one index lookup, however long it is.
 */
export async function queueHeads(
  db: Queries,
  transport: TransportName,
  exceptIds: number[] = [],
): Promise<QueuedMessage[]> {
  const due = db
    .selectFrom("outbox")
    .selectAll()
    .where("transport", "=", transport)
    .where("due_at", "<=", now())
    .$if(exceptIds.length > 0, (all) => all.where("id", "not in", exceptIds))
    .orderBy("rank")
    .orderBy("due_at")
    .orderBy("id")
    .limit(1);
  const heads = await Object.values(PRIORITY)
    .flatMap((priority) =>
      ([0, 1] as const).map((has_failed) => due.where((eb) => eb.and({ priority, has_failed }))),
    )
    .map((head) => db.selectFrom(head.as("head")).selectAll())
    .reduce((all, head) => all.unionAll(head))
    .execute();
  return heads.sort((a, b) => a.priority - b.priority || a.has_failed - b.has_failed);
}

/** Moves a message to the back of its queue without counting an attempt. */
export async function postpone(db: Queries, id: number, milliseconds: number): Promise<void> {
  await db
    .updateTable("outbox")
    .set({ due_at: fromNow(milliseconds) })
    .where("id", "=", id)
    .execute();
}

/** Makes every message due now, whatever is left of its retry delay. */
export async function makeAllDue(db: Queries): Promise<void> {
  await db.updateTable("outbox").set({ due_at: now() }).where("due_at", ">", now()).execute();
}

/** Returns the changes that schedule the next attempt, or undefined to give up. */
function nextAttempt(message: QueuedMessage, error: Error) {
  const { attempts, updated_at } = message;
  let { deferred_seconds } = message;
  let delay = MINUTE_MS * 2 ** attempts;
  if (error instanceof DeliveryError) {
    // A longer gap between two attempts was an outage, which is not the recipient's fault.
    const gap = Math.min(Date.now() - Date.parse(updated_at), MAX_RETRY_DELAY_MS);
    if (attempts > 0) deferred_seconds += Math.round(gap / 1000);
    if (error.code === "refused" || deferred_seconds >= GIVE_UP_AFTER_SECONDS) return undefined;
    delay = Math.max(delay, error.retryAfterSeconds * 1000);
  }
  return {
    attempts: attempts + 1,
    has_failed: 1 as const,
    // Retries share one rank, so that the index finds the next one that is due.
    rank: 0,
    deferred_seconds,
    due_at: fromNow(Math.min(delay, MAX_RETRY_DELAY_MS)),
    failure: error.message,
    updated_at: now(),
  };
}

/** Stops all messages to a channel until its user sets it up again. */
export async function disableChannel(db: Queries, id: number, cause: Failure): Promise<void> {
  await updateChannel(db, id, {
    failure: describeFailure(translatorFor(), cause),
    failure_code: cause.code,
    failure_detail: cause.detail ?? null,
  });
  await db.deleteFrom("outbox").where("channel_id", "=", id).where("address", "is", null).execute();
}

/** Schedules a retry, or gives the message up. Returns whether it was given up. */
export async function recordFailure(
  db: Queries,
  message: QueuedMessage,
  error: Error,
): Promise<boolean> {
  const { id, channel_id, address } = message;
  const retry = nextAttempt(message, error);
  if (retry) {
    await db.updateTable("outbox").set(retry).where("id", "=", id).execute();
    return false;
  }
  // A message is deleted when its channel's address changes, and then says nothing about the new one.
  if (!(await exists(db, "outbox", id))) return true;
  await remove(db, "outbox", id);
  if (channel_id && !address && error instanceof DeliveryError)
    await disableChannel(db, channel_id, error.failure);
  return true;
}
