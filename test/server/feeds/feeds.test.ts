import { describe, expect, test } from "vitest";
import { updateRelease } from "../../../server/catalogue/release-changes.js";
import { parseCalendar } from "../../support/calendar.js";
import { inDays, startSite } from "../../support/site.js";
import { parseXml } from "../../support/xml.js";

const EXTENSIONS = ["json", "js", "ics", "atom", "xml", "html"];
const titlesIn = ({ json }) => json.map(({ movie }) => movie.title);

async function moveRelease(site, id, released_on) {
  const { json: release } = await site.get(`/releases/${id}.json`);
  await site.database.write((db) => updateRelease(db, release, { released_on }));
}

test("releases are today's and later, soonest first, and can be filtered by format", async () => {
  const site = await startSite();
  await site.addMovie({ title: "Later", on: inDays(9), format: "dvd" });
  await site.addMovie({ title: "Yesterday", on: inDays(-1) });
  await site.addMovie({ title: "Today", on: inDays(0) });
  await site.addMovie({ title: "Tomorrow", on: inDays(1), format: "digital" });
  expect(titlesIn(await site.get("/releases.json"))).toEqual(["Today", "Tomorrow", "Later"]);
  expect(titlesIn(await site.get("/releases.json?format=DVD,%20theater"))).toEqual([
    "Today",
    "Later",
  ]);
});

test.each(EXTENSIONS)(
  "a user's .%s holds what they follow, once it is shared or with its key",
  async (extension) => {
    const site = await startSite();
    const gwen = await site.addUser({ login: "gwen" });
    const sam = await site.addUser({ login: "sam" });
    await site.follow(gwen, await site.addMovie({ title: "Rashomon", on: inDays(2) }));
    await site.follow(sam, await site.addMovie({ title: "Vertigo", on: inDays(3) }));
    const read = (query = "", path = "/user/1") =>
      site.get(`${path}/notifications.${extension}${query}`);
    const share = (value) =>
      site.post("/user.json?_method=put", { key: gwen.api_key, json: { public: value } });

    const missing = await read("", "/user/99");
    for (const refused of [
      await read(),
      await read(`?key=${sam.feed_key}`),
      await read(`?key=${gwen.api_key}`),
    ]) {
      expect([refused.status, refused.text]).toEqual([404, missing.text]);
    }
    await share(true);
    for (const { text } of [
      await read(),
      await read("", "/users/1"),
      await read(`?key=${gwen.feed_key}`),
    ]) {
      expect(text).toContain("Rashomon");
      expect(text).not.toContain("Vertigo");
    }
    await share(false);
    expect((await read()).status).toBe(404);
    expect((await read(`?key=${gwen.feed_key}`)).status).toBe(200);
    const { feed_key } = (await site.post("/user/feed_key.json", { key: gwen.api_key })).json;
    expect((await read(`?key=${gwen.feed_key}`)).status).toBe(404);
    expect((await read(`?key=${feed_key}`)).status).toBe(200);
  },
);

test("a feed key opens nothing else", async () => {
  const site = await startSite();
  const { feed_key } = await site.addUser({ login: "gwen" });
  expect((await site.get("/user/interests.json", { key: feed_key })).status).toBe(401);
  expect((await site.get(`/user/interests.json?key=${feed_key}`)).status).toBe(406);
});

test("a followed person's releases join the feed, once each", async () => {
  const site = await startSite();
  const gwen = await site.addUser({ login: "gwen", public: true });
  await site.follow(gwen, await site.addMovie({ title: "Unforgiven", on: inDays(2) }));
  await site.addMovie({ title: "Bird", on: inDays(3) });
  await site.addMovie({ title: "Vertigo", on: inDays(4) });
  await site.addPerson({ name: "Clint Eastwood" });
  for (const [movie_id, name] of [
    [1, "director"],
    [1, "actor"],
    [2, "director"],
  ])
    await site.addRole({ movie_id, person_id: 1, name });
  await site.post("/user/person_interests.json", {
    key: gwen.api_key,
    form: { person_name: "clint eastwood" },
  });
  expect(titlesIn(await site.get("/user/1/notifications.json"))).toEqual(["Unforgiven", "Bird"]);
});

