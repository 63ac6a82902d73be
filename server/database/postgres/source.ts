import { sql } from "kysely";
import type { SourceDatabase } from "../database.js";
import { StorageError } from "../errors.js";
import { checkedSchemaVersion, SCHEMA_VERSION, schemaVersionOf } from "./migrations.js";
import { openPostgres } from "./open.js";

const TABLE_NAMES = sql<{
  name: string;
}>`select tablename as name from pg_tables where schemaname = current_schema()`;

export async function openPostgresSource(url: string, mustExist: boolean): Promise<SourceDatabase> {
  const { read, snapshot, lastId, close } = await openPostgres(url);
  try {
    const version = await checkedSchemaVersion(read, mustExist);
    const { rows } = await TABLE_NAMES.execute(read);
    return {
      version,
      isCurrent: version === SCHEMA_VERSION,
      tables: rows.map(({ name }) => name),
      snapshot: (work) =>
        snapshot(async (db) => {
          await sql`set transaction read only`.execute(db);
          if ((await schemaVersionOf(db)) !== version)
            throw new StorageError("The database was upgraded a moment ago. Try again.");
          return work(db);
        }),
      lastId,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
