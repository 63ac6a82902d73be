// Sends one queued message. The feature that queued the message supplies its composer.

import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import { refreshBranding } from "../database/settings.js";
import type { Channel } from "./channels.js";
import { channels } from "./channels.js";
import { RelayError } from "./errors.js";
import type { Letter, MessageKind, QueuedMessage } from "./queued-messages.js";
import { isLetter } from "./queued-messages.js";
import type { Mail, Mailer } from "./smtp.js";
import type { Webhook, WebhookMessage } from "./webhook.js";
import { callWebhook } from "./webhook.js";
import type { WebhookHosts } from "./webhook-hosts.js";

export interface Transports {
  /** The server's public URL, for links. */
  siteUrl: string;
  mailer?: Mailer | undefined;
  webhookHosts: WebhookHosts;
}

type OnSent = (db: Queries) => Promise<void>;

/** A message that is ready to send. `onSent` runs in the transaction that dequeues the message. */
export type Composed = ({ mail: Mail } | { webhook: Webhook; message: WebhookMessage }) & {
  onSent?: OnSent;
};

/** Runs at each attempt, so that the text is current. Returns undefined if nothing is left to say. */
export type Composer<Subject> = (
  database: Database,
  subject: Subject,
  siteUrl: string,
) => Promise<Composed | undefined>;

export type Composers = Record<MessageKind, Composer<Channel>> &
  Record<Letter["kind"], Composer<Letter>>;

async function compose(
  database: Database,
  composers: Composers,
  queued: QueuedMessage,
  siteUrl: string,
) {
  await refreshBranding(database.read);
  if (isLetter(queued)) return composers[queued.kind](database, queued, siteUrl);
  const channel = await channels(database.read)
    .where("id", "=", queued.channel_id)
    .executeTakeFirst();
  return channel && composers[queued.kind](database, channel, siteUrl);
}

/** Returns what was sent, if anything. Rejects with a `DeliveryError` or a `RelayError`. */
export async function sendQueued(
  database: Database,
  composers: Composers,
  queued: QueuedMessage,
  { siteUrl, mailer, webhookHosts }: Transports,
): Promise<Composed | undefined> {
  const composed = await compose(database, composers, queued, siteUrl);
  if (!composed) return undefined;
  if ("webhook" in composed) await callWebhook(composed.webhook, webhookHosts, composed.message);
  else if (mailer) await mailer.send(composed.mail);
  else throw new RelayError("SMTP_URL is not set.", "connection");
  return composed;
}
