import { expect, test } from "vitest";
import { TmdbClient } from "../../../server/tmdb/client.js";
import { listFilms } from "../../../server/tmdb/films.js";
import { movielist } from "../../support/command.js";
import { inDays, startSite } from "../../support/site.js";
import { API_KEY, READ_TOKEN, startTmdb, tmdbFilm } from "../../support/tmdb.js";

const inTheUs = (id, title, ...days) => tmdbFilm({ id, title, dates: { US: days } });

async function syncedSite(...films) {
  const [site, tmdb] = [await startSite(), await startTmdb(films)];
  const sync = (TMDB_TOKEN = READ_TOKEN, ...flags) =>
    movielist(["sync", "--db", site.path, "--api", tmdb.api, ...flags], { env: { TMDB_TOKEN } });
  const schedule = async () =>
    (await site.get("/releases.json")).json.map(({ movie, format, released_on }) => [
      movie.title,
      format,
      released_on,
    ]);
  return { site, tmdb, sync, schedule };
}

test("it takes films, posters, people and the region's own dates by type", async () => {
  const { site, sync, schedule } = await syncedSite(
    tmdbFilm({
      id: 10,
      title: "Harbour",
      poster_path: "/harbour.jpg",
      dates: {
        US: [[3, inDays(1)]],
        BR: [
          [1, inDays(2)],
          [2, inDays(3)],
          [3, inDays(3)],
          [4, inDays(4)],
          [5, inDays(5)],
          [6, inDays(6)],
          [3, ""],
        ],
      },
      credits: {
        crew: [
          { id: 1, name: "Ana Lima", job: "Director", profile_path: null },
          { id: 2, name: "Rui Sá", job: "Editor" },
        ],
        cast: Array.from({ length: 12 }, (_, order) => ({
          id: 100 + order,
          name: `Actor ${order}`,
          order,
        })),
      },
    }),
    tmdbFilm({ id: 11, title: "Only Abroad", release_date: "", dates: { US: [[3, inDays(1)]] } }),
    tmdbFilm({ id: 12, title: "On the Second Page", dates: { BR: [[3, inDays(7)]] } }),
  );
  expect((await sync(READ_TOKEN, "--region", "br")).code).toBe(0);
  expect(await schedule()).toEqual([
    ["Harbour", "theater", inDays(3)],
    ["Harbour", "digital", inDays(4)],
    ["Harbour", "dvd", inDays(5)],
    ["Harbour", "tv", inDays(6)],
    ["On the Second Page", "theater", inDays(7)],
  ]);
  const [movie] = (await site.get("/movies.json?query=harbour")).json;
  expect(movie).toMatchObject({
    year: 2024,
    tmdb_id: 10,
    image_url: "https://image.tmdb.org/t/p/w342/harbour.jpg",
  });
  const roles = (await site.get(`/movies/${movie.id}/roles.json`)).json;
  expect(roles.map(({ name }) => name)).toEqual(["director", ...Array(8).fill("actor")]);
  for (const path of [
    "/",
    `/movies/${movie.id}`,
    "/people/1",
    "/releases.js",
    "/releases.html",
    "/releases.atom",
    "/releases.ics",
  ]) {
    expect((await site.get(path)).text, path).toContain("TMDB");
  }
});

test("a moved date moves, a withdrawn one goes, and what an administrator entered stays", async () => {
  const { site, tmdb, sync, schedule } = await syncedSite(
    inTheUs(10, "Harbour", [3, inDays(1)], [4, inDays(2)], [5, inDays(3)]),
  );
  await sync();
  const { api_key: key } = await site.addUser({ login: "root", admin: true });
  const [theater, , dvd] = (await site.get("/releases.json")).json;
  await site.post(`/releases/${dvd.id}.json?_method=put`, {
    key,
    json: { released_on: inDays(30) },
  });
  await site.post("/releases.json", { key, json: { movie_id: 1, released_on: inDays(40) } });
  await site.post("/movies/1.json?_method=put", { key, json: { title: "The Harbour" } });

  tmdb.films = [{ ...inTheUs(10, "Harbour", [3, inDays(10)], [5, inDays(3)]), overview: "Boats." }];
  tmdb.listed = [];
  await sync();
  await sync();
  expect(await schedule()).toEqual([
    ["The Harbour", "theater", inDays(10)],
    ["The Harbour", "dvd", inDays(30)],
    ["The Harbour", "theater", inDays(40)],
  ]);
  expect((await site.get("/releases.json")).json[0]).toMatchObject({
    id: theater.id,
    movie: { description: "Boats." },
  });
});

