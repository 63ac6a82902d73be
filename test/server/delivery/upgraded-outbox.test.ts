import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import { smtpMailer } from "../../../server/delivery/smtp.js";
import { postgres } from "../../support/databases.js";
import { fixture, scratchFile } from "../../support/files.js";
import { FROM, startSmtp } from "../../support/mail.js";
import { fillAsVersion } from "../../support/old-postgres.js";
import { sendQueued } from "../../support/outbox.js";
import { createDatabase, runSql } from "../../support/postgres.mjs";
import { newDatabase } from "../../support/site.js";

const digest = (text) => hash("sha256", text, "base64url");

/** The format 3 sample database, after `statements`. */
async function oldDatabase(statements) {
  if (postgres) {
    const address = await createDatabase(postgres);
    await fillAsVersion(address, 3);
    await runSql(address, statements);
    return address;
  }
  const path = scratchFile("old.db", readFileSync(fixture("format-3.db")));
  new Sqlite(path).exec(statements).close();
  return path;
}

test("every kind of mail that waits in a 1.2 database is sent after the upgrade", async () => {
  const now = `'${new Date().toISOString()}'`;
  const insert = (table, columns, ...rows) =>
    `insert into ${table} (id, created_at, updated_at, ${columns}) values ${rows.map((row, n) => `(${901 + n}, ${now}, ${now}, ${row})`)};`;
  const kim = `901, '${digest("kim@mail.test")}'`;
  const location = await oldDatabase(`delete from outbox; delete from letters;
    ${insert("users", "login, login_key, password_hash, feed_key", "'a', 'a', '', 'a'", "'b', 'b', 'x', 'b'")}
    ${insert("channels", "user_id, kind, address, token, started_at, frequency, formats", `901, 'email', 'a@ｍail.test', 'a', ${now}, 'daily', ''`, "902, 'email', 'b@mail.test', 'b', null, 'daily', ''")}
    ${insert("interests", "user_id, movie_id", "901, 1")}
    ${insert("releases", "movie_id, format, released_on", "1, 'dvd', '2099-01-01'")}
    ${insert("outbox", "channel_id, kind, attempts, due_at", `901, 'news', 3, ${now}`, `901, 'reset', 0, ${now}`, `902, 'confirmation', 0, ${now}`)}
    ${insert("mailed_codes", "subject, asker, language, state, expires_at", "'s', 'a', 'en', 'waiting', '2099'")}
    ${insert("letters", "kind, address, login, code_id, due_at", `'reminder', 'kim@mail.test', '', null, ${now}`, `'code', 'a@ｍail.test', '', 901, ${now}`, `'new_address', 'new@mail.test', 'a', null, ${now}`, `'address_removed', 'old@mail.test', 'b', null, ${now}`)}
    ${insert("mailboxes", "hash", `'${digest("kim@mail.test")}'`)}
    ${insert("reminders", "mailbox_id, address_hash, movie_id", `${kim}, 1`)}
    ${insert("reminder_links", "mailbox_id, address_hash, letter_id", `${kim}, 901`)}`);

  const { database, rows } = await newDatabase(location);
  expect((await rows("channels")).slice(-2)).toMatchObject([
    { address: "a@mail.test", is_proved: 1, pending_address: "new@mail.test" },
    { address: "b@mail.test", is_proved: 0, pending_address: null },
  ]);
  const smtp = await startSmtp();
  const transports = {
    siteUrl: "https://movies.example",
    mailer: await smtpMailer(smtp.url, FROM),
  };
  expect(await sendQueued(database, transports)).toMatchObject({ sent: 7, deferred: 0 });
  expect(smtp.mails.map(({ recipients }) => recipients[0].split("@")[0]).sort()).toEqual([
    "a",
    "a",
    "a",
    "b",
    "kim",
    "new",
    "old",
  ]);
});
