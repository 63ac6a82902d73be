import { expect, test } from "vitest";
import { replaceChannel } from "../../../server/accounts/channels.js";
import { withLeaseWhenFree } from "../../../server/database/leases.js";
import { follow, PEOPLE } from "../../../server/interests/interests.js";
import { completeMovie, storeFilm } from "../../../server/tmdb/choices.js";
import { fetchNewlyFollowed, recordedSync } from "../../../server/tmdb/jobs.js";
import { withSettings } from "../../../server/tmdb/source.js";
import { parseCalendar } from "../../support/calendar.js";
import { movielist } from "../../support/command.js";
import { serve } from "../../support/http.js";
import { inDays, startSite } from "../../support/site.js";
import { startTmdb, tmdbFilm } from "../../support/tmdb.js";

const { signal } = new AbortController();
const harbour = (days, more) => tmdbFilm({ id: 1, title: "Harbour", dates: { US: days }, ...more });
const actor = (id) => ({ id, name: `Actor ${id}`, order: id, profile_path: `/${id}.jpg` });
const starring = (...ids) => ({ credits: { cast: ids.map(actor), crew: [] } });
const brief = ({ kind, release }) => `${kind} ${release.movie.title} ${release.released_on}`;
const WIDE = [3, inDays(20)];
const ANNOUNCED = `announced Harbour ${inDays(20)}`;

async function siteWith(...films) {
  const [site, tmdb] = [await startSite(), await startTmdb(films)];
  const { database } = site;
  const posts = [];
  const hook = await serve(async (incoming, outgoing) => {
    const body = JSON.parse(Buffer.concat(await incoming.toArray()).toString());
    posts.push(...body.news.map((item) => [incoming.url, brief(item)]));
    outgoing.end();
  });
  const flags = ["--db", site.path, "--url", site.url, "--webhook-hosts", new URL(hook).host];
  return {
    site,
    tmdb,
    sync: () =>
      withLeaseWhenFree(database, "sync", (signal) =>
        recordedSync(database, tmdb.client, { days: 180, signal }),
      ),
    source: async (user) => ({
      ...(await withSettings(database.read, tmdb.client)),
      userId: user?.id,
    }),
    set: (table, changes) => database.write((db) => db.updateTable(table).set(changes).execute()),
    async reader(login, ...movies) {
      const user = await site.addUser({ login });
      await site.follow(user, ...movies);
      await database.write((db) => replaceChannel(db, user.id, "webhook", `${hook}/${login}`));
      return { ...user, login };
    },
    async followPerson(user, tmdbId) {
      const { id } = (await site.rows("people")).find(({ tmdb_id }) => tmdb_id === tmdbId);
      await database.write((db) => follow(db, PEOPLE, user.id, [id]));
      await fetchNewlyFollowed(database, tmdb.client, signal);
    },
    /** Runs `notify`, and checks all that each user's webhook has got, and their feed, oldest first. */
    async expectTold(...expected) {
      expect((await movielist(["notify", ...flags])).code).toBe(0);
      for (const [{ login, api_key: key }, sent, feed = sent] of expected) {
        expect(posts.filter(([to]) => to === `/${login}`).map(([, item]) => item)).toEqual(sent);
        expect((await site.get("/user/news.json", { key })).json.map(brief).reverse()).toEqual(
          feed,
        );
      }
    },
  };
}

async function followedHarbour(film) {
  const world = await siteWith(film);
  await world.sync();
  return { ...world, gwen: await world.reader("gwen", { id: 1 }) };
}

test.each([
  ["a 404", []],
  ["an empty list of dates", [tmdbFilm({ id: 1, title: "Harbour" })]],
  ["an answer without one date", [harbour([[4, inDays(-90)]])]],
])("%s withdraws nothing until a later sync agrees", async (_, lacking) => {
  const film = harbour([WIDE, [4, inDays(-90)]], {
    overview: "Boats.",
    poster_path: "/harbour.jpg",
    also: ["Port"],
    texts: { "de-DE": ["Hafen", "Boote."] },
    ...starring(7),
  });
  const { site, tmdb, sync, gwen, expectTold } = await followedHarbour(film);
  const state = async () => [
    parseCalendar((await site.get("/releases.ics")).text).events,
    (await site.get("/movies.json?query=port&language=de")).json,
    await site.rows("releases"),
    await site.rows("roles"),
  ];
  const before = await state();
  expect(before[1]).toMatchObject([{ title: "Hafen", description: "Boote." }]);
  for (const films of [lacking, [film], lacking]) {
    tmdb.films = films;
    await sync();
    expect(await state()).toEqual(before);
  }
  await expectTold([gwen, []]);
  await sync();
  await expectTold([gwen, [`withdrawn Harbour ${inDays(20)}`]]);
  expect(await site.rows("movies")).toMatchObject([{ description: null, image_url: null }]);
  for (const table of ["roles", "translations", "other_titles"])
    expect(await site.rows(table)).toEqual([]);
});

