import { expect, test } from "vitest";
import { releasedScripts } from "../release/releases.js";
import {
  buttonIn,
  expectShown,
  expectText,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
} from "../support/browser.js";
import { readProjectFile } from "../support/files.js";
import { variants } from "../support/full-run.js";
import { addTitle, expectFollowed } from "../support/manager.js";
import { inDays, startSite } from "../support/site.js";

const WIDGETS = {
  manager: { file: "interest-manager.js", tag: "movielist-interests" },
  browser: { file: "release-browser.js", tag: "movielist-browser" },
  button: { file: "follow.js", tag: "movielist-follow" },
};

/** The scripts of each page, in the order in which they run. The first makes the shared account. */
const PAGES = [
  "1.0 manager, today's browser, today's button",
  "today's button, today's browser, 1.0 manager",
  "1.0 browser, today's button, today's manager",
  "today's manager, today's button, 1.0 browser",
  "1.1 manager, today's button, today's browser",
  "today's browser, today's button, 1.1 manager",
  "1.1 browser, today's manager, today's button",
  "today's button, today's manager, 1.1 browser",
  "1.1 button, today's browser, today's manager",
  "today's manager, today's browser, 1.1 button",
  "1.2 manager, today's button, today's browser",
  "today's browser, today's button, 1.2 manager",
  "1.2 browser, today's manager, today's button",
  "today's button, today's manager, 1.2 browser",
  "1.2 button, today's browser, today's manager",
  "today's manager, today's browser, 1.2 button",
  "1.0 browser, 1.1 button, today's manager",
  "today's browser, 1.1 button, 1.0 manager",
  "1.1 browser, 1.2 button, today's manager",
  "today's browser, 1.2 button, 1.1 manager",
];

function scriptOf(version, widget) {
  const { file } = WIDGETS[widget];
  return version === "today's"
    ? readProjectFile(`dist/widgets/${file}`)
    : releasedScripts(version)[file];
}

/** All three widgets. The browser and the button both offer Rashomon. */
async function openMixedPage(scripts) {
  const site = await startSite();
  const { id } = await site.addMovie({ title: "Rashomon", on: inDays(3) });
  await site.addMovie({ title: "Dune", year: 1984 });
  await site.addMovie({ title: "Dune", year: 2021 });
  const { api_key: key } = await site.addUser({ login: "gwen" });
  // With none, today's widgets would write the browser's.
  await site.post("/user.json?_method=put", { key, json: { time_zone: "America/Los_Angeles" } });
  const host = await startHost({
    "/": htmlPage(`<movielist-interests site="${site.url}"></movielist-interests>
      <movielist-browser site="${site.url}"></movielist-browser>
      <movielist-follow site="${site.url}" movie-id="${id}"></movielist-follow>
      ${scripts.map(([, widget]) => `<script src="/${widget}.js"></script>`).join("")}`),
    ...Object.fromEntries(
      scripts.map(([version, widget]) => [`/${widget}.js`, scriptOf(version, widget)]),
    ),
  });
  const page = await openTab();
  const writes = [];
  page.on("request", (request) => {
    const { pathname } = new URL(request.url());
    // Removals travel as POST too. The time zone that a first login saves is no part of the list.
    if (request.method() === "POST" && pathname.endsWith(".json") && pathname !== "/user.json")
      writes.push(pathname.replace(/\d+/, "ID"));
  });
  await page.goto(host);
  return { site, page, writes };
}

const [REDEEM, FOLLOW, REMOVE, LOG_OUT] = [
  "/authorize/token.json",
  "/user/interests.json",
  "/user/interests/ID.json",
  "/session.json",
];

