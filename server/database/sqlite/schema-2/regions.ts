import { sql } from "kysely";
import type { Queries } from "../../schema.js";
import { createIndex, createTable, required } from "./columns.js";

export async function addRegions(db: Queries): Promise<void> {
  const steps = [
    db.schema.alterTable("releases").addColumn("region", "text"),
    db.schema.alterTable("releases").addColumn("note", "text"),
    db.schema.dropIndex("releases_movie_id_released_on_format"),
    // A unique index treats nulls as distinct, so a null region is indexed as ''.
    createIndex(db, "releases", "movie_id", "released_on", "format")
      .expression(sql`coalesce(region, '')`)
      .unique(),
    db.schema.alterTable("users").addColumn("region", "text"),
    db.schema
      .alterTable("movies")
      .addColumn("listing", "text", (column) => column.notNull().defaultTo("listed")),
    createTable(db, "settings")
      .addColumn("name", "text", required)
      .addColumn("value", "text", required),
    createIndex(db, "settings", "name").unique(),
  ];
  for (const step of steps) await step.execute();
}
