import { sql } from "kysely";
import type { Queries } from "../../schema.js";
import { createIndex, createTable, fromZero, ownedBy, required } from "./columns.js";

export async function addSiteGrants(db: Queries): Promise<void> {
  const steps = [
    createTable(db, "site_grants")
      .addColumn("user_id", "integer", ownedBy("users"))
      .addColumn("origin", "text", required)
      .addColumn("feed_key", "text", required),
    createIndex(db, "site_grants", "user_id", "origin").unique(),
    db.schema.alterTable("users").addColumn("sites_know_feed_key", "integer", fromZero),
    db.schema.alterTable("keys").addColumn("knows_feed_key", "integer", fromZero),
    // Schema version 1 returned the user's own feed key to every caller, and did not record who
    // asked.
    db.updateTable("users").set({ sites_know_feed_key: 1 }),
    db.updateTable("keys").set({ knows_feed_key: 1 }).where("kind", "=", "api"),
  ];
  for (const step of steps) await step.execute();
  await sql`insert into site_grants (user_id, origin, feed_key, created_at, updated_at)
    select user_id, label, lower(hex(randomblob(24))), min(created_at), min(created_at)
    from keys where kind = 'site' group by user_id, label`.execute(db);
}
