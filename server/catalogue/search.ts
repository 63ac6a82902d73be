import {
  parseQuery,
  type SearchQuery,
  TYPO_SEARCH_THRESHOLD,
} from "../../protocol/titles/title-search.js";
import { titleWords } from "../../protocol/titles/titles.js";
import type { Window } from "../database/records.js";
import type { SearchColumns } from "../database/schema.js";
import type { SearchIndex } from "../database/search.js";
import { today } from "../util/days.js";
import { restrictedTo } from "./visibility.js";

export function searchColumns(text: string): SearchColumns {
  const words = titleWords(text);
  return { search_key: words.join(""), search_words: words.join(" ") };
}

/**
 * Queries each kind of match in the order that `rankMatches` uses, until at least `limit` ids are
 * found.
 */
async function bestMatches(index: SearchIndex, query: SearchQuery, limit: number) {
  const ranking = { typed: query.typed, today: today(), limit };
  const exact = await index.withKey(query.exact, ranking);
  const found = new Set(exact);
  const add = (ids: number[]): void => {
    for (const id of ids) found.add(id);
  };

  if (found.size < limit) add(await index.withKeyStart([{ key: query.key }], ranking));
  if (found.size < limit && query.words.length > 0) {
    add(await index.withWordStarts(query.words, ranking));
  }
  if (exact.length === 0 && found.size < Math.min(limit, TYPO_SEARCH_THRESHOLD)) {
    const { whole, starts } = await index.corrections(query.mistyped);
    add(await index.withKey([...whole, ...query.corrected, ...query.undated], ranking));
    if (found.size === 0) add(await index.withKeyStart([...starts, ...query.corrected], ranking));
  }
  if (found.size < limit && query.described.length > 0)
    add((await index.withDescription?.(query.described, ranking)) ?? []);
  return [...found];
}

/**
 * Returns one page of search results, best match first. Records that `load` omits don't count as
 * results.
 */
export async function search<T extends { id: number }>(
  index: SearchIndex,
  text: string,
  { offset, limit }: Window,
  load: (ids: number[]) => Promise<T[]>,
): Promise<T[]> {
  const query = parseQuery(text.replaceAll("\0", " "));
  const end = offset + limit;
  if (!query) return [];
  const records = new Map<number, T>();
  const visibleIndex = restrictedTo(index, async (ids) => {
    const loaded = await load(ids);
    for (const record of loaded) records.set(record.id, record);
    return loaded;
  });
  const ids = (await bestMatches(visibleIndex, query, end)).slice(offset, end);
  return ids.flatMap((id) => records.get(id) ?? []);
}
