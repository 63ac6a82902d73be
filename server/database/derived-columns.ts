import { keysOf } from "../../protocol/titles/title-keys.js";
import { allWords } from "../../protocol/titles/titles.js";

/**
 * Returns the values of a title's extra lookup columns. Each is null when `search_key` is
 * sufficient, which keeps their indexes small.
 */
export function matchColumns(title: string): {
  match_key: string | null;
  short_key: string | null;
} {
  const { key, match, short } = keysOf(title);
  return { match_key: match === key ? null : match, short_key: short || null };
}

export const descriptionWords = (description: string | null | undefined): string | null =>
  description ? [...new Set(allWords(description))].join(" ") : null;
