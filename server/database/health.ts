import { PostgresAdapter } from "kysely";
import type { Database } from "./database.js";

/** Throws if the database is unusable. Changes nothing, and does not wait for running writes. */
export async function checkHealth({ read: db, checkSchema }: Database): Promise<void> {
  await checkSchema();
  const movies = db.selectFrom("movies").select("id");
  const isPostgres = db.getExecutor().adapter instanceof PostgresAdapter;
  // A read-only PostgreSQL node rejects a locking query, even one that selects no rows.
  await (isPostgres ? movies.limit(0).forKeyShare() : movies.limit(1)).execute();
}
