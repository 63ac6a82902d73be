import * as v from "valibot";
import type { Window } from "../database/records.js";
import { LIMITS } from "../limits/limits.js";

export interface Paging {
  page: number;
  limit: number;
}

export interface Page<T> {
  records: T[];
  headers: Record<string, string>;
}

export const DEFAULT_PAGE_SIZE = 20;
const NOT_POSITIVE = "must be a whole number from 1";

export const positiveNumber = (fallback: number, max = Number.POSITIVE_INFINITY) =>
  v.pipe(
    v.optional(v.string(), ""),
    v.trim(),
    v.regex(/^\d{0,12}$/, NOT_POSITIVE),
    v.transform((digits) => (digits ? Math.min(Number(digits), max) : fallback)),
    v.number(),
    v.integer(),
    v.minValue(1, NOT_POSITIVE),
  );

/** Schema for an optional text query parameter, which defaults to "". */
export const queryText = v.pipe(
  v.optional(v.string(), ""),
  v.trim(),
  v.maxLength(LIMITS.queryCharacters, `is over the limit of ${LIMITS.queryCharacters} characters`),
);

export const pagingQuery = v.object({
  page: positiveNumber(1),
  limit: positiveNumber(DEFAULT_PAGE_SIZE, LIMITS.pageSize),
});

export const searchQuery = v.object({ query: queryText, ...pagingQuery.entries });

/** Appends the non-empty parameters to a URL's query string. */
export function withQuery(url: string, parameters: object): string {
  const given = Object.entries(parameters).map(([name, value]) => [name, `${value ?? ""}`]);
  const query = new URLSearchParams(given.filter(([, value]) => value));
  return query.size > 0 ? `${url}${url.includes("?") ? "&" : "?"}${query}` : url;
}

/**
 * Loads one page of records. If there are more, adds a Link header to the next page with the same
 * validated query.
 */
export async function loadPage<T>(
  url: string,
  { page, limit, ...otherParameters }: Paging,
  load: (window: Window) => Promise<T[]>,
): Promise<Page<T>> {
  const records = await load({ offset: (page - 1) * limit, limit: limit + 1 });
  if (records.length <= limit) return { records, headers: {} };
  const next = withQuery(url, { ...otherParameters, page: page + 1, limit });
  return { records: records.slice(0, limit), headers: { Link: `<${next}>; rel="next"` } };
}
