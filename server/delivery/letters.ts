// A letter is a mail to an address that is no channel. A new kind needs its name in the table's
// type, a writer here, and a call of `enqueueLetter`.

import type { Selectable } from "kysely";
import type { Database } from "../database/database.js";
import type { Tables } from "../database/schema.js";
import { translatorFor } from "../language/translator.js";
import { writeCode, writeNewAddress } from "../login/code-letters.js";
import { addressRemovedMail } from "../login/mails.js";
import { reminderMail } from "../reminders/reminder-mail.js";
import type { Mail } from "./smtp.js";

export type Letter = Selectable<Tables["letters"]>;

/** Is called at each attempt. It gives undefined where there is nothing to say any more. */
type Writer = (database: Database, letter: Letter, siteUrl: string) => Promise<Mail | undefined>;

const WRITERS: Record<Letter["kind"], Writer> = {
  reminder: reminderMail,
  code: writeCode,
  new_address: writeNewAddress,
  /** It is in English if its account is gone. */
  async address_removed({ read }, { address, login }, siteUrl) {
    const user = await read
      .selectFrom("users")
      .select(["language", "has_generated_login"])
      .where("login", "=", login)
      .executeTakeFirst();
    const t = translatorFor(user?.language);
    const name = user?.has_generated_login ? address : login;
    return addressRemovedMail({ t, channel: { address }, login: name, siteUrl });
  },
};

export const writeLetter: Writer = (database, letter, siteUrl) =>
  WRITERS[letter.kind](database, letter, siteUrl);
