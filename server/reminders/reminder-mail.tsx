import { languageFor } from "../../locales/catalogues.js";
import { AFTER_LOGIN } from "../accounts/guards.js";
import { findUser } from "../accounts/users.js";
import { linkPart, type Part } from "../alerts/mail-rows.js";
import type { Database } from "../database/database.js";
import { toMail } from "../delivery/mail-frame.js";
import { STYLES } from "../delivery/mail-styles.js";
import type { Mail } from "../delivery/smtp.js";
import { withLanguage } from "../feeds/language.js";
import { oneLine } from "../http/markup.js";
import { translatorFor } from "../language/translator.js";
import { LIMITS } from "../limits/limits.js";
import { confirmedChannel } from "./mailboxes.js";
import { issueLink, withTitles } from "./reminders.js";

const sentence = (text: string): Part => ({ text, html: <p>{text}</p> });

/** It names one film, as we or TMDB have it, and holds no word of the visitor's. */
export async function reminderMail(
  database: Database,
  { id, address }: { id: number; address: string },
  siteUrl: string,
): Promise<Mail | undefined> {
  const { read } = database;
  const link = await database.write((db) => issueLink(db, id, address));
  if (!link) return undefined;
  const latest = link.reminders.sort((a, b) => a.updated_at.localeCompare(b.updated_at)).slice(-1);
  const channel = await confirmedChannel(read, address);
  const user = channel && (await findUser(read, channel.user_id));
  // A whole tag has room for a visitor's words, and would stand in the links.
  const t = translatorFor(languageFor(user?.language ?? latest[0]?.language ?? "en"));
  const [film] = await withTitles(read, latest, t.language);
  const title = oneLine(film?.title ?? "");
  const count = link.reminders.length - 1;
  const urlOf = (path: string) => withLanguage(siteUrl + path, t);
  const confirmUrl = urlOf(`/reminders/confirm?token=${link.token}`);
  const blockUrl = urlOf(`/reminders/block?token=${link.blockToken}`);

  const parts: Part[] = [
    sentence(t("reminders.mailWhy", { title })),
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
    linkPart(t("reminders.myFilms"), urlOf(AFTER_LOGIN)),
    linkPart(t("reminders.block"), blockUrl),
  ];
  const mail = toMail(
    { t, channel: { address }, login: "", siteUrl },
    {
      subject: t("reminders.mailSubject", { title }),
      heading: t("reminders.mailHeading", { title }),
      text: parts.map(({ text }) => text).join("\n\n"),
      html: parts.map(({ html }) => html),
    },
  );
  return { ...mail, unsubscribeUrl: blockUrl };
}
