// Normalized keys that let different spellings of a title match. `match` and `short` are stored
// with each movie, so changing either requires a migration.

import { normalize } from "../util/unicode.js";
import { allWords, spelledKey, withoutThe } from "./titles.js";

export interface TitleKeys {
  /** The result of `titleKey`. */
  key: string;
  /** Like `key`, but including a leading "The". */
  spelled: string;
  /**
   * Like `key`, but also ignoring a leading "A", how numbers are written, and some abbreviations.
   */
  match: string;
  /**
   * The `match` key of the title without its subtitle. It is "" if there is no subtitle, or if the
   * subtitle numbers a part.
   */
  short: string;
  /** Alternative keys with "ue" written as "ü" or the reverse, and likewise for "ä" and "ö". */
  respelled: string[];
}

const numbered = (words: string, step = 1, first = 1): [string, string][] =>
  words.split(" ").map((word, index) => [word, `${first + index * step}`]);

const NUMBER_WORDS = new Map([
  ...numbered("one two three four five six seven eight nine ten eleven twelve thirteen fourteen"),
  ...numbered("fifteen sixteen seventeen eighteen nineteen", 1, 15),
  ...numbered("twenty thirty forty fifty sixty seventy eighty ninety", 10, 20),
]);
const NUMERALS = new Map(numbered("i ii iii iv v vi vii viii ix x xi xii xiii xiv xv"));
const ABBREVIATIONS = new Map(Object.entries({ dr: "doctor", mr: "mister", vs: "versus" }));
/** Words that are dropped before a number, so that "Dune: Part Two" matches "Dune 2". */
const PART_WORDS = new Set(["part", "pt", "volume", "vol", "chapter", "episode"]);

const isNumber = (word = ""): boolean => /^\d+$/.test(word);

function matchWords(given: string[]): string[] {
  // One-word titles are not changed, because "Nine" and "9" are different films.
  if (given.length < 2) return given;
  const words: string[] = [];
  for (const [at, word] of given.entries()) {
    const before = given[at - 1] ?? "";
    const isNumeral = at > 0 && (word !== "i" || PART_WORDS.has(before));
    const canonical =
      NUMBER_WORDS.get(word) ??
      (isNumeral ? NUMERALS.get(word) : undefined) ??
      ABBREVIATIONS.get(word) ??
      word;
    if (at > 1 && isNumber(canonical) && PART_WORDS.has(before)) words.pop();
    const isUnits =
      before.endsWith("ty") &&
      NUMBER_WORDS.has(before) &&
      NUMBER_WORDS.has(word) &&
      +canonical < 10;
    words.push(isUnits ? `${Number(words.pop()) + Number(canonical)}` : canonical);
  }
  return words[0] === "a" || words[0] === "an" ? words.slice(1) : words;
}

/** Moves a trailing article to the front: "Matrix, The" becomes "The Matrix". */
export const withArticleFirst = (title: string): string =>
  title.replace(/^(.*\S), ?(the|an?|les?|la|el|il|der|das)$/is, "$2 $1");

function shortKey(title: string): string {
  const at = title.search(/: | [-–—] /);
  if (at < 1) return "";
  const isPart = matchWords(["", ...allWords(title.slice(at + 1))]).some(isNumber);
  return isPart ? "" : matchWords(withoutThe(allWords(title.slice(0, at)))).join("");
}

const PART =
  /^(?:(?:part|pt|partie|parte|teil|deel|volume|vol|chapter|chapitre|kapitel|episode|book|no)\.? ?(?:\d|[ivx]+\b|(?:one|two|three|four|five|six|seven|eight|nine|ten|une?|deux|trois|eins|zwei|drei|uno|dos|due|tres?)\b)|#?(?:\d{1,3}|[ivx]{1,4})$|\S+ (?:part|partie|parte|teil|chapter)$)/i;

/**
 * Whether text names a part, such as "Part Two", "Vol. 2", "II" or "2. Teil". A title with such a
 * suffix is a different film.
 */
export const namesPart = (text: string): boolean => PART.test(text);

const UMLAUT = /[äöü]|[aou]\u0308/i;
/**
 * Matches the "e" of "ae", "oe" or "ue". The "ue" in "Quelle", "Frauen" and "Feuer" is not an
 * umlaut.
 */
const TRANSLITERATED_UMLAUT = /(?<=[ao]|(?<![aeq])u)e/g;
const MAX_UMLAUTS = 3;

const transliterateUmlauts = (title: string): string => normalize(title).replace(/[äöü]/gi, "$&e");

/**
 * Whether two titles are equal once their umlauts are transliterated: "Brücke" matches "Bruecke",
 * but "Blu" does not match "Blue".
 */
export const differInUmlauts = (a: string, b: string): boolean =>
  (UMLAUT.test(a) || UMLAUT.test(b)) &&
  spelledKey(transliterateUmlauts(a)) === spelledKey(transliterateUmlauts(b));

function respelledKeys(title: string, words: string[]): string[] {
  if (UMLAUT.test(title)) return [withoutThe(allWords(transliterateUmlauts(title))).join("")];
  if (!/[aou]e/i.test(title)) return [];
  // Each "ae", "oe" or "ue" may or may not be an umlaut, as in "Goethe und die Bruecke".
  const [start = "", ...rest] = words.join(" ").split(TRANSLITERATED_UMLAUT);
  let keys = [start];
  for (const [at, part] of rest.entries())
    keys = keys.flatMap((key) => (at < MAX_UMLAUTS ? [`${key}e${part}`, key + part] : key + part));
  return keys.slice(1).map((key) => key.replaceAll(" ", ""));
}

/** Returns a title's punctuation and symbols, with all dashes unified and quotes removed. */
export const symbolsOf = (title: string): string =>
  normalize(title, "NFKC")
    .replace(/[\p{L}\p{N}\p{M}\s\p{Cf}'’‘`´"“”„«»&]/gu, "")
    .replace(/\p{Pd}/gu, "-");

const MAX_CACHED_TITLES = 5000;
const MAX_CACHED_TITLE_LENGTH = 500;
const cache = new Map<string, TitleKeys>();

/**
 * Returns a title's keys. They are cached, because each row's title is looked up, compared and
 * stored.
 */
export function keysOf(title: string): TitleKeys {
  const cached = cache.get(title);
  if (cached) return cached;
  const written = allWords(title);
  const inOrder = withArticleFirst(title);
  const words = inOrder === title ? written : allWords(inOrder);
  const keys = {
    key: withoutThe(written).join(""),
    spelled: words.join(""),
    match: matchWords(withoutThe(words)).join(""),
    short: shortKey(title),
    respelled: respelledKeys(title, withoutThe(written)),
  };
  if (cache.size >= MAX_CACHED_TITLES) cache.clear();
  if (title.length <= MAX_CACHED_TITLE_LENGTH) cache.set(title, keys);
  return keys;
}
