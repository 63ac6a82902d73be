import { sql } from "kysely";
import { type Change, type ChangePoller, EVERYTHING, MAX_CHANGES } from "../changes.js";
import type { Queries } from "../schema.js";

/**
 * Minimum time between queries, unless this process has written. Another server's write becomes
 * visible within this time.
 */
const MIN_POLL_INTERVAL_MS = 100;

/** Minimum time that a change stays in the table after its transaction has ended. */
export const CHANGE_RETENTION_MS = 300_000;

/**
 * Matches changes from another cluster, which a restored dump can contain. Their transaction ids
 * appear to be in the future.
 */
const IS_FOREIGN = sql`(xid >= pg_snapshot_xmax(pg_current_snapshot()))`;

/**
 * Creates a poller that tracks its position as a snapshot: a change is new if the previous snapshot
 * could not see it. An id would not work as a cursor, because ids are assigned before the commit
 * and not in commit order. Unlike NOTIFY, polling misses nothing when a connection drops.
 */
export function postgresChanges(db: Queries, ownWrites: () => number): ChangePoller {
  let seen: { snapshot: string; at: number; writes: number } | undefined;

  return async () => {
    const [last, at, writes] = [seen, performance.now(), ownWrites()];
    if (last?.writes === writes && at - last.at < MIN_POLL_INTERVAL_MS) return [];
    // Forget the position in case the query fails. After a failure we may be connected to a
    // different database, such as a restored backup.
    seen = undefined;
    const since = last && at - last.at < CHANGE_RETENTION_MS / 2 ? last.snapshot : null;
    const {
      rows: [row],
    } = await sql<{
      snapshot: string;
      changes: Change[] | null;
    }>`select pg_current_snapshot()::text as snapshot,
      (select json_agg(fresh) from (select kind, subject from changes
        where xid >= pg_snapshot_xmin(${since}::pg_snapshot) and not pg_visible_in_snapshot(xid, ${since}::pg_snapshot)
          and not ${IS_FOREIGN}
        limit ${MAX_CHANGES + 1}) as fresh) as changes`.execute(db);
    seen = row && { snapshot: row.snapshot, at, writes };
    const changes = row?.changes ?? [];
    return since && changes.length <= MAX_CHANGES ? changes : EVERYTHING;
  };
}

/**
 * Returns a periodic task that deletes the changes that were already committed at its previous run.
 */
export function changePruner(db: Queries): () => Promise<void> {
  let horizon = "0";
  return async () => {
    await sql`delete from changes where xid < ${horizon}::xid8 or ${IS_FOREIGN}`.execute(db);
    const { rows } = await sql<{
      xmin: string;
    }>`select pg_snapshot_xmin(pg_current_snapshot())::text as xmin`.execute(db);
    horizon = rows[0]?.xmin ?? horizon;
  };
}
