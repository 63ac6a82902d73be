// Builds and sorts the film list's rows, and chooses which of them a collapsed list shows.
import { type Group, groupOf, inDisplayOrder } from "../../protocol/releases/film-groups.js";
import type { NewsItem } from "../../protocol/types.js";
import type { Details, KnownFilm } from "../account/state.js";
import type { Entry } from "./follow-kinds.js";

/** A list of up to this many films is never collapsed, and has no filter. */
export const MAX_SHORT_LIST_LENGTH = 10;
/** Each row is two tab stops, and every tool below the list must be reachable within 25. */
export const MAX_COLLAPSED_ROWS = 7;
/**
 * Collapsed rows reserved for films with news, and again for films out now, ahead of upcoming ones.
 */
const RESERVED_ROWS = 2;
const MAX_NEWS_AGE_MS = 14 * 86_400_000;

/** A film's row. It has only the `Entry` fields until the film's details have loaded. */
export interface Row extends Entry, Partial<KnownFilm> {
  /** Whether the film's dates have been loaded, even if it has none. */
  isKnown?: boolean;
  news?: NewsItem;
}

/** Returns one sorted row per film, from `entries` and from the films of followed people. */
export function rowsOf(entries: Entry[], details: Details | undefined): Row[] {
  const rows = new Map<number, Row>(entries.map((entry) => [entry.id, entry]));
  for (const film of details?.films ?? []) {
    const { id, title, year } = film.movie;
    const entry = rows.get(id);
    // If the server omits `people`, a film that was not followed directly came through a person.
    const isViaPerson = film.people ? film.people[0] : !details?.movieIds.includes(id);
    if (entry || isViaPerson) rows.set(id, { id, name: title, year, ...entry, ...film });
  }
  for (const id of details?.movieIds ?? []) {
    const row = rows.get(id);
    if (row) row.isKnown = true;
  }
  for (const news of details?.news ?? []) {
    const row = rows.get(news.release.movie_id);
    if (row && Date.now() - Date.parse(news.created_at) < MAX_NEWS_AGE_MS) row.news ??= news;
  }
  return inDisplayOrder([...rows.values()]);
}

/**
 * Chooses the rows of a collapsed list. Older films fill it only if the list has nothing else.
 */
export function firstRows(rows: Row[], count: number, isPinned: (row: Row) => boolean): Row[] {
  const inGroup = (group: Group) => rows.filter((row) => groupOf(row) === group);
  const current = rows.filter((row) => groupOf(row) !== "groupOlder");
  const byUrgency = new Set([
    ...rows.filter(isPinned),
    ...rows.filter(({ news }) => news).slice(0, RESERVED_ROWS),
    ...inGroup("groupNow").slice(0, RESERVED_ROWS),
    ...inGroup("upcoming"),
    ...(current[0] ? current : rows),
  ]);
  const chosen = [...byUrgency].slice(0, count);
  return rows.filter((row) => chosen.includes(row));
}
