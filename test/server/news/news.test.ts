import { expect, test } from "vitest";
import { addDays } from "../../../server/util/days.js";
import { parseCalendar } from "../../support/calendar.js";
import { importInto, movielist } from "../../support/command.js";
import { siteWithTmdb } from "../../support/lookups.js";
import { inDays, startSite } from "../../support/site.js";
import { READ_TOKEN, tmdbFilm } from "../../support/tmdb.js";
import { parseXml } from "../../support/xml.js";

const brief = (items) =>
  items.map(({ kind, release }) => `${kind} ${release.movie.title} ${release.released_on}`);
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();

async function followedSite() {
  const site = await startSite();
  const movie = await site.addMovie({ title: "Rashomon", year: 1950 });
  const user = await site.addUser({ login: "gwen", admin: true });
  await site.follow(user, movie);
  const key = user.api_key;
  const set = (table, changes) =>
    site.database.write((db) => db.updateTable(table).set(changes).execute());
  await set("interests", { created_at: daysAgo(200) });
  return {
    site,
    user,
    movie,
    set,
    news: async () => (await site.get("/user/news.json", { key })).json,
    edit: (method, path, json) => site.get(path, { method, key, json }),
    atom: async () =>
      parseXml((await site.get(`/user/1/news.atom?key=${user.feed_key}`)).text).all("entry"),
  };
}

test("a date that is announced, moved and withdrawn is three items and three Atom entries", async () => {
  const { site, news, edit, atom } = await followedSite();
  await importInto(site.path, "title,date\nRashomon,2091-01-03\n");
  await edit("PUT", "/releases/1.json", { note: "" });
  await edit("PUT", "/releases/1.json", { released_on: "2091-01-07" });
  await edit("DELETE", "/releases/1.json");
  expect(await news()).toMatchObject([
    { kind: "withdrawn", was_on: "2091-01-07", release: { id: 1, movie: { title: "Rashomon" } } },
    { kind: "moved", was_on: "2091-01-03", release: { released_on: "2091-01-07" } },
    { kind: "announced", was_on: null, release: { released_on: "2091-01-03" } },
  ]);
  const entries = await atom();
  expect(entries.map((entry) => entry.one("title").text)).toEqual([
    "Rashomon no longer comes to cinemas on Jan 7, 2091",
    "Rashomon moves to Jan 7, 2091 in cinemas",
    "Rashomon comes to cinemas on Jan 3, 2091",
  ]);
  expect(new Set(entries.map((entry) => entry.one("id").text)).size).toBe(3);
  expect((await site.get("/user/1/news.atom")).status).toBe(404);
});

test("a release is out from its day on with no job, and its news is kept for 90 days", async () => {
  const { site, movie, news, set } = await followedSite();
  await site.addRelease({ movie_id: movie.id, released_on: inDays(1) });
  await set("news", { created_at: daysAgo(95) });
  await set("releases", { created_at: daysAgo(95) });
  expect(await news()).toEqual([]);
  for (const day of [0, -89].map(inDays)) {
    await set("releases", { released_on: day });
    expect(await news()).toMatchObject([
      { kind: "out", created_at: new Date(`${day}T00:00`).toISOString() },
    ]);
  }
  await set("releases", { released_on: inDays(-91) });
  expect(await news()).toEqual([]);
});

test("a date long past, another region's, a refused change and what came before the follow are no news", async () => {
  const { site, movie, user, news, edit } = await followedSite();
  await edit("PUT", "/user.json", { region: "GB" });
  await site.addRelease({ movie_id: movie.id, released_on: inDays(-8) });
  await edit("PUT", "/releases/1.json", { released_on: inDays(-9) });
  await site.addRelease({ movie_id: movie.id, released_on: inDays(0), region: "US" });
  await importInto(site.path, `title,date\nRashomon,${inDays(9)}\nRan,nonsense\n`);
  await site.follow(user, await site.addMovie({ title: "Ikiru", on: inDays(0) }));
  expect(await news()).toEqual([]);
});

test("a sync gives news of what changed, but not of a first lookup or of the upgrade to regions", async () => {
  const crew = [{ id: 7, name: "Ana Reyes", job: "Director" }];
  const film = (id, title, dates) =>
    tmdbFilm({ id, title, dates, release_date: inDays(300), credits: { cast: [], crew } });
  const { site, tmdb, key, add, read } = await siteWithTmdb(
    film(1, "Harbour", { US: [[3, inDays(300)]], GB: [[3, inDays(310)]] }),
    film(2, "Orchard", { US: [[3, inDays(320)]] }),
  );
  const sync = () =>
    movielist(["sync", "--db", site.path, "--api", tmdb.api], { env: { TMDB_TOKEN: READ_TOKEN } });
  const news = async () => brief(await read("/user/news.json"));
  await add({ tmdb_id: 1 });
  await site.post("/user/person_interests.json", { key, json: { tmdb_id: 7 } });
  await expect.poll(() => read("/user/notifications.json")).toHaveLength(2);
  await sync();
  expect(await news()).toEqual([]);

  tmdb.films = [
    film(1, "Harbour", { US: [[3, inDays(301)]], GB: [[3, inDays(310)]] }),
    film(2, "Orchard", {}),
    film(3, "Quarry", { US: [[3, inDays(330)]] }),
  ];
  await sync();
  await sync();
  expect((await news()).sort()).toEqual([
    `announced Quarry ${inDays(330)}`,
    `moved Harbour ${inDays(301)}`,
    `withdrawn Orchard ${inDays(320)}`,
  ]);

  await site.database.write(async (db) => {
    await db.deleteFrom("releases").where("region", "=", "GB").execute();
    await db.updateTable("releases").set({ region: null }).execute();
    await db.updateTable("movies").set({ has_all_regions: 0 }).execute();
    await db.updateTable("users").set({ region: "GB" }).execute();
  });
  await sync();
  expect(await read("/user/notifications.json")).toMatchObject([{ released_on: inDays(310) }]);
  expect(await news()).toEqual([]);
});

test("a calendar takes an alarm, and an empty one still has a component", async () => {
  const site = await startSite();
  const read = async (query) => parseCalendar((await site.get(`/releases.ics${query}`)).text);
  const empty = await read("");
  expect([empty.events, empty.calendar.getAllSubcomponents().map(({ name }) => name)]).toEqual([
    [],
    ["vtimezone"],
  ]);

  await site.addMovie({ title: "Ran", on: addDays(inDays(0), 9) });
  const trigger = async (query) =>
    (await read(query)).calendar
      .getFirstSubcomponent("vevent")
      .getFirstSubcomponent("valarm")
      ?.getFirstPropertyValue("trigger")
      .toSeconds();
  expect([await trigger(""), await trigger("?alarm=0"), await trigger("?alarm=2")]).toEqual([
    undefined,
    9 * 3600,
    -2 * 86_400 + 9 * 3600,
  ]);
  expect((await site.get("/releases.ics?alarm=soon")).status).toBe(422);
});
