import { setTimeout as sleep } from "node:timers/promises";
import { inParallel } from "../background/tasks.js";
import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import { NotFoundError } from "../errors/errors.js";
import { now } from "../util/days.js";
import { DeliveryError, RelayError } from "./errors.js";
import { LOOK_AHEAD_MS, Pace } from "./pace.js";
import {
  countQueued,
  dequeue,
  dueMessages,
  type QueuedMessage,
  recordFailure,
} from "./queued-messages.js";
import { endOutage, findNextSlot, isPaused, recordOutage, saveNextSlot } from "./relay.js";
import type { Composers } from "./send.js";
import { sendQueued, type Transports } from "./send.js";
import { MAX_SMTP_CONNECTIONS } from "./smtp.js";

export const OUTBOX_JOB = "outbox";

const WEBHOOK_CONCURRENCY = 4;
/** A relay that rejects this many mails in a row is assumed to reject the rest too. */
const MAX_CONSECUTIVE_FAILURES = 5;

export interface Outcome {
  sent: number;
  /** Number of messages that are still queued. */
  deferred: number;
  /** Number of messages that failed permanently. */
  refused: number;
  /** The error message, if the mail server could not be used. */
  outage?: string;
}

export interface SendOptions {
  signal: AbortSignal;
  /** Also sends messages whose retry delay has not passed, and ignores a pause after an outage. */
  isEager?: boolean;
}

export async function hasDueMessages(db: Queries, hasMail: boolean): Promise<boolean> {
  const { webhooks, urgentMails, newsMails } = dueMessages(db);
  const queues = hasMail && !(await isPaused(db)) ? [webhooks, urgentMails, newsMails] : [webhooks];
  for (const next of queues) if ((await next()).length > 0) return true;
  return false;
}

/** One pass through the outbox. */
class OutboxRun {
  readonly outcome: Outcome = { sent: 0, deferred: 0, refused: 0 };
  #consecutiveFailures = 0;
  #hasSentMail = false;

  constructor(
    private readonly database: Database,
    private readonly composers: Composers,
    private readonly transports: Transports,
    private readonly pace: Pace,
    private readonly signal: AbortSignal,
  ) {}

  get #canMail(): boolean {
    return !!this.transports.mailer && this.#consecutiveFailures < MAX_CONSECUTIVE_FAILURES;
  }

  /**
   * Sends all due messages in batches. The outbox is read again for each batch, so that an urgent
   * mail does not wait behind a backlog of alerts.
   */
  async sendAll(due: ReturnType<typeof dueMessages>): Promise<void> {
    while (!this.signal.aborted) {
      const webhooks = await due.webhooks();
      const urgent = this.#canMail ? await due.urgentMails() : [];
      const isUrgent = urgent.length > 0;
      const mails = isUrgent || !this.#canMail ? urgent : await due.newsMails();
      if (webhooks.length + mails.length === 0) return;
      const sendable = mails.slice(0, this.pace.room(isUrgent));
      if (webhooks.length + sendable.length === 0) await sleep(LOOK_AHEAD_MS / 2);
      const parts = [
        () =>
          inParallel(
            webhooks,
            WEBHOOK_CONCURRENCY,
            async (each) => void (await this.#attempt(each)),
          ),
        () => this.#sendMails(sendable, isUrgent),
      ];
      await inParallel(parts, parts.length, (send) => send());
    }
  }

  async #sendMails(mails: QueuedMessage[], isUrgent: boolean): Promise<void> {
    if (mails.length === 0) return;
    const { database, pace } = this;
    const hadOutage = this.outcome.outage;
    const send = async (mail: QueuedMessage): Promise<void> => {
      if (!this.#canMail || this.signal.aborted) return;
      await pace.waitForSlot(isUrgent);
      if (!(await this.#attempt(mail))) return;
      if (this.#canMail) this.#consecutiveFailures = 0;
      if (!this.#hasSentMail && !this.outcome.outage) await database.write(endOutage);
      this.#hasSentMail = true;
    };
    // Send sequentially until one mail is accepted, so that a wrong SMTP password is tried only
    // once.
    const remaining = [...mails];
    while (!this.#hasSentMail && remaining.length > 0)
      await inParallel(remaining.splice(0, 1), 1, send);
    await inParallel(remaining, MAX_SMTP_CONNECTIONS, send);

    if (pace.interval) await database.write((db) => saveNextSlot(db, pace.nextSlot));
    const { outage } = this.outcome;
    if (outage && (outage !== hadOutage || !this.#canMail))
      await database.write((db) => recordOutage(db, outage, !this.#canMail));
  }

  /**
   * Tries to send one message, and returns whether it was sent. It is dequeued only after it has
   * been accepted, so a crash can duplicate a message but not lose it.
   */
  async #attempt(queued: QueuedMessage): Promise<boolean> {
    const { database, outcome } = this;
    if (this.signal.aborted) return false;
    try {
      const sent = await sendQueued(database, this.composers, queued, this.transports);
      await database.write(async (db) => {
        await sent?.onSent?.(db);
        await dequeue(db, queued);
      });
      if (sent) outcome.sent++;
      return !!sent;
    } catch (error) {
      await this.#handleFailure(queued, error);
      return false;
    }
  }

  async #handleFailure(queued: QueuedMessage, error: unknown): Promise<void> {
    const { database, outcome } = this;
    // The account was deleted after the message was queued.
    if (error instanceof NotFoundError)
      return void (await database.write((db) => dequeue(db, queued)));
    if (error instanceof RelayError) {
      outcome.outage = error.message;
      this.#consecutiveFailures += error.scope === "connection" ? MAX_CONSECUTIVE_FAILURES : 1;
      // All mail is paused, so this message keeps its place in the queue and no attempt is counted.
      if (error.scope === "connection") return;
    } else if (!(error instanceof DeliveryError)) throw error;
    if (await database.write((db) => recordFailure(db, queued, error))) outcome.refused++;
  }
}

/**
 * Sends every message that is due. The caller must hold the lease, which prevents concurrent runs.
 */
export async function sendOutbox(
  database: Database,
  composers: Composers,
  transports: Transports,
  { signal, isEager }: SendOptions,
): Promise<Outcome> {
  const { read } = database;
  const { mailer } = transports;
  const pace = new Pace(mailer?.interval ?? 0, await findNextSlot(read));
  const usable = isEager || !(await isPaused(read)) ? mailer : undefined;
  const pool = usable?.connect?.();
  const run = new OutboxRun(
    database,
    composers,
    { ...transports, mailer: pool ?? usable },
    pace,
    signal,
  );
  try {
    await run.sendAll(dueMessages(read, isEager ? now() : undefined));
  } finally {
    pool?.close();
  }
  return { ...run.outcome, deferred: await countQueued(read) };
}
