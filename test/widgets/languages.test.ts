import { expect, test } from "vitest";
import {
  buttonIn,
  expectAccessible,
  expectShown,
  expectText,
  openTab,
  startHost,
} from "../support/browser.js";
import { seedFilms } from "../support/manager.js";
import { startStubSite } from "../support/stub-site.js";

/** Notes every text that the widgets ever have, shown or not. */
const RECORDER = `<script>
  window.texts = new Set();
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (init) {
    const root = attachShadow.call(this, init);
    new MutationObserver(() => texts.add(root.textContent)).observe(root, { childList: true, subtree: true });
    return root;
  };
</script>`;

async function openWidgets(lang, { attributes = "", prepare } = {}) {
  const stubs = await startStubSite();
  seedFilms(stubs.state, 2);
  const prepared = prepare?.(stubs);
  const tags = ["interests", "browser", "follow"].map(
    (name) =>
      `<movielist-${name} site="${stubs.url}" movie="Amélie" ${attributes}></movielist-${name}>`,
  );
  const page = await openTab();
  await page.goto(
    await startHost({
      "/": `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Kino</title>${RECORDER}
        <main><h1>Kino</h1>${tags.join("")}</main><script src="${stubs.url}/widgets/elements.js"></script>`,
    }),
  );
  return { page, stubs, prepared };
}

test("a regional tag gets its language, beside the first data and with no flash of English", async () => {
  const {
    page,
    stubs,
    prepared: messages,
  } = await openWidgets("de-AT", {
    prepare: (stubs) => stubs.hold("GET /messages.json"),
  });
  // A widget asks again once it knows that the account has another country than the browser.
  const asked = () =>
    [...new Set(stubs.requests("GET").map(({ path }) => path.replace(/\?.*/, "")))].sort();
  await expect
    .poll(asked)
    .toEqual(["/messages.json", "/movies/matches.json", "/releases.json", "/user/interests.json"]);
  await expectText(page.locator("movielist-browser [part=title]"), "Amélie");
  messages.open();

  await expectShown(buttonIn(page, "Rashomon entfernen"));
  await expectText(page.getByRole("status"), "1 Termin wird angezeigt.");
  await expectText(page.locator("movielist-follow [part=detail]"), "DVD und Blu-ray");
  expect(await page.evaluate("[...texts].join()")).not.toMatch(
    /Follow|Remove|Add|date|shown|DVD and/,
  );
  await expectAccessible(page);
});

test("an English page loads no messages", async () => {
  const { page, stubs } = await openWidgets("en-GB");
  await expectShown(buttonIn(page, "Remove Rashomon"));
  expect(stubs.requests("GET /messages")).toEqual([]);
});

test.each([
  ["the messages fail", "de", ({ state }) => state.failNext({ status: 500, on: "messages" })],
  ["there are none for the language", "sv"],
  ["the tag is mistyped", "de_!"],
])("English shows where %s", async (_, lang, prepare) => {
  const { page } = await openWidgets(lang, { prepare });
  await expectShown(buttonIn(page, "Remove Rashomon"));
  expect(await page.locator("[part=root]").first().getAttribute("lang")).toBe("en");
  expect(page.problems).toEqual([]);
});

test("locale wins over lang, texts over both, and an error is worded from its code", async () => {
  const attributes = `locale="de" texts='{"movies":"Merkzettel"}'`;
  const { page, stubs } = await openWidgets("en", { attributes });
  await expectText(page.locator("[part=heading]"), "Merkzettel");
  stubs.state.failNext({ status: 429, on: "POST" });
  await buttonIn(page, "Rashomon entfernen").click();
  await expectText(page.getByRole("alert"), "Das hat nicht geklappt: Es gab zu viele Anfragen.");
});
