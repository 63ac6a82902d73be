import { expect, onTestFinished, test, vi } from "vitest";
import { replaceChannel, startChannel } from "../../../server/accounts/channels.js";
import { updateUser } from "../../../server/accounts/users.js";
import { newsWatcher } from "../../../server/alerts/jobs.js";
import { saveServerRegions } from "../../../server/catalogue/regions.js";
import { remove } from "../../../server/database/records.js";
import { updateChannel } from "../../../server/delivery/channels.js";
import { smtpMailer } from "../../../server/delivery/smtp.js";
import { follow, PEOPLE } from "../../../server/interests/interests.js";
import { dropOldNews, enqueueDueNews } from "../../../server/news/due.js";
import { setServices } from "../../../server/providers/user-services.js";
import { syncCatalogue } from "../../../server/tmdb/sync.js";
import { serve } from "../../support/http.js";
import { FROM, startSmtp } from "../../support/mail.js";
import { sendQueued } from "../../support/outbox.js";
import { inDays, startSite } from "../../support/site.js";
import { startTmdb, tmdbFilm } from "../../support/tmdb.js";

const { signal } = new AbortController();
const HOUR = 3_600_000;
const NETFLIX = ["Netflix", "Netflix Standard with Ads", "Netflix Kids"];
const ARRIVED = "Dune is now on Netflix";
const CREDIT = "Streaming data from JustWatch.";

const pass = (time) => vi.setSystemTime(Date.now() + time);
const streams = (...flatrate) => ({ US: { flatrate } });

/** The server has fetched Dune, which is offered nowhere, and knows Netflix and Hulu from Ran. */
async function startWorld() {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.parse("2031-03-03T18:00:00Z") });
  onTestFinished(() => void vi.useRealTimers());
  const dates = { US: [[3, inDays(150)]] };
  const credits = { cast: [{ id: 7, name: "Ana Reyes", order: 0 }], crew: [] };
  const dune = tmdbFilm({ id: 1, title: "Dune", dates, credits });
  const ran = tmdbFilm({ id: 2, title: "Ran", dates, offers: streams("Netflix", "Hulu") });
  const [site, tmdb, smtp] = [await startSite(), await startTmdb([dune, ran]), await startSmtp()];
  const { database, rows } = site;
  const posts = [];
  const hook = await serve(async (incoming, outgoing) => {
    posts.push(Buffer.concat(await incoming.toArray()).toString());
    outgoing.end();
  });
  const transports = {
    siteUrl: site.url,
    mailer: await smtpMailer(smtp.url, FROM),
    webhookHosts: { services: [], added: [new URL(hook).host] },
  };
  /** The clock stands still, so each step has to move it. */
  function write(change) {
    pass(1000);
    return database.write(change);
  }
  async function offer(offers) {
    pass(1000);
    dune.offers = offers;
    await syncCatalogue(database, tmdb.client, 180);
  }
  async function tick(user, ...names) {
    const ticked = (await rows("services")).filter(({ name }) => names.includes(name));
    const ids = ticked.map(({ id }) => id);
    await write((db) => setServices(db, user.id, ids));
  }
  const addChannel = (user, kind, settings) =>
    write(async (db) => {
      const address = kind === "email" ? `user${user.id}@mail.test` : hook;
      const id = await replaceChannel(db, user.id, kind, address);
      await db.deleteFrom("outbox").execute();
      await updateChannel(db, id, settings);
      await startChannel(db, id);
    });
  await offer({});
  const movie = (await rows("movies")).find(({ title }) => title === "Dune");

  return {
    site,
    smtp,
    posts,
    movie,
    write,
    offer,
    tick,
    addChannel,
    setUser: (user, changes) => write((db) => updateUser(db, user.id, changes)),
    unfollow: () => write((db) => db.deleteFrom("interests").execute()),
    async reader(login, services = ["Netflix"], settings = {}) {
      const user = await site.addUser({ login });
      await site.follow(user, movie);
      await tick(user, ...services);
      await addChannel(user, "email", settings);
      return user;
    },
    /** The subjects of the mails that go now. */
    async notify() {
      pass(1000);
      const before = smtp.mails.length;
      await enqueueDueNews(database, signal);
      await sendQueued(database, transports);
      return smtp.mails.slice(before).map(({ subject }) => subject);
    },
    feed: async ({ api_key: key }) => (await site.get("/user/news.json", { key })).json,
  };
}

