import { setTimeout as sleep } from "node:timers/promises";
import { inject } from "vitest";
import { findBrowser } from "../../../scripts/find-browser.mjs";
import { findFirefox, findWebKit } from "../../../scripts/find-programs.mjs";
import { startPuppeteer } from "./puppeteer.js";
import { startWebKit } from "./webkit.js";

const ALL_ENGINES = [
  { name: "Chromium", found: findBrowser(), start: (path) => startPuppeteer("chrome", path) },
  { name: "Firefox", found: findFirefox(), start: (path) => startPuppeteer("firefox", path) },
  { name: "WebKit", found: findWebKit(), start: startWebKit },
];

/** Chromium, and in the full run the other engines too. */
export const ENGINES = ALL_ENGINES.filter(({ name }) => inject("isFull") || name === "Chromium");

/** Runs in the page. It looks into shadow roots and frames, and finds a control by its name. */
const FIND = `((name, scrolls) => {
  const within = (root) => [...root.querySelectorAll("*")].flatMap((element) =>
    [element, ...[element.shadowRoot, element.contentDocument].filter(Boolean).flatMap(within)]);
  const nameOf = (element) => element.getAttribute("aria-label") ?? (element.labels?.[0] ?? element).textContent;
  const found = within(document).find((element) =>
    element.matches("button, input, main a, [part=title], [role=alert]") && nameOf(element).trim() === name);
  // Firefox lays a page out before its styles have come, when a script asks where something is.
  if (found?.ownerDocument.readyState !== "complete") return null;
  if (scrolls) found.scrollIntoView({ block: "nearest" });
  const { left, top, width, height } = found.getBoundingClientRect();
  const frame = found.ownerDocument.defaultView.frameElement?.getBoundingClientRect() ?? { left: 0, top: 0 };
  const [x, y] = [frame.left + left + width / 2, frame.top + top + height / 2].map(Math.round);
  return { x, y, value: found.value, hasFocus: found.getRootNode().activeElement === found };
})`;

/** Asks until the answer is truthy. A page that is being replaced counts as no answer. */
export async function until(what, ask) {
  for (const deadline = Date.now() + 20_000; Date.now() < deadline; await sleep(50)) {
    const answer = await ask().catch(() => undefined);
    if (answer) return answer;
  }
  throw new Error(`Waited in vain for ${what}`);
}

/** The same few real clicks and keys in any engine. */
export async function startEngine({ start, found }) {
  const driver = await start(found);
  const locate = (name, scrolls = false) =>
    driver.evaluate(`${FIND}(${JSON.stringify(name)}, ${scrolls})`);
  async function click(name) {
    let last = "";
    const { x, y } = await until(name, async () => {
      const [before, place] = [last, await locate(name, true)];
      last = JSON.stringify(place);
      return last === before && place;
    });
    await driver.clickAt(x, y);
  }
  async function fill(name, text) {
    // A browser drops a click on a page that it has not painted yet.
    await until(`the focus in ${name}`, () =>
      click(name)
        .then(() => locate(name))
        .then(({ hasFocus }) => hasFocus),
    );
    await driver.type(text);
    await until(`${text} in ${name}`, async () => (await locate(name)).value === text);
  }
  return {
    ...driver,
    locate,
    click,
    see: (name) => until(name, () => locate(name)),
    fill,
    back: () => driver.evaluate("void setTimeout(() => history.back())"),
  };
}
