import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { saveServerRegions } from "../../server/catalogue/regions.js";
import { printable } from "../../server/database/location.js";
import { openDatabase } from "../../server/database/open.js";
import { Connection } from "../../server/database/sqlite/connection.js";
import { TABLES } from "../../server/database/table-order.js";
import { replaceList } from "../../server/providers/listed-services.js";
import { saveOffers } from "../../server/providers/save-offers.js";
import { setServices } from "../../server/providers/user-services.js";
import { movielist, serveProcess } from "../support/command.js";
import { newLocation, postgres } from "../support/databases.js";
import { fixture, SCHEMA_VERSIONS, scratchFile, scratchFolder } from "../support/files.js";
import { send } from "../support/http.js";
import { fillAsVersion } from "../support/old-postgres.js";
import { createDatabase, DATABASE_PASSWORD, runSql } from "../support/postgres.mjs";
import { newDatabase } from "../support/site.js";

async function withDatabase(location, work) {
  const database = await openDatabase(location);
  return work(database).finally(database.close);
}

const contentsOf = (location) =>
  withDatabase(location, ({ read, lastId }) =>
    Promise.all(
      TABLES.map(async (table) => {
        const rows = await read.selectFrom(table).selectAll().orderBy("id").execute();
        return [
          table,
          await lastId(read, table),
          rows.map((row) => ({ ...row, bytes: row.bytes && [...row.bytes] })),
        ];
      }),
    ),
  );

test("both kinds have the same tables and columns, and a copy knows every table", async () => {
  const columnsOf = (location) =>
    withDatabase(location, async ({ read }) => {
      const tables = (await read.introspection.getTables()).filter(({ columns }) =>
        columns.some(({ name }) => name === "updated_at"),
      );
      return Object.fromEntries(
        tables.map(({ name, columns }) => [
          name,
          columns.map((each) => `${each.name} ${each.name !== "id" && each.isNullable}`).sort(),
        ]),
      );
    });
  const ours = await columnsOf(await newLocation());
  expect(ours).toEqual(await columnsOf(":memory:"));
  expect(Object.keys(ours).sort()).toEqual(TABLES.toSorted());
});

test.each(SCHEMA_VERSIONS)(
  "a database of format %i goes to PostgreSQL and back, by copy and by backup, with nothing lost",
  async (format) => {
    const original = scratchFile("old.db", readFileSync(fixture(`format-${format}.db`)));
    await withDatabase(original, ({ write }) =>
      write((db) =>
        sql`update sqlite_sequence set seq = seq + 5 where name = 'movies'`.execute(db),
      ),
    );
    const [address, back, backup] = [
      await newLocation(),
      join(scratchFolder(), "back.db"),
      join(scratchFolder(), "backup.db"),
    ];
    for (const args of [
      ["copy", "--db", original, "--to", address],
      ["copy", "--to", back],
      ["backup", backup],
    ]) {
      const { code, stdout, stderr } = await movielist(args, { env: { MOVIELIST_DB: address } });
      expect([code, stderr, stdout.includes(DATABASE_PASSWORD)]).toEqual([0, "", false]);
    }
    const expected = await contentsOf(original);
    for (const location of [address, back, backup])
      expect(await contentsOf(location)).toEqual(expected);
    expect((await movielist(["copy", "--db", original, "--to", address])).stderr).toContain(
      "Name an empty database",
    );

    const { sample_key: key, answers } = JSON.parse(
      readFileSync(fixture(`format-${format}.json`), "utf8"),
    );
    const { url } = await serveProcess(address);
    for (const [path, answer] of Object.entries(answers))
      expect((await send(url + path, { key })).json, path).toMatchObject(answer);
  },
);

