// What is off the public lists can tell that someone follows it, and since when. So lists and
// searches show it only to its followers and to administrators. Its own address stays open.

import type { ExpressionBuilder } from "kysely";
import { followedBy } from "../database/follows.js";
import { inBatches } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import type { Ranking, SearchIndex } from "../database/search.js";

/** Who is looking. Null is a stranger. */
export type Viewer = { id: number; admin: 0 | 1 } | null;

export const isMovieVisible =
  (db: Queries, viewer: Viewer) => (eb: ExpressionBuilder<Tables, "movies">) => {
    if (viewer?.admin) return eb.lit(true);
    const isListed = eb("movies.listing", "=", "listed");
    return viewer ? isListed.or("movies.id", "in", followedBy(db, viewer.id)) : isListed;
  };

/** The operator's own people are public. Those from TMDB came in with a film, or for a follower. */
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

/** An index that finds only the records that `load` gives, and still fills each page. */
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
