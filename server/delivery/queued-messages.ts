// Reads the queued messages, and schedules their retries. A message to a channel is a row of
// `outbox`, and a "letter" to any other email address is a row of `letters`.
import type { ExpressionBuilder, Selectable } from "kysely";
import { countRows, remove } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import { now } from "../util/days.js";
import { updateChannel } from "./channels.js";
import { DeliveryError, type RelayError } from "./errors.js";

const MINUTE_MS = 60_000;
const MAX_RETRY_DELAY_MS = 360 * MINUTE_MS;
/** A recipient that has deferred a message for this long is treated as having refused it. */
export const GIVE_UP_AFTER_SECONDS = 7 * 86_400;
const BATCH_SIZE = 40;

export type MessageKind = Tables["outbox"]["kind"];
export type Letter = Selectable<Tables["letters"]>;
export type QueuedMessage = Selectable<Tables["outbox"]> | Letter;

export const isLetter = (queued: QueuedMessage): queued is Letter => "address" in queued;

export const dequeue = (db: Queries, queued: QueuedMessage) =>
  remove(db, isLetter(queued) ? "letters" : "outbox", queued.id);

export const countQueued = async (db: Queries): Promise<number> =>
  (await countRows(db.selectFrom("outbox"))) + (await countRows(db.selectFrom("letters")));

/**
 * Returns a function for each queue that loads its next batch: the messages that are due, or were
 * last tried before `triedBefore`. Messages that have failed come last, so that they don't block
 * others.
 */
export function dueMessages(db: Queries, triedBefore = "") {
  const isDue = (eb: ExpressionBuilder<Tables, "outbox" | "letters">) =>
    eb("due_at", "<=", now()).or("updated_at", "<", triedBefore);
  const dueForChannels = (kind: Tables["channels"]["kind"]) =>
    db
      .selectFrom("outbox")
      .selectAll()
      .where(isDue)
      .where(({ exists, selectFrom }) =>
        exists(
          selectFrom("channels")
            .select("channels.id")
            .whereRef("channels.id", "=", "outbox.channel_id")
            .where("channels.kind", "=", kind),
        ),
      )
      .orderBy("attempts")
      .orderBy("id")
      .limit(BATCH_SIZE);
  const letters = () =>
    db
      .selectFrom("letters")
      .selectAll()
      .where(isDue)
      .orderBy("attempts")
      // Codes go first, because they expire within minutes.
      .orderBy((eb) => eb("code_id", "is", null))
      .orderBy("id")
      .limit(BATCH_SIZE);
  return {
    webhooks: (): Promise<QueuedMessage[]> => dueForChannels("webhook").execute(),
    newsMails: (): Promise<QueuedMessage[]> =>
      dueForChannels("email").where("kind", "=", "news").execute(),
    /** Every mail except alerts. These are urgent, because someone is waiting for them. */
    urgentMails: async (): Promise<QueuedMessage[]> => [
      ...(await dueForChannels("email").where("kind", "!=", "news").execute()),
      ...(await letters().execute()),
    ],
  };
}

/** Returns the retry state for the next attempt, or undefined to give up. */
function nextAttempt(queued: QueuedMessage, error: DeliveryError | RelayError) {
  const { attempts, updated_at } = queued;
  let { deferred_seconds } = queued;
  let wait = MINUTE_MS * 2 ** attempts;
  if (error instanceof DeliveryError) {
    // A gap longer than the maximum delay was our own outage, and doesn't count against the
    // recipient.
    const gap = Math.min(Date.now() - Date.parse(updated_at), MAX_RETRY_DELAY_MS);
    if (attempts > 0) deferred_seconds += Math.round(gap / 1000);
    if (error.code === "refused" || deferred_seconds >= GIVE_UP_AFTER_SECONDS) return undefined;
    wait = Math.max(wait, error.retryAfterSeconds * 1000);
  }
  const due_at = new Date(Date.now() + Math.min(wait, MAX_RETRY_DELAY_MS)).toISOString();
  return { attempts: attempts + 1, deferred_seconds, due_at, updated_at: now() };
}

/**
 * Records a failed attempt, and returns true if the message will not be retried. In that case its
 * channel, if it has one, is disabled.
 */
export async function recordFailure(
  db: Queries,
  queued: QueuedMessage,
  error: DeliveryError | RelayError,
): Promise<boolean> {
  const retry = nextAttempt(queued, error);
  const { id } = queued;
  const failure = error.message;
  if (isLetter(queued)) {
    if (retry) await db.updateTable("letters").set(retry).where("id", "=", id).execute();
    else await dequeue(db, queued);
  } else if (retry) {
    await db
      .updateTable("outbox")
      .set({ ...retry, failure })
      .where("id", "=", id)
      .execute();
  } else if (error instanceof DeliveryError) {
    const { code: failure_code, detail: failure_detail = null } = error.failure;
    await updateChannel(db, queued.channel_id, { failure, failure_code, failure_detail });
    await db.deleteFrom("outbox").where("channel_id", "=", queued.channel_id).execute();
  }
  return !retry;
}
