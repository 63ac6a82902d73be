import { expect, test } from "vitest";
import { newsMail } from "../../../server/alerts/news-mail.js";
import { absorbMovie } from "../../../server/catalogue/merge.js";
import { saveServerRegions } from "../../../server/catalogue/regions.js";
import { updateChannel } from "../../../server/delivery/channels.js";
import { translatorFor } from "../../../server/language/translator.js";
import { LIMITS, RATE_LIMITS } from "../../../server/limits/limits.js";
import { dropExpiredReminders } from "../../../server/reminders/reminders.js";
import { ANN, pathOf, siteWithReminders, TITLES } from "../../support/reminders.js";
import { inDays, PASSWORD, startSite } from "../../support/site.js";
import { startTmdb, tmdbFilm } from "../../support/tmdb.js";

const ELSEWHERE = { Origin: "https://blog.example" };

/** What a browser would post from the Confirm page. */
const formOn = ({ text }) =>
  [...text.matchAll(/name="(last|reminder)" value="(\d+)"/g)].map(
    ([, name, id]) => `${name}=${id}`,
  );
const press = (site, path, fields) =>
  site.post(path, {
    body: fields.join("&"),
    headers: { "Content-Type": "application/x-www-form-urlencoded" },
  });

const age = (site, hours) =>
  site.database.write(async (db) => {
    const then = new Date(Date.now() - hours * 3_600_000).toISOString();
    for (const table of ["reminders", "reminder_links", "mailboxes"])
      await db.updateTable(table).set({ created_at: then, updated_at: then }).execute();
  });

test("only Confirm makes the account, not a scanner's visit, and a link works once", async () => {
  const { site, smtp, ask, link, followed } = await siteWithReminders();
  const settings = { region: "GB", language: "en-GB", time_zone: "Europe/London" };
  expect((await ask(1, settings)).status).toBe(202);
  const path = await link(1);
  expect(smtp.mails[0].subject).toBe("Confirm to follow Ran");
  expect((await site.get(path)).text).toMatch(/Ran.*United Kingdom.*>Confirm</s);
  expect((await site.get(path, { method: "HEAD" })).status).toBe(200);
  expect(await site.rows("users")).toEqual([]);
  const [, token] = /token=(\w+)/.exec(path);
  expect(JSON.stringify(await site.rows("reminder_links"))).not.toContain(token);

  const answers = await Promise.all([site.post(path), site.post(path)]);
  expect(answers.map(({ text }) => text.includes("Already confirmed")).sort()).toEqual([
    false,
    true,
  ]);
  expect(answers.map(({ headers }) => headers["set-cookie"])).toEqual([undefined, undefined]);
  expect(await site.rows("users")).toMatchObject([
    { ...settings, password_hash: "", login: expect.stringMatching(/^reader-\d+$/) },
  ]);
  expect(await site.rows("channels")).toMatchObject([
    { address: ANN, started_at: expect.any(String), frequency: "daily" },
  ]);
  expect(await followed()).toEqual([1]);
  expect((await site.get(path)).text).toContain("Already confirmed");
});

test("five films in a row take three mails and one Confirm, and later ones get their mail", async () => {
  const { site, smtp, ask, link, settle, followed } = await siteWithReminders();
  for (const id of [1, 2, 3, 4, 5]) expect((await ask(id)).status).toBe(202);
  await settle();
  expect(smtp.mails).toHaveLength(RATE_LIMITS.reminderMailsHourly.max);
  const page = await site.get(await link(1));
  for (const title of TITLES.slice(0, 5)) expect(page.text).toContain(title);

  await ask(6);
  await press(site, await link(1), formOn(page));
  expect(await followed()).toEqual([1, 2, 3, 4, 5]);
  expect((await site.post(await link(2))).text).toContain("Already confirmed");
  await site.post(await link(4));
  expect(await followed()).toEqual([1, 2, 3, 4, 5, 6]);

  await ask(1);
  await ask(2);
  const [last] = formOn(await site.get(await link(6)));
  expect((await press(site, await link(6), [last])).text).toContain("Nothing was followed");
  expect(await site.rows("users")).toHaveLength(1);
});

