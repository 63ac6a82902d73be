import type { Counters } from "../limits/rate-limiter.js";
import type { ChangeReader } from "./changes.js";
import type { Queries } from "./schema.js";
import type { SearchIndex, SearchTable } from "./search.js";

export interface Database {
  /** What opens it again, for another thread. It can hold a password. */
  location: string;
  read: Queries;
  /**
   * Runs a transaction, which is on disk when this resolves. `work` must await only queries, since
   * other writes may be waiting for it, and it may be run again if it met another write.
   */
  write<T>(work: (db: Queries) => Promise<T>): Promise<T>;
  /** Runs reads that all see the same moment. */
  snapshot<T>(work: (db: Queries) => Promise<T>): Promise<T>;
  search: Record<SearchTable, SearchIndex>;
  /** Each reader keeps its own place in the changes, which come from every process. */
  readChanges(): ChangeReader;
  /** The counts behind the limits on logins and mails. */
  counters: Counters;
  /** The highest id that a table has ever given out, which may be a deleted row's. */
  lastId(db: Queries, table: string): Promise<number>;
  setLastId(db: Queries, table: string, id: number): Promise<void>;
  close(): Promise<void>;
}

/** A database that is open only to be read, at the schema version that it was found in. */
export interface SourceDatabase extends Pick<Database, "snapshot" | "lastId" | "close"> {
  /** 0 where it has no tables yet. */
  version: number;
  isCurrent: boolean;
  tables: string[];
  /** Writes a SQLite file of itself, where it has a quicker way than row by row. */
  saveAs?(path: string): void;
}

/** What a copy needs of the database that it fills. */
export type TargetDatabase = Pick<Database, "write" | "setLastId" | "close">;
