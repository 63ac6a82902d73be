import type { Database, SourceDatabase } from "./database.js";
import { StorageError } from "./errors.js";
import { databaseExists, isConnectionString, isPostgres } from "./location.js";
import { openSqlite, openSqliteSource } from "./sqlite/open.js";

function checkPath(location: string, mustExist: boolean): void {
  if (isConnectionString(location))
    throw new StorageError("A database is a file, or an address that starts with postgres://.");
  if (mustExist && !databaseExists(location))
    throw new StorageError(`There is no database ${location}. Name it with --db.`);
}

function reportLostAccess(roles: string[]): void {
  if (roles.length === 0) return;
  console.error(
    `Default privileges had opened MovieList's tables to ${roles.join(", ")}. The upgrade took that access back. If a role needs it, grant it again, on the sequences and functions too.`,
  );
}

/** Opens a SQLite file or a postgres:// URL, and migrates it to the current schema version. */
export async function openDatabase(
  location: string,
  { mustExist = false } = {},
): Promise<Database> {
  if (isPostgres(location)) {
    // Imported lazily, so that a server on SQLite never loads the PostgreSQL modules.
    const { openPostgres } = await import("./postgres/open.js");
    const { checkedSchemaVersion, SCHEMA_VERSION } = await import("./postgres/migrations.js");
    const database = await openPostgres(location);
    try {
      if ((await checkedSchemaVersion(database.read, mustExist)) < SCHEMA_VERSION)
        reportLostAccess(await database.migrate());
    } catch (error) {
      await database.close();
      throw error;
    }
    return database;
  }
  checkPath(location, mustExist);
  return openSqlite(location);
}

/**
 * Opens a database read-only. Nothing is created or migrated. With `mustExist: false`, a missing
 * file is treated as an empty database.
 */
export async function openSource(
  location: string,
  { mustExist = true } = {},
): Promise<SourceDatabase> {
  if (isPostgres(location)) {
    const { openPostgresSource } = await import("./postgres/source.js");
    return openPostgresSource(location, mustExist);
  }
  checkPath(location, mustExist);
  return openSqliteSource(databaseExists(location) ? location : ":memory:");
}
