import type { Database } from "./database.js";
import { StorageError } from "./errors.js";
import { databaseExists, isAddress, isPostgres } from "./location.js";
import { openSqlite } from "./sqlite/open.js";

/** Opens a SQLite file or a postgres:// address, and brings the database up to date. */
export async function openDatabase(
  location: string,
  { mustExist = false } = {},
): Promise<Database> {
  if (isPostgres(location)) {
    // Loaded here, so that a server on SQLite does not pay for them.
    const { openPostgres } = await import("./postgres/open.js");
    const { isBehind, migrate } = await import("./postgres/migrations.js");
    const database = await openPostgres(location);
    try {
      if (await isBehind(database.read, mustExist)) await database.write(migrate);
    } catch (error) {
      await database.close();
      throw error;
    }
    return database;
  }
  if (isAddress(location))
    throw new StorageError("A database is a file, or an address that starts with postgres://.");
  if (mustExist && !databaseExists(location))
    throw new StorageError(`There is no database ${location}. Name it with --db.`);
  return openSqlite(location);
}
