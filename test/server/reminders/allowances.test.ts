import { expect, test } from "vitest";
import { LIMITS, RATE_LIMITS } from "../../../server/limits/limits.js";
import { startCommand } from "../../support/command.js";
import { send } from "../../support/http.js";
import { ANN, pathOf, startMailSite } from "../../support/mail-site.js";
import { inDays } from "../../support/site.js";
import { startTmdb, tmdbFilm } from "../../support/tmdb.js";

const CARRIER = "192.0.2.1";
const statusesOf = async (count, ask) => {
  const statuses = [];
  for (let n = 0; n < count; n++) statuses.push((await ask(n)).status);
  return statuses;
};
const accepted = (statuses) => statuses.filter((status) => status === 202).length;

test("a Confirm gives an IP address's allowance back, and earns room for another", async () => {
  const { site, remind, mailTo } = await startMailSite();
  const { max } = RATE_LIMITS.remindersPerIp;
  expect(
    accepted(await statusesOf(max + 1, (n) => remind(`${n}@mail.test`, { ip: CARRIER }))),
  ).toBe(max);
  expect((await remind(ANN)).status).toBe(202);
  await site.post(pathOf(await mailTo("0@mail.test")));
  expect(await statusesOf(3, (n) => remind(`more${n}@mail.test`, { ip: CARRIER }))).toEqual([
    202, 202, 429,
  ]);
});

test("one IPv6 network can't close reminders for others", async () => {
  const { remind } = await startMailSite({ remindersPerHour: 160 });
  const inNetwork = (n) => ({ ip: `2001:db8:1:${n % 34}::1` });
  expect(accepted(await statusesOf(34, (n) => remind("same@mail.test", inNetwork(n))))).toBe(34);
  const { max } = RATE_LIMITS.remindersPerNetwork;
  const statuses = await statusesOf(max, (n) => remind(`${n}@mail.test`, inNetwork(n)));
  expect(accepted(statuses)).toBe(max - RATE_LIMITS.reminderMailsHourly.max);
  expect((await remind(ANN, { ip: "2001:db8:2::1" })).status).toBe(202);
});

test("the operator's ceiling refuses in the reader's language, shows on /admin, and is given back", async () => {
  const { site, remind, mailTo, adminPage } = await startMailSite({ remindersPerHour: 2 });
  const admin = await adminPage();
  expect(await admin.text()).not.toContain("Limits reached");
  expect(await statusesOf(2, (n) => remind(`${n}@mail.test`))).toEqual([202, 202]);
  const german = "Dieser Server wartet auf zu viele Bestätigungen";
  const { status, json, headers } = await remind(ANN, { language: "de" });
  expect([status, json.message]).toEqual([429, expect.stringContaining(german)]);
  expect(Number(headers["retry-after"])).toBeGreaterThan(3500);
  expect(
    (await site.post("/movies/1/reminders?language=de", { form: { email: ANN } })).text,
  ).toContain(german);
  expect(await admin.text()).toMatch(
    /2 requests were refused .* on this server, which is 2 in 60 minutes/,
  );
  await site.post(pathOf(await mailTo("0@mail.test")));
  expect((await remind(ANN)).status).toBe(202);
});

test("serve takes the ceiling from MOVIELIST_REMINDERS_PER_HOUR", async () => {
  const { site, smtp } = await startMailSite();
  const serve = (value) =>
    startCommand(["serve", "--db", site.path, "--port", "0"], {
      env: { ...smtp.env, MOVIELIST_REMINDERS_PER_HOUR: value },
    });
  expect((await serve("many").ended).stderr).toContain("MOVIELIST_REMINDERS_PER_HOUR must be");
  const [url] = await serve("1").printed(/http:\S+/);
  const ask = (n) =>
    send(`${url}/reminders.json`, {
      method: "POST",
      json: { email: `${n}@mail.test`, movie_id: 1 },
    });
  expect(await statusesOf(2, ask)).toEqual([202, 429]);
});

test("unknown TMDB ids use up only their sender's lookups", async () => {
  const tmdb = await startTmdb([tmdbFilm({ id: 10, title: "Harbour", release_date: inDays(400) })]);
  tmdb.listed = [];
  const { remind } = await startMailSite({ tmdb: tmdb.client });
  const ask = (tmdb_id, ip) => remind(ANN, { movie_id: null, tmdb_id, ip });
  const statuses = await statusesOf(RATE_LIMITS.reminderLookups.max + 1, (n) =>
    ask(1000 + n, CARRIER),
  );
  expect(statuses.slice(-2)).toEqual([422, 429]);
  expect((await ask(10)).status).toBe(202);
});

test("films and tags that strangers send in Ann's name leave room for her own", async () => {
  const { site, remind, mailTo } = await startMailSite();
  for (let n = 0; n < 4; n++) await remind(`ann+${n}@mail.test`);
  const { remindersPerRequester: each, remindersWaiting: total } = LIMITS;
  for (let n = 0; n < total; n++) await site.addMovie({ title: `Film ${n}` });
  const ipOf = (n) => `192.0.2.${Math.floor(n / each)}`;
  expect(
    accepted(await statusesOf(total, (n) => remind(ANN, { movie_id: n + 2, ip: ipOf(n) }))),
  ).toBe(total);
  expect((await remind(ANN, { ip: ipOf(0) })).json.message).toContain("Too many films");
  expect((await remind(ANN)).status).toBe(202);
  expect((await site.get(pathOf(await mailTo(ANN)))).text).toContain("<bdi>Ran</bdi>");
});

test("a stranger's dotted spellings of a Gmail address leave its owner a mail", async () => {
  const { remind, mailTo } = await startMailSite();
  const spellings = ["a.nn", "an.n", "a.n.n", "ann"];
  expect(await statusesOf(4, (n) => remind(`${spellings[n]}@gmail.com`, { ip: CARRIER }))).toEqual([
    202, 202, 202, 429,
  ]);
  await remind("ann@gmail.com");
  await mailTo("ann@gmail.com");
});
