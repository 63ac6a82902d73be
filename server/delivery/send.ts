// The entry points for sending. Mail and webhooks each have their own lease and their own run, so
// that neither can delay the other.

import { setTimeout as sleep } from "node:timers/promises";
import { withLease, withLeaseWhenFree } from "../database/leases.js";
import { UnavailableError } from "../errors/errors.js";
import { MailTransport, sendableMails } from "./mail-transport.js";
import type { TransportName } from "./outbox.js";
import { countQueued, queueHeads } from "./outbox.js";
import { Pace } from "./pace.js";
import { findTurns } from "./relay.js";
import type { Counts, RunOptions } from "./run.js";
import { runTransport } from "./run.js";
import type { Mailer } from "./smtp.js";
import type { WebhookHosts } from "./webhook-hosts.js";
import { webhookTransport } from "./webhook-transport.js";

export interface SendOptions extends RunOptions {
  mailer?: Mailer | undefined;
  webhookHosts: WebhookHosts;
}

interface Outcome extends Counts {
  /** Why the mail server could not be used, if that is still so. */
  outage?: string | undefined;
}

/** Mail keeps the name that release 1.2 used, so that an old process never sends at the same time. */
const LEASES: Record<TransportName, string> = { email: "outbox", webhook: "webhook outbox" };
const LEASE_RETRY_MS = 1000;

async function send(name: TransportName, options: SendOptions): Promise<Outcome> {
  const { database, mailer, webhookHosts, signal } = options;
  if (name === "webhook") return runTransport(webhookTransport(database, webhookHosts), options);
  if (!mailer) return { sent: 0, refused: 0 };
  const pace = new Pace(mailer.interval ?? 0, await findTurns(database.read));
  const transport = new MailTransport(database, mailer, pace, signal);
  try {
    return { ...(await runTransport(transport, options)), outage: transport.outage };
  } finally {
    transport.close();
  }
}

/** The server's task for one transport. While another process is sending, it stands by. */
export async function sendIfDue(name: TransportName, options: SendOptions): Promise<void> {
  const { database, signal: stopping } = options;
  const due = () =>
    name === "email" ? sendableMails(database.read) : queueHeads(database.read, name);
  while (!stopping.aborted && (await due()).length > 0) {
    const outcome = await withLease(database, LEASES[name], stopping, (signal) =>
      send(name, { ...options, signal }),
    );
    if (outcome?.outage) throw new UnavailableError(outcome.outage);
    if (!outcome) await sleep(LEASE_RETRY_MS, undefined, { signal: stopping });
  }
}

/** Sends everything that is due, for a command. It waits for any other process that is sending. */
export async function sendAll(
  options: Omit<SendOptions, "signal">,
): Promise<Outcome & { deferred: number }> {
  const { database } = options;
  const run = (name: TransportName) =>
    withLeaseWhenFree(database, LEASES[name], (signal) => send(name, { ...options, signal }));
  const runs = [run("email"), run("webhook")] as const;
  // Both must have ended before a failure is thrown, since the caller then closes the database.
  await Promise.allSettled(runs);
  const [mail, webhooks] = await Promise.all(runs);
  return {
    sent: mail.sent + webhooks.sent,
    refused: mail.refused + webhooks.refused,
    deferred: await countQueued(database.read),
    outage: mail.outage,
  };
}
