import { expect, test } from "vitest";
import { idsIn, titleIn } from "../../../protocol/titles/film-url.js";
import { RATE_LIMITS } from "../../../server/limits/limits.js";
import { TmdbClient } from "../../../server/tmdb/client.js";
import { isActing } from "../../../server/tmdb/people.js";
import { filmPage } from "../../../server/tmdb/shapes.js";
import { saveSettings } from "../../../server/tmdb/source.js";
import { gate } from "../../support/http.js";
import { siteWithTmdb } from "../../support/lookups.js";
import { inDays } from "../../support/site.js";
import { READ_TOKEN, startTmdb, tmdbFilm } from "../../support/tmdb.js";

const FAR = inDays(400);
const FAR_YEAR = Number(FAR.slice(0, 4));
const far = (id, title, more) =>
  tmdbFilm({ id, title, release_date: FAR, dates: { US: [[3, FAR]] }, ...more });
const undated = (id, title, more) => tmdbFilm({ id, title, release_date: "", ...more });
const old = (id, title, year, more) =>
  tmdbFilm({ id, title, release_date: `${year}-03-07`, ...more });
const codeOf = ({ status, headers }) => headers["movielist-error-code"] ?? status;

test.each([
  { movie_title: "the long harbour" },
  { movie_title: `Long Harbour (${FAR_YEAR})` },
  { movie_title: "Le Long Port" },
  { movie_title: "Harbour 2" },
  { movie_title: "tt0000010" },
  { movie_title: "https://m.imdb.com/de/title/tt0000010/?ref_=x" },
  { movie_title: "https://www.themoviedb.org/movie/10-the-long-harbour" },
  { movie_title: "https://letterboxd.com/film/the-long-harbour/" },
  { tmdb_id: 10 },
])("%j is looked up once, followed, and kept off the public lists", async (target) => {
  const { site, tmdb, add, read } = await siteWithTmdb(
    far(10, "The Long Harbour", {
      original_title: "Le Long Port",
      also: ["Harbour 2"],
      imdb_id: "tt0000010",
    }),
  );
  expect((await add(target)).status).toBe(201);
  expect(await read("/user/notifications.json")).toMatchObject([
    { released_on: FAR, region: "US", movie: { title: "The Long Harbour", source: "tmdb" } },
  ]);
  expect((await site.get("/releases.json")).json).toEqual([]);
  tmdb.fault = () => [500];
  expect((await add(target)).status).toBe(200);
});

test("only a film's own address is read as one", () => {
  const others = [
    "https://www.themoviedb.org/tv/10",
    "https://imdb.com.example/title/tt0000010",
    "tt1",
  ];
  expect(others.map(idsIn)).toEqual([undefined, undefined, undefined]);
  expect(others.map(titleIn)).toEqual(others);
});

test("an old namesake of ours does not hide the remake, and two old ones are asked about", async () => {
  const { site, add, followed } = await siteWithTmdb(
    old(1, "Highlander", 1986),
    undated(2, "Highlander", { status: "In Production" }),
    undated(3, "Highlander", { status: "Released" }),
    old(4, "Heat", 1995),
    old(5, "Heat", 1986),
  );
  await site.addMovie({ title: "Highlander", year: 1986 });
  await site.addMovie({ title: "Heat", year: 1995 });
  await site.addMovie({ title: "Our Club's Reel", year: 2001 });
  const typed = ["Highlander", "Heat", "Heat (1995)", "Heat 1986", "our clubs reel", "Nothing"];
  const codes = [];
  for (const movie_title of typed) codes.push(codeOf(await add({ movie_title })));
  expect(codes).toEqual([201, "ambiguous", 201, 201, 201, "no_match"]);
  expect(await followed()).toEqual([
    "Highlander null",
    "Heat 1995",
    "Heat 1986",
    "Our Club's Reel 2001",
  ]);
  await expect
    .poll(async () => (await site.rows("movies")).map(({ tmdb_id }) => tmdb_id))
    .toEqual([null, 4, null, 2, 5]);
});

