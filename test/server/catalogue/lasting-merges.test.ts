import { expect, test } from "vitest";
import { editedSite } from "../../support/edited-site.js";
import { inDays } from "../../support/site.js";
import { tmdbFilm } from "../../support/tmdb.js";

const film = (id, title, day = id) =>
  tmdbFilm({
    id,
    title,
    imdb_id: `tt000000${id}`,
    overview: title,
    dates: { US: [[3, inDays(day)]] },
  });
const idOf = async (site, title) =>
  (await site.rows("movies")).find((movie) => movie.title === title).id;
const merge = async ({ site, submit }, gone, kept) =>
  submit(`/movies/${await idOf(site, gone)}/merge?into=${await idOf(site, kept)}`);

test.each([
  ["titles", ["", "", ""]],
  ["ids", ["tt1", "tt2", "tt3"]],
])("two merges last against the file that has their %s", async (_, ids) => {
  const admin = await editedSite();
  const file = `title,year,imdb_id,description,released_on,region,note,director
Ran,1985,${ids[0]},One,${inDays(1)},,,Akira Kurosawa
Chaos,1987,${ids[1]},Two,${inDays(1)},GB,70 mm,A. Kurosawa
Revolt,1990,${ids[2]},Three,${inDays(2)},,,
`;
  await admin.load(file);
  await merge(admin, "Revolt", "Chaos");
  await merge(admin, "Chaos", "Ran");
  const merged = await admin.contents();
  expect(await admin.load(file)).toEqual([expect.stringContaining("is not added")]);
  expect(await admin.contents()).toEqual(merged);
  expect(merged[0]).toMatchObject([{ title: "Ran", year: 1985, description: "One" }]);
});

test("merges of TMDB's films last against the sync, lookups and watchlists", async () => {
  const admin = await editedSite(film(1, "Harbour"), film(2, "Port"), film(3, "Haven"));
  const { site, root, sync } = admin;
  await sync();
  await merge(admin, "Haven", "Port");
  await merge(admin, "Port", "Harbour");
  await sync();
  const [id, key] = [await idOf(site, "Harbour"), root.api_key];
  for (const json of [
    { tmdb_id: 3 },
    { movie_title: "tt0000002" },
    { movie_title: "Haven (2024)" },
  ]) {
    expect((await site.post("/user/interests.json", { key, json })).status).toBeLessThan(300);
    expect(await site.rows("interests")).toMatchObject([{ movie_id: id }]);
  }
  const body = "Title,Year,Const\nPort,2024,\nSomething Else,2024,tt0000003\n";
  const headers = { "Content-Type": "text/csv" };
  const report = await site.post("/user/interests/import.json", { key, headers, body });
  expect(report.json).toMatchObject({ added: 0, already_followed: 2 });
  expect(await site.rows("movies")).toMatchObject([{ tmdb_id: 1, description: "Harbour" }]);
  expect(await site.rows("releases")).toHaveLength(3);
});

test("a movie of our own that takes in TMDB's is synced from then on", async () => {
  const admin = await editedSite(film(1, "Harbour"));
  await admin.sync();
  await admin.site.addMovie({ title: "Hafen" });
  await merge(admin, "Harbour", "Hafen");
  admin.tmdb.films = [{ ...film(1, "Harbour", 9), overview: "Boats." }];
  await admin.sync();
  expect((await admin.site.get("/releases.json")).json).toMatchObject([
    { released_on: inDays(9), movie: { title: "Hafen", description: "Boats." } },
  ]);
});

test("a listed film that is merged into a followed twin stays on the public lists", async () => {
  const admin = await editedSite(film(1, "Harbour"), film(2, "Port", 1));
  const { site, tmdb, root, sync } = admin;
  tmdb.listed = [1];
  await sync();
  await site.post("/user/interests.json", { key: root.api_key, json: { tmdb_id: 2 } });
  await merge(admin, "Harbour", "Port");
  const listed = async () =>
    (await site.get("/releases.json")).json.map(({ movie }) => movie.title);
  expect(await listed()).toEqual(["Port"]);
  await sync();
  expect(await listed()).toEqual(["Port"]);
});

test.each([
  [1, 2],
  [2, 1],
])("when TMDB drops film %i of a merged two, the movie follows film %i", async (_, left) => {
  const admin = await editedSite(film(1, "Harbour"), film(2, "Port"));
  await admin.sync();
  await merge(admin, "Port", "Harbour");
  admin.tmdb.films = [{ ...film(left, "Harbour"), overview: "Boats." }];
  await admin.sync();
  await admin.sync();
  expect(await admin.site.rows("movies")).toMatchObject([{ tmdb_id: left, description: "Boats." }]);
});
