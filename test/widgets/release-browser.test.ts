import { expect, test } from "vitest";
import {
  buttonIn,
  expectAccessible,
  expectGone,
  expectShown,
  expectText,
  focused,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
} from "../support/browser.js";
import { variants } from "../support/full-run.js";
import { addTitle, expectFollowed, managerTags } from "../support/manager.js";
import { afterNextFrame, afterScrollIsUnpinned } from "../support/page-events.js";
import { inDays, startSite } from "../support/site.js";

const POSTER = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="30"/>';
const browserTags = (site) =>
  `<script src="${site}/widgets/release-browser.js" async></script><movielist-browser site="${site}"></movielist-browser>`;
const titles = (page) => page.locator("movielist-browser [part=title]").allTextContents();
const filmLink = (page, number) => page.getByRole("link", { name: `Film ${number}`, exact: true });
const expectRows = (page, count) =>
  expect.poll(async () => (await titles(page)).length).toBe(count);
const EVENTS = `<script>for (const name of ["save", "restore"]) document.addEventListener("movielist:" + name, () => { try { localStorage[name] = "seen"; } catch {} })</script>`;

async function openBrowser({
  wrap = (tags) => tags,
  head = "",
  headersFor = () => ({}),
  tab,
} = {}) {
  const site = await startSite();
  const files = { "/poster.svg": { body: POSTER, headers: { "Content-Type": "image/svg+xml" } } };
  const host = await startHost(files);
  for (let number = 1; number <= 90; number++) {
    const image_url = number % 2 ? `${host}/poster.svg` : null;
    await site.addMovie({
      title: `Film ${number}`,
      image_url,
      on: inDays(number),
      format: number % 9 ? "theater" : "dvd",
    });
  }
  await site.addUser({ login: "gwen" });
  files["/"] = {
    body: htmlPage(`<main><h1>Cinema</h1>${wrap(browserTags(site.url), site.url)}</main>`, head),
    headers: headersFor(site.url),
  };
  const page = await openTab(tab);
  const pagesFetched = [];
  page.on("request", (request) => {
    if (request.url().includes("releases.json"))
      pagesFetched.push(new URL(request.url()).searchParams.get("page"));
  });
  await page.goto(host);
  await expectRows(page, 20);
  return { site, host, page, pagesFetched };
}

async function scrollToRows(page, count) {
  for (let shown = (await titles(page)).length; shown < count; shown += 20) {
    await page.locator("#more").evaluate((more) => more.scrollIntoView());
    await expectRows(page, Math.min(shown + 20, 90));
  }
}

/** Opens film 50 from deep in the list, and gives its distance from the top of the window. */
async function openDeepFilm(page) {
  await scrollToRows(page, 60);
  await filmLink(page, 50).evaluate((link) =>
    link.scrollIntoView({ block: "end", behavior: "instant" }),
  );
  const { y } = await filmLink(page, 50).boundingBox();
  await filmLink(page, 50).click();
  await expectText(page.locator("h1"), "Film 50");
  return y;
}

test("it shows releases by month with posters, filters by format, and loads more", async () => {
  const { page } = await openBrowser({ tab: { viewport: { width: 320, height: 600 } } });
  const month = new Date(inDays(1)).toLocaleDateString("en", {
    month: "long",
    year: "numeric",
    timeZone: "UTC",
  });
  expect(await page.locator("[part=heading]").first().textContent()).toBe(month);
  expect(await page.locator("img").count()).toBe(10);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await expectAccessible(page);

  await buttonIn(page, "Load more").evaluate((more) => more.focus({ preventScroll: true }));
  await page.keyboard.press("Enter");
  await expect.poll(() => focused(page)).toBe("Film 21");
  await scrollToRows(page, 90);
  await expectGone(buttonIn(page, "Load more"));
  expect(await titles(page)).toEqual(Array.from({ length: 90 }, (_, index) => `Film ${index + 1}`));

  await buttonIn(page, "DVD and Blu-ray").click();
  await expectRows(page, 10);
  expect(await buttonIn(page, "DVD and Blu-ray").getAttribute("aria-pressed")).toBe("true");
  expect(page.problems).toEqual([]);
});

async function openProgramme(site) {
  const page = await openTab();
  await page.goto(
    await startHost({ "/": htmlPage(`<main><h1>Cinema</h1>${browserTags(site.url)}</main>`) }),
  );
  return page;
}

