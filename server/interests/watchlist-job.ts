import { lockUser } from "../accounts/transactions.js";
import { inParallel } from "../background/tasks.js";
import type { Database } from "../database/database.js";
import { withLease } from "../database/leases.js";
import { hasRows, remove, updateRow } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { type TmdbClient, TmdbError } from "../tmdb/client.js";
import { type Source, withOptions, withSettings } from "../tmdb/source.js";
import { follow, MOVIES, TooManyInterestsError } from "./interests.js";
import { type Found, lookUpRow } from "./watchlist-lookup.js";

/**
 * Rows taken from each watchlist per round, so that a long watchlist does not hold up the others.
 */
const ROWS_PER_ROUND = 24;
const CONCURRENCY = 6;
/** After this many consecutive failures, TMDB is assumed to be unavailable. */
const MAX_CONSECUTIVE_FAILURES = 12;

interface PendingRow {
  id: number;
  watchlist_id: number;
  user_id: number;
  entry: string;
}

const pendingRows = (db: Queries) => db.selectFrom("watchlist_rows").where("state", "=", "pending");

/**
 * Saves a row's lookup result. The row and the follow change in one transaction, so that a crash
 * neither loses nor repeats the row.
 */
async function saveOutcome(db: Queries, row: PendingRow, found: Found) {
  await lockUser(db, row.user_id);
  if (!(await hasRows(pendingRows(db).where("id", "=", row.id)))) return;
  const markAs = (state: "ambiguous" | "unknown" | "guessed", candidates: object[]) =>
    updateRow(db, "watchlist_rows", row.id, { state, candidates: JSON.stringify(candidates) });
  if (Array.isArray(found)) return markAs(found.length > 0 ? "ambiguous" : "unknown", found);
  const [added] = await follow(db, MOVIES, row.user_id, [found.movieId]);
  const count = added ? "added" : "already_followed";
  await db
    .updateTable("watchlists")
    .set((eb) => ({ [count]: eb(count, "+", 1) }))
    .where("id", "=", row.watchlist_id)
    .execute();
  if (found.isGuess) await markAs("guessed", [{ movie_id: found.movieId }]);
  else await remove(db, "watchlist_rows", row.id);
}

async function processRow(database: Database, tmdb: Source, row: PendingRow): Promise<void> {
  try {
    const found = await lookUpRow(
      database,
      { ...tmdb, userId: row.user_id },
      JSON.parse(row.entry),
    );
    await database.write((db) => saveOutcome(db, row, found));
  } catch (error) {
    const isPermanent =
      error instanceof TooManyInterestsError || (error instanceof TmdbError && error.isPermanent);
    if (!isPermanent) throw error;
    await database.write((db) => saveOutcome(db, row, []));
  }
}

/**
 * Returns the next pending rows of each watchlist. `tried` tracks the last row id that this run
 * took from each.
 */
async function nextRound(db: Queries, tried: Map<number, number>): Promise<PendingRow[]> {
  const rows: PendingRow[] = [];
  const watchlists = await pendingRows(db).select("watchlist_id").distinct().execute();
  for (const { watchlist_id } of watchlists) {
    const next = await pendingRows(db)
      .innerJoin("watchlists", "watchlists.id", "watchlist_id")
      .select(["watchlist_rows.id", "watchlist_id", "user_id", "entry"])
      .where("watchlist_id", "=", watchlist_id)
      .where("watchlist_rows.id", ">", tried.get(watchlist_id) ?? 0)
      .orderBy("watchlist_rows.id")
      .limit(ROWS_PER_ROUND)
      .execute();
    for (const { id } of next) tried.set(watchlist_id, id);
    rows.push(...next);
  }
  return rows;
}

/**
 * Looks up each pending row once. After a temporary TMDB failure, a row stays pending for the next
 * run.
 */
export async function lookUpWatchlists(
  database: Database,
  client: TmdbClient,
  stopping: AbortSignal,
): Promise<void> {
  const { read } = database;
  if (!(await hasRows(pendingRows(read)))) return;
  await withLease(database, "watchlists", stopping, async (signal) => {
    const tmdb = await withSettings(read, withOptions(client, { priority: "following", signal }));
    const tried = new Map<number, number>();
    let failures: TmdbError[] = [];
    while (true) {
      const rows = await nextRound(read, tried);
      if (rows.length === 0) break;
      await inParallel(rows, CONCURRENCY, async (row) => {
        try {
          await processRow(database, tmdb, row);
          failures = [];
        } catch (error) {
          if (!(error instanceof TmdbError) || failures.push(error) >= MAX_CONSECUTIVE_FAILURES)
            throw error;
        }
      });
    }
    if (failures[0]) throw failures[0];
  });
}
