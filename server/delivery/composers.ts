// How the outbox asks a feature for the text of a message that the feature queued.

import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import type { Channel } from "./channels.js";
import { channels } from "./channels.js";
import type { QueuedMessage } from "./outbox.js";
import type { Mail } from "./smtp.js";
import type { Webhook, WebhookMessage } from "./webhook.js";

/** A message that is ready to send. `onSent` runs in the transaction that dequeues the message. */
export type Composed = ({ mail: Mail } | { webhook: Webhook; message: WebhookMessage }) & {
  onSent?: (db: Queries) => Promise<void>;
};

/** Runs at each attempt, so that the text is current. Returns undefined if nothing is left to say. */
export type Composer<Subject = QueuedMessage> = (
  database: Database,
  subject: Subject,
  siteUrl: string,
) => Promise<Composed | undefined>;

export type Composers = Record<QueuedMessage["kind"], Composer>;

/** A message that was queued with `enqueueMail`. */
export type AddressedMail = QueuedMessage & { address: string; secret: string };

/** Adapts a composer for messages that were queued with `enqueueMail`. */
export const toAddress =
  (compose: Composer<AddressedMail>): Composer =>
  async (database, { address, secret, ...message }, siteUrl) =>
    address && secret ? compose(database, { ...message, address, secret }, siteUrl) : undefined;

/** Adapts a composer for messages that were queued with `enqueueForChannels`. */
export const toChannel =
  (compose: Composer<Channel>): Composer =>
  async (database, { channel_id }, siteUrl) => {
    const channel = await channels(database.read).where("id", "=", channel_id).executeTakeFirst();
    return channel && compose(database, channel, siteUrl);
  };
