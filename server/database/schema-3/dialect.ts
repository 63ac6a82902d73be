import { sql } from "kysely";
import type { Queries } from "../schema.js";
import type { WatchedWrite } from "../schema-2-changes.js";

/** The DDL that differs between SQLite and PostgreSQL, so that each step is written only once. */
export interface Dialect {
  text: string;
  integer: string;
  /** Column definition for a primary key whose values are never reused. */
  id: string;
  /**
   * Returns the statements that create a trigger to invalidate cached feeds after a write. `name`
   * must be unique, such as `users_language`.
   */
  watch(name: string, write: WatchedWrite): string[];
}

export type Step = (db: Queries, dialect: Dialect) => Promise<void>;

export const createTable = ({ id, text }: Dialect, name: string, columns: string): string =>
  `create table ${name} (id ${id}, created_at ${text} not null, updated_at ${text} not null, ${columns})`;

export async function runAll(db: Queries, statements: string[]): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}
