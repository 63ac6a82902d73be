import type { Queries } from "../../schema.js";
import { createIndex, createTable, fromZero, ownedBy, required } from "./columns.js";

export async function addNews(db: Queries): Promise<void> {
  const steps = [
    db.schema.alterTable("releases").addColumn("dated_at", "text"),
    db.schema.alterTable("movies").addColumn("has_all_regions", "integer", fromZero),

    createTable(db, "news")
      .addColumn("kind", "text", required)
      .addColumn("movie_id", "integer", ownedBy("movies"))
      .addColumn("release_id", "integer", required)
      .addColumn("release_created_at", "text", required)
      .addColumn("format", "text", required)
      .addColumn("region", "text")
      .addColumn("note", "text")
      .addColumn("released_on", "text", required)
      .addColumn("was_on", "text"),
    createIndex(db, "news", "movie_id", "created_at"),

    createTable(db, "channels")
      .addColumn("user_id", "integer", ownedBy("users"))
      .addColumn("kind", "text", required)
      .addColumn("address", "text", required)
      .addColumn("token", "text", required)
      .addColumn("started_at", "text")
      .addColumn("frequency", "text", required)
      .addColumn("formats", "text", required)
      .addColumn("told_until", "text")
      .addColumn("told_ids", "text", required)
      .addColumn("last_sent_on", "text")
      .addColumn("failure", "text"),
    createIndex(db, "channels", "user_id", "kind").unique(),
    createIndex(db, "channels", "token").unique(),
    createIndex(db, "channels", "address"),

    createTable(db, "outbox")
      .addColumn("channel_id", "integer", ownedBy("channels"))
      .addColumn("kind", "text", required)
      .addColumn("attempts", "integer", fromZero)
      .addColumn("due_at", "text", required)
      .addColumn("failure", "text"),
    createIndex(db, "outbox", "channel_id", "kind").unique(),
    createIndex(db, "outbox", "kind", "id"),
  ];
  for (const step of steps) await step.execute();
}
