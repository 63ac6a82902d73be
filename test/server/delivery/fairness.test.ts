// One message never holds up another. A held-up mail would wait a minute or more, far longer than
// these tests poll for it.
import { describe, expect, inject, test } from "vitest";
import { replaceChannel } from "../../../server/accounts/channels.js";
import { findOutages } from "../../../server/delivery/relay.js";
import { enqueueDueNews } from "../../../server/news/due.js";
import { seeded } from "../../bench/catalogue.mjs";
import { gate, serve } from "../../support/http.js";
import { ANN, startMailSite } from "../../support/mail-site.js";
import { sendQueued } from "../../support/outbox.js";
import { inDays } from "../../support/site.js";

const { signal } = new AbortController();
const NOT_QUALIFIED = "504 5.5.2 Recipient address rejected: need fully-qualified address";
const QUOTA = "550 5.4.5 Daily sending quota exceeded";
const HOUR = 3_600_000;

/** Queues news for the users, who must have their channels already. */
async function announce(site, users) {
  const movie = await site.addMovie({ title: "Ikiru" });
  for (const user of users) await site.follow(user, movie);
  await site.addRelease({ movie_id: movie.id, released_on: inDays(9) });
  await enqueueDueNews(site.database, signal);
}

const failed = async (site) => (await site.rows("outbox")).filter(({ attempts }) => attempts > 0);

test.each([NOT_QUALIFIED, "554 No", "554 5.7.1 Relay access denied", "421 Closing"])(
  "unconfirmed addresses that get %s are no outage",
  async (reply) => {
    const { smtp, site, remind, mailTo } = await startMailSite();
    smtp.refuse = (address) => address.startsWith("bad") && reply;
    for (let n = 0; n < 6; n++) await remind(`bad${n}@mail.test`);
    await expect
      .poll(async () => (await site.rows("outbox")).filter(({ attempts }) => !attempts))
      .toEqual([]);
    expect(await findOutages(site.database.read)).toEqual([]);
    await remind(ANN);
    await mailTo(ANN);
  },
);

test("a mail to an unconfirmed address is given up when its link has expired", async () => {
  const { smtp, site, mailer, remind, signUp } = await startMailSite();
  smtp.refuse = () => "554 No";
  await remind(ANN);
  await signUp("kim", "kim@mail.test");
  await expect.poll(() => failed(site)).toHaveLength(2);
  for (const { created_at, expires_at } of await site.rows("outbox"))
    expect((Date.parse(expires_at) - Date.parse(created_at)) / HOUR).toBeCloseTo(7 * 24);
  await site.database.write((db) =>
    db.updateTable("outbox").set({ expires_at: new Date().toISOString() }).execute(),
  );
  smtp.refuse = () => undefined;
  expect(await sendQueued(site.database, { siteUrl: site.url, mailer })).toMatchObject({
    deferred: 0,
  });
  expect(smtp.mails).toEqual([]);
});

test.each([
  ["any number of connections", {}, 30],
  ["two connections", { maxClients: 2 }, 4],
])("hanging recipients hold up nobody, at a relay that takes %s", async (_, smtpOptions, count) => {
  const { smtp, site, remind, mailTo } = await startMailSite({ smtpOptions });
  smtp.hangsAt = (address) => address.startsWith("slow");
  for (let n = 0; n < count; n++) await remind(`slow${n}@mail.test`);
  await remind(ANN);
  await mailTo(ANN);
  expect(await findOutages(site.database.read)).toEqual([]);
  expect((await site.rows("outbox")).filter(({ address }) => address !== ANN)).toHaveLength(count);
});

test("under a rate, only a mail that is sent takes a turn, and reminders leave a share", async () => {
  const world = await startMailSite({ interval: HOUR / 100 });
  const { smtp, site, remind, askForCode, addReader, mailTo } = world;
  smtp.refuse = (address) => address.startsWith("bad") && "554 No";
  smtp.hangsAt = (address) => address.startsWith("slow");
  const ann = await addReader(ANN);
  for (let n = 0; n < 40; n++) await askForCode(`nobody${n}@mail.test`);
  for (let n = 0; n < 12; n++) await remind(`${n % 2 ? "bad" : "slow"}${n}@mail.test`);
  for (let n = 0; n < 15; n++) await remind(`flood${n}@mail.test`);
  await smtp.mail(10);
  await announce(site, [ann]);
  await askForCode(ANN);
  await mailTo(ANN, 2);
  expect(smtp.mails).toHaveLength(12);
});

