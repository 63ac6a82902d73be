// Which films the list has, in which order, and which of them a long list starts with.
import type { NewsItem } from "../../protocol/types.js";
import type { Details, KnownFilm } from "../account/state.js";
import type { Entry } from "./follow-kinds.js";

/** A list of up to this many films is shown whole, and has no filter. */
export const MAX_SHORT_LIST_LENGTH = 10;
/** A row is two Tabs, and every tool under the list is to be within 25. */
export const MAX_COLLAPSED_ROWS = 7;
/** News, and films that are out now, each get this many of them before what comes next. */
const RESERVED_ROWS = 2;
const MAX_NEWS_AGE_MS = 14 * 86_400_000;

/** In their order. Each is the name of its heading's text. */
export const GROUPS = ["groupNow", "upcoming", "groupUndated", "groupOlder"] as const;
type Group = (typeof GROUPS)[number];

/** Until a film's details have come, it has only its entry. */
export interface Row extends Entry, Partial<KnownFilm> {
  /** Whether its dates have been asked for. */
  isKnown?: boolean;
  news?: NewsItem;
}

export function groupOf({ state, next }: Row): Group {
  if (state?.kind === "in_cinemas" || state?.kind === "out_now") return "groupNow";
  if (next) return "upcoming";
  return state?.kind === "out" ? "groupOlder" : "groupUndated";
}

export const byName = (a: Entry, b: Entry): number => a.name.localeCompare(b.name) || a.id - b.id;

/** What is ahead goes soonest first, and what is past latest first. */
function rankInGroup(row: Row): number {
  const { next, state, year } = row;
  if (next && groupOf(row) === "upcoming") return Date.parse(next.released_on);
  return -Date.parse(state?.day ?? `${year}`) || 0;
}

/** Each film once: those of `entries`, and those that come through a person. */
export function rowsOf(entries: Entry[], details: Details | undefined): Row[] {
  const rows = new Map<number, Row>(entries.map((entry) => [entry.id, entry]));
  for (const film of details?.films ?? []) {
    const { id, title, year } = film.movie;
    const entry = rows.get(id);
    // Where the server does not say, a film that was never followed itself came through a person.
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
  const groupIndex = (row: Row) => GROUPS.indexOf(groupOf(row));
  return [...rows.values()].sort(
    (a, b) => groupIndex(a) - groupIndex(b) || rankInGroup(a) - rankInGroup(b) || byName(a, b),
  );
}

/** The rows that a long list starts with. Older films are among them only if there are no others. */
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
