import type { ColumnDefinitionBuilder } from "kysely";
import type { Queries } from "../../schema.js";

// Schema version 1 has its own copies of these helpers, because a released migration must never
// change.

export const required = (column: ColumnDefinitionBuilder) => column.notNull();

export const fromZero = (column: ColumnDefinitionBuilder) => column.notNull().defaultTo(0);

export const ownedBy = (table: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(`${table}.id`).onDelete("cascade");

/** Starts a table definition with timestamps and an id that is never reused. */
export const createTable = (db: Queries, name: string) =>
  db.schema
    .createTable(name)
    .addColumn("id", "integer", (column) => column.primaryKey().autoIncrement())
    .addColumn("created_at", "text", required)
    .addColumn("updated_at", "text", required);

export const createIndex = (db: Queries, table: string, ...columns: string[]) =>
  db.schema
    .createIndex([table, ...columns].join("_"))
    .on(table)
    .columns(columns);