test("every followed film is refreshed, found by either id or by title and year", async () => {
  const films = ["By TMDB", "By IMDb", "By Title", "Unfollowed"].map((title, n) =>
    inTheUs(n + 1, title, [3, inDays(400 + n)]),
  );
  films[1].imdb_id = "tt0000002";
  const { site, tmdb, sync, schedule } = await syncedSite(...films);
  tmdb.listed = [];
  const own = [
    { title: "By TMDB", tmdb_id: 1 },
    { title: "By IMDb", imdb_id: "tt0000002" },
    { title: "By Title", year: 2024 },
  ];
  await site.follow(
    await site.addUser({ login: "gwen" }),
    ...(await Promise.all(own.map(site.addMovie))),
  );
  await sync();
  expect((await schedule()).map(([title]) => title)).toEqual(["By TMDB", "By IMDb", "By Title"]);
  expect(await site.rows("movies")).toHaveLength(3);
});

test("data that nears TMDB's six months is fetched again, or dropped with its film", async () => {
  const { site, tmdb, sync } = await syncedSite({
    ...inTheUs(10, "Harbour", [3, inDays(-9)]),
    overview: "Boats.",
  });
  await sync();
  await site.database.write((db) =>
    db
      .updateTable("movies")
      .set({ synced_at: inDays(-151) })
      .execute(),
  );
  Object.assign(tmdb, { films: [], listed: [] });
  await sync();
  expect([await site.rows("movies"), await site.rows("releases")]).toMatchObject([
    [{ title: "Harbour", description: null }],
    [],
  ]);
});

test("a 429 with no Retry-After is waited out, and a listed film may be 404", async () => {
  const { tmdb, sync } = await syncedSite(inTheUs(10, "Harbour", [3, inDays(1)]));
  tmdb.listed.push(99);
  tmdb.fault = () => (tmdb.requests.length <= 2 ? [429] : undefined);
  expect(await sync()).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("1 movie added, 0 refreshed, 1 not at TMDB"),
  });
});

test.each([
  ["a 500", [500]],
  ["an answer without its dates", [200, { id: 11, title: "Lantern" }]],
])("a run that meets %s loses nothing, and can be repeated", async (_, fault) => {
  const { tmdb, sync, schedule } = await syncedSite(inTheUs(11, "Lantern", [3, inDays(2)]));
  await sync();
  tmdb.films.push(inTheUs(10, "Harbour", [3, inDays(1)]));
  tmdb.listed.push(10);
  tmdb.fault = ({ pathname }) => (pathname.endsWith("/11") ? fault : undefined);
  const failed = await sync(API_KEY);
  expect(failed).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/movie\/11.*Run sync again/),
  });
  expect(failed.stdout + failed.stderr).not.toContain(API_KEY);
  const expected = [
    ["Harbour", "theater", inDays(1)],
    ["Lantern", "theater", inDays(2)],
  ];
  expect(await schedule()).toEqual(expected);
  tmdb.fault = () => undefined;
  expect([(await sync(API_KEY)).code, await schedule()]).toEqual([0, expected]);
});

test.each(["eyJwrong", "f".repeat(32)])(
  "the refused token %s is named, not printed",
  async (token) => {
    const { sync } = await syncedSite();
    expect(await sync(token)).toMatchObject({
      code: 1,
      stdout: "",
      stderr: "movielist: TMDB refused TMDB_TOKEN (401). Give a read token or an API key.\n",
    });
  },
);

test("page 500 is the last that is asked for", async () => {
  const tmdb = await startTmdb(Array.from({ length: 1100 }, (_, id) => ({ id })));
  const { ids, isCutOff } = await listFilms(
    new TmdbClient(tmdb.api, READ_TOKEN, 0),
    "US",
    inDays(0),
    inDays(1),
  );
  expect([ids.size, isCutOff, tmdb.requests.length]).toEqual([1000, true, 500]);
});
