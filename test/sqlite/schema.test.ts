import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../server/database/open.js";
import { Connection } from "../../server/database/sqlite/connection.js";
import { SCHEMA_VERSION } from "../../server/database/sqlite/migrations.js";
import { TABLES } from "../../server/database/table-order.js";
import { fixture, SCHEMA_VERSIONS, scratchFile, scratchFolder } from "../support/files.js";

const sample = (version) => scratchFile("old.db", readFileSync(fixture(`format-${version}.db`)));

function reader(path) {
  const file = new Connection(path);
  onTestFinished(() => file.close());
  return (query) => file.column(query)();
}

async function migrated(path) {
  await (await openDatabase(path)).close();
  return reader(path);
}

const schemaOf = (ask) =>
  ask("select coalesce(sql, name) from sqlite_master order by name").map((statement) =>
    statement.replace(/\s+/g, " "),
  );
const tablesOf = (ask) =>
  ask("select name from sqlite_master").filter((name) => TABLES.includes(name));
const countsOf = (ask, tables) =>
  Object.fromEntries(tables.map((table) => [table, ask(`select count(*) from ${table}`)[0]]));

test.each(SCHEMA_VERSIONS)(
  "version %i, once opened, has the schema of a new database and all its rows",
  async (version) => {
    const before = reader(sample(version));
    const after = await migrated(sample(version));
    const fresh = await migrated(join(scratchFolder(), "new.db"));
    expect([before, after].flatMap((ask) => ask("pragma user_version"))).toEqual([
      version,
      SCHEMA_VERSION,
    ]);
    expect(schemaOf(after)).toEqual(schemaOf(fresh));
    const counts = countsOf(before, tablesOf(before));
    // Schema 4 moves the letters into the outbox.
    if (version === 3) counts.outbox += before("select count(*) from letters")[0];
    expect(countsOf(after, tablesOf(before))).toEqual(counts);
    expect(after("pragma integrity_check")).toEqual(["ok"]);
    expect(after("pragma foreign_key_check")).toEqual([]);
  },
);

test("the latest fixture has samples in every table that it added", () => {
  const [earlier, current] = SCHEMA_VERSIONS.slice(-2).map(sample).map(reader);
  const added = tablesOf(current).filter((table) => !tablesOf(earlier).includes(table));
  const counts = countsOf(current, added);
  expect(added.filter((table) => counts[table] === 0)).toEqual([]);
});
