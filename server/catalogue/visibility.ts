// An unlisted movie or person can reveal that someone follows it, and since when. Lists and
// searches therefore show it only to its followers and to administrators. Its own URL remains
// public.

import type { ExpressionBuilder } from "kysely";
import { followedBy } from "../database/follows.js";
import { inBatches } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import type { Ranking, SearchIndex } from "../database/search.js";

/** The user who is viewing a list, or null for an anonymous visitor. */
export type Viewer = { id: number; admin: 0 | 1 } | null;

export const isMovieVisible =
  (db: Queries, viewer: Viewer) => (eb: ExpressionBuilder<Tables, "movies">) => {
    if (viewer?.admin) return eb.lit(true);
    const isListed = eb("movies.listing", "=", "listed");
    return viewer ? isListed.or("movies.id", "in", followedBy(db, viewer.id)) : isListed;
  };

/**
 * People whom the operator created are public. People from TMDB were added with a film or for a
 * follower, so they are visible only through a visible film or to their followers.
 */
export const isPersonVisible =
  (db: Queries, viewer: Viewer) => (eb: ExpressionBuilder<Tables, "people">) => {
    if (viewer?.admin) return eb.lit(true);
    const visibleWork = db
      .selectFrom("roles")
      .innerJoin("movies", "movies.id", "roles.movie_id")
      .select("roles.id")
      .where("roles.person_id", "=", eb.ref("people.id"))
      .where(isMovieVisible(db, viewer));
    const isPublic = eb("people.popularity", "is", null).or(eb.exists(visibleWork));
    if (!viewer) return isPublic;
    const followed = db.selectFrom("person_interests").select("person_id");
    return isPublic.or("people.id", "in", followed.where("user_id", "=", viewer.id));
  };

type Finder<Match> = (match: Match, ranking: Ranking) => Promise<number[]>;

/**
 * Wraps an index so that it finds only the records that `load` returns. A query is repeated with a
 * higher limit until the page is full.
 */
export function restrictedTo(
  index: SearchIndex,
  load: (ids: number[]) => Promise<{ id: number }[]>,
): SearchIndex {
  const restricted =
    <Match>(find: Finder<Match>): Finder<Match> =>
    async (match, ranking) => {
      for (let limit = ranking.limit; ; limit *= 8) {
        const ids = await find(match, { ...ranking, limit });
        const visible = new Set<number>();
        for (const batch of inBatches(ids)) for (const { id } of await load(batch)) visible.add(id);
        if (visible.size >= ranking.limit || ids.length < limit)
          return ids.filter((id) => visible.has(id)).slice(0, ranking.limit);
      }
    };
  return {
    withKey: restricted(index.withKey),
    withKeyStart: restricted(index.withKeyStart),
    withWordStarts: restricted(index.withWordStarts),
    withDescription: index.withDescription && restricted(index.withDescription),
    corrections: index.corrections,
  };
}
