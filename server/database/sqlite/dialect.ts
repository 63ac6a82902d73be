import { type Dialect, type SqliteDatabase, SqliteDialect, type SqliteStatement } from "kysely";
import { LRUCache } from "lru-cache";
import { BUSY_TIMEOUT_MS, type Connection } from "./connection.js";

/** Kysely requires `iterate`, but we never stream results. */
const iterate = () => [].values();

/**
 * Creates a Kysely dialect that caches prepared statements. On the write connection, transactions
 * take the write lock as they begin.
 */
export function sqliteDialect(connection: Connection, role: "read" | "write"): Dialect {
  const statements = new LRUCache<string, SqliteStatement>({
    max: 200,
    maxSize: 200_000,
    sizeCalculation: (_statement, query) => query.length,
    memoMethod: (query) => ({ ...connection.prepare(query), iterate }),
  });
  const step = (run: () => void) => ({
    reader: false,
    all: () => [],
    iterate,
    run: () => {
      run();
      return { changes: 0, lastInsertRowid: 0 };
    },
  });
  // Fail immediately if the database is locked, and let the caller retry. SQLite's own wait would
  // block the only thread, and with it every read.
  const begin = step(() => {
    connection.exec("pragma busy_timeout = 0");
    try {
      connection.exec("begin immediate");
    } finally {
      connection.exec(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}`);
    }
  });
  // SQLite rolls back by itself when the disk is full, and a second rollback would fail and mask
  // that error.
  const rollback = step(() => connection.inTransaction && connection.exec("rollback"));

  const database: SqliteDatabase = {
    close: () => connection.close(),
    prepare: (query) =>
      query === "begin" && role === "write"
        ? begin
        : query === "rollback"
          ? rollback
          : statements.memo(query),
  };
  return new SqliteDialect({ database });
}
