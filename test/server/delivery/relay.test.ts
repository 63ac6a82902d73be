import { readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { replaceChannel, startChannel } from "../../../server/accounts/channels.js";
import { openDatabase } from "../../../server/database/open.js";
import { sendableMails } from "../../../server/delivery/mail-transport.js";
import { enqueueMail, PRIORITY } from "../../../server/delivery/outbox.js";
import { Pace } from "../../../server/delivery/pace.js";
import { smtpMailer } from "../../../server/delivery/smtp.js";
import { verdictOnRecipient } from "../../../server/delivery/smtp-reply.js";
import { enqueueDueNews } from "../../../server/news/due.js";
import { startCommand } from "../../support/command.js";
import { fixture, scratchFile } from "../../support/files.js";
import { FROM, startSmtp } from "../../support/mail.js";
import { sendQueued } from "../../support/outbox.js";
import { inDays, startSite } from "../../support/site.js";

const { signal } = new AbortController();
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();

/** So many readers have a news mail waiting. The server has no mailer, and leaves them alone. */
async function waitingMails(count) {
  const smtp = await startSmtp();
  const site = await startSite();
  const { database } = site;
  const movie = await site.addMovie({ title: "Ran" });
  for (let number = 1; number <= count; number++) {
    const user = await site.addUser({ login: `reader${number}` });
    await site.follow(user, movie);
    await database.write(async (db) => {
      await startChannel(db, await replaceChannel(db, user.id, "email", `${number}@mail.test`));
      await db.deleteFrom("outbox").execute();
    });
  }
  await site.addRelease({ movie_id: movie.id, released_on: inDays(9) });
  await enqueueDueNews(database, signal);
  const url = smtp.url.replace("//", "//sample:secret@");
  return {
    smtp,
    site,
    async send({ retries = true, interval = 0 } = {}) {
      const mailer = await smtpMailer(url, FROM, interval);
      return sendQueued(database, { siteUrl: site.url, mailer }, { retries });
    },
    notify: (query, env) =>
      startCommand(["notify", "--db", site.path], {
        env: { ...smtp.env, SMTP_URL: url + query, ...env },
      }).ended,
    ended: async () => (await site.rows("channels")).filter(({ failure }) => failure),
    age: (changes) => database.write((db) => db.updateTable("outbox").set(changes).execute()),
  };
}

test.each([
  ["550 5.1.1 User unknown in relay recipient table", "RCPT TO", "refused"],
  ["550 <sender@mail.test> is not here", "RCPT TO", "refused"],
  ["550 5.1.1 No such user", "DATA", "refused"],
  ["552 5.2.2 Over quota", "RCPT TO", "deferred"],
  [
    "504 5.5.2 <ann@gmail>: Recipient address rejected: need fully-qualified address",
    "RCPT TO",
    "refused",
  ],
  ["504 5.5.2 <host>: Helo command rejected: need fully-qualified hostname", "RCPT TO", undefined],
  ["451 Try later", "RCPT TO", "deferred"],
  ["550 5.4.5 Daily sending quota exceeded", "RCPT TO", undefined],
  ["554 Message rejected: Email address is not verified", "DATA", undefined],
  ["553 5.1.8 Sender address rejected", "RCPT TO", undefined],
  ["554 5.7.1 Relay access denied", "RCPT TO", undefined],
  ["550 relay not permitted", "RCPT TO", undefined],
  ["550 No", "DATA", undefined],
  ["421 Closing", "RCPT TO", undefined],
])("%s, at %s, says of the recipient: %s", (reply, command, verdict) => {
  expect(verdictOnRecipient(reply, command)).toBe(verdict);
});

test.each(["refuse", "refuseMessage"])("a relay's fault (%s) ends no channel", async (stage) => {
  const { smtp, site, send, ended } = await waitingMails(7);
  smtp[stage] = () => "550 5.4.5 Daily quota exceeded";
  expect(await send()).toEqual({
    sent: 0,
    deferred: 7,
    refused: 0,
    outage: expect.stringContaining("Daily quota"),
  });
  const tried = (await site.rows("outbox")).filter(({ attempts }) => attempts > 0);
  expect([tried.length, await ended()]).toEqual([5, []]);
  smtp[stage] = () => undefined;
  expect(await send()).toEqual({ sent: 7, deferred: 0, refused: 0 });
});

test("mails that the relay never takes hold up no others", async () => {
  const { smtp, send } = await waitingMails(7);
  smtp.refuse = (address) => (Number.parseInt(address, 10) <= 5 ? "554 Not verified" : undefined);
  await send();
  expect(await send()).toMatchObject({ sent: 2, deferred: 5 });
});

test("a wrong password is tried once, and then all mail pauses", async () => {
  const { smtp, site, send } = await waitingMails(12);
  smtp.password = "another";
  expect((await send({ retries: false })).outage).toContain("535");
  expect(await sendableMails(site.database.read)).toEqual([]);
  await send({ retries: false });
  expect(smtp.logins).toBe(1);
  smtp.password = "secret";
  expect((await send()).sent).toBe(12);
  expect(smtp.logins).toBeLessThanOrEqual(1 + 4);
});

test("an outage is no part of a recipient's seven days", async () => {
  const { smtp, send, age, ended } = await waitingMails(1);
  smtp.refuse = () => 451;
  await age({ attempts: 40, created_at: daysAgo(9), updated_at: daysAgo(9) });
  expect(await send()).toMatchObject({ deferred: 1, refused: 0 });
  await age({ deferred_seconds: 6.9 * 86_400, updated_at: daysAgo(0.25) });
  await send();
  expect(await ended()).toHaveLength(1);
});

test("a letter outlasts an outage, goes ahead of the news, and counts towards the rate", async () => {
  const { smtp, site, send } = await waitingMails(3);
  const letter = {
    kind: "address_removed",
    address: "former@mail.test",
    login: "reader1",
    priority: PRIORITY.confirmation,
  };
  await site.database.write((db) => enqueueMail(db, letter));
  smtp.refuse = () => "554 5.7.1 Relay access denied";
  expect((await send()).deferred).toBe(4);
  smtp.refuse = () => undefined;
  const start = Date.now();
  await send({ interval: 300 });
  expect(Date.now() - start).toBeGreaterThanOrEqual(890);
  expect(smtp.mails.map(({ recipients }) => recipients[0]).indexOf(letter.address)).toBe(0);
  expect(smtp.mails).toHaveLength(4);
});

test("at a slow rate, each share has its burst, and none can use up another's", () => {
  const pace = new Pace(60_000, { all: 0, access: 0, requests: 0, news: 0 });
  const burst = (share) => {
    let count = 0;
    for (; pace.delay(share) === 0 && count < 50; count++) pace.take(share);
    return count;
  };
  expect(["requests", "access", "news"].map(burst)).toEqual([10, 10, 1]);
  const minutes = (share) => Math.round(pace.delay(share) / 60_000);
  expect(["requests", "access", "news"].map(minutes)).toEqual([2, 4, 4]);
});

test("codes that were really sent change nothing that a stranger can time", () => {
  const pace = new Pace(60_000, { all: 0, access: 0, requests: 0, news: 0 });
  for (let count = 0; count < 10; count++) pace.take("requests");
  const { requests } = pace.turns;
  for (let count = 0; count < 10; count++) pace.take("access");
  expect(pace.turns.requests).toBe(requests);
  expect(pace.delay("requests")).toBeLessThanOrEqual(120_000);
});

test("notify fails at a relay's fault, warns of a password in clear, and ends with a pool", async () => {
  const { smtp, notify } = await waitingMails(1);
  expect((await notify("", { MAIL_RATE: "fast" })).stderr).toContain("MAIL_RATE must be like");
  const strict = await notify("?requireTLS=true");
  expect([strict.code, smtp.logins]).toEqual([1, 0]);
  expect(strict.stderr).not.toContain("unencrypted");
  smtp.refuse = () => "553 Sender rejected";
  expect(await notify("")).toMatchObject({ code: 1, stderr: expect.stringContaining("553") });
  smtp.refuse = () => undefined;
  const { code, stderr } = await notify("?pool=true", { MAIL_RATE: "10/second" });
  expect([code, smtp.mails.length]).toEqual([0, 1]);
  expect(stderr).toContain("unencrypted");
  expect(stderr).not.toContain("secret");
});

test("/admin says why mail waits, and a test that succeeds sets it going", async () => {
  const smtp = await startSmtp();
  smtp.password = "another";
  const mailer = await smtpMailer(smtp.url.replace("//", "//sample:secret@"), FROM);
  const site = await startSite({ mailer });
  const admin = await site.addUser({ login: "ada", admin: true });
  const headers = await site.cookieOf(admin);
  const page = async () => (await site.get("/admin", { headers })).text;
  const sendTest = () => site.post("/admin/mail_test", { headers, form: { email: "a@mail.test" } });
  await site.database.write((db) => replaceChannel(db, admin.id, "email", "ada@mail.test"));
  await sendQueued(site.database, { siteUrl: site.url, mailer });
  expect(await page()).toMatch(/be used: 535.*sent unencrypted/s);
  expect(await sendTest()).toMatchObject({
    status: 422,
    text: expect.stringContaining("The test failed"),
  });
  smtp.password = "secret";
  expect((await sendTest()).text).toContain("took a test mail for a@mail.test");
  expect((await smtp.mail(2)).recipients).toEqual(["ada@mail.test"]);
  expect(await page()).not.toContain("be used: 535");
});

test("the upgrade gives back the addresses that a relay's fault ended, and no others", async () => {
  const path = scratchFile("old.db", readFileSync(fixture("format-2.db")));
  const old = new Sqlite(path);
  const failures = [
    "The mail server answered 550 5.4.5 Daily user sending quota exceeded.",
    "The mail server answered 554 5.7.1 Relay access denied.",
    "The mail server answered 550 5.1.1 No such user.",
    "The webhook answered 404.",
  ];
  old.exec("delete from outbox; delete from channels");
  const users = old.prepare("select id from users limit 2").pluck().all();
  const insert =
    old.prepare(`insert into channels (created_at, updated_at, started_at, user_id, kind, address, token, frequency, formats, told_ids, failure)
    values (@time, @time, @time, @user, @kind, 'a@mail.test', @failure, 'daily', '', '', @failure)`);
  for (const [index, failure] of failures.entries())
    insert.run({
      time: daysAgo(1),
      user: users[index % 2],
      kind: index < 2 ? "email" : "webhook",
      failure,
    });
  old.close();
  const database = await openDatabase(path);
  onTestFinished(database.close);
  expect(
    await database.read.selectFrom("channels").selectAll().orderBy("id").execute(),
  ).toMatchObject([
    { failure: null },
    { failure: null },
    {
      failure: failures[2],
      failure_code: "mail_answered",
      failure_detail: "550 5.1.1 No such user.",
    },
    { failure: failures[3], failure_code: "webhook_answered", failure_detail: "404" },
  ]);
});
