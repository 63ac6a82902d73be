import { open, rename, rm } from "node:fs/promises";
import { UserFacingError } from "../errors/errors.js";
import type { SourceDatabase, TargetDatabase } from "./database.js";
import { lock } from "./locks.js";
import { hasRows } from "./records.js";
import type { Queries, Tables } from "./schema.js";
import { createSqlite } from "./sqlite/open.js";
import { BATCH_SIZES, TABLES } from "./table-order.js";

export async function checkIsEmpty(db: Queries): Promise<void> {
  for (const table of ["movies", "people", "users"] as const) {
    if (await hasRows(db.selectFrom(table))) {
      throw new UserFacingError(
        `The target has ${table} already, and was left as it is. Name an empty database.`,
      );
    }
  }
}

async function clear(db: Queries): Promise<void> {
  await lock(db, "catalogue");
  await checkIsEmpty(db);
  // Merely running a server on an empty database leaves rows in these tables.
  for (const table of ["settings", "jobs"] as const) await db.deleteFrom(table).execute();
}

async function copyRows(from: Queries, to: Queries, table: keyof Tables): Promise<number> {
  for (let [lastId, count] = [0, 0]; ; ) {
    const rows = await from
      .selectFrom(table)
      .selectAll()
      .where("id", ">", lastId)
      .orderBy("id")
      .limit(BATCH_SIZES[table])
      .execute();
    const last = rows.at(-1);
    if (!last) return count;
    await to.insertInto(table).values(rows).execute();
    [lastId, count] = [last.id, count + rows.length];
  }
}

/**
 * Copies a snapshot of the source into a database of the same schema version, in one transaction.
 * Returns the number of rows copied.
 */
export function copyDatabase(source: SourceDatabase, target: TargetDatabase): Promise<number> {
  return source.snapshot((from) =>
    target.write(async (to) => {
      await clear(to);
      let count = 0;
      for (const table of TABLES.filter((name) => source.tables.includes(name))) {
        count += await copyRows(from, to, table);
        // Feeds and retried deletions rely on a deleted row's id never being reused.
        await target.setLastId(to, table, await source.lastId(from, table));
      }
      await to.updateTable("jobs").set({ holder: null }).execute();
      return count;
    }),
  );
}

/**
 * Writes a SQLite file with the source's schema version. The file appears at `path` only once it is
 * complete and flushed to disk.
 */
export async function backUp(source: SourceDatabase, path: string): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    if (source.saveAs) source.saveAs(partial);
    else {
      const target = await createSqlite(partial, source.version);
      await copyDatabase(source, target).finally(target.close);
    }
    const file = await open(partial, "r+");
    await file.sync().finally(() => file.close());
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}
