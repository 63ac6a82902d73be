// Works through one transport's messages. Attempts run side by side, and a new one starts whenever
// the transport has room, so a slow recipient never makes a whole batch wait.

import type { Database } from "../database/database.js";
import { remove } from "../database/records.js";
import { refreshBranding } from "../database/settings.js";
import { NotFoundError, UnavailableError } from "../errors/errors.js";
import { logError } from "../errors/log.js";
import { now } from "../util/days.js";
import type { Composed, Composers } from "./composers.js";
import { DeliveryError, RelayError } from "./errors.js";
import type { QueuedMessage } from "./outbox.js";
import { recordFailure } from "./outbox.js";

/** How often the outbox is read again while messages are being sent or are waiting for a turn. */
export const POLL_INTERVAL_MS = 250;
/** An attempt that takes longer than this stops counting against the transport's concurrency. */
const STALL_MS = 2000;

export interface Attempt {
  message: QueuedMessage;
  /** Whether the attempt is waiting on a slow peer, so that another may start in its place. */
  isStalled: boolean;
}

export interface Transport {
  /**
   * Chooses the next message to start. Returns the milliseconds to wait if none may start yet, or
   * undefined if none is due.
   */
  pick(running: Attempt[]): Promise<QueuedMessage | number | undefined>;
  /** Resolves to false if the message was not tried after all, and so stays in the outbox. */
  send(composed: Composed, attempt: Attempt, running: Set<Attempt>): Promise<boolean>;
  /** Called when an attempt has ended, even if there was nothing to send. */
  finish?(attempt: Attempt, wasSent: boolean): Promise<void>;
}

export interface Counts {
  sent: number;
  /** Messages that were given up because of their recipient. */
  refused: number;
}

export interface RunOptions {
  database: Database;
  composers: Composers;
  /** The server's public URL, for links. */
  siteUrl: string;
  signal: AbortSignal;
}

/** Sends until nothing is due. The caller holds the transport's lease, which keeps two runs apart. */
export async function runTransport(
  transport: Transport,
  { database, composers, siteUrl, signal }: RunOptions,
): Promise<Counts> {
  const counts: Counts = { sent: 0, refused: 0 };
  const running = new Set<Attempt>();
  const errors: unknown[] = [];
  let wake = (): void => {};

  async function compose(message: QueuedMessage): Promise<Composed | undefined> {
    if (message.expires_at && message.expires_at <= now()) return undefined;
    await refreshBranding(database.read);
    return composers[message.kind](database, message, siteUrl).catch((error: unknown) => {
      // The account was deleted meanwhile.
      if (error instanceof NotFoundError) return undefined;
      throw error;
    });
  }

  /** A message is dequeued only after it was accepted, so a crash can repeat it but not lose it. */
  async function deliver(attempt: Attempt): Promise<boolean> {
    const { message } = attempt;
    let composed: Composed | undefined;
    try {
      composed = await compose(message);
      // After an upgrade, this process could not dequeue the message, so it would be sent twice.
      await database.checkSchema();
      if (composed && !(await transport.send(composed, attempt, running))) return false;
    } catch (error) {
      if (error instanceof UnavailableError || !(error instanceof Error)) throw error;
      // A bug in one message's composer must not stop the messages behind it.
      if (!(error instanceof DeliveryError || error instanceof RelayError))
        logError("outbox", error);
      if (await database.write((db) => recordFailure(db, message, error))) counts.refused++;
      return false;
    }
    await database.write(async (db) => {
      await composed?.onSent?.(db);
      await remove(db, "outbox", message.id);
    });
    if (composed) counts.sent++;
    return !!composed;
  }

  async function start(message: QueuedMessage): Promise<void> {
    const attempt: Attempt = { message, isStalled: false };
    const timer = setTimeout(() => Object.assign(attempt, { isStalled: true }), STALL_MS);
    running.add(attempt);
    try {
      const wasSent = await deliver(attempt);
      await transport.finish?.(attempt, wasSent);
    } catch (error) {
      errors.push(error);
    }
    clearTimeout(timer);
    running.delete(attempt);
    wake();
  }

  for (;;) {
    const attemptEnded = new Promise<void>((resolve) => {
      wake = resolve;
    });
    const attempts = [...running];
    const isEnding = signal.aborted || errors.length > 0;
    const next = isEnding
      ? undefined
      : await transport.pick(attempts).catch((error: unknown) => void errors.push(error));
    if (typeof next === "object") {
      void start(next);
    } else if (next === undefined && attempts.length === 0) {
      break;
    } else {
      const timer = setTimeout(wake, Math.min(next ?? POLL_INTERVAL_MS, POLL_INTERVAL_MS));
      await attemptEnded;
      clearTimeout(timer);
    }
  }
  if (errors.length > 0) throw errors[0];
  return counts;
}
