import { expect, onTestFinished, test } from "vitest";
import { releasedScripts } from "../release/releases.js";
import {
  buttonIn,
  expectAccessible,
  expectGone,
  expectShown,
  expectText,
  focused,
  htmlPage,
  openTab,
  startHost,
} from "../support/browser.js";
import { followLongList } from "../support/long-list.js";
import { addTitle, followedIn, managerTags } from "../support/manager.js";
import { startProxy } from "../support/proxy.mjs";
import { startSite } from "../support/site.js";

const PREVIEW = "?language=en&overview=details&preview=true";
const WHOLE_DETAILS = "?language=en&overview=details";
const ALL_INTERESTS = "?language=en";

/** Gwen is logged in and follows `count` films. `open` shows the page that `body` returns. */
async function longListSite({ count = 600, rewrite, body = managerTags } = {}) {
  const proxy = await startProxy(() => site.port, { rewrite });
  onTestFinished(proxy.close);
  const site = await startSite({ url: () => proxy.url });
  const gwen = await site.addUser({ login: "gwen" });
  await followLongList(site, gwen, count);
  await site.addMovie({ title: "Sunrise", year: 1927 });
  const host = await startHost({
    "/": htmlPage(`<main><h1>Club</h1>${body(site.url)}</main>`),
    "/released.js": releasedScripts("1.2")["interest-manager.js"],
  });
  const page = await openTab({ viewport: { width: 375, height: 667 } });
  await page.addInitScript(
    ([name, key]) => {
      localStorage.setItem(name, JSON.stringify(key));
      window.events = [];
      for (const event of ["login", "change"])
        document.addEventListener(`movielist:${event}`, ({ detail }) =>
          events.push(`${event} ${detail.interests.length}`),
        );
    },
    [`movielist.key ${site.url}`, await site.addKey(gwen.id, "site", host)],
  );
  const path = "/user/interests.json";
  return {
    page,
    open: () => page.goto(host),
    /** The queries of the reads of the list that have reached the server. */
    reads: () =>
      proxy.requests
        .filter(({ method, url }) => method === "GET" && url.startsWith(`${path}?`))
        .map(({ url }) => url.slice(path.length)),
    /** Passes the reads with that query to `handle`. Returns a function that ends this. */
    async intercept(query, handle) {
      const matches = ({ href }) => href.endsWith(path + query);
      await page.route(matches, (route) =>
        route.request().method() === "GET" ? handle(route) : route.continue(),
      );
      return () => page.unroute(matches);
    },
  };
}

const expectEvents = (page, events) => expect.poll(() => page.evaluate("events")).toEqual(events);
const filterIn = (page) => page.getByRole("searchbox", { name: "Filter your movies" });

test("a small first answer shows the same rows as the whole list, which a filter loads", async () => {
  const { page, open, reads } = await longListSite({ count: 2000 });
  const first = page.waitForResponse((response) => response.url().endsWith(PREVIEW));
  await open();
  expect((await (await first).body()).length).toBeLessThan(40_000);
  await expectShown(buttonIn(page, "Show all 2000"));
  const firstRows = await followedIn(page);
  expect(firstRows).toHaveLength(7);
  await expectEvents(page, ["login 2000"]);
  expect(reads()).toEqual([PREVIEW, ALL_INTERESTS]);

  await filterIn(page).pressSequentially("film 1405");
  await expect.poll(() => followedIn(page)).toEqual(["Film 1405"]);
  await expectText(page.locator("[part=state]"), "Out since 1954");
  await filterIn(page).fill("");
  await expect.poll(() => followedIn(page)).toEqual(firstRows);
  expect(reads()).toEqual([PREVIEW, ALL_INTERESTS, WHOLE_DETAILS]);
});

test("if the rest can't be loaded, the rows and the filter's text stay, and a retry works", async () => {
  const { page, open, intercept } = await longListSite();
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const restore = await intercept(WHOLE_DETAILS, (route) => held.then(() => route.abort()));
  await open();
  await expectShown(buttonIn(page, "Show all 600"));
  const firstRows = await followedIn(page);
  await buttonIn(page, "Show all 600").click();
  await expectShown(page.getByText("Loading…"));
  release();
  await expectShown(buttonIn(page.getByRole("alert"), "Try again"));
  await expectGone(page.getByText("Loading…"));
  expect(await followedIn(page)).toEqual(firstRows);
  await expectAccessible(page);

  await filterIn(page).fill("film 205");
  await expectShown(buttonIn(page.getByRole("alert"), "Try again"));
  await expectGone(page.getByText("None of your movies fits that."));
  await restore();
  await buttonIn(page, "Try again").click();
  await expect.poll(() => followedIn(page)).toEqual(["Film 205"]);
  await expectGone(page.getByRole("alert"));
});