test("an arrival under three variant names is one mail, and only to those with that service", async () => {
  const { smtp, reader, offer, notify, feed, movie } = await startWorld();
  const gwen = await reader("gwen");
  const others = [await reader("omar", ["Hulu"]), await reader("ines", [])];
  await offer({ US: { flatrate: NETFLIX, rent: ["Hulu"] }, GB: { flatrate: ["Hulu"] } });
  expect(await notify()).toEqual([ARRIVED]);
  expect(smtp.mails[0]).toMatchObject({
    recipients: [`user${gwen.id}@mail.test`],
    text: expect.stringContaining(`${ARRIVED}\n${CREDIT}`),
    html: expect.stringContaining(CREDIT),
  });
  const release = { movie_id: movie.id, format: "streaming", note: "Netflix", region: "US" };
  expect(await feed(gwen)).toMatchObject([
    { kind: "out", was_on: null, release: { ...release, released_on: inDays(0) } },
  ]);
  for (const other of others) expect(await feed(other)).toEqual([]);
  pass(24 * HOUR);
  await offer(streams(...NETFLIX));
  expect(await notify()).toEqual([]);
});

test.each(["discord", "slack", "ntfy", "json"])(
  "a %s webhook is told once, of two services in one message",
  async (webhook_kind) => {
    const { reader, addChannel, offer, notify, posts } = await startWorld();
    await addChannel(await reader("gwen", ["Netflix", "Hulu"]), "webhook", { webhook_kind });
    await offer(streams("Netflix", "Hulu"));
    expect(await notify()).toEqual(["Dune is now on Hulu, and 1 more"]);
    await notify();
    expect(posts).toHaveLength(1);
    for (const name of ["Netflix", "Hulu"])
      expect(posts[0]).toContain(`Dune is now on ${name}. ${CREDIT}`);
  },
);

test("the secret link has an arrival, and nothing public does", async () => {
  const { site, reader, setUser, offer } = await startWorld();
  const gwen = await reader("gwen");
  const { feed_key } = await setUser(gwen, { public: 1 });
  await offer(streams("Netflix"));
  const text = async (path) => (await site.get(path)).text;
  const atom = `/user/${gwen.id}/news.atom?key=${feed_key}`;
  expect(await text(atom)).toContain(`<title>${ARRIVED}</title>`);
  expect(await text(atom)).toContain(CREDIT);
  expect(await text(`${atom}&language=de`)).toContain("Dune gibt es jetzt bei Netflix");
  expect(await text(`/user/${gwen.id}/news.json?key=${feed_key}`)).toContain("Netflix");
  const own = ["news.json", "news.atom", "notifications.json", "notifications.ics"];
  for (const path of [...own.map((name) => `/user/${gwen.id}/${name}`), "/releases.json"]) {
    expect((await site.get(path)).status, path).toBe(200);
    expect(await text(path), path).not.toContain("Netflix");
  }
});

test("a film that is followed through a person arrives too", async () => {
  const { site, reader, write, unfollow, offer, notify } = await startWorld();
  const gwen = await reader("gwen");
  await unfollow();
  const [ana] = await site.rows("people");
  await write((db) => follow(db, PEOPLE, gwen.id, [ana.id]));
  await offer(streams("Netflix"));
  expect(await notify()).toEqual([ARRIVED]);
});

const BEFORE_AND_AFTER = {
  "they follow": [
    ({ unfollow }) => unfollow(),
    ({ site, movie }, user) => site.follow(user, movie),
  ],
  "they tick": [({ tick }, user) => tick(user), ({ tick }, user) => tick(user, "Netflix")],
  "they change region": [
    ({ setUser }, user) => setUser(user, { region: "GB" }),
    ({ setUser }, user) => setUser(user, { region: "US" }),
  ],
  "the server changes region": [
    ({ write }) => write((db) => saveServerRegions(db, ["GB", "US"])),
    ({ write }) => write((db) => saveServerRegions(db, ["US", "GB"])),
  ],
};

test.each(Object.entries(BEFORE_AND_AFTER))(
  "what is there when %s is no news",
  async (_, [before, after]) => {
    const world = await startWorld();
    const gwen = await world.reader("gwen");
    await before(world, gwen);
    await world.offer(streams("Netflix"));
    pass(1000);
    await after(world, gwen);
    expect([await world.notify(), await world.feed(gwen)]).toEqual([[], []]);
  },
);

