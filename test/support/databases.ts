import { existsSync, readFileSync, statfsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { openDatabase } from "../../server/database/open.js";
import { TABLES } from "../../server/database/table-order.js";
import { scratchFolder } from "./files.js";
import { createDatabase, runSql } from "./postgres.mjs";

/** Set where the suite runs on PostgreSQL. */
export const postgres = inject("postgres");

const EMPTY_IT = `select pg_terminate_backend(pid, 5000) from pg_stat_activity
    where datname = current_database() and pid <> pg_backend_pid() and state <> 'idle';
  do $$ begin if to_regclass('movies') is not null then
    ${TABLES.map((table) => `delete from ${table}; perform setval('${table}_id_seq', 1, false);`).join(" ")}
    delete from tallies; delete from changes;
  end if; end $$`;

/** Emptying a database is far quicker than making one. */
const emptied = [];

/** SQLite syncs each commit to disk, so its files go on Linux's RAM disk if that has 1 GB free. */
function findRamDisk(path = "/dev/shm") {
  if (!existsSync(path)) return undefined;
  const { bavail, bsize } = statfsSync(path);
  return bavail * bsize > 2 ** 30 ? path : undefined;
}

/** What `--db` takes, for a database that goes when the test ends. */
export async function newLocation() {
  if (!postgres) return join(scratchFolder(findRamDisk()), "movielist.db");
  const address = emptied.pop() ?? (await createDatabase(postgres));
  onTestFinished(() => runSql(address, EMPTY_IT).then(() => emptied.push(address)));
  return address;
}

let migratedFile = null;

/** The same, but a SQLite file has its tables already: copying one is far quicker than migrating. */
export async function migratedLocation() {
  const location = await newLocation();
  if (postgres) return location;
  if (migratedFile) {
    writeFileSync(location, migratedFile, { mode: 0o600 });
  } else {
    await (await openDatabase(location)).close();
    migratedFile = readFileSync(location);
  }
  return location;
}
