// The mails about an account's email address: its confirmation, and the notice of its removal.

import type { Database } from "../database/database.js";
import { exists } from "../database/records.js";
import type { Channel } from "../delivery/channels.js";
import { channels, channelsAt } from "../delivery/channels.js";
import type { AddressedMail, Composer } from "../delivery/composers.js";
import type { Recipient } from "../delivery/mail-frame.js";
import { toMail } from "../delivery/mail-frame.js";
import { linkMail } from "../delivery/mail-parts.js";
import type { Mail } from "../delivery/smtp.js";
import { withLanguage } from "../language/links.js";
import { translatorFor } from "../language/translator.js";
import { issueKey } from "./keys.js";
import { nameInMail } from "./names.js";
import { lockUser } from "./transactions.js";
import type { UserRow } from "./users.js";
import { findUser, userByLogin } from "./users.js";

/** Issues the key for a mailed link, unless the address was changed while the mail was queued. */
export const issueMailedKey = (
  database: Database,
  { id, user_id, address }: Channel,
  kind: "confirmation" | "reset",
): Promise<string | undefined> =>
  database.write(async (db) => {
    await lockUser(db, user_id);
    const isCurrent = await channelsAt(db, address).where("id", "=", id).executeTakeFirst();
    return isCurrent && issueKey(db, { user_id, kind, label: address });
  });

/** Anyone can have this sent to any address, so it contains no text of theirs, not even a username. */
function confirmationMail(
  user: UserRow,
  channel: Recipient["channel"],
  siteUrl: string,
  token: string,
): Mail {
  const t = translatorFor(user.language);
  return linkMail(
    { t, channel, siteUrl },
    {
      subject: t("news.confirmSubject"),
      heading: t("news.confirmHeading"),
      why: t("news.confirmWhy"),
      button: t("news.confirmButton"),
      url: withLanguage(`${siteUrl}/email/confirm?token=${token}`, t),
      otherwise: t("news.confirmOtherwise"),
    },
  );
}

export const composeConfirmation: Composer<Channel> = async (database, channel, siteUrl) => {
  const token = await issueMailedKey(database, channel, "confirmation");
  if (!token) return undefined;
  const user = await findUser(database.read, channel.user_id);
  return { mail: confirmationMail(user, channel, siteUrl, token) };
};

/** Composes the confirmation mail for an address that is to replace a confirmed one. */
export const composeNewAddress: Composer<AddressedMail> = async (
  database,
  { id, address, channel_id },
  siteUrl,
) => {
  const channel = await channels(database.read).where("id", "=", channel_id).executeTakeFirst();
  if (!channel) return undefined;
  const user = await findUser(database.read, channel.user_id);
  const token = await database.write(async (db) => {
    await lockUser(db, user.id);
    // A later request for another address deletes this message.
    if (!(await exists(db, "outbox", id))) return undefined;
    return issueKey(db, { user_id: user.id, kind: "confirmation", label: address });
  });
  return token ? { mail: confirmationMail(user, { address }, siteUrl, token) } : undefined;
};

/** Composes the notice to a removed email address, in English if the account no longer exists. */
export const composeAddressRemoved: Composer<AddressedMail> = async (
  { read },
  message,
  siteUrl,
) => {
  const { address } = message;
  const login = message.login ?? address;
  const user = await userByLogin(read, login);
  const t = translatorFor(user?.language);
  const paragraphs = [
    t("news.removedWhy", { login: user ? nameInMail(user, address) : login }),
    t("news.removedOtherwise", { site: siteUrl }),
  ];
  const content = {
    subject: t("news.removedSubject"),
    heading: t("news.removedHeading"),
    text: paragraphs.join("\n\n"),
    html: paragraphs.map((paragraph) => <p>{paragraph}</p>),
  };
  return { mail: toMail({ t, channel: { address }, siteUrl }, content) };
};
