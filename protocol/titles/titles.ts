// Normalizes titles and names so that typed text can be matched to them.
import { normalize } from "../util/unicode.js";

const PLAIN_LETTERS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
  ς: "σ",
};

export function allWords(text: string): string[] {
  // Fast path: most titles are simple ASCII and need no Unicode normalization.
  const plain = /^[a-z\d ,.:!?-]*$/i.test(text) && text.toLowerCase().match(/[a-z\d]+/g);
  if (plain) return plain;
  const unaccented = normalize(text.replace(/[™®©'’‘`´ʼ]/g, ""), "NFKD")
    .toLowerCase()
    // Only accents are removed. Marks in other scripts, such as dakuten and vowel signs, are part
    // of the spelling.
    .replace(/[\u0300-\u036f]|\p{Default_Ignorable_Code_Point}/gu, "");
  const folded = normalize(unaccented)
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replaceAll("&", " and ")
    .replace(/\p{Script=Han}/gu, " $& ");
  // A title without letters, such as "$" or "®", is used as its own word.
  return (
    folded.match(/[\p{L}\p{N}\p{M}]+/gu) ?? (folded.trim() || normalize(text)).match(/\S+/g) ?? []
  );
}

export function withoutThe(words: string[]): string[] {
  const rest = words.length > 1 && words[0] === "the" ? words.slice(1) : words;
  return rest.length > 1 && rest.at(-1) === "the" ? rest.slice(0, -1) : rest;
}

export const titleWords = (text: string): string[] => withoutThe(allWords(text));

/**
 * Returns a key that ignores case, accents, punctuation, spaces, "&" versus "and", and a leading or
 * trailing "The".
 */
export const titleKey = (text: string): string => titleWords(text).join("");

/** Like `titleKey`, but including "The", because that word can have a typo too. */
export const spelledKey = (text: string): string => allWords(text).join("");

export interface Titled {
  title: string;
  year: number | null;
}

/**
 * Returns the interpretations of typed text, best first: "Dune (1984)" is either a whole title, or
 * "Dune" with the year 1984.
 */
export function titleInterpretations(text: string): Titled[] {
  const whole = { title: text.trim(), year: null };
  const [, title, year] =
    /^(.*[^\s,([])[\s,([]+((?:18|19|20|21)\d\d)[)\]]?$/su.exec(whole.title) ?? [];
  return title ? [whole, { title, year: Number(year) }] : [whole];
}

/** Returns the items that pass the test, or all items if none does. */
export function prefer<T>(items: T[], passes: (item: T) => boolean): T[] {
  const passing = items.filter(passes);
  return passing.length > 0 ? passing : items;
}

/**
 * Narrows items that share a title key to those spelled exactly as typed, or failing that to those
 * that differ only in case. Returns all items if there are none of either.
 */
export function bestSpelled<T>(items: T[], typed: string, textOf: (item: T) => string): T[] {
  const wanted = normalize(typed.trim());
  const lowerCase = wanted.toLowerCase();
  const alike = prefer(items, (item) => textOf(item).toLowerCase() === lowerCase);
  return prefer(alike, (item) => textOf(item) === wanted);
}
