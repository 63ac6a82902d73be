// The order of a user's films. The manager sorts by it, and the server chooses a preview by it.

import type { FollowedFilm } from "../types.js";

/** The groups in display order. Each is also the text name of its heading. */
export const GROUPS = ["groupNow", "upcoming", "groupUndated", "groupOlder"] as const;
export type Group = (typeof GROUPS)[number];

/** What decides a film's position. Servers before 1.2 send `next`, but no `state`. */
export interface SortableFilm extends Partial<Pick<FollowedFilm, "state" | "next">> {
  id: number;
  name: string;
  year?: number | null;
}

export function groupOf({ state, next }: SortableFilm): Group {
  if (state?.kind === "in_cinemas" || state?.kind === "out_now") return "groupNow";
  if (next || state?.kind === "coming") return "upcoming";
  return state?.kind === "out" ? "groupOlder" : "groupUndated";
}

export const byName = (a: SortableFilm, b: SortableFilm): number =>
  a.name.localeCompare(b.name) || a.id - b.id;

/** Returns a sort key: soonest first for upcoming films, and most recent first for the others. */
function rankInGroup(film: SortableFilm): number {
  const { next, state, year } = film;
  if (groupOf(film) === "upcoming") return Date.parse(`${next?.released_on ?? state?.day}`);
  return -Date.parse(state?.day ?? `${year}`) || 0;
}

/** Returns the films sorted by group, then by date, and then by name. */
export const inDisplayOrder = <Film extends SortableFilm>(films: Film[]): Film[] =>
  films
    .map((film) => ({ film, group: GROUPS.indexOf(groupOf(film)), rank: rankInGroup(film) }))
    .sort((a, b) => a.group - b.group || a.rank - b.rank || byName(a.film, b.film))
    .map(({ film }) => film);
