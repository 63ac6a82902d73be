import { expect, test } from "vitest";
import { RATE_LIMITS } from "../../../server/limits/limits.js";
import { Lookups } from "../../../server/tmdb/lookups.js";
import { filmPage } from "../../../server/tmdb/shapes.js";
import { addDays, today } from "../../../server/util/days.js";
import { gate } from "../../support/http.js";
import { siteWithTmdb } from "../../support/lookups.js";
import { inDays, startSite } from "../../support/site.js";
import { tmdbFilm } from "../../support/tmdb.js";

const HARBOUR = tmdbFilm({
  id: 10,
  title: "Harbour",
  imdb_id: "tt0000010",
  release_date: inDays(400),
  texts: { "de-DE": ["Hafen"] },
  dates: {
    US: [[3, inDays(400)]],
    GB: [
      [4, inDays(450)],
      [3, inDays(410)],
      [2, inDays(-9)],
    ],
  },
});
const UNKNOWN = [{ movie: { movie_id: null, tmdb_id: null, title: "Harbour" }, next: null }];

const matches = (site, movies, more = {}) =>
  site.get(
    `/movies/matches.json?${new URLSearchParams({ movies: JSON.stringify(movies), ...more })}`,
  );

test("a film that only TMDB knows has its date, is asked for once, and is not stored", async () => {
  const heats = [1986, 1995].map((id) =>
    tmdbFilm({ id, title: "Heat", release_date: `${id}-03-07` }),
  );
  const { site, tmdb } = await siteWithTmdb(HARBOUR, ...heats);
  const entries = [
    "harbour",
    "tt0000010",
    "https://www.themoviedb.org/movie/10",
    "Heat",
    "Heat 1995",
    "Zardoz",
  ];
  const { json, headers } = await matches(site, entries, { region: "GB" });
  const harbour = {
    movie: { movie_id: null, tmdb_id: 10, title: "Harbour", year: +inDays(400).slice(0, 4) },
    next: { id: 0, movie_id: 0, released_on: inDays(410), region: "GB", movie: { source: "tmdb" } },
  };
  expect(json).toMatchObject([
    harbour,
    harbour,
    harbour,
    { error: "ambiguous" },
    { movie: { tmdb_id: 1995 }, next: null },
    { error: "no_match" },
  ]);
  expect(headers["cache-control"]).toContain("public");

  tmdb.requests.length = 0;
  expect((await matches(site, ["Harbour"], { language: "de" })).json).toMatchObject([
    { movie: { title: "Hafen" }, next: { released_on: inDays(400) } },
  ]);
  expect((await site.get("/movies/match.json?query=Other")).json.title).toBe("Other");
  expect(tmdb.requests).toEqual([]);
  expect(await site.database.read.selectFrom("movies").select("id").execute()).toEqual([]);
});

test("a film of ours causes no lookup, and is found under an id that only TMDB has", async () => {
  const { site, tmdb } = await siteWithTmdb(HARBOUR);
  const { id } = await site.addMovie({ title: "Our Harbour", tmdb_id: 10, on: inDays(3) });
  const ours = [{ movie: { movie_id: id }, next: { released_on: inDays(3) } }];
  expect((await matches(site, ["Our Harbour"])).json).toMatchObject(ours);
  expect(tmdb.requests).toEqual([]);
  expect((await matches(site, ["tt0000010"])).json).toMatchObject(ours);
});

test("with TMDB failing or silent, the text comes back, and no cache keeps it", async () => {
  const { site, tmdb } = await siteWithTmdb(HARBOUR);
  const silence = gate();
  for (const fault of [() => [500], () => silence.opened]) {
    tmdb.fault = fault;
    const { json, headers } = await matches(site, ["Harbour"]);
    expect(json).toMatchObject(UNKNOWN);
    expect(headers["cache-control"]).toContain("no-store");
  }
  silence.open();
  tmdb.fault = () => undefined;
  await expect.poll(async () => (await matches(site, ["Harbour"])).json[0].movie.tmdb_id).toBe(10);
});

test("past an address's limit the text comes back, and a user still adds the film", async () => {
  const { site, tmdb, add } = await siteWithTmdb(HARBOUR);
  for (let n = 0; n < RATE_LIMITS.guestLookupsPerIp.max; n++) await matches(site, [`q${n}`]);
  const { json, headers } = await matches(site, ["Harbour"]);
  expect(json).toMatchObject(UNKNOWN);
  expect(headers["cache-control"]).toContain("no-store");
  expect((await matches(site, ["q1"])).json).toEqual([{ error: "no_match" }]);
  expect(tmdb.requests).toHaveLength(RATE_LIMITS.guestLookupsPerIp.max);
  expect((await add({ movie_title: "Harbour" })).status).toBe(201);
});

test("all addresses together have a limit, which is not the users'", async () => {
  const { site, tmdb } = await siteWithTmdb();
  const lookups = new Lookups(site.database, tmdb.client);
  const search = async (source, query) =>
    (await source).get("/search/movie", { query, page: "1" }, filmPage);
  for (let n = 0; n < RATE_LIMITS.guestLookups.max; n++)
    await search(lookups.forGuest(`guest ${n}`, 4000), `q${n}`);
  await expect(search(lookups.forGuest("another", 4000), "more")).rejects.toThrow("Too many");
  expect(await search(lookups.for(1), "more")).toMatchObject({ results: [] });
});

test("the reader's day counts within a day of UTC's", async () => {
  const site = await startSite();
  const day = (offset) => addDays(today("UTC"), offset);
  await site.addMovie({ title: "Ran" });
  for (const n of [-2, -1, 0, 1, 2]) await site.addRelease({ movie_id: 1, released_on: day(n) });
  const next = async (today) => (await matches(site, [1], { today })).json[0].next.released_on;
  for (const n of [-1, 0, 1]) expect(await next(day(n))).toBe(day(n));
  for (const n of [-2, 2]) expect(await next(day(n))).toBe(today());
  expect((await matches(site, [1], { today: "soon" })).status).toBe(422);
});