test.each([
  [
    "a closed port",
    async () => postgres.replace(/:\d+\//, ":1/"),
    "can't be reached (ECONNREFUSED)",
  ],
  [
    "no such database",
    async () => `${postgres}_none?password=${DATABASE_PASSWORD}`,
    "does not exist",
  ],
  ["a broken address", async () => postgres.replace("@", "#/@"), "percent-encoded"],
  ["another scheme", async () => postgres.replace("postgres", "mysql"), "starts with postgres://"],
  [
    "another encoding",
    () => createDatabase(postgres, "encoding SQL_ASCII locale_provider libc template template0"),
    "encoding is SQL_ASCII",
  ],
  [
    "another program's tables",
    () => withTable("create table users (name text)"),
    "not MovieList's",
  ],
  [
    "a newer format",
    () => withTable("create table movielist_format as select 99 as format"),
    "newer release",
  ],
])("%s is refused in one line, with no password in it", async (_name, addressOf, cause) => {
  const { code, stderr } = await movielist(["serve", "--port", "0", "--db", await addressOf()]);
  expect([code, stderr.includes(DATABASE_PASSWORD), stderr.split("\n")]).toEqual([
    1,
    false,
    [expect.stringContaining(cause), ""],
  ]);
});

async function withTable(statement) {
  const address = await createDatabase(postgres);
  await runSql(address, statement);
  return address;
}

test("an address in the wrong place is not printed either", async () => {
  for (const args of [["copy", postgres], ["import", postgres], ["backup", postgres], [postgres]]) {
    const { code, stderr } = await movielist(args);
    expect([code, stderr.includes(DATABASE_PASSWORD)], stderr).toEqual([1, false]);
  }
});

test.each([
  ["postgres://me@server:hunter2@db.example/films", "postgres://db.example/films"],
  ["postgres://db.example/films?password=ab)hunter2", "postgres://db.example/films"],
  ["postgres://db.example:5432/films?password=p@hunter2", "(the address)"],
  ["postgres://me:12/hunter2@db.example/films", "(the address)"],
  ["host=db.example password=hunter2", "(the address)"],
  ["data/films.db", "data/films.db"],
])("%s is printed as %s", (location, shown) => {
  expect(printable(location)).toBe(shown);
});

test("a backup of the wrong, empty database is refused, and leaves it empty", async () => {
  const address = await createDatabase(postgres);
  expect(
    (await movielist(["backup", join(scratchFolder(), "copy.db"), "--db", address])).stderr,
  ).toContain("no tables of MovieList's");
  expect(
    (await runSql(address, "select from pg_tables where schemaname = 'public'")).rowCount,
  ).toBe(0);
});

test.each(["version 2", "the current version"])(
  "commands that only read leave %s as it is, and a backup keeps it",
  async (version) => {
    const [address, cwd] = [await createDatabase(postgres), scratchFolder()];
    await fillAsVersion(address, 2);
    if (version !== "version 2") await withDatabase(address, async () => {});
    const state = async () =>
      (
        await runSql(
          address,
          `select format, (select sum(last_value) from pg_sequences) as ids,
            (select count(*) from information_schema.columns) as columns from movielist_format`,
        )
      ).rows[0];
    const before = await state();
    const list = scratchFile("list.csv", "Name\nRashomon\nRan\n");
    for (const [said, ...args] of [
      ["Copied", "backup", "backup.db"],
      ["Copied", "copy", "--to", "copy.db"],
      ["3 upcoming releases", "publish", "all"],
      ["1 upcoming release", "publish", "mine", "--watchlist", list],
      ["1 new, 1 of a known movie", "import", list, "--dry-run"],
    ]) {
      expect(await movielist([...args, "--db", address], { cwd })).toMatchObject({
        code: 0,
        stdout: expect.stringContaining(said),
      });
    }
    expect(await state()).toEqual(before);

    const backup = new Connection(join(cwd, "backup.db"));
    expect(backup.column("pragma user_version")()).toEqual([before.format]);
    backup.close();
    const expected = await contentsOf(address);
    for (const name of ["backup.db", "copy.db"])
      expect(await contentsOf(join(cwd, name))).toEqual(expected);
  },
);

test("a dry run makes no tables in an empty database", async () => {
  const address = await createDatabase(postgres);
  const list = scratchFile("list.csv", "Name\nRan\n");
  expect((await movielist(["import", list, "--dry-run", "--db", address])).stdout).toContain(
    "1 new",
  );
  expect(
    (await runSql(address, "select from pg_tables where schemaname = 'public'")).rowCount,
  ).toBe(0);
});

test("offers and users' services survive a copy", async () => {
  const { path, database, addMovie, addUser } = await newDatabase(join(scratchFolder(), "a.db"));
  const [movie, user] = [await addMovie({ title: "Ran" }), await addUser({ login: "gwen" })];
  const stream = [{ tmdb_id: 8, name: "Netflix", logo_url: null }];
  await database.write(async (db) => {
    await saveServerRegions(db, ["US"]);
    await replaceList(db, "US", stream);
    await saveOffers(db, movie.id, { US: { link: null, stream, rent: [], buy: [] } });
    await setServices(db, user.id, [1]);
  });
  const target = await newLocation();
  expect((await movielist(["copy", "--db", path, "--to", target])).code).toBe(0);
  expect(await contentsOf(target)).toEqual(await contentsOf(path));
});