test.each(variants(PAGES))("one login and one list are shared: %s", async (names) => {
  const scripts = names.split(", ").map((name) => name.split(" "));
  const { site, page, writes } = await openMixedPage(scripts);
  const press = (widget, name) => buttonIn(page.locator(WIDGETS[widget].tag), name).click();
  const expectOffered = (name) => expect.poll(() => buttonIn(page, name).count()).toBe(2);
  const expectWrites = async (...expected) => {
    await expect.poll(() => writes).toEqual(expected);
    writes.length = 0;
  };
  async function expectRashomon(isFollowed) {
    await expectOffered(isFollowed ? "Unfollow Rashomon" : "Follow Rashomon");
    await expectFollowed(page, isFollowed ? ["Rashomon"] : []);
    await expect.poll(() => site.rows("interests")).toHaveLength(isFollowed ? 1 : 0);
  }
  /** A follow that began the login is carried out once, though two widgets show its film. */
  async function logInFrom(widget) {
    await expectShown(buttonIn(page, "Log in"));
    await press(widget, widget === "manager" ? "Log in" : "Follow Rashomon");
    await logInAndAllow(page, "gwen");
    await expectShown(buttonIn(page, "Log out"));
    if (widget === "manager") await addTitle(page, "Rashomon");
    await expectRashomon(true);
  }

  await logInFrom(scripts[0][1]);
  for (const [remover, name, follower] of [
    ["manager", "Remove Rashomon", "button"],
    ["button", "Unfollow Rashomon", "browser"],
  ]) {
    await press(remover, name);
    await expectRashomon(false);
    await press(follower, "Follow Rashomon");
    await expectRashomon(true);
  }
  await press("browser", "Unfollow Rashomon");
  await expectRashomon(false);
  await press("manager", "Log out");
  await expectWrites(REDEEM, FOLLOW, REMOVE, FOLLOW, REMOVE, FOLLOW, REMOVE, LOG_OUT);

  // This time the login starts in a widget that did not make the account.
  await page.context().clearCookies();
  await logInFrom(scripts[2][1]);
  await addTitle(page, "Dume");
  await expectText(page.getByRole("alert"), "No movie has the title “Dume”.");
  await addTitle(page, "Dune");
  await expectText(page.getByRole("alert"), "Which one?");
  await buttonIn(page, "Dune (1984)").click();
  await expectFollowed(page, ["Dune", "Rashomon"]);
  await expect.poll(() => site.rows("interests")).toHaveLength(2);

  await press("manager", "Log out");
  await expectShown(buttonIn(page, "Log in"));
  await expectOffered("Follow Rashomon");
  await expectWrites(REDEEM, FOLLOW, FOLLOW, FOLLOW, FOLLOW, LOG_OUT);
  expect(page.problems).toEqual([]);
});

test.each(["before", "after"])(
  "the hook of 1.2 shares the list of today's manager, whose script runs %s it",
  async (order) => {
    const site = await startSite();
    for (const title of ["Rashomon", "Ran"]) await site.addMovie({ title });
    await site.addUser({ login: "gwen" });
    // Deferred scripts and modules run in the order of their tags.
    const manager = '<script src="/manager.js" defer></script>';
    const hook = `<script type="module">
      import { html, render, useInterests } from "/standalone.js";
      function Films() {
        const { interests, add } = useInterests({ site: "${site.url}" });
        return html\`<button onClick=\${() => add("Ran")}>Add Ran</button>
          <output>\${interests.map(({ movie_title }) => movie_title).join()}</output>\`;
      }
      render(html\`<\${Films} />\`, document.querySelector("main"));
    </script>`;
    const host = await startHost({
      "/": htmlPage(`<main></main><movielist-interests site="${site.url}"></movielist-interests>
        ${order === "before" ? manager + hook : hook + manager}`),
      "/manager.js": scriptOf("today's", "manager"),
      "/standalone.js": releasedScripts("1.2")["standalone.js"],
    });
    const page = await openTab();
    await page.goto(host);
    await buttonIn(page, "Log in").click();
    await logInAndAllow(page, "gwen");

    await addTitle(page, "Rashomon");
    await expectText(page.locator("main output"), "Rashomon");
    await buttonIn(page, "Add Ran").click();
    await expectFollowed(page, ["Ran", "Rashomon"]);
    expect(page.problems).toEqual([]);
  },
);
