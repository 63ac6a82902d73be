import { expect, test } from "vitest";
import { variants } from "../support/full-run.js";
import { walkAsReader } from "../support/reader-journey.js";

/** Runs in the page. A title may end in an ellipsis, and nothing else may be cut off. */
function layout() {
  const all = (root) =>
    [...root.querySelectorAll("*")].flatMap((each) => [
      each,
      ...(each.shadowRoot ? all(each.shadowRoot) : []),
    ]);
  const elements = all(document.body);
  const isCutOff = (each) =>
    each.clientWidth > 1 &&
    each.scrollWidth > each.clientWidth + 1 &&
    getComputedStyle(each).overflowX !== "visible" &&
    !each.matches("input, textarea, select, [part=title]");
  const frames = elements.filter((each) => each.matches("[part=root], main, h1"));
  return {
    width: document.documentElement.scrollWidth,
    language: document.documentElement.lang,
    cutOff: elements.filter(isCutOff).map((each) => each.textContent),
    directions: [...new Set(frames.map((each) => getComputedStyle(each).direction))],
  };
}

const LANGUAGES = [
  ["ar", "rtl"],
  ["de", "ltr"],
  ["ja", "ltr"],
];

test.each(variants(LANGUAGES))(
  "in %s, a reader's way fits a phone and runs %s",
  async (language, direction) => {
    await walkAsReader(language, async (step, _, page) => {
      if (!page) return;
      expect
        .soft(await page.evaluate(layout), step)
        .toEqual({ width: 375, language, cutOff: [], directions: [direction] });
    });
  },
);