test(".html is a bare list, in which a title is text", async () => {
  const site = await startSite();
  const title = '<!--#exec cmd="ls" --> & <b>';
  await site.addMovie({ title, on: "2098-01-07", format: 'd"vd' });
  const list = parseXml((await site.get("/releases.html")).text);
  expect(list.name).toBe("ol");
  expect(list.children).toMatchObject([
    { attributes: { "data-format": 'd"vd' }, text: ` - ${title}` },
  ]);
  expect(list.one("li").one("time")).toMatchObject({
    attributes: { datetime: "2098-01-07" },
    text: "Jan 7, 2098",
  });
});

describe("the calendar", () => {
  const eventsOf = async (site) => parseCalendar((await site.get("/releases.ics")).text).events;

  test.for(["America/Los_Angeles", "Pacific/Kiritimati", "Pacific/Pago_Pago"])(
    "has all-day events in %s",
    async (zone, { onTestFinished }) => {
      const usual = process.env.TZ;
      process.env.TZ = zone;
      onTestFinished(() => {
        process.env.TZ = usual;
      });
      const site = await startSite();
      await site.addMovie({ title: "Ran", on: "2098-12-31", format: "dvd" });
      expect(await eventsOf(site)).toMatchObject([
        {
          summary: "Ran (DVD and Blu-ray)",
          start: "2098-12-31",
          end: "2099-01-01",
          isAllDay: true,
        },
      ]);
    },
  );

  test("moves an event whose date moves", async () => {
    const site = await startSite();
    await site.addMovie({ title: "Ran", on: inDays(5) });
    const [before] = await eventsOf(site);
    await moveRelease(site, 1, inDays(50));
    expect(await eventsOf(site)).toMatchObject([
      { uid: before.uid, start: inDays(50), sequence: before.sequence + 1 },
    ]);
  });

  test("holds the last 30 days and all that is to come, with hints to refresh", async () => {
    const site = await startSite();
    const { id } = await site.addMovie({ title: "Ran" });
    for (let day = -32; day <= 120; day++)
      await site.addRelease({ movie_id: id, released_on: inDays(day) });
    const { calendar, events } = parseCalendar((await site.get("/releases.ics?limit=5")).text);
    expect([events.length, events[0].start, events.at(-1).start]).toEqual([
      151,
      inDays(-30),
      inDays(120),
    ]);
    for (const hint of ["refresh-interval", "x-published-ttl"])
      expect(`${calendar.getFirstPropertyValue(hint)}`).toBe("PT6H");
  });

  test("folds at 75 bytes, and never inside a character", async () => {
    const site = await startSite();
    const titles = Array.from(
      { length: 12 },
      (_, n) => `${"a".repeat(58 + n)}🎬${"视".repeat(40)}; a, b\\n`,
    );
    for (const title of titles) await site.addMovie({ title, on: inDays(1) });
    const { bytes, text } = await site.get("/releases.ics");
    for (const line of bytes.toString("latin1").split("\r\n")) {
      expect(line.length).toBeLessThanOrEqual(75);
      expect(Buffer.from(line, "latin1").toString()).not.toContain("\ufffd");
    }
    expect(parseCalendar(text).events.map(({ summary }) => summary)).toEqual(
      titles.map((title) => `${title} (In cinemas)`),
    );
  });
});

describe("Atom", () => {
  async function entriesOf(site) {
    const feed = parseXml((await site.get("/releases.atom")).text);
    const read = (entry) =>
      Object.fromEntries(["id", "title", "updated"].map((name) => [name, entry.one(name).text]));
    return feed.all("entry").map(read);
  }

  test("keeps its ids, and changes `updated` only for the release that changed", async () => {
    const site = await startSite();
    await site.addMovie({ title: "Ran", on: inDays(1) });
    await site.addMovie({ title: "Ikiru", on: inDays(2) });
    const before = await entriesOf(site);
    await moveRelease(site, 1, inDays(1));
    await moveRelease(site, 2, inDays(3));
    const after = await entriesOf(site);
    expect(after[0]).toEqual(before[0]);
    expect(after[1].id).toBe(before[1].id);
    expect(after[1].updated > before[1].updated).toBe(true);
  });

  test("stays XML with a control character or markup in a title", async () => {
    const site = await startSite();
    await site.addMovie({ title: "A\u0008 ]]> <i>&amp;\uffff", on: inDays(1) });
    expect(await entriesOf(site)).toMatchObject([{ title: "A ]]> <i>&amp; (In cinemas)" }]);
  });
});
