import { expect, test } from "vitest";
import { startCommand } from "../../support/command.js";
import { gate, send } from "../../support/http.js";
import { siteWithTmdb } from "../../support/lookups.js";
import { newDatabase } from "../../support/site.js";
import { READ_TOKEN, startTmdb, tmdbFilm } from "../../support/tmdb.js";

const IMPORT = "/user/interests/import.json";
const film = (id, title, year, more) =>
  tmdbFilm({ id, title, release_date: year ? `${year}-03-07` : "", ...more });

test("unknown rows are looked up in the background, and an ambiguous one can be settled", async () => {
  const { site, tmdb, key, read, add, followed } = await siteWithTmdb(
    film(1, "By Id", 2001, { imdb_id: "tt0000001" }),
    film(2, "Harbour", 2002),
    film(3, "Harbour", 1950),
    film(4, "Late", 2005),
    film(5, "Twins", 2010),
    film(6, "Twins", 2010),
    film(7, "Highlander", null),
    film(8, "Broken", 2008),
  );
  await site.addMovie({ title: "Ran", year: 1985 });
  await site.addMovie({ title: "Highlander", year: 1986 });
  expect((await site.get(IMPORT, { key })).status).toBe(404);

  const held = gate();
  tmdb.fault = ({ pathname }) => (pathname.endsWith("/8") ? [200, { id: 8 }] : held.opened);
  const body = `Title,Year,Const,Title Type
Ran,1985,,Movie
Another Name,2001,tt0000001,Movie
Harbour,2002,,Movie
Harbour,2002,,Movie
Late,2004,,Movie
Twins,2010,,Movie
Highlander,,,Movie
Broken,2008,,Movie
Nowhere,2000,,Movie
Harbour,2002,,TV Series`;
  expect((await site.post(IMPORT, { key, body })).json).toMatchObject({ added: 1, pending: 8 });
  held.open();
  await expect.poll(() => read(IMPORT)).toMatchObject({ pending: 0 });
  const report = await read(IMPORT);
  expect(report).toMatchObject({
    added: 5,
    already_followed: 1,
    unknown: [{ title: "Broken" }, { title: "Nowhere" }],
    ambiguous: [{ title: "Twins", candidates: [{ tmdb_id: 5 }, { tmdb_id: 6 }] }],
    not_movies: [{ title: "Harbour" }],
    guessed: [{ title: "Late", year: 2004, movie: { title: "Late", year: 2005, tmdb_id: 4 } }],
  });
  expect((await followed()).sort()).toEqual([
    "By Id 2001",
    "Harbour 2002",
    "Highlander null",
    "Late 2005",
    "Ran 1985",
  ]);
  await add({ tmdb_id: 6 });
  expect(await read(IMPORT)).toEqual({ ...report, added: 6, ambiguous: [] });
});

test("rows wait while TMDB is away, also past a second upload", async () => {
  const { site, tmdb, key, read, followed } = await siteWithTmdb(
    film(1, "One", 2001),
    film(2, "Two", 2002),
  );
  tmdb.fault = () => [503];
  await site.post(IMPORT, { key, body: "Name,Year\nOne,2001" });
  await expect.poll(() => tmdb.requests.length).toBeGreaterThanOrEqual(3);
  expect(await read(IMPORT)).toMatchObject({ pending: 1, unknown: [] });
  tmdb.fault = () => undefined;
  await site.post(IMPORT, { key, body: "Name,Year\nTwo,2002" });
  await expect.poll(async () => (await followed()).sort()).toEqual(["One 2001", "Two 2002"]);
  expect(await read(IMPORT)).toMatchObject({ added: 1, pending: 0 });
});

test("an import outlives kill -9, and two servers look no row up twice", async () => {
  const films = Array.from({ length: 40 }, (_, n) => film(n + 1, `Film ${n + 1}`, 2001));
  const [tmdb, stored] = [await startTmdb(films), await newDatabase()];
  tmdb.listed = [];
  const { api_key: key } = await stored.addUser({ login: "gwen" });
  async function serve() {
    const flags = ["--db", stored.path, "--port", "0", "--tmdb", "--tmdb-api", tmdb.api];
    const running = startCommand(["serve", ...flags], { env: { TMDB_TOKEN: READ_TOKEN } });
    return { ...running, url: (await running.printed(/http:\S+/))[0] };
  }
  const first = await serve();
  tmdb.fault = ({ pathname }) => (pathname.endsWith("/12") ? gate().opened : undefined);
  const body = `tmdb_id,title\n${films.map(({ id, title }) => `${id},${title}`).join("\n")}`;
  await send(first.url + IMPORT, { method: "POST", key, body });
  await expect.poll(async () => (await stored.rows("interests")).length).toBeGreaterThan(10);
  first.child.kill("SIGKILL");
  await first.ended;

  const followed = (await stored.rows("interests")).length;
  Object.assign(tmdb, { fault: () => undefined, requests: [] });
  const [second] = await Promise.all([serve(), serve()]);
  await expect
    .poll(async () => (await send(second.url + IMPORT, { key })).json)
    .toMatchObject({ added: 40, already_followed: 0, pending: 0 });
  // The kill may fall between storing a film and settling its row, and that row needs no lookup.
  const asked = tmdb.requests.flatMap(({ pathname }) => /movie\/(\d+)/.exec(pathname)?.[1] ?? []);
  expect(asked).toContain("12");
  expect(asked).toEqual([...new Set(asked)]);
  expect(asked.length).toBeLessThanOrEqual(films.length - followed);
});
