import type { Counters } from "../limits/rate-limiter.js";
import type { ChangePoller } from "./changes.js";
import type { Queries } from "./schema.js";
import type { SearchIndex, SearchTable } from "./search.js";

export interface Database {
  /**
   * File path or connection URL, for reopening the database in a worker. May contain a password.
   */
  location: string;
  read: Queries;
  /**
   * Runs `work` in a transaction, and resolves once the commit is on disk. `work` must await only
   * queries, because other writes may be waiting for it. It may be retried after a conflict with
   * another write. It is refused if a newer release has migrated the database.
   */
  write<T>(work: (db: Queries) => Promise<T>): Promise<T>;
  /** Throws if a newer release has migrated the database. `write` makes this check itself. */
  checkSchema(): Promise<void>;
  /** Runs `work` in a read transaction, so that all its queries see the same snapshot. */
  snapshot<T>(work: (db: Queries) => Promise<T>): Promise<T>;
  search: Record<SearchTable, SearchIndex>;
  /**
   * Creates a poller for the changes made by all processes. Each poller tracks its own position.
   */
  readChanges(): ChangePoller;
  /** Counters for the rate limits on logins and emails. */
  counters: Counters;
  /** Returns the highest id that the table has ever assigned, even if that row was deleted. */
  lastId(db: Queries, table: string): Promise<number>;
  setLastId(db: Queries, table: string, id: number): Promise<void>;
  close(): Promise<void>;
}

/** A database opened read-only and left at its existing schema version. */
export interface SourceDatabase extends Pick<Database, "snapshot" | "lastId" | "close"> {
  /** Schema version, or 0 if the database has no tables yet. */
  version: number;
  isCurrent: boolean;
  tables: string[];
  /** Saves the database as a SQLite file. Defined only where that is faster than copying rows. */
  saveAs?(path: string): void;
}

/** The methods that `copyDatabase` needs on the destination database. */
export type TargetDatabase = Pick<Database, "write" | "setLastId" | "close">;
