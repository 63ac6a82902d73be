import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../server/database/open.js";
import { Connection } from "../../server/database/sqlite/connection.js";
import {
  CLI,
  importInto,
  launch,
  movielist,
  serveProcess,
  startCommand,
} from "../support/command.js";
import { fixture, scratchFile, scratchFolder } from "../support/files.js";
import { send } from "../support/http.js";

const sample = (version) => scratchFile("films.db", readFileSync(fixture(`format-${version}.db`)));
const filesBeside = (path) => readdirSync(dirname(path)).sort();

function ask(path, query) {
  const file = new Connection(path);
  const answer = file.column(query)();
  file.close();
  return answer;
}
const versionOf = (path) => ask(path, "pragma user_version")[0];
const titlesIn = (path) => ask(path, "select title from movies order by id");

/** Runs each command that only reads, checks what it gives, and gives the backup's path. */
async function readInEveryWay(path, title) {
  const [cwd, TMPDIR] = [scratchFolder(), scratchFolder()];
  const list = scratchFile("list.csv", `Name\n${title}\n`);
  async function run(...args) {
    const ended = await movielist([...args, "--db", path], { cwd, env: { TMPDIR } });
    expect([ended.code, ended.stderr], args[0]).toEqual([0, ""]);
    return ended.stdout;
  }
  await run("backup", "backup.db");
  await run("copy", "--to", "copy.db");
  await run("publish", "all");
  await run("publish", "mine", "--watchlist", list);
  expect(await run("import", list, "--dry-run")).toContain("0 new, 1 of a known movie");
  for (const name of ["backup.db", "copy.db"]) expect(titlesIn(join(cwd, name))).toContain(title);
  for (const name of ["all", "mine"])
    expect(readFileSync(join(cwd, name, "releases.html"), "utf8")).toContain(title);
  expect(readdirSync(TMPDIR)).toEqual([]);
  return join(cwd, "backup.db");
}

describe("a command that only reads", () => {
  test.each([1, 2])("leaves version %i as it is, and a backup keeps it", async (version) => {
    const path = sample(version);
    const before = readFileSync(path);
    expect(versionOf(await readInEveryWay(path, "Rashomon"))).toBe(version);
    expect([readFileSync(path).equals(before), filesBeside(path)]).toEqual([true, ["films.db"]]);
  });

  test("sees what a running old server has written, and does not wait for its write", async () => {
    const path = sample(2);
    const server = new Connection(path);
    onTestFinished(() => server.close());
    server.exec("pragma journal_mode = wal");
    server.exec("update movies set title = 'RASHOMON' where title = 'Rashomon'; begin immediate");
    const bytes = () => Buffer.concat([readFileSync(path), readFileSync(`${path}-wal`)]);
    const before = bytes();
    await readInEveryWay(path, "RASHOMON");
    expect(bytes().equals(before)).toBe(true);
  });

  test("leaves a current database as a killed server left it", async () => {
    const path = sample(2);
    const server = await serveProcess(path);
    server.child.kill("SIGKILL");
    await server.ended;
    const bytes = () => Buffer.concat([readFileSync(path), readFileSync(`${path}-wal`)]);
    const before = bytes();
    await readInEveryWay(path, "Rashomon");
    expect(bytes().equals(before)).toBe(true);
  });

  test("does not migrate a target that it refuses, which may be the source", async () => {
    const path = sample(1);
    const to = `${dirname(path)}/./films.db`;
    expect((await movielist(["copy", "--db", path, "--to", to])).stderr).toContain("left as it is");
    expect([versionOf(path), filesBeside(path)]).toEqual([1, ["films.db"]]);
  });
});

