// How typed text is matched to a title or a name.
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
  // Most titles are this plain, and need none of the rest.
  const plain = /^[a-z\d ,.:!?-]*$/i.test(text) && text.toLowerCase().match(/[a-z\d]+/g);
  if (plain) return plain;
  const unaccented = normalize(text.replace(/[™®©'’‘`´ʼ]/g, ""), "NFKD")
    .toLowerCase()
    // Only accents go. The marks of other scripts, such as dakuten and vowel signs, spell words.
    .replace(/[\u0300-\u036f]|\p{Default_Ignorable_Code_Point}/gu, "");
  const folded = normalize(unaccented)
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replaceAll("&", " and ")
    .replace(/\p{Script=Han}/gu, " $& ");
  // A title such as "$" or "®" has no letters, and is its own word.
  return (
    folded.match(/[\p{L}\p{N}\p{M}]+/gu) ?? (folded.trim() || normalize(text)).match(/\S+/g) ?? []
  );
}

export function withoutThe(words: string[]): string[] {
  const rest = words.length > 1 && words[0] === "the" ? words.slice(1) : words;
  return rest.length > 1 && rest.at(-1) === "the" ? rest.slice(0, -1) : rest;
}

export const titleWords = (text: string): string[] => withoutThe(allWords(text));

/** Ignores case, accents, punctuation, spaces, & or "and", and a leading or trailing "The". */
export const titleKey = (text: string): string => titleWords(text).join("");

/** The key with its "The" kept, which a typo can hit too. */
export const spelledKey = (text: string): string => allWords(text).join("");

export interface Titled {
  title: string;
  year: number | null;
}

/** The ways to read typed text, best first: "Dune (1984)" is a title, or else Dune of 1984. */
export function readings(text: string): Titled[] {
  const whole = { title: text.trim(), year: null };
  const [, title, year] =
    /^(.*[^\s,([])[\s,([]+((?:18|19|20|21)\d\d)[)\]]?$/su.exec(whole.title) ?? [];
  return title ? [whole, { title, year: Number(year) }] : [whole];
}

/** Keeps the items that pass, unless none does. */
export function prefer<T>(items: T[], passes: (item: T) => boolean): T[] {
  const passing = items.filter(passes);
  return passing.length > 0 ? passing : items;
}

/** Of items with the typed text's key, those spelled as typed; failing that, but for case. */
export function bestSpelled<T>(items: T[], typed: string, textOf: (item: T) => string): T[] {
  const wanted = normalize(typed.trim());
  const lowerCase = wanted.toLowerCase();
  const alike = prefer(items, (item) => textOf(item).toLowerCase() === lowerCase);
  return prefer(alike, (item) => textOf(item) === wanted);
}
