import { existsSync, realpathSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Kysely, sql } from "kysely";
import { LIMITS } from "../../limits/limits.js";
import { MemoryCounters } from "../../limits/rate-limiter.js";
import type { Database, SourceDatabase, TargetDatabase } from "../database.js";
import type { Queries, Tables } from "../schema.js";
import { sqliteChanges } from "./changes.js";
import { Connection } from "./connection.js";
import { sqliteDialect } from "./dialect.js";
import { isBusy } from "./errors.js";
import { takeOverFlushing } from "./log-flusher.js";
import { migrate, SCHEMA_VERSION, schemaCheck, schemaVersionOf } from "./migrations.js";
import { sqliteSearchIndex } from "./search.js";
import { timeSlicing } from "./slices.js";
import { backUpBeforeUpgrade, discardPendingBackup, keepPendingBackups } from "./upgrade-backup.js";

const PRAGMAS = [
  "journal_mode = wal",
  "synchronous = full",
  "foreign_keys = on",
  "journal_size_limit = 67108864",
  "cache_size = -6000",
];

const queriesOn = (connection: Connection, role: "read" | "write"): Queries =>
  new Kysely<Tables>({ dialect: sqliteDialect(connection, role), plugins: [timeSlicing] });

function setUp(connection: Connection): Connection {
  for (const pragma of PRAGMAS) connection.exec(`pragma ${pragma}`);
  return connection;
}

async function lastId(db: Queries, table: string): Promise<number> {
  const query = sql<{ seq: number }>`select seq from sqlite_sequence where name = ${table}`;
  return (await query.execute(db)).rows[0]?.seq ?? 0;
}

async function setLastId(db: Queries, table: string, id: number): Promise<void> {
  await sql`delete from sqlite_sequence where name = ${table}`.execute(db);
  await sql`insert into sqlite_sequence values (${table}, cast(${id} as integer))`.execute(db);
}

async function writeWhenFree<T>(writing: Queries, work: (db: Queries) => Promise<T>): Promise<T> {
  const deadline = Date.now() + LIMITS.writeWaitSeconds * 1000;
  for (;;) {
    try {
      return await writing.transaction().execute(work);
    } catch (error) {
      if (!isBusy(error) || Date.now() > deadline) throw error;
      await sleep(5 + Math.random() * 20);
    }
  }
}

/** Opens the write connection, and migrates the file to the given schema version. */
async function openWriter(path: string, version: number, keepsCopy: boolean) {
  const writeConnection = new Connection(path);
  const writing = queriesOn(writeConnection, "write");

  // Runs under the write lock, so that the backup misses no write and only one process makes it.
  async function upgrade(db: Queries): Promise<void> {
    const from = schemaVersionOf(writeConnection, path);
    const needsCopy = keepsCopy && from > 0 && from < version;
    if (needsCopy) backUpBeforeUpgrade(path, from);
    try {
      await migrate(db, from, version);
    } catch (error) {
      if (needsCopy) discardPendingBackup(path, from);
      throw error;
    }
  }

  try {
    // Check the version before setting any pragma, so that a rejected file stays unchanged.
    const isBehind = schemaVersionOf(writeConnection, path) < version;
    setUp(writeConnection);
    if (isBehind) await writeWhenFree(writing, upgrade);
  } catch (error) {
    writeConnection.close();
    throw error;
  }
  for (const backupPath of keepPendingBackups(path, version))
    console.error(
      `Upgraded ${path} to schema version ${version}. A copy from before is in ${backupPath}.`,
    );
  return { writeConnection, writing };
}

export async function openSqlite(path: string, { keepsCopy = true } = {}): Promise<Database> {
  const { writeConnection, writing } = await openWriter(path, SCHEMA_VERSION, keepsCopy);
  const flusher = await takeOverFlushing(writeConnection, path);
  let writes = 0;

  // Reads use their own connection, so that they don't wait for a long write.
  const readConnection = path === ":memory:" ? writeConnection : setUp(new Connection(path));
  const read = readConnection === writeConnection ? writing : queriesOn(readConnection, "read");
  const checkInWrite = schemaCheck(writeConnection);
  const checkInRead = schemaCheck(readConnection);
  return {
    location: path,
    read,
    async write(work) {
      const result = await writeWhenFree(writing, (db) => {
        // The transaction holds the write lock, so no migration can commit after this check.
        checkInWrite();
        return work(db).finally(() => writes++);
      });
      await flusher?.flush();
      return result;
    },
    checkSchema: async () => checkInRead(),
    snapshot: (work) => read.transaction().execute(work),
    search: {
      movies: sqliteSearchIndex(readConnection, read, "movies"),
      people: sqliteSearchIndex(readConnection, read, "people"),
    },
    readChanges: () => sqliteChanges(readConnection, read, () => writes),
    counters: new MemoryCounters(),
    lastId,
    setLastId,
    async close() {
      await flusher?.close();
      readConnection.close();
      writeConnection.close();
    },
  };
}

/** Creates a database file at the given schema version, which may be an old one. */
export async function createSqlite(path: string, version: number): Promise<TargetDatabase> {
  const { writeConnection, writing } = await openWriter(path, version, false);
  return {
    write: (work) => writeWhenFree(writing, work),
    setLastId,
    close: async () => writeConnection.close(),
  };
}

export function openSqliteSource(path: string): SourceDatabase {
  // Open read-only only if a write-ahead log exists. A read-write connection would checkpoint that
  // log into the file when it closes. A read-only one doesn't, but it creates an empty log if there
  // is none and can't remove it.
  const hasLog = existsSync(path) && existsSync(`${realpathSync(path)}-wal`);
  const readConnection = new Connection(path, { isReadOnly: hasLog });
  try {
    const version = schemaVersionOf(readConnection, path);
    const read = queriesOn(readConnection, "read");
    return {
      version,
      isCurrent: version === SCHEMA_VERSION,
      tables: readConnection.column<string>(
        "select name from sqlite_master where type = 'table'",
      )(),
      snapshot: (work) => read.transaction().execute(work),
      lastId,
      saveAs: (target) => readConnection.saveAs(target),
      close: async () => readConnection.close(),
    };
  } catch (error) {
    readConnection.close();
    throw error;
  }
}
