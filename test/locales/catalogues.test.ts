import { describe, expect, test } from "vitest";
import { CATALOGUES, languageFor } from "../../locales/catalogues.js";
import { pluralFormOf } from "../../locales/message.js";
import { translatorFor } from "../../server/language/translator.js";

const flat = (catalogue) =>
  Object.entries(catalogue).flatMap(([section, messages]) =>
    Object.entries(messages).map(([name, message]) => [`${section}.${name}`, message]),
  );
const english = new Map(flat(CATALOGUES.get("en")));
const placeholders = (text) => [...new Set(text.match(/{\w+}/g))].sort();

describe.each([...CATALOGUES])("%s", (language, catalogue) => {
  test("has every message, with the English one's placeholders", () => {
    expect(
      flat(catalogue)
        .map(([name]) => name)
        .sort(),
    ).toEqual([...english.keys()].sort());
    for (const [name, message] of flat(catalogue)) {
      const source = english.get(name);
      const isPlural = typeof source !== "string";
      // A form such as "one" may say its number as a word.
      const needed = (text) => placeholders(text).filter((each) => !isPlural || each !== "{count}");
      for (const text of isPlural ? Object.values(message) : [message]) {
        expect(text.trim(), name).not.toBe("");
        expect(needed(text), name).toEqual(needed(source.other ?? source));
      }
    }
  });

  test("has each plural form that a whole number can take", () => {
    const rules = new Intl.PluralRules(language);
    const forms = new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)));
    const plurals = flat(catalogue).filter(([, message]) => typeof message !== "string");
    expect(plurals).not.toEqual([]);
    for (const [name, message] of plurals)
      expect(Object.keys(message), name).toEqual(expect.arrayContaining([...forms]));
  });
});

test("a region's reader gets their language, and their own dates", () => {
  expect(["de-AT", "de", "en-GB", "sv"].map(languageFor)).toEqual(["de", "de", "en", undefined]);
  const days = ["de-AT", "en-GB", "en", "not a tag", null].map((tag) =>
    translatorFor(tag).day("2031-01-07"),
  );
  expect(days).toEqual(["07.01.2031", "7 Jan 2031", ...Array(3).fill("Jan 7, 2031")]);
});

test.each([
  ["pl", 1, "{count} premierę"],
  ["pl", 3, "{count} premiery"],
  ["pl", 12, "{count} premier."],
  ["pl", 22, "{count} premiery"],
  ["ar", 1, "إصدار واحد"],
  ["ar", 2, "إصداران"],
  ["ar", 3, "{count} إصدارات"],
  ["ar", 11, "{count} إصدارًا"],
  ["ar", 100, "{count} إصدار."],
])("%s counts %i releases in the right form", (language, count, words) => {
  const text = pluralFormOf(CATALOGUES.get(language).widgets.loaded, language, count);
  expect(text).toContain(words);
});

test("a reader gets the catalogue of their script, and none in another", () => {
  expect(["pt", "pt-PT", "zh-CN", "zh-Hans", "zh-TW", "es-MX", "ar-EG"].map(languageFor)).toEqual([
    "pt-BR",
    "pt-BR",
    "zh",
    "zh",
    undefined,
    "es",
    "ar",
  ]);
});

test.each([
  ["en", 1, "for 1 day,"],
  ["sv", 90, "for 90 days,"],
  ["pl", 1, "przez 1 dzień "],
  ["ja", 7, "7日間"],
  ["ar", 7, "7 أيام"],
  ["ar", 90, "90 يومًا"],
])("%s writes a period of %i days in the right form", (language, keptDays, words) => {
  expect(translatorFor(language)("privacy.loginCookie", { keptDays })).toContain(words);
});
