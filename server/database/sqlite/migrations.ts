import { sql } from "kysely";
import { checkNotUpgraded, newerSchema, StorageError } from "../errors.js";
import type { Queries } from "../schema.js";
import type { Dialect } from "../schema-3/dialect.js";
import { upgradeToSchema3 } from "../schema-3/index.js";
import { upgradeToSchema4 } from "../schema-4/index.js";
import type { Connection } from "./connection.js";
import { createTables } from "./schema-1.js";
import { upgradeToSchema2 } from "./schema-2/index.js";
import { watch } from "./watch.js";

const DIALECT: Dialect = {
  text: "text",
  integer: "integer",
  id: "integer primary key autoincrement",
  watch,
};

/**
 * Migration N upgrades a database from schema version N - 1 to N. Never edit a released migration.
 */
const MIGRATIONS: Record<number, (db: Queries) => Promise<void>> = {
  1: createTables,
  2: upgradeToSchema2,
  3: (db) => upgradeToSchema3(db, DIALECT),
  4: (db) => upgradeToSchema4(db, DIALECT),
};
export const SCHEMA_VERSION = Object.keys(MIGRATIONS).length;

/** "MVLS" in ASCII, which marks the file as a MovieList database. */
const APPLICATION_ID = 0x4d564c53;

/**
 * Returns the schema version, or 0 for a file with no tables. Throws if the file belongs to another
 * application or has a newer schema.
 */
export function schemaVersionOf(connection: Connection, path: string): number {
  const pragma = (name: string): number => Number(connection.column(`pragma ${name}`)()[0]);
  const version = pragma("user_version");
  if (pragma("application_id") !== APPLICATION_ID && pragma("schema_version") > 0) {
    throw new StorageError(`${path} is not a MovieList database. It was left as it is.`);
  }
  if (version > SCHEMA_VERSION) throw newerSchema(path, version, SCHEMA_VERSION);
  return version;
}

/** Returns a function that throws if a newer release has migrated the database. */
export function schemaCheck(connection: Connection): () => void {
  const userVersion = connection.column<number>("pragma user_version");
  return () => checkNotUpgraded(Number(userVersion()[0]), SCHEMA_VERSION);
}

export async function migrate(db: Queries, from: number, to: number): Promise<void> {
  for (let number = from + 1; number <= to; number++) await MIGRATIONS[number]?.(db);
  await sql.raw(`pragma application_id = ${APPLICATION_ID}`).execute(db);
  await sql.raw(`pragma user_version = ${to}`).execute(db);
}