describe("the copy that is kept before a migration", () => {
  test("is whole, as private as the database, and named once", async () => {
    const path = sample(1);
    chmodSync(path, 0o640);
    const old = new Connection(path);
    onTestFinished(() => old.close());
    old.exec("pragma journal_mode = wal; update movies set title = 'Logged' where id = 1");
    const servers = await Promise.all([serveProcess(path), serveProcess(path)]);
    for (const { url } of servers) expect((await send(`${url}/health`)).status).toBe(200);

    const kept = join(dirname(path), "films.schema-1.db");
    expect(servers.filter(({ seen }) => seen.stderr.includes(kept))).toHaveLength(1);
    expect(filesBeside(path).filter((name) => name.includes("schema"))).toHaveLength(1);
    expect([versionOf(kept), titlesIn(kept), statSync(kept).mode & 0o777]).toEqual([
      1,
      ["Logged", "Rashomon", "视频"],
      0o640,
    ]);
  });

  test("overwrites no other", async () => {
    const path = sample(2);
    const earlier = join(dirname(path), "films.schema-2.db");
    writeFileSync(earlier, "earlier");
    await (await openDatabase(path)).close();
    expect(readFileSync(earlier, "utf8")).toBe("earlier");
    expect(versionOf(join(dirname(path), "films.schema-2.2.db"))).toBe(2);
  });

  test("does not pile up when migrations are killed, and the last one has the latest data", async () => {
    const path = sample(3);
    const beside = (name) => join(dirname(path), name);
    const copies = () => filesBeside(path).filter((name) => name.includes("schema"));
    writeFileSync(beside("films.schema-3.db"), "earlier");
    const old = new Connection(path);
    onTestFinished(() => old.close());
    // The migration moves letters into the outbox, and this trigger then keeps it from finishing.
    old.exec(`create view endless as with recursive n (i) as (select 1 union all select i from n) select i from n;
      create trigger stall after insert on outbox begin select count(*) from endless; end`);

    for (const title of ["First", "Second", "Third"]) {
      old.exec(`update movies set title = '${title}' where id = 1`);
      const { child, ended } = startCommand(["serve", "--db", path, "--port", "0"]);
      const hasTitle = (name) => readFileSync(beside(name)).includes(title);
      const isCopied = () => copies().some((name) => !name.includes("partial") && hasTitle(name));
      await expect.poll(isCopied, { timeout: 20_000 }).toBe(true);
      child.kill("SIGKILL");
      await ended;
      expect([versionOf(path), copies().length]).toEqual([3, 2]);
    }

    old.exec(
      "drop trigger stall; drop view endless; update movies set title = 'Last' where id = 1",
    );
    await (await openDatabase(path)).close();
    expect(copies()).toEqual(["films.schema-3.2.db", "films.schema-3.db"]);
    expect(titlesIn(beside("films.schema-3.2.db"))[0]).toBe("Last");
    expect(readFileSync(beside("films.schema-3.db"), "utf8")).toBe("earlier");
  });

  test("is kept if the process was killed just after the migration's commit", async () => {
    const path = sample(2);
    await (await openDatabase(path)).close();
    const kept = join(dirname(path), "films.schema-2.db");
    renameSync(kept, `${kept}.pending`);
    expect((await importInto(path, "Name\nRan\n")).stderr).toContain(`is in ${kept}.\n`);
    expect([filesBeside(path), versionOf(kept)]).toEqual([["films.db", "films.schema-2.db"], 2]);
  });

  test("stops the migration if it can't be made", async () => {
    const path = sample(2);
    // No file may grow past 100 KB, which is less than the database.
    const limited = ["-c", 'trap "" XFSZ; ulimit -f 200; exec "$@"', "sh", process.execPath, CLI];
    const list = scratchFile("list.csv", "Name\nRan\n");
    expect(await launch("sh", [...limited, "import", list, "--db", path]).ended).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/not upgraded.*films\.schema-2\.db.*disk is full/),
    });
    expect([versionOf(path), filesBeside(path)]).toEqual([2, ["films.db"]]);
  });

  test("does not pile up while a migration fails, and a new database gets none", async () => {
    const path = sample(2);
    const file = new Connection(path);
    file.exec("alter table keys add column issuer_id");
    file.close();
    await expect(openDatabase(path)).rejects.toThrow("issuer_id");
    expect(filesBeside(path)).toEqual(["films.db"]);

    const fresh = join(scratchFolder(), "new.db");
    await (await openDatabase(fresh)).close();
    expect([existsSync(fresh), filesBeside(fresh)]).toEqual([true, ["new.db"]]);
  });
});
