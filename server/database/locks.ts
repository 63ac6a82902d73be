// Database locks are no-ops on SQLite, which has only one writer at a time. On PostgreSQL, each is
// held until the transaction ends.
import { PostgresAdapter, sql } from "kysely";
import type { Queries } from "./schema.js";

const hasManyWriters = (db: Queries): boolean =>
  db.getExecutor().adapter instanceof PostgresAdapter;

/**
 * Serializes the transactions that take the same lock. A write to the catalogue should take its
 * lock before doing anything else, because after a short wait the transaction releases its
 * connection and restarts.
 */
export async function lock(db: Queries, what: "administrators" | "catalogue"): Promise<void> {
  if (hasManyWriters(db)) await sql`select take_lock(${what})`.execute(db);
}

/** Waits for in-progress follows of these movies to finish, and blocks new ones. */
export async function lockMovies(db: Queries, ids: number[]): Promise<void> {
  if (hasManyWriters(db))
    await db.selectFrom("movies").select("id").where("id", "in", ids).forUpdate().execute();
}

/** Waits for in-progress follows of these people to finish, and blocks new ones. */
export async function lockPeople(db: Queries, ids: number[]): Promise<void> {
  if (hasManyWriters(db))
    await db.selectFrom("people").select("id").where("id", "in", ids).forUpdate().execute();
}
