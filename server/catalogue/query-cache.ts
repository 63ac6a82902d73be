// Caches the rows of the public release lists by their SQL, so that lists that differ only in
// presentation, such as accent or language, share one query.

import type { Compilable } from "kysely";
import type { Queries } from "../database/schema.js";
import type { ScopedCache } from "../database/scoped-cache.js";
import { LISTED } from "../database/scopes.js";
import type { Viewer } from "./visibility.js";

/** The parts of a release filter that decide whether its result can be shared. */
interface Audience {
  isListed?: boolean;
  viewer?: Viewer;
  followerId?: number;
  personId?: number;
  ids?: number[];
}

/** Keyed by the connection that is registered, so that a transaction always reads the database. */
const caches = new WeakMap<Queries, ScopedCache>();

export function cacheListQueries(db: Queries, cache: ScopedCache): void {
  caches.set(db, cache);
}

/** Whether a filter's result is the same for everyone, and changes only with the listed movies. */
const isPublic = ({ isListed, viewer, followerId, personId, ids }: Audience): boolean =>
  !!isListed && !viewer && !ids && followerId === undefined && personId === undefined;

/** Runs a query that selects by `filter`. The rows may be shared, so callers must not change them. */
export async function listRows<Row>(
  db: Queries,
  filter: Audience,
  query: Compilable<Row>,
): Promise<readonly Row[]> {
  const compiled = query.compile();
  const run = async () => (await db.executeQuery(compiled)).rows;
  const cache = isPublic(filter) && caches.get(db);
  if (!cache) return run();
  return cache.getOrBuild({
    key: `${compiled.sql} ${JSON.stringify(compiled.parameters)}`,
    scope: LISTED,
    async build() {
      const value = await run();
      // As objects, rows take about twice as much memory as their JSON.
      return { value, size: 2 * JSON.stringify(value).length };
    },
  });
}
