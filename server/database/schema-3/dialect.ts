import { sql } from "kysely";
import type { Queries } from "../schema.js";
import type { WatchedWrite } from "../schema-2-changes.js";

/** What differs between the two databases' DDL, so that each step is written once. */
export interface Dialect {
  text: string;
  integer: string;
  /** A primary key whose values are never reused. */
  id: string;
  /** The statements that make a write drop cached feeds. The name is new, such as `users_language`. */
  watch(name: string, write: WatchedWrite): string[];
}

export type Step = (db: Queries, dialect: Dialect) => Promise<void>;

export const createTable = ({ id, text }: Dialect, name: string, columns: string): string =>
  `create table ${name} (id ${id}, created_at ${text} not null, updated_at ${text} not null, ${columns})`;

export async function runAll(db: Queries, statements: string[]): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
