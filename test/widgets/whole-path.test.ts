import { expect, test } from "vitest";
import {
  buttonIn,
  expectShown,
  expectText,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
  typePassword,
} from "../support/browser.js";
import { movielist, serveProcess } from "../support/command.js";
import { scratchFile } from "../support/files.js";
import { addTitle, expectFollowed, managerTags, movieField } from "../support/manager.js";
import { inDays, startSite } from "../support/site.js";

test("a page on one site lists, logs in, adds, is refused, removes, reloads and logs out at another", async () => {
  const site = await startSite();
  await site.addMovie({ title: "Ocean's Eleven", on: inDays(3) });
  await site.addMovie({ title: "Rashomon" });
  await site.addUser({ login: "gwen" });
  const host = await startHost({
    "/club": htmlPage(`<script src="${site.url}/releases.js"></script>${managerTags(site.url)}`),
  });
  const page = await openTab();
  const address = `${host}/club?a=b%20c&flag#list`;
  await page.goto(address);
  await expectText(page.locator("#movielist-releases"), "Ocean's Eleven");

  await buttonIn(page, "Log in").click();
  await typePassword(page, "gwen");
  await expectText(page.locator("main"), host);
  await buttonIn(page, "Allow").click();
  await expectShown(movieField(page));
  expect(page.url()).toBe(address);
  const withCookies = await page.evaluate(
    (url) =>
      fetch(`${url}/user.json`, { credentials: "include" }).then(
        () => "read",
        () => "refused",
      ),
    site.url,
  );
  expect(withCookies).toBe("refused");
  page.problems.length = 0;

  await addTitle(page, "Rashomon");
  await expectFollowed(page, ["Rashomon"]);
  await addTitle(page, "oceans eleven");
  await expectFollowed(page, ["Ocean's Eleven", "Rashomon"]);
  await addTitle(page, "No Such Film");
  await expectText(page.getByRole("alert"), "No movie has the title “No Such Film”");
  expect(await movieField(page).inputValue()).toBe("No Such Film");

  const removing = page.waitForResponse(/interests\/1\.json/);
  await buttonIn(page, "Remove Rashomon").click();
  const removal = (await removing).request();
  expect([removal.method(), removal.postData()]).toEqual(["POST", "_method=delete"]);
  expect(await removal.allHeaders()).not.toHaveProperty("cookie");

  await page.reload();
  await expectFollowed(page, ["Ocean's Eleven"]);
  await buttonIn(page, "Log out").click();
  await expectShown(buttonIn(page, "Log in"));
  await expect
    .poll(async () => (await site.rows("keys")).filter(({ kind }) => kind === "site"))
    .toEqual([]);
  await page.reload();
  await expectShown(buttonIn(page, "Log in"));
  expect(page.problems).toEqual([]);
});

test("a film followed from another site is still there after the server restarts", async () => {
  const file = scratchFile("films.csv", `title,year,released_on\nAmélie,2001,${inDays(5)}\n`);
  const db = `${file}.db`;
  expect((await movielist(["import", file, "--db", db])).code).toBe(0);
  const first = await serveProcess(db);
  const page = await openTab();
  await page.goto(await startHost({ "/": htmlPage(managerTags(first.url)) }, "localhost"));
  await buttonIn(page, "Log in").click();
  await page.getByRole("link", { name: "Sign up" }).click();
  await typePassword(page, "gwen", { button: "Sign up" });
  await buttonIn(page, "Allow").click();
  await addTitle(page, "amelie");
  await expectFollowed(page, ["Amélie"]);

  first.child.kill("SIGTERM");
  expect((await first.ended).code).toBe(0);
  await serveProcess(db, "--port", new URL(first.url).port);
  await page.reload();
  await expectFollowed(page, ["Amélie"]);
});

test("on the server's own origin the manager goes by the cookie, and logs in at /session/new", async () => {
  const site = await startSite({ prefix: "/films" });
  await site.addMovie({ title: "Rashomon" });
  await site.addUser({ login: "gwen" });
  const page = await openTab();
  await page.goto(`${site.url}/embed?widget=manager`);
  await buttonIn(page, "Log in").click();
  await page.waitForURL(/\/films\/session\/new/);
  await typePassword(page, "gwen");
  await addTitle(page, "Rashomon");
  await expectFollowed(page, ["Rashomon"]);
  expect(page.url()).toBe(`${site.url}/embed?widget=manager`);

  await page.goto(`${site.url}/user/interests`);
  await expectFollowed(page, ["Rashomon"]);
  await buttonIn(page, "Log out").click();
  await expectShown(buttonIn(page, "Log in"));
  const cookies = await page.context().cookies();
  expect(cookies.map(({ name }) => name).sort()).toEqual([
    "movielist_language",
    "movielist_region",
  ]);
  expect(page.problems).toEqual([]);
});

test("a key that has expired leads to the login, and the typed text is there afterwards", async () => {
  const site = await startSite();
  await site.addUser({ login: "gwen" });
  const page = await openTab();
  await page.goto(await startHost({ "/": htmlPage(managerTags(site.url)) }));
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  await expectShown(buttonIn(page, "Import a watchlist"));
  // Saving the time zone is the page's last request, and must not be the one that is refused.
  await expect.poll(() => site.rows("users")).toMatchObject([{ time_zone: "America/Los_Angeles" }]);
  await site.database.write((db) => db.updateTable("keys").set({ expires_at: "2020" }).execute());

  await addTitle(page, "Half-typed & precious");
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  expect(await movieField(page).inputValue()).toBe("Half-typed & precious");
});
