// The messages and letters that wait, and what a failed attempt does to one.
import type { ExpressionBuilder, Selectable } from "kysely";
import { countRows, remove } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import { now } from "../util/days.js";
import { updateChannel } from "./channels.js";
import { DeliveryError, type RelayError } from "./errors.js";

const MINUTE_MS = 60_000;
const MAX_RETRY_DELAY_MS = 360 * MINUTE_MS;
/** A recipient that has put a message off for so long is taken to refuse it. */
export const GIVE_UP_AFTER_SECONDS = 7 * 86_400;
const BATCH_SIZE = 40;

export type MessageKind = Tables["outbox"]["kind"];
export type Letter = Selectable<Tables["letters"]>;
export type QueuedMessage = Selectable<Tables["outbox"]> | Letter;

export const isLetter = (queued: QueuedMessage): queued is Letter => "address" in queued;

export const dequeue = (db: Queries, queued: QueuedMessage) =>
  remove(db, isLetter(queued) ? "letters" : "outbox", queued.id);

export const countWaiting = async (db: Queries): Promise<number> =>
  (await countRows(db.selectFrom("outbox"))) + (await countRows(db.selectFrom("letters")));

/**
 * The next of each sort that are due, or were last tried before `triedBefore`. Those that have
 * failed come last, so that they hold up no others.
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
      // A code runs out in minutes.
      .orderBy((eb) => eb("code_id", "is", null))
      .orderBy("id")
      .limit(BATCH_SIZE);
  return {
    webhooks: (): Promise<QueuedMessage[]> => dueForChannels("webhook").execute(),
    newsMails: (): Promise<QueuedMessage[]> =>
      dueForChannels("email").where("kind", "=", "news").execute(),
    /** Someone is waiting for each link and letter. */
    urgentMails: async (): Promise<QueuedMessage[]> => [
      ...(await dueForChannels("email").where("kind", "!=", "news").execute()),
      ...(await letters().execute()),
    ],
  };
}

/** When to try again, or undefined to give up. */
function nextAttempt(queued: QueuedMessage, error: DeliveryError | RelayError) {
  const { attempts, updated_at } = queued;
  let { deferred_seconds } = queued;
  let wait = MINUTE_MS * 2 ** attempts;
  if (error instanceof DeliveryError) {
    // A longer gap between two attempts was an outage, which is not the recipient's doing.
    const gap = Math.min(Date.now() - Date.parse(updated_at), MAX_RETRY_DELAY_MS);
    if (attempts > 0) deferred_seconds += Math.round(gap / 1000);
    if (error.code === "refused" || deferred_seconds >= GIVE_UP_AFTER_SECONDS) return undefined;
    wait = Math.max(wait, error.retryAfterSeconds * 1000);
  }
  const due_at = new Date(Date.now() + Math.min(wait, MAX_RETRY_DELAY_MS)).toISOString();
  return { attempts: attempts + 1, deferred_seconds, due_at, updated_at: now() };
}

/** Gives whether the recipient was given up, which ends their channel. */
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
