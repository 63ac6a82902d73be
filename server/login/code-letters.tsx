// The letters of an account that lives by its address: a code, and the link to a new address.

import type { Selectable } from "kysely";
import { usersWithAddress } from "../accounts/channels.js";
import { issueKey } from "../accounts/keys.js";
import { drawCode } from "../accounts/mailed-codes.js";
import { nameInMail } from "../accounts/names.js";
import { lockUser } from "../accounts/transactions.js";
import { hasPassword, userByLogin } from "../accounts/users.js";
import type { Database } from "../database/database.js";
import type { Tables } from "../database/schema.js";
import { toMail } from "../delivery/mail-frame.js";
import type { Mail } from "../delivery/smtp.js";
import { translatorFor } from "../language/translator.js";
import { LIMITS } from "../limits/limits.js";
import { confirmationMail } from "./mails.js";

type Letter = Selectable<Tables["letters"]>;

/** A letter with no `login` is for logging in. An address with no account gets nothing. */
export async function writeCode(
  database: Database,
  { address, login, code_id }: Letter,
  siteUrl: string,
): Promise<Mail | undefined> {
  const [user] = await usersWithAddress(database.read, address);
  const code = user && code_id && (await drawCode(database, code_id));
  if (!code) return undefined;
  const t = translatorFor(user.language ?? code.language);
  const values = { site: new URL(siteUrl).host, minutes: LIMITS.codeMinutes };
  const why = t(login ? "codes.mailWhyChange" : "codes.mailWhyLogin", values);
  const otherwise = t(login ? "codes.mailOtherwiseChange" : "codes.mailOtherwiseLogin");
  return toMail(
    { t, channel: { address }, login, siteUrl },
    {
      subject: t("codes.mailSubject", values),
      heading: t("codes.mailHeading"),
      text: `${code.digits}\n\n${why}\n\n${otherwise}`,
      html: (
        <>
          <p style="font-size:32px;font-weight:600;letter-spacing:4px">{code.digits}</p>
          <p>{why}</p>
          <p>{otherwise}</p>
        </>
      ),
    },
  );
}

export async function writeNewAddress(
  database: Database,
  { id, address, login }: Letter,
  siteUrl: string,
): Promise<Mail | undefined> {
  const user = await userByLogin(database.read, login);
  if (!user || hasPassword(user)) return undefined;
  const token = await database.write(async (db) => {
    await lockUser(db, user.id);
    // A later request has taken its place if it is gone.
    const isStill = db.selectFrom("letters").select("id").where("id", "=", id);
    const key = { user_id: user.id, kind: "confirmation", label: address } as const;
    return (await isStill.executeTakeFirst()) && issueKey(db, key);
  });
  if (!token) return undefined;
  const t = translatorFor(user.language);
  const name = nameInMail(user, address);
  return confirmationMail({ t, channel: { address }, login: name, siteUrl }, token);
}
