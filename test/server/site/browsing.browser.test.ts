import { expect, test } from "vitest";
import { saveServerRegions } from "../../../server/catalogue/regions.js";
import { today } from "../../../server/util/days.js";
import {
  buttonIn,
  expectAccessible,
  expectShown,
  expectText,
  openTab,
  typePassword,
} from "../../support/browser.js";
import { siteWithTmdb } from "../../support/lookups.js";
import { inDays, startSite } from "../../support/site.js";
import { tmdbFilm } from "../../support/tmdb.js";

async function siteWithFilms() {
  const site = await startSite({ prefix: "/films" });
  await site.database.write((db) => saveServerRegions(db, ["US"]));
  const add = async (fields, ...dates) => {
    const { id } = await site.addMovie(fields);
    for (const [region, format, days] of dates)
      await site.addRelease({ movie_id: id, region, format, released_on: inDays(days) });
  };
  await add(
    { title: "Ran", imdb_id: "tt0089881", tmdb_id: 11645 },
    ["US", "theater", -10],
    ["US", "digital", 30],
    ["DE", "theater", 21],
  );
  await add({ title: "Ikiru" }, ["US", "theater", 3], ["US", "dvd", 90], ["FR", "theater", -400]);
  await add({ title: "Dreams", year: 1990 });
  await site.addPerson({ name: "Akira Kurosawa" });
  for (const movie_id of [1, 3]) await site.addRole({ movie_id, person_id: 1, name: "director" });
  await site.addUser({ login: "gwen" });
  return site;
}

const linkIn = (page, name) => page.getByRole("link", { name, exact: true });
const titles = (page) => page.locator(".film a").allTextContents();

test("without JavaScript, the home page filters by format and country, and follows in place", async () => {
  const site = await siteWithFilms();
  const page = await openTab({ javaScriptEnabled: false });
  await page.goto(`${site.url}/`);
  expect(await page.locator("option").allTextContents()).toEqual(["Germany", "United States"]);
  expect(await page.locator(".chips a").allTextContents()).toEqual([
    "All",
    "In cinemas",
    "Digital",
    "DVD and Blu-ray",
  ]);

  await buttonIn(page, "Follow Ran").click();
  await typePassword(page, "gwen");
  await expectShown(buttonIn(page, "Unfollow"));

  await page.goto(`${site.url}/`);
  await linkIn(page, "In cinemas").click();
  await expect.poll(() => titles(page)).toEqual(["Ikiru"]);
  expect(await linkIn(page, "Calendar").getAttribute("href")).toContain("format=theater");
  await buttonIn(page, "Follow Ikiru").click();
  await expectShown(buttonIn(page, "Unfollow Ikiru"));
  expect(page.url()).toBe(`${site.url}/?format=theater#release-4`);

  await page.getByLabel("Country for the dates").selectOption("DE");
  await buttonIn(page, "Show dates").click();
  await buttonIn(page, "Unfollow Ran").click();
  await expectShown(buttonIn(page, "Follow Ran"));
  expect(page.url()).toBe(`${site.url}/?format=theater&region=DE#release-3`);
  expect(await site.rows("interests")).toMatchObject([{ movie_id: 2 }]);
});

test("Follow leads back to this site only", async () => {
  const site = await siteWithFilms();
  const headers = { ...(await site.cookieOf({ id: 1 })), Origin: new URL(site.url).origin };
  for (const return_to of ["//blog.example", "https://blog.example", "/\\blog.example"]) {
    const answer = await site.post("/movies/1/follow", { headers, form: { return_to } });
    expect(answer.headers.location).toBe("/films/movies/1");
  }
});

test("every page says where a film stands in the reader's country", async () => {
  const site = await siteWithFilms();
  const states = async (path) =>
    [...(await site.get(path)).text.matchAll(/class="state \w+">([^<]*)/g)].map(([, text]) => text);
  // Ikiru's DVD is not what comes in 3 days.
  for (const path of ["/", "/releases"]) expect(await states(path), path).toEqual(["In 3 days"]);
  for (const path of ["/?", "/releases?", "/?query=ran&", "/movies/1?"])
    expect(await states(`${path}region=DE`), path).toEqual(["In 3 weeks"]);
  expect(await states("/movies/1")).toEqual(["In cinemas now"]);
  expect(await states("/movies/1?language=de")).toEqual(["Jetzt im Kino"]);
  expect((await site.get("/movies/1?region=FR")).text).toContain(
    "announced yet (France). Its first",
  );
  expect(await states("/movies?query=dreams")).toEqual(["Out since 1990"]);
  expect(new Set(await states("/people/1"))).toEqual(new Set(["In cinemas now", "Out since 1990"]));
  expect((await site.get("/movies/3")).text).not.toContain("announced yet");
});