test("Show all loads every row, and moves the focus to the first new one", async () => {
  const { page, open } = await longListSite();
  await open();
  await expectShown(buttonIn(page, "Show all 600"));
  const firstRows = await followedIn(page);
  await buttonIn(page, "Show all 600").press("Enter");
  await expect.poll(async () => (await followedIn(page)).length).toBe(600);
  const firstNew = (await followedIn(page)).find((title) => !firstRows.includes(title));
  expect(await focused(page)).toMatch(new RegExp(`^${firstNew}\\b`));
});

test("adding, removing and undoing keep the count and the rows true without the rest", async () => {
  const { page, open, reads } = await longListSite();
  await open();
  await expectEvents(page, ["login 600"]);
  const firstRows = await followedIn(page);
  await buttonIn(page, `Remove ${firstRows[3]}`).press("Enter");
  await expectShown(buttonIn(page, "Show all 599"));
  expect(await focused(page)).toBe("Undo");
  await page.keyboard.press("Enter");
  await expectShown(buttonIn(page, "Show all 600"));
  expect(await focused(page)).toBe(`Remove ${firstRows[3]}`);
  expect(await followedIn(page)).toEqual(firstRows);

  await addTitle(page, "Film 205");
  await expectText(page.getByRole("status"), "already");
  await addTitle(page, "Sunrise");
  await expectText(page.locator("#groupOlder"), "Out since 1927");
  await expectShown(buttonIn(page, "Show all 601"));
  await expectEvents(page, ["login 600", "change 599", "change 600", "change 601"]);
  // Each of the three changes costs one more preview.
  expect(reads()).toEqual([PREVIEW, ALL_INTERESTS, PREVIEW, PREVIEW, PREVIEW]);
});

test("the store, the events and a follow button never take a preview for the list", async () => {
  const body = (site) => `<div id="manager"></div><div id="button"></div>
    <script type="module">
      import * as movielist from "${site}/widgets/standalone.js";
      const site = "${site}";
      movielist.mountInterestManager(document.getElementById("manager"), { site });
      movielist.mountFollowButton(document.getElementById("button"), { site, movieId: 205 });
      const store = movielist.createInterestStore({ site });
      window.lengths = new Set();
      store.subscribe(() => lengths.add(store.getSnapshot().interests.length));
    </script>`;
  const { page, open, intercept } = await longListSite({ body });
  const restore = await intercept(ALL_INTERESTS, (route) => route.abort());
  await open();
  const manager = page.locator("#manager");
  await expectShown(buttonIn(manager, "Show all 600"));
  await expectShown(buttonIn(manager, "Try again"));
  await expectEvents(page, []);
  await restore();
  await buttonIn(manager, "Try again").click();
  await expectShown(buttonIn(page, "Unfollow Film 205"));
  await expectEvents(page, ["login 600", "login 600"]);
  await buttonIn(page, "Unfollow Film 205").click();
  await expectShown(buttonIn(manager, "Show all 599"));
  expect(await page.evaluate("[...lengths]")).toEqual([0, 600, 599]);
});

test("an edit completes a login whose list of interests could not be loaded", async () => {
  const { page, open, intercept } = await longListSite();
  const restore = await intercept(ALL_INTERESTS, (route) => route.abort());
  await open();
  await expectShown(buttonIn(page, "Try again"));
  await restore();
  await addTitle(page, "Sunrise");
  await expectEvents(page, ["login 601"]);
  await expectShown(buttonIn(page, "Show all 601"));
});

test("a server that ignores `preview` is asked once", async () => {
  const rewrite = (path) => path.replace("&preview=true", "");
  const { page, open, reads } = await longListSite({ rewrite });
  await open();
  await expectShown(buttonIn(page, "Show all 600"));
  await filterIn(page).fill("film 205");
  await expect.poll(() => followedIn(page)).toEqual(["Film 205"]);
  expect(reads()).toEqual([PREVIEW]);
});

test("a manager of release 1.2 that uses today's account gets the whole list", async () => {
  const body = (site) => `<script src="${site}/widgets/follow.js"></script>
    <movielist-follow site="${site}" movie-id="1"></movielist-follow>
    <movielist-interests site="${site}"></movielist-interests><script src="/released.js"></script>`;
  const { page, open, reads } = await longListSite({ body });
  await open();
  await filterIn(page).fill("film 205");
  await expectText(page.locator("movielist-interests [part=state]"), "Out since 2014");
  expect(reads()).not.toContain(PREVIEW);
});
