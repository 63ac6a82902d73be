// SQLite flushes each commit to disk on the calling thread, which was half the cost of a follow, and
// time in which nobody else was served. So SQLite is told not to, and its write-ahead log is flushed on
// Node's thread pool instead, before the write resolves. An acknowledged write is as durable as before.

import { open, realpath } from "node:fs/promises";
import { StorageError } from "../errors.js";
import type { Connection } from "./connection.js";

export interface LogFlusher {
  /** Resolves when every commit so far is on disk. */
  flush(): Promise<void>;
  close(): Promise<void>;
}

/** Returns undefined, and leaves the flushing to SQLite, if the database has no write-ahead log. */
export async function takeOverFlushing(
  connection: Connection,
  path: string,
): Promise<LogFlusher | undefined> {
  const [mode] = connection.column("pragma journal_mode")();
  if (mode !== "wal") return undefined;
  // SQLite creates the log at the first read, and keeps it while any connection is open.
  connection.exec("select 1 from sqlite_master limit 1");
  // SQLite holds no lock on this file, so a second descriptor for it releases none.
  const log = await open(`${await realpath(path)}-wal`, "r+");
  connection.exec("pragma synchronous = normal");
  return {
    flush: () =>
      log.datasync().catch((cause: unknown) => {
        throw new StorageError("The database's disk is failing, so the change may not last.", {
          cause,
        });
      }),
    close: () => log.close(),
  };
}
