import { build } from "esbuild";
import { JSDOM, VirtualConsole } from "jsdom";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test } from "vitest";
import {
  buttonIn,
  expectShown,
  expectText,
  htmlPage,
  openTab,
  startHost,
} from "../support/browser.js";
import { readProjectFile, root } from "../support/files.js";
import {
  expectFollowed,
  openManager,
  searchForDune,
  seedFilms,
  watchChanges,
} from "../support/manager.js";
import { inDays } from "../support/site.js";
import { startStubSite } from "../support/stub-site.js";

const scriptsOf = (site) =>
  ["interest-manager", "release-browser", "follow"]
    .map((name) => `<script src="${site}/widgets/${name}.js"></script>`)
    .join("");
const ELEMENTS =
  '<movielist-interests></movielist-interests><movielist-browser></movielist-browser><movielist-follow movie-id="2"></movielist-follow>';

async function open(pageFor, { files, seed = (state) => seedFilms(state, 2) } = {}) {
  const { url, state } = await startStubSite();
  seed(state);
  const page = await openTab();
  await page.goto(await startHost({ "/": pageFor(url), ...files }));
  return page;
}

test("React hydrates a page whose element is already running, and then sets its texts", async () => {
  const { outputFiles } = await build({
    stdin: {
      resolveDir: root,
      contents: `import { createElement as h, useEffect, useState } from "react"; import { hydrateRoot } from "react-dom/client";
        function App() {
          const [props, setProps] = useState({});
          useEffect(() => setProps({ texts: { add: "Dazu" } }), []);
          return h("movielist-interests", props);
        }
        hydrateRoot(document.querySelector("main"), h(App), { onRecoverableError: (error) => console.error(error.message) });`,
    },
    bundle: true,
    write: false,
  });
  const markup = renderToString(createElement("movielist-interests"));
  const page = await open(
    (site) => htmlPage(`<main>${markup}</main>${scriptsOf(site)}<script src="/app.js"></script>`),
    { files: { "/app.js": outputFiles[0].text } },
  );
  await expectShown(buttonIn(page, "Dazu"));
  expect(page.problems).toEqual([]);
});

test("texts that are set before the element is defined count, and so do later ones", async () => {
  const set = (add) => `document.querySelector("movielist-interests").texts = { add: "${add}" }`;
  const page = await open((site) =>
    htmlPage(`${ELEMENTS}<script>${set("Early")}</script>${scriptsOf(site)}`),
  );
  await expectShown(buttonIn(page, "Early"));
  await page.evaluate(set("Late"));
  await expectShown(buttonIn(page, "Late"));
});

test("a property changes the film, whether it is set before the element is defined or after", async () => {
  const follow = 'document.querySelector("movielist-follow")';
  const page = await open((site) =>
    htmlPage(
      `<movielist-follow></movielist-follow><script>${follow}.movie = "Rashomon"</script>${scriptsOf(site)}`,
    ),
  );
  await expectShown(buttonIn(page, "Unfollow Rashomon"));
  await page.evaluate(`Object.assign(${follow}, { movie: null, movieId: 2 })`);
  await expectShown(buttonIn(page, "Unfollow Amélie"));
  expect(await page.evaluate(`${follow}.outerHTML`)).toBe(
    '<movielist-follow movie-id="2"></movielist-follow>',
  );
  expect(page.problems).toEqual([]);
});

test.each([
  ["Preact", 'import { h, render } from "preact"; const draw = (tree) => render(tree, main);'],
  [
    "React",
    `import { createElement as h } from "react"; import { flushSync } from "react-dom"; import { createRoot } from "react-dom/client";
    const app = createRoot(main); const draw = (tree) => flushSync(() => app.render(tree));`,
  ],
])("%s sets and clears an element's options through its properties", async (_name, setUp) => {
  const contents = `const main = document.querySelector("main"); ${setUp}
    window.seen = [{ posters: "", region: "DE" }, { posters: false }, { posters: true }, {}, { posters: "false" }].map((props) => {
      draw(h("movielist-interests", props));
      return [main.firstChild.posters, main.firstChild.region];
    });`;
  const { outputFiles } = await build({
    stdin: { resolveDir: root, contents },
    bundle: true,
    write: false,
  });
  const page = await open(
    (site) => htmlPage(`<main></main>${scriptsOf(site)}<script src="/app.js"></script>`),
    { files: { "/app.js": outputFiles[0].text } },
  );
  expect(await page.evaluate("seen")).toEqual([
    [true, "DE"],
    [false, ""],
    [true, ""],
    [false, ""],
    [false, ""],
  ]);
});