test("a state goes by the reader's own day", async () => {
  const site = await startSite();
  await site.addMovie({ title: "Ran", on: today("Pacific/Kiritimati") });
  const gwen = await site.addUser({ login: "gwen" });
  const headers = await site.cookieOf(gwen);
  const zones = { "Pacific/Kiritimati": "in_cinemas", "Pacific/Pago_Pago": "coming" };
  for (const [time_zone, kind] of Object.entries(zones)) {
    await site.get("/user.json", { method: "PUT", key: gwen.api_key, json: { time_zone } });
    for (const path of ["/", "/movies", "/movies/1", "/releases"])
      expect((await site.get(path, { headers })).text, path).toContain(`class="state ${kind}"`);
  }
});

test("a film's page has other countries' dates, and links to IMDb and TMDB", async () => {
  const site = await siteWithFilms();
  const page = await openTab({ viewport: { width: 320, height: 640 } });
  await page.goto(`${site.url}/movies/1`);
  await expectAccessible(page);
  expect(await linkIn(page, "See it on IMDb").getAttribute("href")).toBe(
    "https://www.imdb.com/title/tt0089881/",
  );
  expect(await linkIn(page, "See it on TMDB").getAttribute("href")).toBe(
    "https://www.themoviedb.org/movie/11645",
  );
  expect(await page.locator(".countries time").getAttribute("datetime")).toBe(inDays(21));
  await linkIn(page, "Germany").click();
  await expectText(page.locator(".countries dt"), "United States");
  await expectText(page.locator("h2"), "Releases (Germany)");
  expect((await site.get("/movies/3")).text).not.toMatch(/IMDb|other countr/);
});

test("search sends a guest to log in, and then finds and follows what only TMDB knows", async () => {
  const day = inDays(400);
  const { site, tmdb, followed } = await siteWithTmdb(
    tmdbFilm({ id: 10, title: "The Long Harbour", release_date: day, dates: { US: [[3, day]] } }),
  );
  const page = await openTab();
  await page.goto(`${site.url}/?query=harbour`);
  await expectText(page.locator("main"), "to search all of TMDB");
  expect(tmdb.requests).toEqual([]);
  await linkIn(page.locator("main"), "Log in").click();
  await typePassword(page, "gwen");
  await expectText(page.locator("h2"), "Movies at TMDB");
  await expectText(page.locator("footer"), "TMDB");
  await expectAccessible(page);
  expect(await site.rows("movies")).toEqual([]);

  await buttonIn(page, "Follow The Long Harbour").click();
  await expectText(page.locator(".state"), "In 13 months");
  expect(await followed()).toEqual([`The Long Harbour ${day.slice(0, 4)}`]);
  await page.goto(`${site.url}/movies?query=harbour`);
  expect(await titles(page)).toEqual(["The Long Harbour"]);
  await page.goto(`${site.url}/?query=zzzz`);
  await expectText(page.locator("main"), "TMDB has none either.");
});

test("with no TMDB, a search that finds nothing still leads on", async () => {
  const site = await siteWithFilms();
  expect((await site.get("/?query=zzzz")).text).toContain('href="/films/movies">See all movies');
  expect((await site.get("/people?query=zzzz")).text).toContain("See all people");
  expect((await site.get("/?query=ran")).text).not.toContain("See all");
});

test("search follows a person at TMDB, and says when TMDB does not answer", async () => {
  const crew = [{ id: 7, name: "Agnès Varda", job: "Director", profile_path: null }];
  const { site, tmdb, user, read } = await siteWithTmdb(
    tmdbFilm({ id: 10, title: "Vagabond", credits: { cast: [], crew } }),
  );
  const headers = { ...(await site.cookieOf(user)), Origin: site.url };
  expect((await site.get("/people?query=varda", { headers })).text).toContain("People at TMDB");
  const answer = await site.post("/people/follow", { headers, form: { tmdb_id: 7 } });
  expect(answer.headers.location).toBe("/people/1");
  expect(await read("/user/person_interests.json")).toMatchObject([{ person_name: "Agnès Varda" }]);

  tmdb.fault = () => [401, { status_code: 7 }];
  const page = await site.get("/?query=agnes", { headers });
  expect(page.text).toContain("Agnès Varda");
  expect(page.text).toContain("so there may be more");
});