test("an absent part is unknown in any number of syncs, up to TMDB's six months", async () => {
  const film = harbour([WIDE], { also: ["Port"], ...starring(7) });
  const { site, tmdb, sync, set } = await followedHarbour(film);
  const lacking = { ...film, credits: undefined, alternative_titles: null };
  const kept = async () => [
    (await site.rows("roles")).length,
    (await site.rows("other_titles")).length,
    !!(await site.rows("people"))[0].image_url,
  ];
  tmdb.films = [lacking];
  for (let run = 0; run < 3; run++) await sync();
  expect(await kept()).toEqual([1, 1, true]);
  await set("movies", { synced_at: inDays(-151), absences: null });
  await sync();
  expect(await kept()).toEqual([0, 0, false]);
});

test("a person's work and photo outlast one 404", async () => {
  const { site, tmdb, sync, reader, followPerson, expectTold } = await siteWith(
    harbour([WIDE], starring(9)),
  );
  await sync();
  const gwen = await reader("gwen");
  await followPerson(gwen, 9);
  // Out of the main cast, the role is known only from the person's own list.
  tmdb.films = [harbour([WIDE], starring(1, 2, 3, 4, 5, 6, 7, 8, 9))];
  await sync();
  await sync();
  const state = async () => [
    (await site.get("/user/notifications.json", { key: gwen.api_key })).json.length,
    !!(await site.rows("people"))[0].image_url,
  ];
  tmdb.fault = ({ pathname }) => (pathname.includes("/person/") ? [404] : undefined);
  await sync();
  expect(await state()).toEqual([1, true]);
  await expectTold([gwen, []]);
  await sync();
  expect(await state()).toEqual([0, false]);
});

test("a wide opening that is brought forward onto the limited day moves", async () => {
  const { site, tmdb, sync, gwen, expectTold } = await followedHarbour(
    harbour([[2, inDays(5)], WIDE]),
  );
  const wide = (await site.rows("releases")).find(({ note }) => !note);
  tmdb.films = [
    harbour([
      [2, inDays(5)],
      [3, inDays(5)],
    ]),
  ];
  await sync();
  expect(await site.rows("releases")).toMatchObject([{ id: wide.id, released_on: inDays(5) }]);
  const moved = `moved Harbour ${inDays(5)}`;
  await expectTold([gwen, [moved], [`withdrawn Harbour ${inDays(5)}`, moved]]);
});

test.each([
  ["TMDB's year", 2024],
  ["the year of its first release, far from TMDB's", Number(inDays(20).slice(0, 4))],
])("a sync that dates an operator's own film of %s is news", async (_, year) => {
  const film = harbour([[1, "2024-05-01"], WIDE]);
  for (const listed of [[1], []]) {
    const { site, tmdb, sync, reader, expectTold } = await siteWith(film);
    tmdb.listed = listed;
    const gwen = await reader("gwen", await site.addMovie({ title: "Harbour", year }));
    await sync();
    expect(await site.rows("movies")).toMatchObject([{ year, tmdb_id: 1 }]);
    await expectTold([gwen, [ANNOUNCED]]);
  }
});

test("an old film's revival is not taken for its remake", async () => {
  const { site, sync } = await siteWith(harbour([WIDE], { release_date: "1950-05-01" }));
  await site.addMovie({ title: "Harbour", year: Number(inDays(20).slice(0, 4)) });
  await sync();
  expect(await site.rows("movies")).toMatchObject([{ tmdb_id: null }, { tmdb_id: 1 }]);
});

test.each([false, true])("a lookup is news only with another follower (%s)", async (hasOther) => {
  const { site, reader, source, expectTold } = await siteWith(harbour([WIDE]));
  const movie = await site.addMovie({ title: "Harbour", year: 2024 });
  const gwen = await reader("gwen", movie);
  const sam = hasOther && (await reader("sam", movie));
  await completeMovie(site.database, await source(gwen), movie.id);
  expect(await site.rows("releases")).toHaveLength(1);
  await expectTold(sam ? [sam, [ANNOUNCED]] : [gwen, []]);
});

