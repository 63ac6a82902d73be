import { expect, test } from "vitest";
import { allRegions } from "../../protocol/language/regions.js";
import {
  buttonIn,
  expectAccessible,
  expectGone,
  expectShown,
  expectText,
  htmlPage,
  openTab,
  startHost,
} from "../support/browser.js";
import { addTitle, expectFollowed, movieField, openManager } from "../support/manager.js";
import { inDays } from "../support/site.js";
import { startStubSite } from "../support/stub-site.js";

function seed(state) {
  state.setRegion("US");
  const releases = [{ released_on: inDays(400), region: "GB", note: "limited" }];
  const image_url = "http://posters.test:9/dune.jpg";
  state.addTmdbMovie({ tmdb_id: 1, title: "Dune: Part Nine", year: 2040, image_url, releases });
  state.addTmdbMovie({ tmdb_id: 2, title: "Twins", year: 1988 });
  state.addTmdbMovie({ tmdb_id: 3, title: "Twins", year: 1990 });
}
const options = (page) => page.getByRole("option").allTextContents();

test("our suggestions show at once, and TMDB's join them without moving the choice", async () => {
  const { page, stubs } = await openManager({ seed, attributes: "posters" });
  const lookup = stubs.hold("GET /user/movie_suggestions");
  await movieField(page).fill("dune");
  await expect.poll(() => options(page)).toEqual(["Dune (2021)", "Dune (1984)"]);
  await page.keyboard.press("ArrowDown");
  lookup.open();
  await expect.poll(() => options(page)).toContain("Dune: Part Nine (2040)");
  expect(await page.getByRole("option", { selected: true }).textContent()).toBe("Dune (2021)");
  expect(await page.locator('[part="poster"] img').count()).toBe(1);
  await expectAccessible(page);
  await page.getByRole("option").last().click();
  await expectFollowed(page, ["Dune: Part Nine"]);
  expect(await page.getByRole("link", { name: "Data from TMDB" }).getAttribute("href")).toBe(
    `${stubs.url}/credits`,
  );
});

test("a page that asks for no posters loads no image", async () => {
  const { page } = await openManager({ seed });
  await movieField(page).fill("dune part");
  await expect.poll(() => options(page)).toContain("Dune: Part Nine (2040)");
  expect(await page.locator("img").count()).toBe(0);
});

test("namesakes at TMDB are offered, and an outage is not taken for an unknown title", async () => {
  const { page, state } = await openManager({ seed });
  await addTitle(page, "twins");
  await buttonIn(page, "Twins (1990)").click();
  await expectFollowed(page, ["Twins"]);
  state.setTmdbAway(true);
  await addTitle(page, "Dune: Part Nine");
  await expectText(page.getByRole("alert"), "TMDB can't be reached");
  state.setTmdbAway(false);
  await buttonIn(page, "Try again").click();
  await expectFollowed(page, ["Dune: Part Nine", "Twins"]);
});

test("the browser's country is offered, and the dates follow it", async () => {
  const { page } = await openManager({ seed, tab: { locale: "en-GB" } });
  await addTitle(page, "Dune: Part Nine");
  const details = page.locator('#movies [part="detail"]');
  await expectText(details, "No date announced");
  await buttonIn(page, "Get the dates for United Kingdom").click();
  await expectText(details, "In cinemas, limited");
  await buttonIn(page, "Dates for United Kingdom: change").click();

  const select = page.getByRole("combobox", { name: "Your country" });
  await expect.poll(() => select.locator("option").count()).toBe(allRegions().length);
  await expectAccessible(page);
  await select.selectOption("DE");
  await expectText(details, "No date announced for Germany");
  await page.reload();
  await expectShown(buttonIn(page, "Dates for Germany: change"));
});

