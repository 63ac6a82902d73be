import { build } from "esbuild";
import { test } from "vitest";
import {
  buttonIn,
  expectShown,
  expectText,
  htmlPage,
  logInAndAllow,
  openTab,
  startHost,
} from "../support/browser.js";
import { root } from "../support/files.js";
import { expectTitles } from "../support/film-list.js";
import { blocksIn } from "../support/manual.js";
import { inDays, startSite } from "../support/site.js";

/** Opens the files that `filesFor` makes from a guide's blocks, which are aimed at a new server. */
async function follow(guide, language, filesFor) {
  const site = await startSite();
  await site.addMovie({ title: "Dune", year: 1984, on: inDays(3) });
  await site.addUser({ login: "gwen" });
  const blocks = blocksIn(`docs/guides/${guide}.md`, language).map((code) =>
    code.replaceAll(/SITE|http:\/\/localhost:3000/g, site.url),
  );
  const page = await openTab();
  await page.goto(await startHost(await filesFor(blocks)));
  return page;
}

test("the Astro guide's tags show a list post and the upcoming releases", async () => {
  const page = await follow("astro", "html", (blocks) => ({ "/": htmlPage(blocks.join("")) }));
  await expectTitles(page, ["In the Mood for Love", "Dune", "Dune"]);
  await expectShown(buttonIn(page, "Follow Dune"));
});

test("the manager guide's page logs a visitor in", async () => {
  const page = await follow("manager", "html", ([html]) => ({ "/": html }));
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  await expectShown(page.getByRole("combobox", { name: "Add a movie" }));
});

test("the React guide's component logs in, reports an unknown title, adds and removes", async () => {
  const page = await follow("react", "jsx", async ([app]) => {
    const contents = `${app} import { createRoot } from "react-dom/client";
      createRoot(document.querySelector("main")).render(<App />);`;
    const { outputFiles } = await build({
      stdin: { resolveDir: root, contents, loader: "jsx" },
      bundle: true,
      format: "esm",
      jsx: "automatic",
      tsconfigRaw: {},
      write: false,
    });
    return {
      "/": htmlPage('<main></main><script type="module" src="/app.js"></script>'),
      "/app.js": outputFiles[0].text,
    };
  });
  await buttonIn(page, "Log in").click();
  await logInAndAllow(page, "gwen");
  for (const [title, shownIn, text] of [
    ["Zardoz", "[role=alert]", "fits no movie"],
    ["Dune", "li", "Dune"],
  ]) {
    await page.getByLabel("Movie").fill(title);
    await buttonIn(page, "Add").click();
    await expectText(page.locator(shownIn), text);
  }
  await buttonIn(page, "Remove").click();
  await page.locator("li").waitFor({ state: "detached" });
});
