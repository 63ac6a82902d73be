// Chooses the part of a long list that the manager needs for its first screen.

import type { Interest } from "../types.js";
import { GROUPS, groupOf, inDisplayOrder, type SortableFilm } from "./film-groups.js";

/** A list of up to this many films is sent whole, since a second request would cost more. */
export const MAX_FILMS_WITHOUT_PREVIEW = 500;
/** More than a collapsed list has rows, because any one group may have to fill all of them. */
const PREVIEW_FILMS_PER_GROUP = 20;

/**
 * Returns the ids of the films in a preview: the first of each group, those in the news, and the
 * one that was followed last, which the manager keeps visible. `interests` are oldest first.
 */
export function previewIds(
  films: SortableFilm[],
  interests: Interest[],
  inNews: number[],
): Set<number> {
  const sorted = inDisplayOrder(films);
  const leading = GROUPS.flatMap((group) =>
    sorted.filter((film) => groupOf(film) === group).slice(0, PREVIEW_FILMS_PER_GROUP),
  );
  const newest = interests.slice(-1).map(({ movie_id }) => movie_id);
  return new Set([...leading.map(({ id }) => id), ...inNews, ...newest]);
}