test("an import shows its progress, also in a new tab, and a row is settled by a click", async () => {
  const { page, state } = await openManager({ seed });
  state.setTmdbAway(true);
  await buttonIn(page, "Import a watchlist").click();
  const buffer = Buffer.from("Name,Year\nRashomon,1950\nDune: Part Nine,2040\nTwins,1989\n");
  await page.locator("#file").setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer });
  const progress = page.getByRole("progressbar");
  await expectShown(progress);

  await page.reload();
  await expectShown(progress);
  expect(await progress.evaluate(({ value, max }) => [value, max])).toEqual([1, 3]);
  state.failNext({ drop: true, on: "GET /user/interests/import" });
  state.setTmdbAway(false);
  await expectGone(progress);
  await expectAccessible(page);
  await buttonIn(page, "Twins (1988)").click();
  await expectText(page.locator("#import").getByRole("status"), "Added: 3.");
  await expectFollowed(page, ["Twins", "Dune: Part Nine", "Rashomon"]);
});

test("a removal takes one request, and an add two, in a list of several hundred", async () => {
  function followMany(state) {
    for (let number = 1; number <= 350; number++) {
      const { id } = state.addMovie({ title: `Film ${number}` });
      state.addRelease({ movie_id: id, released_on: inDays(number + 20) });
      state.addInterest("gwen", id);
    }
  }
  const { page, state } = await openManager({ seed: followMany });
  const upcoming = page.locator("#movies");
  await expectText(upcoming, "Show all 350");
  const before = state.requests.length;
  await buttonIn(page, "Remove Film 1").click();
  await expect.poll(() => state.requests.length).toBe(before + 1);
  await movieField(page).evaluate((field) => Object.assign(field, { value: "Amélie" }));
  await buttonIn(page, "Add").click();
  await expectText(upcoming, "In 10 days");
  expect(state.requests.slice(before).map(({ path }) => path)).toEqual([
    "/user/interests/1.json?language=en",
    "/user/interests.json?language=en",
    "/user/interests.json?language=en&overview=details&movie_id=2",
  ]);
});

test("the list and the browser show the region that the page or the visitor has", async () => {
  const { url, state } = await startStubSite();
  state.setRegion("US");
  for (const region of ["US", "GB", "DE"]) {
    const { id } = state.addMovie({ title: `Only in ${region}`, source: "tmdb" });
    state.addRelease({ movie_id: id, released_on: inDays(3), region, note: "Re-release" });
  }
  state.addUser({ login: "gwen", region: "GB" });
  state.logIn("gwen");
  const body = `<script src="${url}/widgets/release-browser.js"></script>
    <movielist-browser id="own"></movielist-browser>
    <movielist-browser id="fixed" region="de"></movielist-browser>
    <script src="${url}/widgets/releases.js" data-region="DE" data-pick="popular" data-show-format></script>`;
  const page = await openTab();
  await page.goto(await startHost({ "/": htmlPage(body) }));
  await expectText(page.locator('#own [part="title"]'), "Only in GB");
  await expectText(page.locator('#fixed [part="item"]'), "Only in DE");
  await expectText(page.locator('#fixed [part="item"]'), "In cinemas, Re-release");
  await expectText(page.locator("ol li"), "Only in DE (theater, Re-release)");
  expect(await page.locator(".movielist-credit a").getAttribute("href")).toBe(`${url}/credits`);
});

test("the manager shows the latest news, and links to its feed and to the account page", async () => {
  const announce = (state) =>
    state.addRelease({ movie_id: 1, released_on: inDays(30), note: "70mm" });
  const { page, stubs } = await openManager({ following: 2, seed: announce });
  await expect
    .poll(() => page.locator("li:has([part=news])").allTextContents())
    .toEqual([expect.stringMatching(/^Rashomon.*New date \(In cinemas, 70mm\)/)]);
  const address = (name) => page.getByRole("link", { name }).getAttribute("href");
  expect(await address("Account and alerts")).toBe(`${stubs.url}/account`);
  await buttonIn(page, "Share your list, or subscribe to it").click();
  expect(await address("Feed of upcoming releases")).toContain("/user/1/notifications.atom?key=");
  expect(await address("Feed of news")).toContain("/user/1/news.atom?key=");
});
