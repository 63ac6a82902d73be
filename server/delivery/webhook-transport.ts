import type { Database } from "../database/database.js";
import { postpone, queueHeads } from "./outbox.js";
import type { Attempt, Transport } from "./run.js";
import { POLL_INTERVAL_MS } from "./run.js";
import { callWebhook } from "./webhook.js";
import type { WebhookHosts } from "./webhook-hosts.js";

const MAX_CONCURRENT_CALLS = 4;
/** A host with this many stalled calls gets no more until some have ended. */
const MAX_STALLED_CALLS_PER_HOST = 4;
const STALLED_HOST_DELAY_MS = 10_000;

/** Calls webhooks, and steps around a host that does not answer. */
export function webhookTransport(database: Database, allowedHosts: WebhookHosts): Transport {
  const hostOf = new WeakMap<Attempt, string>();
  return {
    async pick(running) {
      if (running.filter(({ isStalled }) => !isStalled).length >= MAX_CONCURRENT_CALLS)
        return POLL_INTERVAL_MS;
      const ids = running.map(({ message }) => message.id);
      return (await queueHeads(database.read, "webhook", ids))[0];
    },
    async send(composed, attempt, running) {
      if (!("webhook" in composed)) throw new Error("A mail was composed for a webhook.");
      const { host } = new URL(composed.webhook.address);
      const stalled = [...running].filter((other) => other.isStalled && hostOf.get(other) === host);
      if (stalled.length >= MAX_STALLED_CALLS_PER_HOST) {
        await database.write((db) => postpone(db, attempt.message.id, STALLED_HOST_DELAY_MS));
        return false;
      }
      hostOf.set(attempt, host);
      await callWebhook(composed.webhook, allowedHosts, composed.message);
      return true;
    },
  };
}
