import { expect, test } from "vitest";
import { saveServerRegions } from "../../../server/catalogue/regions.js";
import { parseCalendar } from "../../support/calendar.js";
import { inDays, startSite } from "../../support/site.js";
import { parseXml } from "../../support/xml.js";

const titles = ({ json }) => json.map(({ movie }) => movie.title);
const days = ({ json }) => json.map(({ released_on }) => released_on);
const mark = (site, { id }, changes) =>
  site.database.write((db) => db.updateTable("movies").set(changes).where("id", "=", id).execute());

async function siteWithRegions() {
  const site = await startSite();
  await site.database.write((db) => saveServerRegions(db, ["US", "GB"]));
  const ran = await site.addMovie({ title: "Ran" });
  for (const [region, day, note] of [
    ["US", 5, "limited"],
    ["GB", 9],
    [null, 20],
  ]) {
    await site.addRelease({ movie_id: ran.id, region, released_on: inDays(day), note });
  }
  const user = await site.addUser({ login: "gwen", public: true });
  await site.follow(user, ran);
  return { site, user, ran };
}

test.each(["/releases.json", "/user/1/notifications.json", "/movies/1/releases.json"])(
  "%s has one region's releases and those for everywhere, between two days",
  async (path) => {
    const { site } = await siteWithRegions();
    const found = async (query) => days(await site.get(`${path}?${query}`));
    expect(await found("")).toEqual([5, 20].map(inDays));
    expect(await found("region=gb")).toEqual([9, 20].map(inDays));
    expect(await found("region=all")).toEqual([5, 9, 20].map(inDays));
    expect(await found(`region=all&from=${inDays(9)}&to=${inDays(9)}`)).toEqual([inDays(9)]);
    const { headers } = await site.get(`${path}?region=GB&limit=1`);
    expect(headers.link).toContain("?region=GB&page=2&limit=1");
  },
);

test.each([
  ["region=UK", "Region is not a country's code (UK); write GB"],
  ["from=tomorrow", "From must be a day, YYYY-MM-DD"],
  ["movie_id=x", "Movie must be a whole number from 1"],
  ["pick=best", 'Pick must be "popular"'],
])("%s is refused with its cause", async (query, message) => {
  const site = await startSite();
  expect(await site.get(`/releases.json?${query}`)).toMatchObject({
    status: 422,
    json: { message },
  });
});

test("a user's feeds and pages follow their region, which a site's key may set", async () => {
  const { site, user } = await siteWithRegions();
  const calendar = async () =>
    parseCalendar((await site.get("/user/1/notifications.ics")).text).events;
  expect((await calendar()).map(({ summary }) => summary)).toEqual([
    "Ran (In cinemas, limited)",
    "Ran (In cinemas)",
  ]);
  const headers = { Origin: "https://blog.example" };
  const key = await site.addKey(user.id, "site", headers.Origin);
  const put = (region) => site.get("/user.json", { method: "PUT", key, headers, json: { region } });
  expect((await put("UK")).status).toBe(422);
  expect((await put("gb")).json.region).toBe("GB");
  expect((await calendar()).map(({ start }) => start)).toEqual([9, 20].map(inDays));

  const usOnly = await site.addMovie({ title: "Heat" });
  await site.addRelease({ movie_id: usOnly.id, region: "US", released_on: inDays(1) });
  const page = await site.get(`/movies/${usOnly.id}`, { headers: await site.cookieOf(user) });
  expect(page.text).toContain("No release is announced yet (United Kingdom).");
  expect((await put(null)).json.region).toBe(null);
});

test.each(["/releases.html", "/releases.js", "/releases.atom", "/releases.xml", "/", "/movies/1"])(
  "%s has the note",
  async (path) => {
    const { site } = await siteWithRegions();
    expect((await site.get(path)).text).toContain("limited");
  },
);

test("a film that came in for a follower is in their feeds, and on no public list", async () => {
  const { site, ran } = await siteWithRegions();
  await mark(site, ran, { listing: "followed" });
  for (const path of ["/releases.json", "/releases.js?pick=popular", "/releases.ics", "/"]) {
    expect((await site.get(path)).text, path).not.toMatch(/\bRan\b/);
  }
  for (const path of ["/user/1/notifications.json", `/releases.json?movie_id=${ran.id}`]) {
    expect(titles(await site.get(path)), path).toEqual(["Ran", "Ran"]);
  }
});

test("pick=popular gives the most popular of 30 days, once each, in date order", async () => {
  const site = await startSite();
  for (const [title, day, popularity] of [
    ["Obscure", 0, 1],
    ["Hit", 20, 900],
    ["Known", 10, 50],
    ["Our own", 30, null],
    ["Far off", 31, 1000],
  ]) {
    await mark(site, await site.addMovie({ title, on: inDays(day) }), { popularity });
  }
  await site.addRelease({ movie_id: 2, released_on: inDays(25), format: "dvd" });
  const picked = await site.get("/releases.json?pick=popular&limit=3");
  expect(titles(picked)).toEqual(["Known", "Hit", "Our own"]);
  expect(picked.headers.link).toBeUndefined();
  const further = await site.get(`/releases.json?pick=popular&limit=2&to=${inDays(31)}`);
  expect(titles(further)).toEqual(["Our own", "Far off"]);
  const { events } = parseCalendar((await site.get("/releases.ics?pick=popular&limit=1")).text);
  expect(events.map(({ summary }) => summary)).toEqual(["Our own (In cinemas)"]);
  expect((await site.get("/embed")).text).toContain("releases.js?limit=5&amp;amp;pick=popular");
});

test("a new title counts as a change of each calendar event and Atom entry", async () => {
  const site = await startSite();
  await site.addMovie({ title: "Untitled", on: inDays(3) });
  const { api_key: key } = await site.addUser({ login: "root", admin: true });
  const old = "2020-01-01T00:00:00.000Z";
  await site.database.write((db) => db.updateTable("releases").set({ updated_at: old }).execute());
  async function state() {
    const { calendar, events } = parseCalendar((await site.get("/releases.ics")).text);
    const stamp = calendar.getFirstSubcomponent("vevent").getFirstPropertyValue("dtstamp");
    const entry = parseXml((await site.get("/releases.atom")).text).one("entry");
    return [events[0].sequence, stamp.year === 2020, entry.one("updated").text === old];
  }
  await site.get("/movies/1.json", { method: "PUT", key, json: { year: 2031 } });
  expect(await state()).toEqual([0, true, true]);
  await site.get("/movies/1.json", { method: "PUT", key, json: { title: "Ran" } });
  expect(await state()).toEqual([1, false, false]);
});

test("TMDB's data links to a page with its logo and notice", async () => {
  const { site, ran } = await siteWithRegions();
  await mark(site, ran, { synced_at: new Date().toISOString() });
  for (const path of ["/releases.js", "/releases.html"]) {
    expect((await site.get(path)).text).toContain(`${site.url}/credits`);
  }
  expect((await site.get("/credits")).text).toMatch(/<img[^>]*alt="TMDB".*not endorsed/s);
});