test("it offers the formats that have a release, also beyond the first page, and no others", async () => {
  const site = await startSite();
  for (let day = 1; day <= 60; day++)
    await site.addMovie({ title: `Film ${day}`, on: inDays(day) });
  await site.addMovie({ title: "Late", on: inDays(99), format: "70 мм" });
  await site.addMovie({ title: "Gone", on: inDays(-5), format: "dvd" });
  const page = await openProgramme(site);
  const filters = () => page.locator("[part=filter] button").allTextContents();
  await expect.poll(filters).toEqual(["All", "In cinemas", "70 мм"]);
  await buttonIn(page, "70 мм").click();
  await expect.poll(() => titles(page)).toEqual(["Late"]);
  expect(await filters()).toEqual(["All", "In cinemas", "70 мм"]);
});

test("a run of days is one row, also across pages, and a gap or another format starts the next", async () => {
  const site = await startSite();
  const { id: movie_id } = await site.addMovie({ title: "Ran" });
  const days = [...Array.from({ length: 23 }, (_, n) => n + 1), 25];
  for (const day of days)
    await site.addRelease({ movie_id, released_on: `2090-01-${`${day}`.padStart(2, "0")}` });
  await site.addRelease({ movie_id, released_on: "2090-01-26", format: "dvd" });
  const page = await openProgramme(site);
  const details = async () =>
    (await page.locator("[part=detail]").allTextContents()).map((text) => text.replace(/\s/g, " "));
  await expect
    .poll(details)
    .toEqual([
      "Sun, Jan 1 – Mon, Jan 23 · In cinemas",
      "Wed, Jan 25 · In cinemas",
      "Thu, Jan 26 · DVD and Blu-ray",
    ]);
  await expectText(page.getByRole("status"), "3 releases shown.");
});

test("a row says where its film stands, if that is about the row's own day", async () => {
  const site = await startSite();
  for (const [title, day] of [
    ["Opened", -10],
    ["Coming", 21],
  ]) {
    const { id } = await site.addMovie({ title, on: inDays(day) });
    await site.addRelease({ movie_id: id, released_on: inDays(day + 90), format: "digital" });
  }
  const page = await openProgramme(site);
  await expect.poll(() => titles(page)).toEqual(["Coming", "Opened", "Coming"]);
  expect(await page.locator("[part=state]").allTextContents()).toEqual(["In 3 weeks"]);
  await expectAccessible(page);
});

test("a page that fails to load is said so once, and can be tried again", async () => {
  const { page, pagesFetched } = await openBrowser();
  await page.route(/page=2/, (route) => route.abort(), { times: 1 });
  await page.locator("#more").evaluate((more) => more.scrollIntoView());
  await expectText(page.getByRole("alert"), "No answer");
  await afterNextFrame(page);
  expect(pagesFetched).toEqual(["1", "2"]);
  await buttonIn(page, "Try again").click();
  await expectRows(page, 40);
  expect(pagesFetched).toEqual(["1", "2", "2"]);
});

test("Follow logs in and then follows, and the manager shares its login and its changes", async () => {
  const headersFor = (site) => ({
    "Content-Security-Policy": `default-src 'none'; img-src *; script-src ${site}; connect-src ${site}; require-trusted-types-for 'script'`,
  });
  const { page } = await openBrowser({
    wrap: (tags, site) => managerTags(site) + tags,
    headersFor,
  });
  await buttonIn(page, "Follow Film 2").click();
  await logInAndAllow(page, "gwen");
  await expectFollowed(page, ["Film 2"]);
  await expectShown(buttonIn(page, "Unfollow Film 2"));

  await addTitle(page, "Film 3");
  await buttonIn(page, "Unfollow Film 3").click();
  await buttonIn(page, "Remove Film 2").click();
  await expectFollowed(page, []);
  await expectShown(buttonIn(page, "Follow Film 2"));
  expect(page.problems).toEqual([]);
});

test("someone who turns back from the login follows nothing later", async () => {
  const { page, site } = await openBrowser({ wrap: (tags, url) => managerTags(url) + tags });
  await buttonIn(page, "Follow Film 2").click();
  await page.waitForURL(/session/);
  await page.goBack();
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  await expectShown(buttonIn(page, "Log out"));
  await addTitle(page, "Film 3");
  await expectFollowed(page, ["Film 3"]);
  expect(await site.rows("interests")).toMatchObject([{ movie_id: 3 }]);
});