test("a page that hides what is :empty shows the widgets, and one that hides them by name does not", async () => {
  const page = await open((site) =>
    htmlPage(
      ELEMENTS + scriptsOf(site),
      "<style>:empty, .shut, movielist-browser { display: none }</style>",
    ),
  );
  await expectShown(buttonIn(page, "Remove Rashomon"));
  await expectShown(buttonIn(page.locator("movielist-follow"), "Unfollow Amélie"));
  expect(await page.locator("movielist-browser").isVisible()).toBe(false);
  for (const isShut of [true, false]) {
    await page.locator("movielist-follow").evaluate((element) => element.classList.toggle("shut"));
    await expect.poll(() => page.locator("movielist-follow").isVisible()).toBe(!isShut);
  }
});

test("in jsdom, every widget shows its data", async () => {
  const { url, state } = await startStubSite();
  seedFilms(state, 2);
  const errors = [];
  const { window } = new JSDOM(ELEMENTS.replace(/<movielist-\w+/g, `$& site="${url}"`), {
    url: "http://localhost/",
    runScripts: "outside-only",
    virtualConsole: new VirtualConsole().on("jsdomError", (error) => errors.push(error)),
  });
  onTestFinished(() => window.close());
  Object.assign(window, { fetch: (address, init) => fetch(address, { ...init, signal: null }) });
  for (const name of ["interest-manager", "release-browser", "follow"])
    window.eval(readProjectFile(`dist/widgets/${name}.js`));
  for (const element of window.document.body.children)
    await expect.poll(() => element.shadowRoot.textContent).toContain("Amélie");
  expect(errors).toEqual([]);
});

/** Runs in the page. Each text on it that has one of these, with its characters from left to right. */
function asSeen(marks) {
  const all = (root) =>
    [...root.querySelectorAll("*")].flatMap((each) => [
      each,
      ...(each.shadowRoot ? all(each.shadowRoot) : []),
    ]);
  const lines = all(document).filter(
    (each) =>
      each.matches("ol li, [part=title]") && marks.some((mark) => each.textContent.includes(mark)),
  );
  return lines.map((line) => {
    const places = [];
    const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      for (const [index, character] of [...walker.currentNode.data].entries()) {
        const range = new Range();
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + 1);
        if (!walker.currentNode.parentElement.closest("[part=detail]"))
          places.push([range.getBoundingClientRect().x, character]);
      }
    }
    return places
      .sort(([a], [b]) => a - b)
      .map(([, character]) => character)
      .join("");
  });
}

test.each([
  ["rtl", "Mamma Mia!", "Mamma", /Mamma Mia!/],
  ["rtl", "8½", "½", /8½/],
  ["ltr", "وجدة", "و", /ةدجو( \(?2012\)?)?$/],
])("on a page that runs %s, %s reads right in every widget", async (dir, title, mark, expected) => {
  function seed(state) {
    state.addMovie({ title: "Other" });
    state.addRelease({
      movie_id: state.addMovie({ title, year: 2012 }).id,
      released_on: inDays(3),
    });
    state.addUser({ login: "gwen" });
    state.logIn("gwen");
    state.addInterest("gwen", 2);
  }
  const page = await open(
    (site) =>
      htmlPage(
        `<div dir="${dir}"><script src="${site}/releases.js"></script>${ELEMENTS}</div>${scriptsOf(site)}`,
      ),
    { seed },
  );
  // The list, the manager, the browser and the button.
  await expect
    .poll(() => page.evaluate(asSeen, [mark]))
    .toEqual(Array(4).fill(expect.stringMatching(expected)));
});

test("for someone who follows 5,000 upcoming releases, a removal is one request", async () => {
  function seed(state) {
    const { id } = state.addMovie({ title: "Every Day" });
    for (let day = 0; day < 5000; day++)
      state.addRelease({ movie_id: id, released_on: inDays(day) });
    state.addInterest("gwen", id);
  }
  const { page, state } = await openManager({ following: 2, seed });
  await expectText(page.locator("#groupNow"), "Every Day");
  const expectChanges = await watchChanges(page);
  const before = state.requests.length;
  await buttonIn(page, "Remove Amélie").click();
  await expectFollowed(page, ["Every Day", "Rashomon"]);
  await expectChanges(1);
  await searchForDune(page);
  const beforeSearch = state.requests.findIndex(({ path }) => path.includes("query=dun"));
  expect(state.requests.slice(before, beforeSearch).map(({ method }) => method)).toEqual(["POST"]);
});
