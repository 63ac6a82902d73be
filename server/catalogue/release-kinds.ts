import { sql } from "kysely";
import type { Queries } from "../database/schema.js";
import { listRows } from "./query-cache.js";
import { type ReleaseFilter, releasesWithMovies } from "./releases.js";

export interface ReleaseKind {
  format: string;
  region: string | null;
}

/** Must match the index `releases_kind`. */
const KIND = sql<string>`(format || ',' || coalesce(region, ''))`;

/**
 * Selects the kinds that have a matching release. It skips from one kind to the next in the index, and
 * looks for one release of each, so its cost does not grow with the number of releases.
 */
function kindsByIndex(db: Queries, filter: ReleaseFilter) {
  const first = db.selectFrom("releases").select(KIND.as("kind")).orderBy(KIND).limit(1);
  const kind = sql.ref<string>("kinds.kind");
  const example = releasesWithMovies(db, filter)
    .select("releases.id")
    .where(KIND, "=", kind)
    .orderBy("released_on")
    .limit(1);
  const kinds = sql<{ kind: string }>`(with recursive kinds (kind) as (
      select ${first}
      union all
      select ${first.where(KIND, ">", kind)} from kinds where kind is not null
    ) select kind from kinds where ${example} is not null)`;
  return db.selectFrom(kinds.as("found")).select("kind");
}

/** Returns each combination of format and region that the matching releases have. */
export async function releaseKinds(db: Queries, filter: ReleaseFilter): Promise<ReleaseKind[]> {
  const isNarrow = (filter.movieId ?? filter.personId ?? filter.followerId) !== undefined;
  const query = isNarrow
    ? releasesWithMovies(db, filter).select(KIND.as("kind")).distinct()
    : kindsByIndex(db, filter);
  return (await listRows(db, filter, query)).map(({ kind }) => {
    const comma = kind.lastIndexOf(",");
    return { format: kind.slice(0, comma), region: kind.slice(comma + 1) || null };
  });
}