test("adult and softcore films never come in", async () => {
  const { site, add, read } = await siteWithTmdb(
    far(1, "Blue One", { adult: true, imdb_id: "tt0000001" }),
    far(2, "Blue Two", { softcore: true }),
  );
  const targets = [
    { tmdb_id: 1 },
    { tmdb_id: 2 },
    { movie_title: "Blue Two" },
    { movie_title: "tt0000001" },
  ];
  for (const target of targets) expect(codeOf(await add(target))).toBe("no_match");
  expect(await read("/user/movie_suggestions.json?query=blue")).toEqual([]);
  expect(await site.rows("movies")).toEqual([]);
});

test("suggestions have ours first and each film once, and only a user causes a lookup", async () => {
  const { site, tmdb, read } = await siteWithTmdb(
    undated(2, "Dune Messiah", { poster_path: "/m.jpg" }),
    old(1, "Dune", 1984),
  );
  const dune = await site.addMovie({ title: "Dune", year: 1984 });
  await site.get("/movies.json?query=dune");
  await site.get("/?query=dune");
  expect((await site.get("/user/movie_suggestions.json?query=dune")).status).toBe(406);
  expect(tmdb.requests).toEqual([]);

  const image_url = "https://image.tmdb.org/t/p/w342/m.jpg";
  for (const query of ["dune", "DUNE"]) {
    expect(await read(`/user/movie_suggestions.json?query=${query}`)).toEqual([
      { movie_id: dune.id, tmdb_id: 1, title: "Dune", year: 1984, image_url: null },
      { movie_id: null, tmdb_id: 2, title: "Dune Messiah", year: null, image_url },
    ]);
  }
  expect(tmdb.requests).toHaveLength(1);
  expect(await site.rows("movies")).toHaveLength(1);
});

test("two people who add one film at once get one movie", async () => {
  const { site, tmdb, add } = await siteWithTmdb(far(10, "Harbour", { imdb_id: "tt0000010" }));
  const sam = await site.addUser({ login: "sam" });
  const held = gate();
  tmdb.fault = () => held.opened;
  const adds = [add({ movie_title: "Harbour" }), add({ movie_title: "tt0000010" }, sam.api_key)];
  await expect.poll(() => tmdb.requests).toHaveLength(2);
  held.open();
  expect((await Promise.all(adds)).map(codeOf)).toEqual([201, 201]);
  expect([await site.rows("movies"), await site.rows("releases")]).toMatchObject([[{}], [{}]]);
});

test.each([
  ["away", () => [500]],
  ["limiting us", () => [429]],
  ["silent", () => gate().opened],
])("while TMDB is %s our own titles work, and another gets 503", async (_, fault) => {
  const { site, tmdb, key, add, read } = await siteWithTmdb(far(10, "Harbour"));
  await site.addMovie({ title: "Ran", year: 1985 });
  tmdb.fault = fault;
  const [own, other, byId, person, suggestions] = await Promise.all([
    add({ movie_title: "Ran" }),
    add({ movie_title: "Harbour" }),
    add({ tmdb_id: 10 }),
    site.post("/user/person_interests.json", { key, json: { person_name: "Ana Lima" } }),
    read("/user/movie_suggestions.json?query=ran"),
  ]);
  expect([own, other, byId, person].map(codeOf)).toEqual([201, 503, 503, 503]);
  expect(other.json.message).toContain("TMDB can't be reached");
  expect(suggestions).toMatchObject([{ title: "Ran" }]);
  tmdb.fault = () => undefined;
  await expect.poll(async () => (await add({ movie_title: "Harbour" })).status).toBe(201);
});

