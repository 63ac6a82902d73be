import { expect, onTestFinished, test } from "vitest";
import { openTab } from "../support/browser.js";
import {
  FILM_KINDS,
  FILMS,
  scriptsIn,
  startBlog,
  titlesOf,
  visitAllWidgets,
  visitButtons,
  visitManager,
} from "../support/page-load.mjs";
import { inDays, PASSWORD, startSite } from "../support/site.js";
import { TICKETS, TRAILER, withServices } from "../support/where-to-watch.js";

async function blogWith(films) {
  const site = await startSite();
  const movies = [];
  for (const [n, { title, isFromTmdb }] of films.entries()) {
    const movie = await site.addMovie({ title, year: 2001, on: inDays(2 + n) });
    movies.push(movie);
    if (!isFromTmdb) continue;
    await site.database.write((db) =>
      db
        .updateTable("movies")
        .set({ synced_at: movie.created_at })
        .where("id", "=", movie.id)
        .execute(),
    );
  }
  const blog = await startBlog(site.url, openTab);
  onTestFinished(blog.close);
  return { site, movies, blog };
}

const named = (requests) => requests.map(({ method, url }) => `${method} ${url.split("?")[0]}`);

test.each(Object.keys(FILM_KINDS).flatMap((name) => [1, 20].map((count) => [count, name])))(
  "%i follow buttons with %s take three requests at most, move nothing and log no error",
  async (count, name) => {
    const { isFromTmdb } = FILM_KINDS[name];
    const titles = titlesOf(FILM_KINDS[name], count);
    const { blog } = await blogWith(titles.map((title) => ({ title, isFromTmdb })));
    const { requests, shift, errors } = await visitButtons(blog, FILM_KINDS[name], count);
    expect(requests.length, `${named(requests)}`).toBeLessThanOrEqual(3);
    expect(errors).toEqual([]);
    expect(shift).toBeLessThan(0.02);
  },
);

test("twenty follow buttons with offers and links take no more requests, and move nothing", async () => {
  const kind = FILM_KINDS["long titles from TMDB"];
  const { site, movies, blog } = await blogWith(
    titlesOf(kind).map((title) => ({ ...kind, title })),
  );
  const { offer } = await withServices(site);
  for (const movie of movies)
    await offer(movie, { US: { stream: ["Amazon Prime Video", "Criterion Channel", "Max"] } });
  await site.database.write(async (db) => {
    await db.updateTable("movies").set({ runtime: 162, trailer_url: TRAILER }).execute();
    await db.updateTable("releases").set({ url: TICKETS }).execute();
  });
  const snippets = movies.map(({ title }) => blog.snippet({ widget: "follow", movie: title }));
  const { requests, shift, errors } = await blog.visit(await Promise.all(snippets), (page) => [
    page.locator("[part=offers]").nth(19),
    page.getByRole("link", { name: "Tickets" }).nth(19),
  ]);
  expect(requests.length, `${named(requests)}`).toBeLessThanOrEqual(3);
  expect(errors).toEqual([]);
  expect(shift).toBeLessThan(0.02);
});

test("a widget with no room kept for it is seen to move the page", async () => {
  const { blog } = await blogWith(FILMS.slice(0, 5));
  const snippet = await blog.snippet({ widget: "browser" });
  const { shift } = await blog.visit([snippet.replace(/ style="[^"]*"/, "")], (page) => [
    page.locator("[part=title]").first(),
  ]);
  expect(shift).toBeGreaterThan(0.02);
});

test("the manager shows 150 films after four requests at most, preflights included", async () => {
  const { site, movies, blog } = await blogWith(FILMS);
  const user = await site.addUser({ login: "gwen" });
  await site.follow(user, ...movies);
  const json = { time_zone: "America/Los_Angeles" };
  await site.get("/user.json", { method: "PUT", key: user.api_key, json });
  const { requests, shift, errors } = await visitManager(blog, "gwen", PASSWORD);
  expect(shift).toBeLessThan(0.02);
  expect(named(requests)).toContain("OPTIONS /user/interests.json");
  expect(requests.length, `${named(requests)}`).toBeLessThanOrEqual(4);
  expect(errors).toEqual([]);
});

test.each([
  ["their own files", undefined, 3],
  ["elements.js", "elements.js", 1],
])("all three widgets from %s cause a visitor who is logged out no failure", async (_, file, n) => {
  const { blog } = await blogWith(FILMS.slice(0, 5));
  const { requests, errors } = await visitAllWidgets(blog, file);
  expect(scriptsIn(requests)).toHaveLength(n);
  expect(named(requests.filter(({ status }) => status >= 400))).toEqual([]);
  expect(errors).toEqual([]);
});
