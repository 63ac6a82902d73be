import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  buttonIn,
  expectAccessible,
  expectGone,
  expectShown,
  expectText,
  focused,
} from "../support/browser.js";
import { fixture } from "../support/files.js";
import { send } from "../support/http.js";
import { expectFollowed, openManager } from "../support/manager.js";
import { inDays } from "../support/site.js";

const expectPanels = (page, headings) =>
  expect.poll(() => page.locator("[part=heading]").allTextContents()).toEqual(headings);

test("empty panels fold to one link each, and unfold when they get content", async () => {
  const { page } = await openManager();
  await expectPanels(page, ["Your movies"]);
  expect(await page.locator(".links button").allTextContents()).toEqual([
    "Follow a director or an actor",
    "Share your list, or subscribe to it",
    "Import a watchlist",
    "Your country",
    "See what is coming out",
  ]);
  await expectAccessible(page);

  await buttonIn(page, "Import a watchlist").click();
  await buttonIn(page, "See what is coming out").click();
  await page.getByRole("option", { name: "Amélie (2001)" }).click();
  await expectPanels(page, ["Your movies", "Import"]);
  await expectText(page.locator("#movies [part=detail]"), "· DVD and Blu-ray");
  expect(await page.locator("#upcoming time").getAttribute("datetime")).toBe(inDays(10));
  await expectGone(buttonIn(page, "See what is coming out"));
});

test("following a person brings their releases, with TMDB's credit where it is due", async () => {
  const seed = (state) => {
    const { id: movie_id } = state.addMovie({ title: "Ran", source: "tmdb" });
    state.addRelease({ movie_id, released_on: inDays(4) });
    state.addRole({
      movie_id,
      person_id: state.addPerson({ name: "Akira Kurosawa" }).id,
      name: "director",
    });
  };
  const { page } = await openManager({ seed });
  await buttonIn(page, "Follow a director or an actor").click();
  expect(await focused(page)).toBe("Follow a person");
  await page.keyboard.type("akira kurosaua\n");
  await expectText(page.getByRole("alert"), "No person has the name");
  await buttonIn(page, "Akira Kurosawa").click();
  await expectText(page.locator("#upcoming"), "Ran");
  expect(await focused(page)).toBe("Follow a person");
  await expectShown(page.getByRole("link", { name: "Data from TMDB" }));
  await expectAccessible(page);

  await page.reload();
  await buttonIn(page, "Unfollow Akira Kurosawa").click();
  await expectPanels(page, ["Your movies", "People"]);
  await expectGone(page.locator("#upcoming"));
  await page.keyboard.press("Enter");
  await expectText(page.locator("#upcoming"), "You follow Akira Kurosawa");
});

test("sharing turns the public list on and off, copies the tag, and replaces the secret link", async () => {
  const { page, stubs } = await openManager({
    following: 2,
    tab: { permissions: ["clipboard-read"] },
  });
  const statusOf = async (address) =>
    (await send(address.replace(/\.(ics|atom)/, ".json").replace("webcal", "http"))).status;
  const feed = `${stubs.url}/user/1/notifications.js`;
  await buttonIn(page, "Share your list, or subscribe to it").click();
  await page.keyboard.press("Space");
  await buttonIn(page, "Copy: Script tag for your blog").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `<script src="${feed}" data-order="asc" data-locale="en-US"></script>`,
  );
  expect(await statusOf(feed)).toBe(200);
  await expectAccessible(page);
  await page.getByLabel("Make my list public").uncheck();
  await expectGone(page.getByLabel("Script tag"));
  expect(await statusOf(feed)).toBe(404);

  const linkTo = (name) => page.getByRole("link", { name }).getAttribute("href");
  const old = await linkTo("Subscribe in a calendar");
  expect(old).toMatch(/^webcal:.*\.ics\?key=\w+$/);
  expect(await statusOf(old)).toBe(200);
  await buttonIn(page, "Replace the secret link").click();
  await expectText(page.getByRole("status"), "will stop working");
  expect(await statusOf(old)).toBe(200);
  await buttonIn(page, "Replace it").click();
  await expectText(page.getByRole("status"), "The old link no longer works");
  expect([await statusOf(old), await statusOf(await linkTo("Feed of news"))]).toEqual([404, 200]);
});

test("sharing that could not be saved shows as it was", async () => {
  const { page, state } = await openManager();
  await buttonIn(page, "Share your list, or subscribe to it").click();
  state.failNext({ status: 503, on: "_method=put" });
  await page.getByLabel("Make my list public").click();
  await expectShown(page.getByRole("alert"));
  expect(await page.getByLabel("Make my list public").isChecked()).toBe(false);
});

test("a watchlist is imported whatever type the browser claims, and the report names what is left", async () => {
  const { page } = await openManager();
  await buttonIn(page, "Import a watchlist").click();
  const choose = (buffer) =>
    page
      .getByLabel("Letterboxd")
      .setInputFiles({ name: "list.csv", mimeType: "application/vnd.ms-excel", buffer });
  await choose(Buffer.from("a;b\n1;2"));
  await expectText(page.getByRole("alert"), "The file has no header");

  await choose(readFileSync(fixture("watchlists/letterboxd-watchlist.csv")));
  await expectFollowed(page, ["Dune", "Ocean's Eleven", "Amélie"]);
  await expectText(page.locator("#import"), "Added: 3.");
  await expectShown(page.getByText("A Film Nobody Made (2020)"));
  await expectText(page.locator("#upcoming"), "Amélie");
  await expectAccessible(page);
});