test("a user's lookups are limited, and nobody else's", async () => {
  const { site, tmdb, add, read } = await siteWithTmdb(far(10, "Harbour"));
  await site.addMovie({ title: "Ran", year: 1985 });
  for (let n = 0; n <= RATE_LIMITS.lookupsPerUser.max; n++)
    await read(`/user/movie_suggestions.json?query=q${n}`);
  expect(tmdb.requests).toHaveLength(RATE_LIMITS.lookupsPerUser.max);
  const sam = await site.addUser({ login: "sam" });
  const answers = [
    await add({ movie_title: "Harbour" }),
    await add({ movie_title: "Ran" }),
    await add({ movie_title: "Harbour" }, sam.api_key),
  ];
  expect(answers.map(codeOf)).toEqual([429, 201, 201]);
});

test("a visitor's request goes ahead of those that the sync has waiting", async () => {
  const tmdb = await startTmdb();
  const client = new TmdbClient(tmdb.api, READ_TOKEN, 100);
  const ask = (priority) =>
    client.get("/search/movie", { query: priority }, filmPage, { priority });
  await Promise.all(["sync", "sync", "following", "visitor"].map(ask));
  const order = tmdb.requests.map(({ searchParams }) => searchParams.get("query"));
  expect(order.slice(0, 2).sort()).toEqual(["sync", "visitor"]);
  expect(order.slice(2)).toEqual(["following", "sync"]);
});

test("in another language titles are that language's, and the English one still finds the film", async () => {
  const { site, add, followed, read } = await siteWithTmdb(
    far(10, "Harbour", { original_title: "Le Port", translated: { de: "Der Hafen" } }),
  );
  await saveSettings(site.database, { language: "de" });
  expect((await add({ movie_title: "Harbour" })).status).toBe(201);
  expect(await followed()).toEqual([`Der Hafen ${FAR_YEAR}`]);
  expect(await read("/movies.json?query=le port")).toMatchObject([{ title: "Der Hafen" }]);
});

test("following a person fetches their coming work, but not as themselves", async () => {
  const ana = { id: 7, name: "Ana Lima", profile_path: "/ana.jpg" };
  const crowd = Array.from({ length: 9 }, (_, order) => ({
    id: 50 + order,
    name: `N ${order}`,
    order,
  }));
  const cast = (character) => ({
    credits: { crew: [], cast: [...crowd, { ...ana, character, order: 9 }] },
  });
  const crew = (job) => ({ credits: { cast: [], crew: [{ ...ana, job }] } });
  const { site, key, read } = await siteWithTmdb(
    far(1, "Directed", crew("Director")),
    undated(2, "Announced", crew("Director")),
    far(3, "Small Part", cast("Selfish Man")),
    far(4, "Documentary", cast("Self")),
    far(5, "Tribute", cast("Rita (archive footage)")),
    far(6, "Produced", crew("Producer")),
    undated(7, "Called Off", { ...crew("Director"), status: "Canceled" }),
    old(8, "Long Ago", 1999, crew("Director")),
  );
  expect(await read("/user/person_suggestions.json?query=ana")).toEqual([
    {
      person_id: null,
      tmdb_id: 7,
      name: "Ana Lima",
      image_url: expect.stringContaining("/ana.jpg"),
    },
  ]);
  const added = await site.post("/user/person_interests.json", { key, json: { tmdb_id: 7 } });
  expect(added.json).toMatchObject([{ person_name: "Ana Lima" }]);
  const coming = async () =>
    (await read("/user/notifications.json")).map(({ movie }) => movie.title);
  await expect.poll(async () => (await coming()).sort()).toEqual(["Directed", "Small Part"]);
  const titles = (await site.rows("movies")).map(({ title }) => title);
  expect(titles.sort()).toEqual(["Announced", "Directed", "Small Part"]);
  expect((await site.get("/releases.json")).json).toEqual([]);
});

test("what counts as acting", () => {
  const parts = ["", "Selfish Man", "Self-Help Guru", "Younger Self", "Archivist", "RJ (voice)"];
  const others = ["Self", "Herself", "Self - Host", "Narrator (voice) / Self", "(archive footage)"];
  expect([...parts, ...others].filter((character) => isActing({ character }))).toEqual(parts);
});
