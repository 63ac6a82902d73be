import { readFileSync } from "node:fs";
import { sql } from "kysely";
import { openPostgres } from "../../server/database/postgres/open.js";
import { Connection } from "../../server/database/sqlite/connection.js";
import { TABLES } from "../../server/database/table-order.js";
import { fixture, scratchFile } from "./files.js";

/** Fills an empty database as release 1.1 would have, with the samples of schema version 2. */
export async function fillAsVersion2(address) {
  const samples = new Connection(scratchFile("old.db", readFileSync(fixture("format-2.db"))));
  const names = samples.column("select name from sqlite_master")();
  const database = await openPostgres(address);
  await database.write(async (db) => {
    await sql.raw(readFileSync(fixture("format-2.postgres.sql"), "utf8")).execute(db);
    for (const table of TABLES.filter((name) => names.includes(name))) {
      const rows = samples.prepare(`select * from ${table} order by id`).all();
      for (const row of rows) await db.insertInto(table).values(row).execute();
      await database.setLastId(db, table, rows.at(-1)?.id ?? 0);
    }
  });
  samples.close();
  await database.close();
}
