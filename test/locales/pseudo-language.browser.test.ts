import { expect, onTestFinished, test } from "vitest";
import { CATALOGUES } from "../../locales/catalogues.js";
import { walkAsReader } from "../support/reader-journey.js";

/** A tag for private use. Its messages are the English ones in full-width letters. */
const PSEUDO = "qaa";

const disguised = (value) =>
  typeof value === "string"
    ? value.replace(/{\w+}|[a-z]/gi, (text) =>
        text.length > 1 ? text : String.fromCharCode(text.charCodeAt(0) + 0xfee0),
      )
    : Object.fromEntries(Object.entries(value).map(([name, each]) => [name, disguised(each)]));

/** Names, and what Intl words in English for a language that it does not know. */
const NOT_MESSAGES = [
  /United States|xn--\w+/g,
  ...[...CATALOGUES.values()].map(({ layout }) => layout.ownLanguage),
  ...["MovieList", "TMDB", PSEUDO],
  /Tomorrow|In \d+ (day|week|month|year)s?/g,
  /\d (day|minute)s/g,
  /(https?|webcal):\S+/g,
  /\b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*/g,
];

test("no word on a reader's way bypasses the catalogue", async () => {
  CATALOGUES.set(PSEUDO, disguised(CATALOGUES.get("en")));
  onTestFinished(() => CATALOGUES.delete(PSEUDO));
  const bypassing = {};
  await walkAsReader(PSEUDO, (step, text) => {
    expect(text, step).toMatch(/[ａ-ｚ]{3}/);
    const words = NOT_MESSAGES.reduce((rest, name) => rest.replaceAll(name, ""), text).match(
      /[a-z]{2,}/gi,
    );
    if (words) bypassing[step] = words.join(" ");
  });
  expect(bypassing).toEqual({});
});