test("a known address gets the same answer, and its oldest confirmed account only the film", async () => {
  const { site, ask, link, addReader } = await siteWithReminders();
  await addReader("unconfirmed", { isConfirmed: false });
  const oldest = await addReader("oldest", { frequency: "never" });
  await addReader("newer");
  const accounts = () => Promise.all(["users", "channels"].map(site.rows));
  const before = await accounts();
  const known = await site.post("/reminders.json", {
    key: "wrong",
    headers: ELSEWHERE,
    form: { "reminder[email]": ANN, "reminder[movie_id]": 1, "reminder[time_zone]": "Asia/Tokyo" },
  });
  const path = await link(1);
  expect([known.status, known.text]).toEqual([202, (await ask(1, { email: "b@mail.test" })).text]);
  expect((await site.post(path)).text).toContain("mail is turned off");
  expect(await site.rows("interests")).toMatchObject([{ user_id: oldest.id, movie_id: 1 }]);
  expect(await accounts()).toEqual(before);
});

test("one click blocks a mailbox, keeps no address, and turning alerts on undoes it", async () => {
  const { site, smtp, ask, link, settle, addReader } = await siteWithReminders();
  const first = await ask(1);
  const mail = await smtp.mail(1);
  expect(mail.header("list-unsubscribe-post")).toBe("List-Unsubscribe=One-Click");
  const block = pathOf(mail.header("list-unsubscribe").slice(1, -1));
  expect((await site.get(block)).text).toContain("Never mail me again");
  expect((await site.get(await link(1))).status).toBe(200);
  await addReader("ann");
  expect((await site.post(block, { headers: ELSEWHERE })).status).toBe(200);
  expect((await site.post(await link(1))).status).toBe(404);
  const [channel] = await site.rows("channels");
  expect(channel.frequency).toBe("never");

  await age(site, 2);
  for (const email of [ANN, "ann+films@mail.test"])
    expect((await ask(2, { email })).text).toBe(first.text);
  await settle();
  expect(smtp.mails).toHaveLength(1);
  const stored = await Promise.all(["mailboxes", "reminders", "reminder_links"].map(site.rows));
  expect(JSON.stringify(stored)).not.toContain("mail.test");

  await site.database.write((db) => updateChannel(db, channel.id, { frequency: "daily" }));
  await ask(3);
  expect((await smtp.mail(2)).subject).toContain("Dreams");
});

test("a mailbox gets only so many unanswered mails in a day", async () => {
  const { site, smtp, ask, settle } = await siteWithReminders();
  for (let hour = 0; hour < 3; hour++) {
    for (const id of [1, 2, 3]) await ask(id);
    await settle();
    await age(site, 2);
  }
  expect(smtp.mails).toHaveLength(RATE_LIMITS.reminderMailsDaily.max);
  expect((await ask(1, { email: "ann+more@mail.test" })).status).toBe(429);
});

test("an unconfirmed request expires, and leaves nothing", async () => {
  const { site, ask, link, settle } = await siteWithReminders();
  await ask(1);
  await settle();
  await age(site, LIMITS.reminderDays * 24 + 1);
  expect((await site.post(await link(1))).status).toBe(404);
  await dropExpiredReminders(site.database);
  expect(await site.rows("reminders")).toEqual([]);
  expect(await site.rows("reminder_links")).toMatchObject([{ address: null }]);
  await age(site, 61 * 24);
  await dropExpiredReminders(site.database);
  expect(await site.rows("mailboxes")).toEqual([]);
});

