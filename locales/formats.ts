import type { formats } from "./en/formats.js";

type Words = Record<keyof typeof formats, string>;

const isNamed = (text: string, words: Words): text is keyof Words => Object.hasOwn(words, text);

/** The formats and notes that MovieList itself writes have words. An operator's own stay as typed. */
export const formatWord = (text: string, words: Words): string =>
  isNamed(text, words) ? words[text] : text;

/** A release's format as it is shown, with its note: "In cinemas, limited". */
export const describeFormat = (
  { format, note }: { format: string; note?: string | null },
  words: Words,
): string => [format, ...(note ? [note] : [])].map((text) => formatWord(text, words)).join(", ");