test("webhooks on a hanging host delay neither mail nor another host's webhook", async () => {
  const calls = [];
  const released = gate();
  const hanging = await serve((_, outgoing) => released.opened.then(() => outgoing.end()));
  const working = await serve((_, outgoing) => calls.push(outgoing.end()));
  const added = [hanging, working].map((url) => new URL(url).host);
  const { site, askForCode, addReader, mailTo } = await startMailSite({
    webhookHosts: { services: [], added },
  });
  const users = [];
  for (let n = 0; n <= 60; n++) {
    const user = await site.addUser({ login: `hook${n}` });
    await site.database.write((db) =>
      replaceChannel(db, user.id, "webhook", n < 60 ? hanging : working),
    );
    users.push(user);
  }
  await announce(site, users);
  await addReader(ANN);
  await askForCode(ANN);
  await mailTo(ANN);
  await expect.poll(() => calls).toHaveLength(1);
  expect(await failed(site)).toEqual([]);
  released.open();
});

const SEEDS = Array.from({ length: inject("isFull") ? 5 : 1 }, (_, n) => n + 1);

test.each(SEEDS)("every good mail leaves a random mix of recipients (seed %i)", async (seed) => {
  const pick = seeded(seed * 7919);
  const { smtp, site, remind, signUp, askForCode, askForReset, addReader } = await startMailSite();
  const REPLIES = {
    unknown: "550 5.1.1 No such user",
    typo: NOT_QUALIFIED,
    unclear: "554 No",
    later: "451 Try later",
  };
  const fates = ["good", "good", "good", "hanging", "hanging", ...Object.keys(REPLIES)];
  smtp.refuse = (address) => REPLIES[address.split(".")[0]];
  smtp.hangsAt = (address) => address.startsWith("hanging");
  const addresses = Array.from(
    { length: 40 },
    (_, n) => `${fates[pick(fates.length)]}.${n}@mail.test`,
  );
  const readers = [];
  const causes = [
    (address) => remind(address),
    (address) => remind(address),
    (address) => signUp(address.split("@")[0], address),
    (address) => addReader(address).then(() => askForCode(address)),
    (address) => addReader(address).then(() => askForReset(address)),
    async (address) => readers.push(await addReader(address)),
    async (address) => readers.push(await addReader(address)),
  ];
  for (const address of addresses) await causes[pick(causes.length)](address);
  await announce(site, readers);
  await remind("good.last@mail.test");
  const good = [...addresses, "good.last@mail.test"].filter((address) =>
    address.startsWith("good"),
  );
  await expect
    .poll(() => smtp.mails.map(({ recipients }) => recipients[0]).sort())
    .toEqual(good.sort());
});

describe("after a quota error", () => {
  async function overQuota() {
    const world = await startMailSite();
    const { smtp, site, mailer, addReader } = world;
    smtp.refuse = () => QUOTA;
    const readers = [];
    for (let n = 0; n < 7; n++) readers.push(await addReader(`${n}@mail.test`));
    await announce(site, readers);
    await sendQueued(site.database, { siteUrl: site.url, mailer });
    const admin = await world.adminPage();
    expect(await admin.text()).toContain(
      'class="problem">The mail server can&#39;t be used: 550 5.4.5',
    );
    smtp.refuse = () => undefined;
    return { ...world, admin };
  }

  test.each([
    ["a test mail", ({ admin }) => admin.post("/admin/mail_test", { email: ANN }), 8],
    ["Send now", ({ admin }) => admin.post("/admin/outbox"), 7],
    ["a reader's own mail, which is not paused", ({ remind }) => remind(ANN), 8],
  ])("%s sends what waits, and ends the report", async (_, act, count) => {
    const world = await overQuota();
    await act(world);
    await world.settle();
    expect(world.smtp.mails).toHaveLength(count);
    expect(await world.admin.text()).not.toContain("5.4.5");
  });

  test("dropped news stays dropped, and an empty outbox reports no outage", async () => {
    const { site, admin } = await overQuota();
    expect(await admin.text()).toContain('aria-label="Drop: News for 0@mail.test"');
    for (const { id } of await site.rows("outbox"))
      await admin.post(`/admin/outbox/${id}?_method=delete`);
    await enqueueDueNews(site.database, signal);
    expect(await site.rows("outbox")).toEqual([]);
    expect(await admin.text()).not.toContain("5.4.5");
  });
});

test("under a rate, one network's flood leaves room for another's code and reminder", async () => {
  const { smtp, remind, askForCode, addReader, mailTo } = await startMailSite({
    interval: HOUR / 100,
  });
  const ip = "192.0.2.1";
  for (let n = 0; n < 12; n++) {
    await addReader(`own${n}@mail.test`);
    await askForCode(`own${n}@mail.test`, ip);
    await remind(`flood${n}@mail.test`, { ip });
  }
  await smtp.mail(10);
  await addReader(ANN);
  await askForCode(ANN);
  await remind(ANN);
  await mailTo(ANN, 2);
});
