import { expect, test } from "vitest";
import { bundle } from "../../scripts/bundle.mjs";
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
import {
  addTitle,
  expectFollowed,
  managerTags,
  movieField,
  openManager,
  seedFilms,
} from "../support/manager.js";
import { inDays } from "../support/site.js";
import { startStubSite } from "../support/stub-site.js";

const styleOf = (locator, name) =>
  locator.evaluate((element, property) => getComputedStyle(element)[property], name);

test.each([
  "html{font-size:10px}",
  "div:empty,:empty{display:none!important}",
  "*{all:unset} head{display:none}",
  "*{margin:0;padding:0;line-height:0;white-space:nowrap} button,input,ul,li,div{display:none!important}",
])("it stays readable and usable under the page's %s", async (css) => {
  const { page } = await openManager({ following: 1, head: `<style>${css}</style>` });
  await addTitle(page, "Amélie");
  await buttonIn(page, "Remove Rashomon").click();
  await expectFollowed(page, ["Amélie"]);
  expect(Number.parseFloat(await styleOf(movieField(page), "fontSize"))).toBeGreaterThanOrEqual(14);
  expect((await movieField(page).boundingBox()).height).toBeGreaterThanOrEqual(24);
});

test.each([
  ["light", "color:#eee;background:#111"],
  ["dark", "color:#222;background:#fff"],
])("with a %s system it follows the page's %s, suggestions included", async (colorScheme, css) => {
  const { page } = await openManager({
    following: 2,
    head: `<style>body{${css};font-family:serif}</style>`,
    tab: { colorScheme },
  });
  await movieField(page).fill("dune");
  await expectShown(page.getByRole("listbox"));
  await expectAccessible(page);
  for (const name of ["color", "fontFamily"]) {
    expect(await styleOf(movieField(page), name)).toBe(await styleOf(page.locator("body"), name));
  }
  const lightness = Number(
    /oklch\(([\d.]+)/.exec(await styleOf(page.getByRole("listbox"), "backgroundColor"))[1],
  );
  expect(lightness < 0.5).toBe(colorScheme === "light");
});

test("at 320 px nothing sticks out, with every panel open and a long title", async () => {
  const { page } = await openManager({
    following: 2,
    seed: (state) => state.addInterest("gwen", state.addMovie({ title: "W".repeat(200) }).id),
    tab: { viewport: { width: 320, height: 600 } },
  });
  for (const name of [/^Share/, /^Follow a director/, /^Import/])
    await page.getByRole("button", { name }).click();
  await page.getByLabel("Make my list public").check();
  await page.getByRole("button", { name: /^Remove W/ }).click();
  await addTitle(page, "X".repeat(100));
  await expectShown(page.getByRole("alert"));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("at 320 px a long note leaves its title room", async () => {
  const note = "Toronto International Film Festival";
  const { page } = await openManager({
    following: 1,
    seed: (state) => state.addRelease({ movie_id: 1, released_on: inDays(3), note }),
    tab: { viewport: { width: 320, height: 600 } },
  });
  const { width, height } = await page.locator("#upcoming [part=title]").boundingBox();
  expect(width).toBeGreaterThan(height * 2);
});

test("a page styles it through custom properties and parts", async () => {
  const css = "movielist-interests{--movielist-accent:rgb(1,2,3)} ::part(title){font-style:italic}";
  const { page } = await openManager({ following: 1, head: `<style>${css}</style>` });
  expect(await styleOf(buttonIn(page, "Add"), "color")).toBe("rgb(1, 2, 3)");
  expect(await styleOf(page.getByText("Rashomon"), "fontStyle")).toBe("italic");
});

test("keys typed in the field never reach the page's shortcuts", async () => {
  const shortcuts = `for (const type of ["keydown", "keypress", "keyup"]) document.addEventListener(type, (event) => { event.preventDefault(); document.title = "Shortcut"; })`;
  const { page } = await openManager({ head: `<script>${shortcuts}</script>` });
  await movieField(page).pressSequentially("seven s/");
  expect(await movieField(page).inputValue()).toBe("seven s/");
  expect(await page.title()).toBe("Host");
});

test("the Enter that confirms a composition adds nothing", async () => {
  const { page, stubs } = await openManager();
  const devtools = await page.context().newCDPSession(page);
  await movieField(page).focus();
  await devtools.send("Input.imeSetComposition", {
    text: "Rashomon",
    selectionStart: 8,
    selectionEnd: 8,
  });
  await devtools.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 13,
  });
  await devtools.send("Input.insertText", { text: "Rashomon" });
  await devtools.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 229,
  });
  await expectShown(page.getByRole("option"));
  expect(stubs.requests("POST /user/interests")).toEqual([]);
  await page.keyboard.press("Enter");
  await expectFollowed(page, ["Rashomon"]);
});

test("after the browser has translated the page, it still shows what changes", async () => {
  const { page } = await openManager({ following: 2 });
  // As Chromium's translator does: each text node gives way to <font> elements.
  const translate = () =>
    page.locator("[part=root]").evaluate((root) => {
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      const nodes = [];
      while (walker.nextNode()) nodes.push(walker.currentNode);
      for (const node of nodes)
        node.replaceWith(Object.assign(document.createElement("font"), { textContent: node.data }));
    });
  await translate();
  await addTitle(page, "Seven Samurai");
  await expectText(page.getByRole("status"), "Added Seven Samurai.");
  await translate();
  await buttonIn(page, "Remove Rashomon").click();
  await expectFollowed(page, ["Seven Samurai", "Amélie"]);
  expect(await page.getByRole("status").textContent()).toBe("Removed Rashomon.");
  expect(page.problems).toEqual([]);
});

