// Decides which mail goes next, so that no recipient can hold up another.

import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import type { Composed } from "./composers.js";
import { RelayError } from "./errors.js";
import type { QueuedMessage } from "./outbox.js";
import { PRIORITY, queueHeads } from "./outbox.js";
import { type Pace, shareOf } from "./pace.js";
import { endOutages, findOutages, pausedScopes, recordOutage, saveTurns } from "./relay.js";
import type { Attempt, Transport } from "./run.js";
import { POLL_INTERVAL_MS } from "./run.js";
import type { Mailer, MailPool } from "./smtp.js";

/** For each share of the mail, not counting stalled attempts. */
const MAX_CONCURRENT_MAILS = 4;
/** Retries are the likeliest to stall, so they may take only some of the connections. */
const MAX_CONCURRENT_RETRIES = 8;
const MAX_CONNECTIONS = 24;
/** How long to keep to fewer connections after the relay has refused another one. */
const CONNECTION_LIMIT_MS = 60_000;
/** A relay that rejects this many mails in a row for the operator's sake would reject the rest. */
const MAX_CONSECUTIVE_REJECTIONS = 5;

/** Returns the due mails that no outage holds back, at most one from each queue. */
export async function sendableMails(db: Queries, exceptIds?: number[]): Promise<QueuedMessage[]> {
  const paused = await pausedScopes(db);
  if (paused.includes("connection")) return [];
  const heads = await queueHeads(db, "email", exceptIds);
  return heads.filter(({ priority }) => priority !== PRIORITY.news || !paused.includes("account"));
}

export class MailTransport implements Transport {
  /** Why the relay could not be used, unless it has taken a mail since. */
  outage: string | undefined;
  readonly #pool: MailPool;
  /** For each attempt that has been charged a turn, the function that refunds it. */
  readonly #refunds = new Map<number, () => void>();
  /** Attempts that are stalled at the recipient, oldest first. Aborting one can't duplicate a mail. */
  readonly #hanging = new Map<Attempt, AbortController>();
  /** Attempts that have failed to connect, but have not ended yet. */
  readonly #unconnected = new WeakSet<Attempt>();
  #connectionLimit = { max: MAX_CONNECTIONS, until: 0 };
  #hasReachedRelay = false;
  #consecutiveRejections = 0;

  constructor(
    private readonly database: Database,
    mailer: Mailer,
    private readonly pace: Pace,
    private readonly stopping: AbortSignal,
  ) {
    this.#pool = mailer.connect?.() ?? { send: (mail) => mailer.send(mail), close() {} };
    stopping.addEventListener("abort", () => {
      for (const controller of this.#hanging.values()) controller.abort();
    });
  }

  close(): void {
    this.#pool.close();
  }

  async pick(running: Attempt[]): Promise<QueuedMessage | number | undefined> {
    const mails = await sendableMails(
      this.database.read,
      running.map(({ message }) => message.id),
    );
    if (mails.length === 0) return undefined;
    const withRoom = mails.filter((mail) => this.#hasRoomFor(mail, running));
    const delays = withRoom.map((mail) => this.pace.delay(shareOf(mail), mail.rank));
    const next = withRoom[delays.indexOf(0)];
    if (!next) return Math.min(POLL_INTERVAL_MS, ...delays);
    const { max, until } = this.#connectionLimit;
    if (running.length >= (until > Date.now() ? max : MAX_CONNECTIONS)) {
      if (!next.has_failed) this.#abortOneHanging();
      return POLL_INTERVAL_MS;
    }
    this.#refunds.set(next.id, this.pace.take(shareOf(next)));
    return next;
  }

  #hasRoomFor(mail: QueuedMessage, running: Attempt[]): boolean {
    const retries = running.filter(({ message }) => message.has_failed);
    if (mail.has_failed && retries.length >= MAX_CONCURRENT_RETRIES) return false;
    const active = running.filter(({ isStalled }) => !isStalled);
    const sameShare = active.filter(({ message }) => shareOf(message) === shareOf(mail));
    if (mail.priority !== PRIORITY.news) return sameShare.length < MAX_CONCURRENT_MAILS;
    // News yields to all other mail. It goes one at a time until the relay has let us in, so that a
    // wrong password is tried once, and again while the relay is rejecting mail.
    if (active.length > sameShare.length) return false;
    const isHealthy = this.#hasReachedRelay && this.#consecutiveRejections === 0;
    return sameShare.length < (isHealthy ? MAX_CONCURRENT_MAILS : 1);
  }

  /** Prefers a first attempt, so that a recipient who is merely slow gets through at the retry. */
  #abortOneHanging(): void {
    const hanging = [...this.#hanging];
    if (hanging.some(([, { signal }]) => signal.aborted)) return;
    (hanging.find(([{ message }]) => !message.has_failed) ?? hanging[0])?.[1].abort();
  }

  #refund({ message }: Attempt): void {
    this.#refunds.get(message.id)?.();
    this.#refunds.delete(message.id);
  }

  async send(composed: Composed, attempt: Attempt, running: Set<Attempt>): Promise<boolean> {
    if (!("mail" in composed)) throw new Error("A webhook call was composed for an email address.");
    const controller = new AbortController();
    const onHang = (isHanging: boolean): void => {
      if (!isHanging) return void this.#hanging.delete(attempt);
      if (this.stopping.aborted) controller.abort();
      this.#hasReachedRelay = attempt.isStalled = true;
      this.#hanging.set(attempt, controller);
      this.#refund(attempt);
    };
    try {
      await this.#pool.send(composed.mail, { signal: controller.signal, onHang });
      this.#hasReachedRelay = true;
      return true;
    } catch (error) {
      if (error instanceof RelayError && error.scope === "connection") {
        await this.#noteConnectionFailure(error, attempt, running);
        return false;
      }
      if (error instanceof RelayError && error.scope === "account")
        await this.#noteRejection(error, attempt.message);
      else this.#hasReachedRelay = true;
      throw error;
    }
  }

  /** While other connections are open, the relay may only be limiting their number. */
  async #noteConnectionFailure(error: RelayError, attempt: Attempt, running: Set<Attempt>) {
    this.#unconnected.add(attempt);
    const others = [...running].filter((other) => !this.#unconnected.has(other)).length;
    if (others > 0) {
      this.#connectionLimit = { max: others, until: Date.now() + CONNECTION_LIMIT_MS };
      return;
    }
    this.outage = error.message;
    await this.database.write((db) => recordOutage(db, "connection", error.message, true));
  }

  /** A stranger can have mail sent to any unconfirmed address, so those failures prove nothing. */
  async #noteRejection(error: RelayError, { priority, has_failed }: QueuedMessage): Promise<void> {
    if (priority === PRIORITY.confirmation || priority === PRIORITY.reminder) return;
    if (!has_failed) this.#consecutiveRejections++;
    const pauses = !has_failed && this.#consecutiveRejections >= MAX_CONSECUTIVE_REJECTIONS;
    this.outage = error.message;
    await this.database.write((db) => recordOutage(db, "account", error.message, pauses));
  }

  async finish(attempt: Attempt, wasSent: boolean): Promise<void> {
    this.#hanging.delete(attempt);
    if (!wasSent) return this.#refund(attempt);
    // An attempt that hung was refunded meanwhile.
    if (!this.#refunds.delete(attempt.message.id)) this.pace.take(shareOf(attempt.message));
    this.#consecutiveRejections = 0;
    this.outage = undefined;
    const { read, write } = this.database;
    if (this.pace.interval) await write((db) => saveTurns(db, this.pace.turns));
    if ((await findOutages(read)).length > 0) await write(endOutages);
  }
}
