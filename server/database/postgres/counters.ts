import { hash } from "node:crypto";
import { sql } from "kysely";
import type { Counter, Counters } from "../../limits/rate-limiter.js";
import type { Queries } from "../schema.js";

/**
 * Hashes a key for storage, because it can contain an email address or a password that was typed
 * into the login field.
 */
const hashKey = (key: string): string => hash("sha256", key, "base64url");

/** Rate-limit counters shared by all servers that use the database. */
export class SharedCounters implements Counters {
  constructor(readonly db: Queries) {}

  async add(key: string, amount: number, endsAt: number): Promise<Counter> {
    const isRunning = sql`tallies.ends_at > ${Date.now()}`;
    const { rows } =
      await sql<Counter>`insert into tallies values (${hashKey(key)}, ${Math.max(amount, 0)}, ${endsAt})
      on conflict (key) do update set
        count = case when ${isRunning} then tallies.count + ${amount} else excluded.count end,
        ends_at = case when ${isRunning} then tallies.ends_at else excluded.ends_at end
      returning count, ends_at as "endsAt"`.execute(this.db);
    return rows[0] ?? { count: amount, endsAt };
  }

  async clear(key: string): Promise<void> {
    await sql`delete from tallies where key = ${hashKey(key)}`.execute(this.db);
  }

  async dropEnded(): Promise<void> {
    await sql`delete from tallies where ends_at < ${Date.now()}`.execute(this.db);
  }
}
