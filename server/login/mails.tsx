// The mails that let someone in: a one-time code, and a link to reset the password.

import { issueMailedKey } from "../accounts/address-mails.js";
import { generateCode } from "../accounts/mailed-codes.js";
import { nameInMail } from "../accounts/names.js";
import { findUser } from "../accounts/users.js";
import type { Channel } from "../delivery/channels.js";
import { confirmedChannels } from "../delivery/channels.js";
import type { AddressedMail, Composer } from "../delivery/composers.js";
import { toMail } from "../delivery/mail-frame.js";
import { linkMail } from "../delivery/mail-parts.js";
import { withLanguage } from "../language/links.js";
import { translatorFor } from "../language/translator.js";
import { LIMITS } from "../limits/limits.js";
import { RESET_MINUTES, resetLink } from "./reset-pages.js";

/**
 * Composes the mail with a one-time code. If the message has a `login`, the code authorizes a change
 * to that account. Otherwise it is for logging in.
 */
export const composeCode: Composer<AddressedMail> = async (
  database,
  { address, login, code_id },
  siteUrl,
) => {
  const [channel] = await confirmedChannels(database.read, address);
  const code = channel && code_id && (await generateCode(database, code_id));
  if (!code) return undefined;
  const user = await findUser(database.read, channel.user_id);
  const t = translatorFor(user.language ?? code.language);
  const values = { site: new URL(siteUrl).host, validMinutes: LIMITS.codeMinutes };
  const why = t(login ? "codes.mailWhyChange" : "codes.mailWhyLogin", values);
  const otherwise = t(login ? "codes.mailOtherwiseChange" : "codes.mailOtherwiseLogin");
  const content = {
    subject: t("codes.mailSubject"),
    heading: t("codes.mailHeading"),
    text: `${code.digits}\n\n${why}\n\n${otherwise}`,
    html: (
      <>
        <p style="font-size:32px;font-weight:600;letter-spacing:4px">{code.digits}</p>
        <p>{why}</p>
        <p>{otherwise}</p>
      </>
    ),
  };
  return { mail: toMail({ t, channel: { address }, siteUrl }, content) };
};

/** The link's key is issued here, so that its lifetime starts when the mail is sent. */
export const composeReset: Composer<Channel> = async (database, channel, siteUrl) => {
  const token = await issueMailedKey(database, channel, "reset");
  if (!token) return undefined;
  const user = await findUser(database.read, channel.user_id);
  const t = translatorFor(user.language);
  const content = {
    subject: t("news.resetSubject"),
    heading: t("news.resetHeading"),
    why: t("news.resetWhy", { login: nameInMail(user, channel.address), count: RESET_MINUTES }),
    button: t("news.resetButton"),
    url: withLanguage(resetLink(siteUrl, token), t),
    otherwise: t("news.resetOtherwise"),
  };
  return { mail: linkMail({ t, channel, siteUrl }, content) };
};
