import { expect, onTestFinished, test } from "vitest";
import {
  buttonIn,
  expectGone,
  expectShown,
  expectText,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
} from "../support/browser.js";
import { addTitle, expectFollowed, managerTags } from "../support/manager.js";
import { startProxy } from "../support/proxy.mjs";
import { startSite } from "../support/site.js";

/** Version 1.1 ignores `overview` and `state_on`, and has nothing at /movies/matches.json. */
function asVersion11(path) {
  const { pathname, searchParams } = new URL(path, "http://localhost");
  if (pathname === "/movies/matches.json") return "/nothing.json";
  if (!searchParams.has("overview") && !searchParams.has("state_on")) return path;
  searchParams.delete("overview");
  searchParams.delete("state_on");
  return `${pathname}?${searchParams}`;
}

test("today's three widgets work with a server of version 1.1", async () => {
  const proxy = await startProxy(() => site.port, { rewrite: asVersion11 });
  onTestFinished(proxy.close);
  const site = await startSite({ url: () => proxy.url });
  await site.addMovie({ title: "Ran", on: "2090-01-07", format: "dvd" });
  await site.addMovie({ title: "Ikiru", on: "2090-02-08" });
  for (const year of [1984, 2021]) await site.addMovie({ title: "Dune", year });
  await site.addUser({ login: "gwen" });

  const tags = ['movie="ran"', 'movie-id="2"', 'movie="Dune"', 'movie="Zardoz"'].map(
    (film) => `<movielist-follow site="${site.url}" ${film}></movielist-follow>`,
  );
  const scripts = ["follow", "release-browser"].map(
    (file) => `<script src="${site.url}/widgets/${file}.js" async></script>`,
  );
  const body = `${scripts.join("")}${tags.join("")}${managerTags(site.url)}
    <movielist-browser site="${site.url}"></movielist-browser>`;
  const page = await openTab();
  await page.goto(await startHost({ "/": htmlPage(body) }));
  const [buttons, manager, browser] = ["follow", "interests", "browser"].map((name) =>
    page.locator(`movielist-${name}`),
  );

  await expectText(buttons.nth(0).locator("[part=detail]"), "Jan 7, 2090");
  await expectText(buttons.nth(1).locator("[part=detail]"), "Feb 8, 2090");
  await expectText(buttons.nth(2).getByRole("alert"), "several movies");
  await expectText(buttons.nth(3).getByRole("alert"), "movie");
  await expectShown(buttonIn(browser, "Follow Ikiru"));
  await expectShown(buttonIn(browser, "Digital"));
  await expectGone(page.locator("[part=state]"));
  await expectShown(buttonIn(manager, "Log in"));

  await buttonIn(buttons, "Follow Ran").click();
  await logInAndAllow(page, "gwen");
  await expectFollowed(manager, ["Ran"]);
  await buttonIn(browser, "Follow Ikiru").click();
  await expectShown(buttonIn(buttons, "Unfollow Ikiru"));
  await addTitle(manager, "Dune 1984");
  await expectFollowed(manager, ["Dune", "Ikiru", "Ran"]);

  // The user, the dates and the panels each have to come from their own route.
  await page.reload();
  await expectFollowed(manager, ["Dune", "Ikiru", "Ran"]);
  await expectText(manager.locator("[part=detail]"), "gwen");
  await expectText(manager.locator("[part=detail]"), "Feb 8, 2090");
  await expectText(manager.locator("[part=state]"), "No date announced");
  await buttonIn(manager, "Remove Ran").click();
  await expectShown(buttonIn(buttons, "Follow Ran"));
  await expect.poll(async () => (await site.rows("interests")).length).toBe(2);
  await buttonIn(manager, "Log out").click();
  await expectShown(buttonIn(browser, "Follow Ikiru"));
  await expectShown(buttonIn(browser, "Digital"));
  await expectGone(page.locator("[part=state]"));

  const answers = proxy.requests.map(({ url, status }) => `${status} ${url.split("?")[0]}`);
  expect(answers).toEqual(expect.arrayContaining(["404 /movies/matches.json", "200 /user.json"]));
  expect(page.problems).toEqual([]);
});
