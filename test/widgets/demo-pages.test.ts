import { expect, test } from "vitest";
import {
  buttonIn,
  expectAccessible,
  expectGone,
  expectShown,
  expectText,
  openTab,
  typePassword,
} from "../support/browser.js";
import { startCommand } from "../support/command.js";
import { addTitle, expectFollowed } from "../support/manager.js";

async function startDemo() {
  const demo = startCommand(["demo", "--port", "0"]);
  const [, login, password] = await demo.printed(/Sample login: (\S+), password: (\S+)/);
  const [pages] = /http:\/\/127\.0\.0\.1:\d+/.exec(demo.seen.stdout);
  return { pages, login, password, page: await openTab() };
}

test("every sample page shows its widget, says that it is a sample, and passes axe", async () => {
  const { pages, page } = await startDemo();
  const expected = {
    "index.html": "A film blog",
    "list-post.html": "Spirited Away",
    "film-blog.html": "Ocean's Eleven",
    "personal-blog.html": "Spirited Away",
    "review.html": "Seven Samurai",
    "film-club.html": "Log in",
    "cinema.html": "Rashomon",
    "no-build.html": "Log in",
    "stubs.html": "Your movies",
  };
  for (const [file, text] of Object.entries(expected)) {
    await page.goto(`${pages}/${file}`);
    await expectText(page.locator("li, [part=root]"), text);
    await expectText(page.locator(".sample"), "made-up dates");
    await expectAccessible(page);
  }
  expect(page.problems).toEqual([]);
});

test("the printed sample login works on the club's page", async () => {
  const { pages, login, password, page } = await startDemo();
  await page.goto(`${pages}/film-club.html`);
  await buttonIn(page, "Log in").click();
  await typePassword(page, login, { password });
  await buttonIn(page, "Allow").click();
  await expectShown(buttonIn(page, "Remove Vertigo"));
});

test("the page in htm shares its login and its list with the manager beside it", async () => {
  const { pages, login, password, page } = await startDemo();
  const isPicked = (title) => buttonIn(page, `Pick ${title}`).getAttribute("aria-pressed");
  await page.goto(`${pages}/no-build.html`);
  await buttonIn(page, "Log in to pick films").click();
  await typePassword(page, login, { password });
  await buttonIn(page, "Allow").click();

  await buttonIn(page, "Pick Rashomon").click();
  await expectShown(buttonIn(page, "Remove Rashomon"));
  expect(await isPicked("Vertigo")).toBe("true");
  await buttonIn(page, "Remove Vertigo").click();
  await expect.poll(() => isPicked("Vertigo")).toBe("false");
  await expectAccessible(page);
  await buttonIn(page, "Pick Rashomon").click();
  await expectGone(buttonIn(page, "Remove Rashomon"));
  await buttonIn(page, "Log out").click();
  await expectShown(buttonIn(page, "Log in to pick films"));
  expect(page.problems).toEqual([]);
});

test("the stubs page has working switches for 406, 422, slow and offline", async () => {
  const { pages, page } = await startDemo();
  await page.goto(`${pages}/stubs.html`);
  await expectFollowed(page, ["Amélie", "Rashomon"]);

  await page.getByLabel("422").check();
  await addTitle(page, "Ishtar");
  await expectText(page.getByRole("alert"), "No movie has the title");
  await page.getByLabel("422").uncheck();
  await page.getByLabel("Offline").check();
  await addTitle(page, "Ishtar");
  await expectText(page.getByRole("alert"), "No answer");
  await page.getByLabel("Offline").uncheck();
  await page.getByLabel("Slow").check();
  await buttonIn(page, "Try again").click();
  await expectFollowed(page, ["Amélie", "Rashomon"]);
  await expectFollowed(page, ["Ishtar", "Amélie", "Rashomon"]);
  await page.getByLabel("Slow").uncheck();
  await page.getByLabel("406").check();
  await buttonIn(page, "Log in").click();
  await expectFollowed(page, ["Ishtar", "Amélie", "Rashomon"]);
});

test("the demo shows the mail that it would have sent, with news of each kind", async () => {
  const { pages, page } = await startDemo();
  // The confirmation is sent at the same time, so either mail may be first.
  const rows = page.frameLocator('iframe:not([title*="Confirm"])').locator("h1, .row");
  await expect
    .poll(async () => (await page.goto(`${pages}/mails.html`)).text())
    .toContain("More news of your films");
  for (const text of ["is out", "moves to", "(4K Blu-ray)", "no longer comes"])
    await expectText(rows, text);
});
