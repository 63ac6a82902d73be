import { expect, test } from "vitest";
import { blockMovie, findDeletedMovies } from "../../../server/catalogue/deleted-movies.js";
import { editedSite } from "../../support/edited-site.js";
import { formBrowser } from "../../support/form-browser.js";
import { inDays } from "../../support/site.js";
import { tmdbFilm } from "../../support/tmdb.js";

test("a blocked movie is found by id, by title and year, and by what it was called before", async () => {
  const { site, edit } = await editedSite();
  await site.addMovie({ title: "Harbor", year: 2024, imdb_id: "tt1" });
  const { json } = await edit("/movies/1", { title: "The Port", imdb_id: "tt2" });
  await site.database.write((db) => blockMovie(db, json));
  const cases = [
    [{ title: "Anything", year: 1950, imdb_id: "tt2" }, true],
    [{ title: "the port", year: 2024 }, true],
    [{ title: "Port", year: 2024 }, true],
    [{ title: "The Port", year: null }, true],
    [{ title: "Harbor", year: 2024, imdb_id: "tt1" }, true],
    [{ title: "The Port", year: 2025 }, false],
    [{ title: "The Port", year: 2024, imdb_id: "tt3" }, false],
    [{ title: "Carmencita", year: 1894, imdb_id: "tt1" }, false],
  ];
  const films = cases.map(([film]) => film);
  const find = await findDeletedMovies(site.database.read, films);
  expect(films.map((film) => [film, !!find(film)])).toEqual(cases);
});

/** A site whose sync has added Harbour and its director. */
async function syncedSite() {
  const credits = { crew: [{ id: 1, name: "Ana Lima", job: "Director" }], cast: [] };
  const dates = { US: [[3, inDays(5)]] };
  const admin = await editedSite(
    tmdbFilm({ id: 10, title: "Harbour", release_date: inDays(5), dates, credits }),
  );
  await admin.sync();
  const add = (path, json) => admin.site.post(`${path}.json`, { key: admin.root.api_key, json });
  return { ...admin, add };
}

test("the delete page blocks a movie by default, also in a followed person's films", async () => {
  const { site, root, sync, add } = await syncedSite();
  await add("/user/person_interests", { person_id: 1 });
  const browser = formBrowser(site, await site.cookieOf(root));
  await browser.submit(await browser.open("/movies/1/delete"), "/movies/1?_method=delete");
  await sync();
  expect(await site.rows("movies")).toEqual([]);
});

test.each([
  ["the page with the box unticked", ({ submit }) => submit("/movies/1?_method=delete")],
  ["the API", ({ remove }) => remove("/movies/1")],
])("a movie that is deleted through %s comes back", async (_, remove) => {
  const admin = await syncedSite();
  await remove(admin);
  await admin.sync();
  expect(await admin.site.rows("movies")).toMatchObject([{ id: 2, listing: "listed" }]);
});

test("a reader can follow a blocked film, which the sync keeps off the public lists", async () => {
  const { site, sync, submit, add } = await syncedSite();
  await submit("/movies/1?_method=delete", { block: "on" });
  await add("/user/interests", { tmdb_id: 10 });
  await sync();
  expect(await site.rows("movies")).toMatchObject([{ tmdb_id: 10, listing: "followed" }]);
});

test("adding a movie by hand lifts its block, under its former titles too", async () => {
  const { site, edit, submit } = await syncedSite();
  await edit("/movies/1", { title: "The Port" });
  await submit("/movies/1?_method=delete", { block: "on" });
  await submit("/movies", { title: "Ran" });
  expect(await site.rows("deleted_movies")).toHaveLength(2);
  await submit("/movies", { title: "The Port" });
  expect(await site.rows("deleted_movies")).toEqual([]);
});