test("naming the region that they had, or ticking another service, loses nothing", async () => {
  const { reader, setUser, tick, offer, notify } = await startWorld();
  const gwen = await reader("gwen");
  await offer(streams("Netflix"));
  await setUser(gwen, { region: "US" });
  await tick(gwen, "Netflix", "Hulu");
  expect(await notify()).toEqual([ARRIVED]);
});

test("a new channel and a new region's first fetch bring no news", async () => {
  const { reader, addChannel, setUser, offer, notify } = await startWorld();
  const [gwen, omar] = [await reader("gwen"), await reader("omar")];
  await setUser(omar, { region: "DE" });
  await offer({ ...streams("Netflix"), DE: { flatrate: ["Netflix"] } });
  await addChannel(gwen, "email", {});
  expect(await notify()).toEqual([]);
});

test("a variant, an answer without offers and a short absence are no news, but a long one is", async () => {
  const { reader, offer, notify } = await startWorld();
  await reader("gwen");
  const history = [
    [1, streams("Netflix"), [ARRIVED]],
    [1, streams(...NETFLIX), []],
    [1, null, []],
    [1, streams("Netflix Kids"), []],
    [1, {}, []],
    [29, streams("Netflix"), []],
    [1, {}, []],
    [31, streams("Netflix"), [ARRIVED]],
  ];
  for (const [days, offers, subjects] of history) {
    pass(days * 24 * HOUR);
    await offer(offers);
    expect(await notify()).toEqual(subjects);
  }
});

test.each([
  ["nothing changes", () => {}, [ARRIVED]],
  ["the offer goes", ({ offer }) => offer({}), []],
  ["the service is unticked", ({ tick }, user) => tick(user), []],
  ["the film is unfollowed", ({ unfollow }) => unfollow(), []],
])("a mail that was put off is written anew: %s", async (_, change, subjects) => {
  const world = await startWorld();
  const gwen = await world.reader("gwen");
  await world.offer(streams("Netflix"));
  world.smtp.refuse = () => "452 Mailbox full";
  expect(await world.notify()).toEqual([]);
  expect(await world.site.rows("outbox")).toHaveLength(1);
  await change(world, gwen);
  world.smtp.refuse = () => undefined;
  expect(await world.notify()).toEqual(subjects);
  expect(await world.feed(gwen)).toHaveLength(subjects.length);
});

test("a film that is deleted while its mail is on the way holds nothing up", async () => {
  const { site, smtp, reader, movie, write, offer, notify } = await startWorld();
  await reader("gwen");
  await offer(streams("Netflix"));
  smtp.beforeAccepting = () => write((db) => remove(db, "movies", movie.id));
  expect([await notify(), await site.rows("outbox")]).toEqual([[ARRIVED], []]);
});

test("a weekly mail has it in its turn, whatever its formats", async () => {
  const { reader, offer, notify } = await startWorld();
  const settings = { frequency: "weekly", formats: "theater", last_sent_on: inDays(-1) };
  await reader("gwen", ["Netflix"], settings);
  await offer(streams("Netflix"));
  expect(await notify()).toEqual([]);
  pass(6 * 24 * HOUR);
  expect(await notify()).toEqual([ARRIVED]);
});

test("a chat is not told at night", async () => {
  const { reader, addChannel, setUser, offer, notify, posts } = await startWorld();
  const gwen = await reader("gwen");
  await addChannel(gwen, "webhook", {});
  await setUser(gwen, { time_zone: "Asia/Tokyo" });
  await offer(streams("Netflix"));
  await notify();
  expect(posts).toEqual([]);
  pass(6 * HOUR);
  await notify();
  expect(JSON.parse(posts[0]).news).toMatchObject([{ release: { released_on: "2031-03-04" } }]);
});

test("the server looks for due news at an arrival, and forgets the telling with the news", async () => {
  const { site, reader, offer, notify, feed } = await startWorld();
  const gwen = await reader("gwen");
  const watch = newsWatcher(site.database);
  await watch(signal);
  await offer(streams("Netflix"));
  await watch(signal);
  expect(await site.rows("outbox")).toHaveLength(1);
  expect(await notify()).toEqual([ARRIVED]);
  pass(92 * 24 * HOUR);
  await dropOldNews(site.database);
  expect([await site.rows("told_arrivals"), await notify()]).toEqual([[], []]);
  expect(await feed(gwen)).toEqual([]);
});