test.each(
  variants([
    ["a plain page", {}],
    [
      "a page with an autofocus and smooth scrolling",
      {
        wrap: (tags) =>
          `${tags}<script src="/late.js"></script><input aria-label="Search" autofocus style="position:absolute;top:0">`,
        head: "<style>html{scroll-behavior:smooth}</style>",
      },
    ],
    [
      "a scrolling box",
      { wrap: (tags) => `<div style="height:400px;overflow:auto">${tags}</div>` },
    ],
  ]),
)(
  "with no back/forward cache, Back returns to the same rows and place on %s",
  async (_name, setUp) => {
    const { page, pagesFetched } = await openBrowser({
      ...setUp,
      head: EVENTS + (setUp.head ?? ""),
    });
    const y = await openDeepFilm(page);
    pagesFetched.length = 0;
    await page.goBack();
    await expectRows(page, 60);
    await afterScrollIsUnpinned(page);
    expect((await filmLink(page, 50).boundingBox()).y).toBeCloseTo(y, 0);
    // One request refreshes all the rows.
    expect(pagesFetched).toEqual(["1"]);
    expect(await page.evaluate(() => ({ ...localStorage }))).toEqual({
      save: "seen",
      restore: "seen",
    });
    expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain("<");
    await scrollToRows(page, 80);
    expect(pagesFetched).toEqual(["1", "4"]);
  },
);

test("the place outlasts a login, and a row that was followed meanwhile is refreshed", async () => {
  const { page } = await openBrowser();
  await scrollToRows(page, 60);
  await buttonIn(page, "Follow Film 45").click();
  await logInAndAllow(page, "gwen");
  await expectShown(buttonIn(page, "Unfollow Film 45"));
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(2000);

  await page.mouse.wheel(0, 1);
  await filmLink(page, 46).click();
  await buttonIn(page, "Follow").click();
  await expectShown(buttonIn(page, "Unfollow"));
  await page.evaluate(() => history.go(-2));
  await expectShown(buttonIn(page, "Unfollow Film 46"));
});

test("a single-page app gets the place back on Back, and the top on a new visit", async () => {
  const { page, pagesFetched } = await openBrowser();
  await scrollToRows(page, 60);
  await page.evaluate(async () => {
    scrollTo(0, 2500);
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const main = document.querySelector("main");
    const markup = main.innerHTML;
    const draw = () => {
      main.innerHTML = location.search ? "Another view" : markup;
    };
    window.go = (address) => {
      history.pushState(null, "", address);
      draw();
      scrollTo(0, 0);
    };
    addEventListener("popstate", draw);
    go("/?other");
  });
  pagesFetched.length = 0;
  await page.goBack();
  await expectRows(page, 60);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(2500);
  await expect.poll(() => pagesFetched).toEqual(["1"]);
  await page.evaluate(() => {
    go("/?other");
    go("/");
  });
  await expectRows(page, 20);
});

test.each(
  variants([
    [
      "after 15 minutes",
      "const { now } = Date; if (performance.getEntriesByType('navigation')[0].type == 'back_forward') Date.now = () => now() + 901000",
    ],
    [
      "where storage is full",
      "Storage.prototype.setItem = () => { throw new DOMException('Full', 'QuotaExceededError'); }",
    ],
    [
      "where storage is forbidden",
      "Object.defineProperty(window, 'sessionStorage', { get() { throw new DOMException('No', 'SecurityError'); } })",
    ],
    [
      "where what is stored is damaged",
      `sessionStorage["movielist.places.1"] = (sessionStorage["movielist.places.1"] ?? "").replaceAll('"day"', '"dy"')`,
    ],
  ]),
)("Back starts from the first page %s", async (_name, script) => {
  const { page, pagesFetched } = await openBrowser({ head: `<script>{ ${script} }</script>` });
  await openDeepFilm(page);
  pagesFetched.length = 0;
  await page.goBack();
  await expectShown(filmLink(page, 1));
  expect(pagesFetched[0]).toBe("1");
  expect(page.problems).toEqual([]);
});

test("it keeps the last ten pages, and a fresh visit starts at the top", async () => {
  const { page, host } = await openBrowser();
  await scrollToRows(page, 40);
  await page.goto(`${host}/?0`);
  await page.goto(host);
  await expectRows(page, 20);
  for (let number = 1; number <= 11; number++) {
    await page.goto(`${host}/?${number}`);
    await expectRows(page, 20);
  }
  const kept = await page.evaluate(() =>
    JSON.parse(sessionStorage["movielist.places.1"]).map(({ url }) => new URL(url).search),
  );
  expect(kept).toEqual(["?10", "?9", "?8", "?7", "?6", "?5", "?4", "?3", "?2", "?1"]);
});
