import { readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import pg from "pg";
import { fixture, SCHEMA_VERSIONS, scratchFile } from "./files.js";

/** PostgreSQL support began with schema version 2. */
export const POSTGRES_SCHEMA_VERSIONS = SCHEMA_VERSIONS.filter((version) => version >= 2);

/**
 * Sets up an empty database with the statements of a released schema version, and copies in that
 * version's SQLite samples. Returns the number of rows in each table. None of today's server code is
 * used, since its list of tables may have changed.
 */
export async function fillAsVersion(address, version) {
  const statements = readFileSync(fixture(`format-${version}.postgres.sql`), "utf8");
  // A table is created after those that it refers to. Tables with no id hold only temporary data.
  const tables = new Set();
  for (const [, created, dropped] of statements.matchAll(
    /create table (\w+) \(id |drop table (\w+)/g,
  )) {
    if (created) tables.add(created);
    else tables.delete(dropped);
  }
  const samples = new Sqlite(scratchFile("old.db", readFileSync(fixture(`format-${version}.db`))));
  const lastIds = new Map(samples.prepare("select name, seq from sqlite_sequence").raw().all());
  const counts = {};
  const client = new pg.Client(address);
  await client.connect();
  try {
    await client.query(statements);
    for (const table of tables) {
      const rows = samples.prepare(`select * from ${table} order by id`).all();
      for (const row of rows) {
        const columns = Object.keys(row);
        await client.query(
          `insert into ${table} (${columns}) values (${columns.map((_, index) => `$${index + 1}`)})`,
          Object.values(row),
        );
      }
      if (lastIds.get(table))
        await client.query(`select setval('${table}_id_seq', ${lastIds.get(table)})`);
      counts[table] = rows.length;
    }
  } finally {
    samples.close();
    await client.end();
  }
  return counts;
}
