import { expect, test } from "vitest";
import {
  buttonIn,
  expectAccessible,
  expectShown,
  expectText,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
} from "../support/browser.js";
import { siteWithTmdb } from "../support/lookups.js";
import { inDays, startSite } from "../support/site.js";
import { tmdbFilm } from "../support/tmdb.js";

async function openButtons(site, ...attributes) {
  const tags = attributes.map(
    (each) => `<movielist-follow site="${site.url}" ${each}></movielist-follow>`,
  );
  const page = await openTab();
  const asked = [];
  page.on("request", (request) =>
    asked.push(`${request.method()} ${new URL(request.url()).pathname}`),
  );
  await page.goto(
    await startHost({
      "/": htmlPage(
        `<main><h1 style="height:3000px">Review</h1><script src="${site.url}/widgets/follow.js" async></script>${tags.join("")}</main>`,
      ),
    }),
  );
  return { page, asked };
}

test("it finds its film by title, IMDb id, address or id, and shows the next date", async () => {
  const site = await startSite();
  await site.addMovie({
    title: "Ran",
    year: 1985,
    imdb_id: "tt0089881",
    on: "2090-01-07",
    format: "dvd",
  });
  for (const year of [1984, 2021]) await site.addMovie({ title: "Dune", year });
  const { page } = await openButtons(
    site,
    'movie="ran"',
    'movie="tt0089881"',
    'movie="https://www.imdb.com/title/tt0089881/"',
    'movie-id="1"',
    `movie="${site.url}/movies/1"`,
    'movie="Dune (1984)"',
    'movie="Dune"',
    'movie="Zardoz"',
  );
  await expect
    .poll(() => page.locator("[part=detail]").allTextContents())
    .toEqual([...Array(5).fill("Jan 7, 2090 · DVD and Blu-ray"), ""]);
  await expectText(page.locator("[part=state]"), "Out since 1984");
  await expectText(page.getByRole("alert"), "fits several movies");
  await expectText(page.getByRole("alert"), "There is no such movie");
  await expectAccessible(page);
});

test("twenty share one login and one list", async () => {
  const site = await startSite();
  await site.addUser({ login: "gwen" });
  const ids = Array.from({ length: 19 }, (_, n) => n + 1);
  for (const id of ids) await site.addMovie({ title: `Film ${id}`, on: inDays(id) });
  const { page, asked } = await openButtons(site, ...[...ids, 7].map((id) => `movie-id="${id}"`));
  await buttonIn(page, "Follow Film 7").first().click();
  await page.waitForURL(/session/);
  asked.length = 0;
  await logInAndAllow(page, "gwen");
  await expect.poll(() => buttonIn(page, "Unfollow Film 7").count()).toBe(2);
  expect(await page.evaluate("scrollY")).toBeGreaterThan(2000);
  // A later request, by which time any other would have been sent.
  await buttonIn(page, "Follow Film 8").click();
  await expect.poll(() => site.rows("interests")).toHaveLength(2);
  expect(asked.filter((line) => /token|\/user/.test(line)).sort()).toEqual([
    "GET /user/interests.json",
    "POST /authorize/token.json",
    // She has no time zone and no country yet.
    "POST /user.json",
    "POST /user.json",
    "POST /user/interests.json",
    "POST /user/interests.json",
  ]);
  expect(page.problems).toEqual([]);
});

test("a film that only TMDB knows is looked up when someone follows it", async () => {
  const { site, followed } = await siteWithTmdb(
    tmdbFilm({
      id: 5,
      title: "Far Off",
      release_date: "2090-01-07",
      dates: { US: [[3, "2090-01-07"]] },
    }),
  );
  const { page } = await openButtons(site, 'movie="Far Off"');
  await buttonIn(page, "Follow Far Off").click();
  await logInAndAllow(page, "gwen");
  await expectText(page.locator("[part=detail]"), "Jan 7, 2090");
  await expectShown(buttonIn(page, "Unfollow Far Off"));
  await expect.poll(followed).toEqual(["Far Off 2090"]);
});

test("it says where its film stands, and the page words a film with no date", async () => {
  const site = await startSite();
  const { id } = await site.addMovie({ title: "Opened", on: inDays(-10) });
  await site.addRelease({ movie_id: id, released_on: "2090-01-07", format: "digital" });
  await site.addMovie({ title: "Coming", on: inDays(21) });
  await site.addMovie({ title: "Old", year: 2001 });
  await site.addMovie({ title: "Rumour" });
  const tags = [1, 2, 3, 4].map((id) => `movie-id="${id}" texts='{"noDate":"Some day"}'`);
  const { page } = await openButtons(site, ...tags);
  await expect
    .poll(() => page.locator("[part=state]").allTextContents())
    .toEqual(["In cinemas now", "In 3 weeks", "Out since 2001"]);
  expect(await page.locator("[part=detail]").allTextContents()).toEqual([
    "Next: Jan 7, 2090 · Digital",
    expect.stringContaining("In cinemas"),
    "",
    "Some day",
  ]);
});

test("it loads a poster only where the page asks, and is as high with one as with none", async () => {
  const site = await startSite();
  const body = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="30"/>';
  const images = await startHost({
    "/a.svg": { body, headers: { "Content-Type": "image/svg+xml" } },
  });
  await site.addMovie({ title: "Long ".repeat(30), image_url: `${images}/a.svg`, on: inDays(3) });
  await site.addMovie({ title: "Bare" });
  const { page } = await openButtons(
    site,
    'movie-id="1" posters',
    'movie-id="1"',
    'movie-id="2" posters',
  );
  await page.setViewportSize({ width: 320, height: 600 });
  await expectShown(buttonIn(page, "Follow Bare"));
  const shapes = await page
    .locator("movielist-follow")
    .evaluateAll((all) =>
      all.map((tag) => [
        tag.offsetHeight,
        tag.shadowRoot.querySelectorAll("[part=poster] img").length,
      ]),
    );
  expect(shapes).toEqual([
    [208, 1],
    [208, 0],
    [208, 0],
  ]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
  await expectAccessible(page);
});

test("it says what Follow does, and promises no mail on a server that sends none", async () => {
  const site = await startSite();
  await site.addUser({ login: "gwen" });
  await site.addMovie({ title: "Ran" });
  const { page } = await openButtons(site, 'movie-id="1"');
  await expectText(page.locator("[part=hint]"), "Follow to keep track of its dates.");
  await buttonIn(page, "Follow Ran").click();
  await logInAndAllow(page, "gwen");
  await expectText(page.locator("[part=hint]"), "You follow this film.");
});
