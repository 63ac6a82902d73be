// The query parameters that filter a list of releases, and their defaults.

import type { Day } from "../types.js";
import { addDays } from "../util/days.js";
import { day, language, type Rule, region, wholeNumber } from "../validation/rules.js";

/** How many days ahead `pick=popular` looks, unless `to` is given. */
const POPULAR_DAYS = 30;

export const PICK_PROBLEM = 'must be "popular"';

const regionOrAll: Rule<string> = {
  schema: { type: "string" },
  read: (given) => (given === "all" ? given : region.read(given)),
};

export const FILTER_RULES = {
  region: regionOrAll,
  from: day,
  to: day,
  movie_id: wholeNumber(1),
  language,
};

/** Parses a comma-separated parameter into sorted, distinct, lower-case words. */
export function parseWords(text: string): string[] {
  const words = text.split(",").map((word) => word.trim().toLowerCase());
  return [...new Set(words)].filter(Boolean).sort();
}

/** Returns a list's first and last day. With no `defaultFrom`, it includes past releases. */
export function dateRange(
  { from, to, pick }: { from?: Day; to?: Day; pick?: string },
  today: Day,
  defaultFrom?: Day,
): { from?: Day; to?: Day } {
  if (!pick) return { from: from ?? defaultFrom, to };
  return { from: from ?? today, to: to ?? addDays(from ?? today, POPULAR_DAYS) };
}