test("TMDB's film is stored at Confirm, and a merged film's reminder is handed over", async () => {
  const tmdb = await startTmdb([tmdbFilm({ id: 10, title: "Harbour", release_date: inDays(400) })]);
  tmdb.listed = [];
  const { site, smtp, ask, link, followed } = await siteWithReminders({ tmdb: tmdb.client });
  expect((await ask(null, { tmdb_id: 11 })).json.errors).toEqual({ tmdb_id: ["fits no movie"] });
  await ask(null, { tmdb_id: 10, language: "de-DE-buypills" });
  const mail = await smtp.mail(1);
  expect(mail.subject).toBe("Bestätige, um Harbour zu folgen");
  expect(mail.text + mail.html).not.toContain("buypills");
  await ask(2);
  await site.database.write((db) => absorbMovie(db, 1, 2));
  expect(await site.rows("movies")).toHaveLength(5);
  await site.post(await link(1));
  expect((await followed()).sort()).toEqual([1, 7]);
});

test("bad input, a server with no mail, and closed sign-ups are each told why", async () => {
  const { site, ask, link } = await siteWithReminders({ allowsSignup: false });
  expect((await ask(99)).json.errors).toEqual({ movie_id: ["must exist"] });
  expect((await ask(1, { email: "a@b.test,c@d.test" })).status).toBe(422);
  const refused = await (await startSite()).post("/reminders.json", { json: {} });
  expect([refused.status, refused.json.message]).toEqual([404, expect.stringMatching(/no mail/)]);

  await ask(1);
  for (const path of ["/movies/1", await link(1)])
    expect((await site.get(path)).text).toContain("Sign-ups are closed");
  expect((await site.post(await link(1))).status).toBe(403);
  expect(await site.rows("users")).toEqual([]);
});

test("the film's page takes an address as a plain form, and a mail of news can stop one film", async () => {
  const { site, ask, link, followed } = await siteWithReminders();
  await site.database.write((db) => saveServerRegions(db, ["US"]));
  const page = await site.get("/movies/1", { headers: { "Accept-Language": "en-GB" } });
  expect(page.text).toMatch(/action="\/movies\/1\/reminders".*name="region" value="GB"/s);
  const send = (email) => site.post("/movies/1/reminders", { form: { email, region: "GB" } });
  expect((await send("nonsense")).text).toContain('value="nonsense"');
  expect((await send(ANN)).text).toContain("Look in your mail");
  await ask(2);
  await site.post(await link(2));

  const [[channel], [release]] = await Promise.all(["channels", "releases"].map(site.rows));
  const reader = { t: translatorFor("en"), day: inDays(9), channel, login: "", siteUrl: site.url };
  const { text } = newsMail(reader, [
    { kind: "out", release: { ...release, movie: { id: 1, title: "Ran" } } },
  ]);
  expect(text).toContain(`My movies: ${site.url}/user/interests`);
  const stop = pathOf(/Stop this film: (\S+)/.exec(text)[1]);
  expect((await site.get(stop)).text).toContain("Unfollow Ran");
  expect((await site.post(stop.replace("=1-1-", "=1-2-"))).status).toBe(404);
  expect(await followed()).toEqual([1, 2]);
  await site.post(stop);
  expect(await followed()).toEqual([2]);
});

test.each([
  ["/movies/1", "interests", "/session", "gwen"],
  ["/people/1", "person_interests", "/users", "new"],
])(
  "Follow on %s carries on after a login, and a link can't start it",
  async (path, table, form, login) => {
    const site = await startSite();
    await site.addMovie({ title: "Ran" });
    await site.addPerson({ name: "Akira Kurosawa" });
    await site.addUser({ login: "gwen" });
    const cookies = ({ headers }) => ({
      Cookie: (headers["set-cookie"] ?? []).map((each) => each.split(";")[0]).join("; "),
    });
    const logIn = (to, login, headers) =>
      site.post(to, { headers, form: { login, password: PASSWORD, return_to: path } });
    await logIn(
      "/session",
      "gwen",
      cookies(await site.post(`${path}/follow`, { headers: ELSEWHERE })),
    );
    const pressed = cookies(await site.post(`${path}/follow`));
    await site.get(path, { headers: pressed });
    expect(await site.rows(table)).toEqual([]);

    const page = await site.get(path, { headers: cookies(await logIn(form, login, pressed)) });
    expect(await site.rows(table)).toHaveLength(1);
    expect(page.text).toMatch(/Unfollow.*No alert is set up/s);
  },
);
