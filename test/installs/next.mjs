import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { findBrowser } from "../../scripts/find-browser.mjs";
import { root } from "../../scripts/run.mjs";
import { commandIn, newProject } from "./project.mjs";

const PACKAGES = "next@16 react@19 react-dom@19 typescript@5 @types/react@19 @types/node@22";

/** The films that the demo's sample user follows. */
const SAMPLE = ["Spirited Away", "Cléo from 5 to 7", "In the Mood for Love", "Vertigo", "Alien"];

/** Logs in, and changes the list from each side in turn. */
async function useApp(page, url) {
  const button = (name, parent = page) => parent.getByRole("button", { name, exact: true });
  const link = (name) => page.getByRole("link", { name, exact: true });
  const ownList = page.getByRole("region", { name: "Our list" });
  const ownRow = (title) => ownList.getByRole("listitem").filter({ hasText: title });
  const manager = page.locator("movielist-interests");
  const films = new Set(SAMPLE);

  /** Waits until `rows` has one match for each film, and no other. */
  async function expectFilms(rows, rowOf) {
    for (const title of films) await rowOf(title).waitFor();
    await rows.nth(films.size).waitFor({ state: "detached" });
  }
  const expectOwnList = () => expectFilms(ownList.getByRole("listitem"), ownRow);
  async function expectBothLists() {
    await expectOwnList();
    const rows = manager.getByRole("button", { name: /^Remove / });
    await expectFilms(rows, (title) => button(`Remove ${title}`, manager));
  }
  async function expectChange() {
    await expectBothLists();
    await page.getByText(`The last event had ${films.size} films.`).waitFor();
  }

  await page.goto(url);
  // This text appears after hydration. An earlier click would do nothing.
  await page.getByText("Listening for changes.").waitFor();
  await button("Join the club").click();
  await page.getByLabel("Username").fill("sample");
  await page.getByLabel("Password").fill("sample-password");
  await button("Log in").click();
  await button("Allow").click();
  await expectBothLists();

  await button("Add with the store").click();
  films.add("Rashomon");
  await expectChange();
  await button("Add with the client").click();
  films.add("Seven Samurai");
  await expectChange();
  await button("Remove Vertigo", manager).click();
  films.delete("Vertigo");
  await expectChange();

  // A full page load would lose this mark.
  await page.evaluate("window.isSameDocument = true");
  await link("About").click();
  await page.getByRole("heading", { name: "About the club" }).waitFor();
  await expectOwnList();
  await button("Drop", ownRow("Alien")).click();
  films.delete("Alien");
  await expectOwnList();
  await link("Home").click();
  await expectBothLists();
  await manager.getByRole("combobox", { name: "Add a movie" }).fill("Vertigo");
  await button("Add", manager).click();
  films.add("Vertigo");
  await expectChange();
  await button("Drop", ownRow("Rashomon")).click();
  films.delete("Rashomon");
  await expectChange();
  await link("List").click();
  await button("Follow all").click();
  await button("You follow all of these films.").waitFor();
  await link("Home").click();
  films.add("Metropolis").add("Dune");
  await expectBothLists();
  assert.equal(await page.evaluate("window.isSameDocument"), true);

  // The server renders the logged-out view, and a visitor who is logged in hydrates that markup.
  assert.match(await (await fetch(`${url}/about`)).text(), />Join the club</);
  await page.reload();
  await expectBothLists();

  await button("Leave the club").click();
  await button("Join the club").waitFor();
  await button("Log in", manager).waitFor();
}

async function useAppInChromium(url) {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const page = await browser.newPage({ locale: "en-US" });
    const errors = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await useApp(page, url);
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
  }
}

/** Builds next-app/ with the client package of a fresh clone, and uses it with that clone's server. */
export async function tryNext(nodeFolder) {
  const source = newProject([nodeFolder]);
  const pack = commandIn("installing.md", "npm run pack:client");
  source.run(`git clone --quiet "${root}" clone && cd clone && ${pack}`);

  const install = commandIn("installing.md", "npm install \\./movielist-client");
  const app = newProject([nodeFolder], join(source.cwd, "clone", install.replace(/.*\//, "")));
  cpSync(join(root, "test/installs/next-app"), app.cwd, { recursive: true });
  app.run(`npm install ${PACKAGES}`);
  const locked = () =>
    Object.keys(JSON.parse(readFileSync(join(app.cwd, "package-lock.json"), "utf8")).packages);
  const before = locked();
  app.run(install);
  const added = locked().filter((path) => !before.includes(path));
  assert.deepEqual(added, ["node_modules/movielist", "node_modules/preact"]);

  await source.listening(["clone/dist/cli.js", "demo", "--port", "0"], async (site) => {
    app.write(".env", `NEXT_PUBLIC_MOVIELIST_SITE=${site}\n`);
    app.run("npx next build");
    const start = [
      "node_modules/next/dist/bin/next",
      "start",
      "--hostname",
      "127.0.0.1",
      "--port",
      "0",
    ];
    await app.listening(start, useAppInChromium);
  });
}
