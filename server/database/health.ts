import { PostgresAdapter } from "kysely";
import type { Queries } from "./schema.js";

/** Throws unless the database can be used. It changes nothing, and waits for no write. */
export async function checkHealth(db: Queries): Promise<void> {
  const movies = db.selectFrom("movies").select("id");
  const isPostgres = db.getExecutor().adapter instanceof PostgresAdapter;
  // A read-only node refuses a query that would lock rows, even if it asks for none.
  await (isPostgres ? movies.limit(0).forKeyShare() : movies.limit(1)).execute();
}
