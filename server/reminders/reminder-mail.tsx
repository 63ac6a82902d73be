import { languageFor } from "../../locales/catalogues.js";
import { provedChannels } from "../accounts/channels.js";
import { AFTER_LOGIN } from "../accounts/guards.js";
import { findUser } from "../accounts/users.js";
import type { AddressedMail, Composer } from "../delivery/composers.js";
import { toMail } from "../delivery/mail-frame.js";
import type { Part } from "../delivery/mail-parts.js";
import { linkPart } from "../delivery/mail-parts.js";
import { STYLES } from "../delivery/mail-styles.js";
import { stableMessageId } from "../delivery/smtp.js";
import { oneLine } from "../http/markup.js";
import { withLanguage } from "../language/links.js";
import { translatorFor } from "../language/translator.js";
import { LIMITS } from "../limits/limits.js";
import { issueLink, withTitles } from "./reminders.js";

const sentence = (text: string): Part => ({ text, html: <p>{text}</p> });

/**
 * Composes the confirmation mail. It names one film, by our title or TMDB's, and contains no text
 * that the requester typed.
 */
export const composeReminder: Composer<AddressedMail> = async (database, message, siteUrl) => {
  const { address, secret } = message;
  const { read } = database;
  const link = await database.write((db) => issueLink(db, message));
  if (!link) return undefined;
  // The first film of the latest request.
  const latest = link.reminders
    .sort((a, b) => b.updated_at.localeCompare(a.updated_at))
    .slice(0, 1);
  const [channel] = await provedChannels(read, address);
  const user = channel && (await findUser(read, channel.user_id));
  // Use only the catalogue's language. A full language tag can contain text of the requester's
  // choosing, which would appear in the mail's links.
  const t = translatorFor(languageFor(user?.language ?? latest[0]?.language ?? "en"));
  const [film] = await withTitles(read, latest, t.language);
  const title = oneLine(film?.title ?? "");
  const count = link.reminders.length - 1;
  const urlOf = (path: string) => withLanguage(siteUrl + path, t);
  const confirmUrl = urlOf(`/reminders/confirm?token=${link.token}`);
  const blockUrl = urlOf(`/reminders/block?token=${link.blockToken}`);

  const parts: Part[] = [
    sentence(t(film?.is_out ? "reminders.mailWhyOut" : "reminders.mailWhy", { title })),
    ...(count > 0 ? [sentence(t("reminders.mailMore", { count }))] : []),
    {
      text: confirmUrl,
      html: (
        <p>
          <a class="button" href={confirmUrl} style={STYLES.button}>
            {t("reminders.confirm")}
          </a>
        </p>
      ),
    },
    sentence(t("reminders.mailOtherwise", { count: LIMITS.reminderDays })),
    linkPart(t("layout.myMovies"), urlOf(AFTER_LOGIN)),
    linkPart(t("reminders.block"), blockUrl),
  ];
  const mail = toMail(
    { t, channel: { address }, siteUrl },
    {
      subject: t("reminders.mailSubject", { title }),
      heading: t("reminders.mailHeading", { title }),
      text: parts.map(({ text }) => text).join("\n\n"),
      html: parts.map(({ html }) => html),
    },
  );
  return {
    mail: { ...mail, unsubscribeUrl: blockUrl, messageId: stableMessageId(secret, siteUrl) },
  };
};
