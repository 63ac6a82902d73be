import type { Queries } from "../../schema.js";
import { createIndex, createTable, fromZero, ownedBy, required } from "./columns.js";

export async function addLookups(db: Queries): Promise<void> {
  const enteredHere = db.selectFrom("releases").select("movie_id").where("source", "is", null);
  const steps = [
    createTable(db, "rejected_dates")
      .addColumn("movie_id", "integer", ownedBy("movies"))
      .addColumn("region", "text")
      .addColumn("format", "text", required)
      .addColumn("released_on", "text", required),
    createIndex(db, "rejected_dates", "movie_id"),
    db.schema.alterTable("people").addColumn("synced_name", "text"),
    db.schema.alterTable("people").addColumn("work_synced_at", "text"),
    // Schema version 1 did not record where a name came from. If the row was never updated, the
    // name is TMDB's.
    db
      .updateTable("people")
      .set((eb) => ({ synced_name: eb.ref("name") }))
      .where("tmdb_id", "is not", null)
      .whereRef("created_at", "=", "updated_at"),
    // Schema version 1 did not record who created a movie either. With a null popularity, every
    // synced film would count as entered by the operator.
    db
      .updateTable("movies")
      .set({ popularity: 0 })
      .where("synced_at", "is not", null)
      .where("id", "not in", enteredHere),
    createTable(db, "jobs")
      .addColumn("name", "text", required)
      .addColumn("holder", "text")
      .addColumn("held_until", "text", required)
      .addColumn("finished_at", "text")
      .addColumn("failure", "text"),
    createIndex(db, "jobs", "name").unique(),
    createTable(db, "watchlists")
      .addColumn("user_id", "integer", ownedBy("users"))
      .addColumn("row_count", "integer", required)
      .addColumn("added", "integer", fromZero)
      .addColumn("already_followed", "integer", fromZero),
    createIndex(db, "watchlists", "user_id"),
    createTable(db, "watchlist_rows")
      .addColumn("watchlist_id", "integer", ownedBy("watchlists"))
      .addColumn("state", "text", required)
      .addColumn("entry", "text", required)
      .addColumn("candidates", "text"),
    createIndex(db, "watchlist_rows", "watchlist_id"),
    createIndex(db, "watchlist_rows", "state", "watchlist_id"),
  ];
  for (const step of steps) await step.execute();
}
