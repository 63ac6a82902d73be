import { setTimeout as sleep } from "node:timers/promises";
import { HandleEmptyInListsPlugin, Kysely, replaceWithNoncontingentExpression, sql } from "kysely";
import { LIMITS } from "../../limits/limits.js";
import type { Database } from "../database.js";
import { StorageError } from "../errors.js";
import type { Queries, Tables } from "../schema.js";
import { budgetFor } from "./budget.js";
import { CHANGE_RETENTION_MS, changePruner, postgresChanges } from "./changes.js";
import { SharedCounters } from "./counters.js";
import { dialectOf } from "./dialect.js";
import { isContention } from "./errors.js";
import { retryAfterFailover } from "./failover.js";
import { checkSchema, holdSchema, migrate } from "./migrations.js";
import { Pool, type Purpose } from "./pool.js";
import { postgresSearchIndex } from "./search.js";
import { configOf } from "./tls.js";

const sequenceOf = (table: string) => sql`pg_get_serial_sequence(${table}, 'id')::regclass`;

interface PostgresDatabase extends Database {
  /** Migrates to the current schema version, and returns the roles that lost access. */
  migrate(): Promise<string[]>;
}

export async function openPostgres(url: string): Promise<PostgresDatabase> {
  // A URL that names a Unix socket directory in its query has no host, so supply one for the check.
  if (!URL.canParse(url.replace("@/", "@localhost/"))) {
    throw new StorageError(
      "The database's address must be like postgres://user@host/name, with odd characters in its password percent-encoded.",
    );
  }
  const pool = new Pool(configOf(url), budgetFor(url));
  const connect = (purpose: Purpose): Queries =>
    new Kysely<Tables>({
      dialect: dialectOf(pool, purpose),
      plugins: [new HandleEmptyInListsPlugin({ strategy: replaceWithNoncontingentExpression })],
    });
  const [read, writing] = [connect("read"), connect("write")];
  const counters = new SharedCounters(read);
  const pruneChanges = changePruner(read);
  // Failures are ignored, because the next run does the same cleanup.
  const cleanupTimer = setInterval(
    () => Promise.allSettled([pruneChanges(), counters.dropEnded()]),
    CHANGE_RETENTION_MS,
  ).unref();
  let writes = 0;

  async function transact<T>(work: (db: Queries) => Promise<T>): Promise<T> {
    const deadline = Date.now() + LIMITS.writeWaitSeconds * 1000;
    for (let attempt = 1; ; attempt++) {
      try {
        return await retryAfterFailover(() =>
          writing.transaction().setIsolationLevel("read committed").execute(work),
        );
      } catch (error) {
        if (!isContention(error) || Date.now() > deadline) throw error;
        // Back off without holding a connection, so that any number of writes can wait for an
        // import.
        await sleep(Math.random() * Math.min(50 * attempt, 1000));
      } finally {
        writes++;
      }
    }
  }

  let closing: Promise<unknown> | undefined;
  async function close(): Promise<void> {
    clearInterval(cleanupTimer);
    closing ??= pool.close();
    await closing;
  }

  return {
    location: url,
    read,
    write: (work) => transact((db) => holdSchema(db).then(() => work(db))),
    checkSchema: () => checkSchema(read),
    migrate: () => transact(migrate),
    snapshot: (work) => read.transaction().setIsolationLevel("repeatable read").execute(work),
    search: {
      movies: postgresSearchIndex(read, "movies"),
      people: postgresSearchIndex(read, "people"),
    },
    readChanges: () => postgresChanges(read, () => writes),
    counters,
    lastId: async (db, table) =>
      (
        await sql<{
          id: number | null;
        }>`select pg_sequence_last_value(${sequenceOf(table)}) as id`.execute(db)
      ).rows[0]?.id ?? 0,
    setLastId: async (db, table, id) =>
      void (await sql`select setval(${sequenceOf(table)}, ${Math.max(id, 1)}, ${id > 0})`.execute(
        db,
      )),
    close,
  };
}