test("it leaves the back/forward cache usable, and catches up on return", async () => {
  const { page, state, stubs } = await openManager({
    following: 1,
    tab: { hasBackForwardCache: true },
  });
  await expectFollowed(page, ["Rashomon"]);
  // Playwright loses a page that comes from the cache, so the page reports by itself.
  await page.evaluate((site) => {
    addEventListener("pageshow", ({ persisted }) =>
      fetch(`${site}/movies.json?persisted=${persisted}`),
    );
  }, stubs.url);
  state.requests.length = 0;
  const away = await startHost({
    "/": htmlPage("<script>onload = () => setTimeout(() => history.back())</script>"),
  });
  await page.evaluate((address) => setTimeout(() => location.assign(address)), away);
  await expect
    .poll(() => state.requests.map(({ path }) => path))
    .toEqual(
      expect.arrayContaining([
        "/movies.json?persisted=true",
        "/user/interests.json?language=en&overview=details&preview=true",
      ]),
    );
});

async function openApp() {
  const stubs = await startStubSite();
  seedFilms(stubs.state, 1);
  const contents =
    'import * as widgets from "movielist/widgets"; import * as preact from "preact"; Object.assign(window, widgets, { preact })';
  const app = await bundle("", {
    entryPoints: undefined,
    stdin: { contents, resolveDir: process.cwd() },
  });
  const page = await openTab();
  await page.goto(
    await startHost({
      "/": htmlPage('<div id="app"></div><script type="module" src="/app.js"></script>'),
      "/app.js": app,
    }),
  );
  return { page, stubs };
}

async function listenersOn(page) {
  const devtools = await page.context().newCDPSession(page);
  const types = [];
  for (const expression of ["window", "document"]) {
    const { result } = await devtools.send("Runtime.evaluate", { expression });
    const { listeners } = await devtools.send("DOMDebugger.getEventListeners", {
      objectId: result.objectId,
    });
    types.push(...listeners.map(({ type }) => type));
  }
  return types;
}

test.each([
  ["mountFollowButton", "GET /movies/matches"],
  ["mountInterestManager", "GET /user/interests"],
  ["mountReleaseBrowser", "GET /releases"],
])(
  "%s leaves no element, listener or request behind (%s open), and mounts again",
  async (name, request) => {
    const { page, stubs } = await openApp();
    await expectGone(page.locator("#app *"));
    const before = await listenersOn(page);
    const mount = () =>
      page.evaluate(
        ([mounting, site]) => {
          window.unmount = window[mounting](app, { site, movie: "Amélie" });
        },
        [name, stubs.url],
      );
    const hold = stubs.hold(request);
    await mount();
    await expect.poll(() => hold.isTaken).toBe(true);
    await page.evaluate(() => unmount());
    await expect.poll(() => stubs.aborted.join()).toContain(request.slice(4));
    expect(await page.locator("#app").innerHTML()).toBe("");
    expect(await listenersOn(page)).toEqual(before);

    await mount();
    await expectShown(page.getByRole("button", { name: /Remove Rashomon|Follow Amélie/ }));
    expect(page.problems).toEqual([]);
  },
);

test("the Preact component mounts, follows its props and unmounts", async () => {
  const { page, stubs } = await openApp();
  const draw = (props) =>
    page.evaluate((given) => preact.render(given && preact.h(InterestManager, given), app), props);
  await draw({ site: stubs.url });
  await movieField(page).fill("kept");
  await draw({ site: stubs.url });
  expect(await movieField(page).inputValue()).toBe("kept");
  await draw({ site: stubs.url, texts: { remove: "Entfernen" } });
  await expectShown(buttonIn(page, "Entfernen Rashomon"));
  await draw(null);
  expect(await page.locator("#app").innerHTML()).toBe("");
});

test("a bad site is a clear error that leaves nothing behind", async () => {
  const { page } = await openApp();
  await expect(
    page.evaluate(() => mountInterestManager(app, { site: "movies.example" })),
  ).rejects.toThrow('site: "movies.example" is not an http(s) address');
  expect(await page.locator("#app").innerHTML()).toBe("");
});

test("the element survives being moved, and follows its site attribute", async () => {
  const { page } = await openManager({ following: 1 });
  const element = page.locator("movielist-interests");
  await element.evaluate((moved) => document.body.prepend(moved));
  await expectFollowed(page, ["Rashomon"]);
  const other = await startStubSite();
  seedFilms(other.state, 2);
  await element.evaluate((changed, site) => changed.setAttribute("site", site), other.url);
  await expectFollowed(page, ["Amélie", "Rashomon"]);
  expect(page.problems).toEqual([]);
});

test("against a classic server on its own origin it lists, adds and removes, and hides the rest", async () => {
  const stubs = await startStubSite({ classic: true, page: htmlPage(managerTags("")) });
  seedFilms(stubs.state, 1);
  const page = await openTab();
  await page.goto(stubs.url);
  await addTitle(page, "Amélie");
  await expectFollowed(page, ["Amélie", "Rashomon"]);
  await addTitle(page, "Amélie");
  await expectText(page.getByRole("status"), "already");
  await addTitle(page, "Rashamon");
  await expectText(page.getByRole("alert"), "No movie has the title");
  await buttonIn(page, "Remove Rashomon").click();
  await expectFollowed(page, ["Amélie"]);
  expect(await page.getByRole("button").allTextContents()).toEqual(["Add", "Remove", "Undo"]);

  stubs.state.logOut();
  await addTitle(page, "Rashomon");
  await buttonIn(page, "Log in").click();
  await expect.poll(() => page.url()).toMatch(/session\/new|chrome-error/);
});
