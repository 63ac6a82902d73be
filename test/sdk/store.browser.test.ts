import { expect, test } from "vitest";
import {
  buttonIn,
  expectShown,
  expectText,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
} from "../support/browser.js";
import { addTitle, expectFollowed } from "../support/manager.js";
import { startSite } from "../support/site.js";

/** The SDK and the manager as two bundles on one page, with Gwen logged in. */
async function openPage() {
  const site = await startSite();
  for (const title of ["Ran", "Ikiru", "Dreams"]) await site.addMovie({ title });
  await site.addPerson({ name: "Akira Kurosawa" });
  const gwen = await site.addUser({ login: "gwen" });
  const host = await startHost({
    "/": htmlPage(`<output></output><movielist-interests site="${site.url}"></movielist-interests>
      <script src="${site.url}/widgets/interest-manager.js" async></script>
      <script type="module">
        import { createInterestStore, createVisitor } from "${site.url}/sdk.js";
        window.visitor = createVisitor({ site: "${site.url}" });
        window.store = createInterestStore({ site: "${site.url}" });
        window.first = store.getSnapshot();
        store.subscribe(() => {
          const { isLoggedIn, interests } = store.getSnapshot();
          document.querySelector("body > output").value = isLoggedIn + ": " + interests.map((each) => each.movie_title) + ".";
        });
      </script>`),
  });
  const page = await openTab();
  const expectStore = (text) => expectText(page.locator("body > output"), text);
  await page.goto(host);
  await expectStore("false: .");
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  await expectStore("true: .");
  await expectShown(buttonIn(page, "Log out"));
  return { site, gwen, page, expectStore };
}

test("the store, the visitor's client and the manager each follow the others' changes", async () => {
  const { page, expectStore } = await openPage();
  expect(await page.evaluate(() => first)).toEqual({ isLoggedIn: false, interests: [] });
  expect(await page.evaluate(() => store.add("Ran"))).toMatchObject({ movie_title: "Ran" });
  await expectFollowed(page, ["Ran"]);
  await page.evaluate(() => visitor.client.interests.add("Ikiru"));
  await expectStore("true: Ikiru,Ran.");
  await expectFollowed(page, ["Ikiru", "Ran"]);
  await buttonIn(page, "Remove Ran").click();
  await expectStore("true: Ikiru.");

  const isSameAfter = await page.evaluate(async () => {
    const before = store.getSnapshot();
    await store.add("Ikiru");
    return before === store.getSnapshot();
  });
  expect(isSameAfter).toBe(true);
  await page.evaluate(async () => {
    const [, list] = await Promise.all([
      store.remove(store.getSnapshot().interests[0]),
      visitor.client.interests.add("Dreams"),
    ]);
    await visitor.client.interests.remove(list.find((each) => each.movie_title === "Dreams").id);
  });
  await expectStore("true: .");
  await expectFollowed(page, []);
  await page.evaluate(() => store.logOut());
  await expectShown(buttonIn(page, "Log in"));
  await expectStore("false: .");
  expect(page.problems).toEqual([]);
});

test("an add names its own film, whatever was added elsewhere meanwhile", async () => {
  const { site, gwen, page } = await openPage();
  const status = page.locator("movielist-interests").getByRole("status");
  await site.follow(gwen, { id: 1 }, { id: 2 });
  await addTitle(page, "Ran");
  await expectText(status, "already");
  await expectFollowed(page, ["Ikiru", "Ran"]);
});

test("a widget's write that a redirect turns into a read fails, and tells the site's owner", async () => {
  const { site, page } = await openPage();
  await page.route(`${site.url}/user/interests.json*`, (route) =>
    route.request().method() === "POST"
      ? route.fulfill({
          status: 301,
          headers: {
            Location: `${site.url}/user/interests.json`,
            "Access-Control-Allow-Origin": "*",
          },
        })
      : route.continue(),
  );
  await addTitle(page, "Ran");
  await expectShown(buttonIn(page, "Try again"));
  expect(page.problems).toEqual([expect.stringContaining("can't follow the redirect")]);
});

test("the server's snapshot stays logged out after the list has loaded, for a late hydration", async () => {
  const { page } = await openPage();
  await expect.poll(() => page.evaluate(() => store.getSnapshot().isLoggedIn)).toBe(true);
  expect(await page.evaluate(() => store.getServerSnapshot() === window.first)).toBe(true);
  expect(await page.evaluate(() => window.first)).toEqual({ isLoggedIn: false, interests: [] });
});
