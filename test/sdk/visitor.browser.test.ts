import { expect, test } from "vitest";
import {
  buttonIn,
  expectShown,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
  typePassword,
} from "../support/browser.js";
import { expectFollowed, managerTags } from "../support/manager.js";
import { startSite } from "../support/site.js";

async function openPage({ widgets = () => "" } = {}) {
  const site = await startSite();
  await site.addMovie({ title: "Ran" });
  await site.addUser({ login: "gwen" });
  const host = await startHost({
    "/": htmlPage(`${widgets(site.url)}<script type="module">
      import * as sdk from "${site.url}/sdk.js";
      const visitor = sdk.createVisitor({ site: "${site.url}/" });
      const events = [];
      visitor.subscribe((event) => event !== "progress" && events.push(event));
      await visitor.ready;
      Object.assign(window, sdk, { visitor, events });
    </script>`),
  });
  const page = await openTab();
  const whenReady = (tab) => tab.waitForFunction("window.visitor");
  async function logIn() {
    await page.evaluate("void visitor.logIn({ intent: { film: 'Ran' } })");
    await logInAndAllow(page, "gwen");
    await whenReady(page);
  }
  await page.goto(host);
  await whenReady(page);
  return { site, host, page, logIn, whenReady };
}

test("a visitor logs in from another site, follows a film and logs out", async () => {
  const { site, host, page, logIn } = await openPage();
  expect(await page.evaluate("[visitor.isLoggedIn, visitor.intent]")).toEqual([false, undefined]);
  await logIn();
  expect(page.url()).toBe(`${host}/`);
  expect(await page.evaluate("[visitor.isLoggedIn, visitor.intent]")).toEqual([
    true,
    { film: "Ran" },
  ]);
  expect(await page.evaluate("visitor.client.interests.add(visitor.intent.film)")).toMatchObject([
    { movie_title: "Ran" },
  ]);

  await page.evaluate("visitor.logOut()");
  expect(await page.evaluate("[visitor.isLoggedIn, events]")).toEqual([false, ["login", "logout"]]);
  await expect
    .poll(async () => (await site.rows("keys")).map(({ kind }) => kind))
    .not.toContain("site");
  expect(page.problems).toEqual([]);
});

test("another tab's login and logout reach the visitor and the widgets", async () => {
  const { host, page, logIn, whenReady } = await openPage({ widgets: managerTags });
  const other = await page.context().newPage();
  await other.goto(host);
  await whenReady(other);
  await logIn();
  await expectShown(buttonIn(other, "Log out"));
  await buttonIn(page, "Log out").click();
  await expectShown(buttonIn(other, "Log in"));
  expect(await other.evaluate("[visitor.isLoggedIn, events]")).toEqual([
    false,
    ["login", "logout"],
  ]);
});

test("a revoked key logs the visitor out, with an error of the page's own class", async () => {
  // The widget's bundle makes the visitor here.
  const { site, page, logIn } = await openPage({
    widgets: (url) => managerTags(url).replace(" async", ""),
  });
  await logIn();
  await expectFollowed(page, []);
  await site.database.write((db) => db.deleteFrom("keys").execute());
  const caught = await page.evaluate(
    "visitor.client.interests.list().catch((error) => [error instanceof MovieListError, error.kind])",
  );
  expect(caught).toEqual([true, "unauthenticated"]);
  expect(await page.evaluate("visitor.isLoggedIn")).toBe(false);
  await expectShown(buttonIn(page, "Log in"));
});

test("a client made from the visitor's keeps the key, but never sends it to another site", async () => {
  const { page, logIn } = await openPage();
  const other = await startSite();
  await logIn();
  expect(await page.evaluate("visitor.client.with({ timeout: 0 }).user.find()")).toMatchObject({
    login: "gwen",
  });
  const status = `visitor.client.with({ site: "${other.url}" }).user.find().catch(({ status }) => status)`;
  expect([await page.evaluate(status), await page.evaluate("visitor.isLoggedIn")]).toEqual([
    406,
    true,
  ]);
});

test("on the server's own origin, the cookie is the login", async () => {
  const { site, page } = await openPage();
  await page.goto(`${site.url}/session/new?return_to=/credits`);
  await typePassword(page, "gwen");
  await page.waitForURL(/credits$/);
  const isLoggedIn = await page.evaluate(`import("/sdk.js").then(async ({ createVisitor }) => {
    const visitor = createVisitor({ site: "/" });
    await visitor.ready;
    return visitor.isLoggedIn;
  })`);
  expect(isLoggedIn).toBe(true);
});
