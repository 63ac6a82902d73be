import { setImmediate as nextTurn } from "node:timers/promises";
import {
  isSettled,
  matchEntries,
  noMatches,
  type WatchlistEntry,
} from "../../protocol/watchlists/watchlist.js";
import { Semaphore } from "../background/tasks.js";
import { loadKnownMovies } from "../catalogue/known-movies.js";
import type { Database } from "../database/database.js";
import { countRows, inBatches, insertRow, insertRows } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import { RateLimitError } from "../errors/errors.js";
import { withWorker } from "../http/worker.js";
import { WORKBOOK } from "../importing/files/xlsx.js";
import { watchlistJob } from "../importing/watchlist.js";
import { LIMITS } from "../limits/limits.js";
import { follow, MOVIES } from "./interests.js";

type State = Tables["watchlist_rows"]["state"];

/** The event loop gets a turn between batches, so that other requests are served. */
const ROWS_PER_BATCH = 100;
const RETRY_SECONDS = 300;

const toRow = (state: State, entry: object, candidates?: object) => ({
  state,
  entry: JSON.stringify(entry),
  candidates: candidates ? JSON.stringify(candidates) : null,
});

/**
 * Deletes the user's finished uploads, and throws if the new rows would exceed the limit on pending
 * rows. An earlier upload is kept until all of its rows have been looked up.
 */
async function makeRoom(db: Queries, userId: number, rows: number): Promise<void> {
  const pending = db
    .selectFrom("watchlist_rows")
    .innerJoin("watchlists", "watchlists.id", "watchlist_id")
    .where("state", "=", "pending")
    .where("user_id", "=", userId);
  await db
    .deleteFrom("watchlists")
    .where("user_id", "=", userId)
    .where("id", "not in", pending.select("watchlist_id"))
    .execute();
  const count = await countRows(pending);
  if (count + rows <= LIMITS.watchlistRows) return;
  throw new RateLimitError(
    `${count} rows of your last watchlist are still being looked up, and the limit is ` +
      `${LIMITS.watchlistRows}. Try again when that is done.`,
    RETRY_SECONDS,
  );
}

/**
 * Follows the rows that match the catalogue, and stores the rest. If TMDB lookups are enabled,
 * uncertain rows are left pending for the background job.
 */
async function followEntries(
  { read, write }: Pick<Database, "read" | "write">,
  user_id: number,
  entries: WatchlistEntry[],
  hasLookups: boolean,
  signal?: AbortSignal,
): Promise<void> {
  const pending: WatchlistEntry[] = [];
  const matches = noMatches();
  for (const batch of inBatches(entries, ROWS_PER_BATCH)) {
    const known = await loadKnownMovies(read, batch);
    const ours = new Set(batch.filter((entry) => !hasLookups || isSettled(entry, known)));
    pending.push(...batch.filter((entry) => !ours.has(entry)));
    matchEntries([...ours], known, matches);
    await nextTurn();
    signal?.throwIfAborted();
  }
  const { movieIds, unknown, ambiguous, not_movies, seen, guessed } = matches;
  const rows = [
    ...pending.map((entry) => toRow("pending", entry)),
    ...unknown.map((entry) => toRow("unknown", entry)),
    ...ambiguous.map(({ candidates, ...entry }) => toRow("ambiguous", entry, candidates)),
    ...not_movies.map((entry) => toRow("not_movie", entry)),
    ...seen.map((entry) => toRow("seen", entry)),
    ...guessed.map(({ movie, ...entry }) => toRow("guessed", entry, [{ movie_id: movie.id }])),
  ];
  await write(async (db) => {
    await makeRoom(db, user_id, pending.length);
    const added = (await follow(db, MOVIES, user_id, movieIds)).length;
    const counts = { row_count: entries.length, added, already_followed: movieIds.length - added };
    const watchlist_id = await insertRow(db, "watchlists", { user_id, ...counts });
    const values = rows.map((row) => ({ ...row, watchlist_id }));
    await insertRows(db, "watchlist_rows", values);
  });
}

/**
 * Spreadsheets are imported one at a time, because each can use half of the server's memory budget.
 */
const spreadsheets = new Semaphore(1);

/**
 * Imports an uploaded watchlist. The worker slot is held until the rows are stored, so that parsed
 * lists don't pile up in memory.
 */
export function importWatchlist(
  database: Pick<Database, "read" | "write">,
  userId: number,
  file: Buffer,
  hasLookups: boolean,
  signal?: AbortSignal,
): Promise<void> {
  const read = () =>
    withWorker(signal, async (run) =>
      followEntries(database, userId, await run(watchlistJob, file), hasLookups, signal),
    );
  // A ZIP archive stores its file names uncompressed, so they can be found without unpacking.
  const isSpreadsheet = file.includes(WORKBOOK) || file.includes(".xlsx");
  return isSpreadsheet ? spreadsheets.run(read, signal) : read();
}
