import { hash } from "node:crypto";
import type { Selectable, Updateable } from "kysely";
import { isFromTmdb } from "../../protocol/release-script.js";
import type { Channel, MessageKind } from "../accounts/channels.js";
import { issueKey } from "../accounts/keys.js";
import { findUser } from "../accounts/users.js";
import type { WebhookHosts } from "../accounts/webhook-hosts.js";
import type { Database } from "../database/database.js";
import type { Tables } from "../database/schema.js";
import { digestFor, isReady } from "./due.js";
import { DeliveryError } from "./errors.js";
import { toItems } from "./items.js";
import { addressRemovedMail, confirmationMail, newsMail, resetMail } from "./mails.js";
import type { Mail, Mailer } from "./smtp.js";
import { callWebhook } from "./webhook.js";
import { newsTitle } from "./wording.js";

export interface Transports {
  /** The public address, for links. */
  siteUrl: string;
  mailer?: Mailer | undefined;
  webhookHosts: WebhookHosts;
}

/** What to store with the channel, or undefined where there was nothing to send any more. */
type Sent = Updateable<Tables["channels"]> | undefined;

function mail({ mailer }: Transports, message: Mail): Promise<void> {
  if (!mailer) throw new DeliveryError("Mail is off: SMTP_URL is not set.", "unavailable");
  return mailer.send(message);
}

const recipientOf = async ({ read }: Database, channel: Channel, { siteUrl }: Transports) => ({
  channel,
  login: (await findUser(read, channel.user_id)).login,
  siteUrl,
});

/** It is written now, so that it holds all that is due, however long it has waited. */
async function sendNews(
  database: Database,
  channel: Channel,
  transports: Transports,
): Promise<Sent> {
  if (!isReady(channel)) return undefined;
  const { entries, mark } = await digestFor(database.read, channel);
  const news = await toItems(database.read, entries);
  if (news.length === 0) return undefined;
  const { siteUrl, webhookHosts } = transports;
  if (channel.kind === "webhook") {
    const credit = news.some(({ release }) => isFromTmdb(release)) ? ["Data from TMDB"] : [];
    await callWebhook(channel.address, webhookHosts, {
      lines: [...news.map(newsTitle), ...credit],
      news,
      siteUrl,
    });
  } else {
    const name = hash("sha256", [channel.token, ...news.map(({ id }) => id)].join()).slice(0, 32);
    const message = newsMail(await recipientOf(database, channel, transports), news);
    await mail(transports, { ...message, messageId: `<${name}@${new URL(siteUrl).hostname}>` });
  }
  return mark;
}

/** Rejects with a `DeliveryError`. A link's key is made now, so its time starts when it is sent. */
export async function sendMessage(
  database: Database,
  kind: MessageKind,
  channel: Channel,
  transports: Transports,
): Promise<Sent> {
  if (kind === "news") return sendNews(database, channel, transports);
  const key = { user_id: channel.user_id, kind, label: channel.address };
  const token = await database.write(async (db) => {
    const isStill = db.selectFrom("channels").select("id").where("id", "=", channel.id);
    return (await isStill.executeTakeFirst()) && issueKey(db, key);
  });
  if (!token) return undefined;
  const write = kind === "reset" ? resetMail : confirmationMail;
  await mail(transports, write(await recipientOf(database, channel, transports), token));
  return {};
}

export const sendLetter = (
  { address, login }: Selectable<Tables["letters"]>,
  transports: Transports,
): Promise<void> =>
  mail(
    transports,
    addressRemovedMail({ channel: { address }, login, siteUrl: transports.siteUrl }),
  );