test("a newly followed person's films are news only to others, and a later role to all", async () => {
  const other = (id, title, day, ...cast) =>
    harbour([[3, day]], { id, title, ...starring(...cast) });
  const old = other(2, "Old", inDays(-400), 7, 8);
  const { site, tmdb, sync, reader, followPerson, expectTold } = await siteWith(
    old,
    other(3, "Quarry", inDays(30)),
    other(4, "Lantern", inDays(40)),
  );
  await sync();
  const [gwen, sam] = [await reader("gwen"), await reader("sam")];
  await followPerson(sam, 8);
  tmdb.films[2] = other(4, "Lantern", inDays(40), 7);
  tmdb.films.push(harbour([WIDE], { release_date: inDays(20), ...starring(7, 8) }));
  await followPerson(gwen, 7);
  expect((await site.get("/user/notifications.json", { key: gwen.api_key })).json).toHaveLength(2);
  await expectTold([gwen, []], [sam, [ANNOUNCED]]);
  tmdb.films[1] = other(3, "Quarry", inDays(30), 7);
  await sync();
  await expectTold([gwen, [`announced Quarry ${inDays(30)}`]], [sam, [ANNOUNCED]]);
});

test("a TV premiere is news, unless it is the upgrade that brings it in", async () => {
  const { site, tmdb, sync, set, gwen, followPerson, expectTold } = await followedHarbour(
    harbour([WIDE], starring(7)),
  );
  await followPerson(gwen, 7);
  for (const table of ["movies", "people"]) await set(table, { has_tv_dates: 0 });
  tmdb.films = [
    harbour([WIDE, [6, inDays(50)]], starring(7)),
    harbour([[6, inDays(55)]], {
      id: 2,
      title: "Quarry",
      release_date: inDays(-99),
      ...starring(7),
    }),
  ];
  await sync();
  expect(await site.rows("releases")).toMatchObject([{}, { format: "tv" }, { format: "tv" }]);
  await expectTold([gwen, []]);
  tmdb.films[0] = harbour([WIDE, [6, inDays(50)], [6, inDays(60)]], starring(7));
  await sync();
  await expectTold([gwen, [`announced Harbour ${inDays(60)}`]]);
});

test("a film from 1.0 keeps its dates in a lookup, and its first sync tells nobody", async () => {
  const dates = { US: [WIDE], GB: [[3, inDays(25)]] };
  const { site, sync, set, source, reader, expectTold } = await siteWith(
    tmdbFilm({ id: 1, title: "Harbour", imdb_id: "tt0000001", dates }),
  );
  await sync();
  await site.database.write(async (db) => {
    for (const table of ["settings", "news"]) await db.deleteFrom(table).execute();
    await db.deleteFrom("releases").where("region", "=", "GB").execute();
  });
  await set("releases", { region: null });
  await set("movies", { has_all_regions: 0, has_tv_dates: 0 });
  const gwen = await reader("gwen", { id: 1 });
  await set("users", { region: "GB" });
  const before = await site.rows("releases");
  await storeFilm(site.database, await source(), { imdb_id: "tt0000001" });
  expect(await site.rows("releases")).toEqual(before);
  await sync();
  expect(await site.rows("releases")).toMatchObject([
    { id: before[0].id, region: "US" },
    { region: "GB" },
  ]);
  await expectTold([gwen, []]);
});

const manyFilms = (day) =>
  Array.from({ length: 60 }, (_, n) => harbour([[3, day]], { id: n + 1, title: `Film ${n + 1}` }));

test("a sync goes on past bad films, names them, and lets none outlive six months", async () => {
  const { site, tmdb, sync, set } = await siteWith(...manyFilms(inDays(5)));
  await sync();
  tmdb.films = manyFilms(inDays(6));
  tmdb.fault = ({ pathname }) => (/movie\/[1-6]$/.test(pathname) ? [500] : undefined);
  expect(await sync()).toMatchObject({ isStopped: false, releases: { moved: 54, withdrawn: 0 } });
  const headers = await site.cookieOf(await site.addUser({ login: "root", admin: true }));
  const { text } = await site.get("/admin", { headers });
  for (const id of [1, 6]) expect(text).toMatch(new RegExp(`Film ${id}\\S+ TMDB gave 500`));

  await set("movies", { synced_at: inDays(-181) });
  tmdb.fault = ({ pathname }) => (pathname.endsWith("movie/1") ? [400] : undefined);
  expect((await sync()).releases.withdrawn).toBe(1);
}, 30_000);

test("a sync stops soon when TMDB goes down", async () => {
  const { site, tmdb, sync } = await siteWith(...manyFilms(inDays(5)));
  const asked = () => new Set(tmdb.requests.map(({ pathname }) => pathname));
  tmdb.fault = () => (asked().size > 1 ? [503] : undefined);
  expect(await sync()).toMatchObject({ isStopped: true, failure: expect.stringContaining("503") });
  expect(asked().size).toBeLessThan(12);
  expect(await site.rows("jobs")).toContainEqual(
    expect.objectContaining({ name: "sync", finished_at: null }),
  );
}, 30_000);
