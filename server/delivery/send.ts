import { hash } from "node:crypto";
import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import { type Channel, channels, type MessageKind } from "../accounts/channels.js";
import { issueKey } from "../accounts/keys.js";
import { nameInMail } from "../accounts/names.js";
import { findUser, type UserRow } from "../accounts/users.js";
import { comingWeek } from "../alerts/coming-week.js";
import { newsMail } from "../alerts/news-mail.js";
import { regionFor } from "../catalogue/release-query.js";
import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import { refreshBranding } from "../database/settings.js";
import { translatorFor } from "../language/translator.js";
import { confirmationMail, type Recipient, resetMail } from "../login/mails.js";
import { digestsFor, recordDelivery } from "../news/digest.js";
import { toItems } from "../news/log-entries.js";
import { newsLine } from "../news/wording.js";
import { RelayError } from "./errors.js";
import { writeLetter } from "./letters.js";
import type { Mail, Mailer } from "./smtp.js";
import { isLetter, type Waiting } from "./waiting.js";
import { callWebhook } from "./webhook.js";
import type { WebhookHosts } from "./webhook-hosts.js";

export interface Transports {
  /** The public address, for links. */
  siteUrl: string;
  mailer?: Mailer | undefined;
  webhookHosts: WebhookHosts;
}

/** What to store now that it was sent, or undefined where there was nothing to send any more. */
type Sent = ((db: Queries) => Promise<void>) | undefined;

function mail({ mailer }: Transports, message: Mail): Promise<void> {
  if (!mailer) throw new RelayError("SMTP_URL is not set.", "connection");
  return mailer.send(message);
}

const recipientOf = (user: UserRow, channel: Channel, { siteUrl }: Transports): Recipient => ({
  t: translatorFor(user.language),
  channel,
  login: nameInMail(user, channel.address),
  siteUrl,
});

/** It is written now, so that it holds all that is due, however long it has waited. */
async function sendNews(
  database: Database,
  channel: Channel,
  transports: Transports,
): Promise<Sent> {
  const [digest] = await database.snapshot((db) => digestsFor(db, [channel]));
  if (!digest) return undefined;
  const user = await findUser(database.read, channel.user_id);
  const news = await toItems(database.read, digest.entries, user.language ?? undefined);
  if (news.length === 0) return undefined;
  const { siteUrl, webhookHosts } = transports;
  const region = await regionFor(database.read, user);
  const recipient = { ...recipientOf(user, channel, transports), region, day: digest.day };
  if (channel.kind === "webhook") {
    const { t } = recipient;
    const credit = news.some(({ release }) => isFromTmdb(release)) ? [t("feeds.credit")] : [];
    await callWebhook(channel, webhookHosts, {
      t,
      lines: [...news.map((item) => newsLine(recipient, item)), ...credit],
      news,
      siteUrl,
    });
  } else {
    const name = hash("sha256", [channel.token, ...news.map(({ id }) => id)].join()).slice(0, 32);
    const message = newsMail(recipient, news, await comingWeek(database.read, user, digest));
    await mail(transports, { ...message, messageId: `<${name}@${new URL(siteUrl).hostname}>` });
  }
  return (db) => recordDelivery(db, digest);
}

/** A link's key is made now, so its time starts when it is sent. */
async function sendMessage(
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
  const user = await findUser(database.read, channel.user_id);
  await mail(transports, write(recipientOf(user, channel, transports), token));
  return async () => {};
}

/** Rejects with a `DeliveryError` or a `RelayError`. */
export async function sendWaiting(
  database: Database,
  waiting: Waiting,
  transports: Transports,
): Promise<Sent> {
  await refreshBranding(database.read);
  if (isLetter(waiting)) {
    const letter = await writeLetter(database, waiting, transports.siteUrl);
    if (!letter) return undefined;
    await mail(transports, letter);
    return async () => {};
  }
  const own = channels(database.read).where("id", "=", waiting.channel_id);
  const channel = await own.executeTakeFirst();
  return channel && sendMessage(database, waiting.kind, channel, transports);
}
