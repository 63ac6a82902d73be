import { once } from "node:events";
import { chmodSync, existsSync, readFileSync, statSync } from "node:fs";
import { open } from "node:fs/promises";
import { request } from "node:http";
import { dirname, join } from "node:path";
import { sql } from "kysely";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Connection } from "../../../server/database/sqlite/connection.js";
import { CLI, launch, movielist, serveProcess, startCommand } from "../../support/command.js";
import { scratchFile, scratchFolder } from "../../support/files.js";
import { gate, send } from "../../support/http.js";
import { inDays, newDatabase, startSite } from "../../support/site.js";

const manyFilms = (count) =>
  scratchFile(
    "films.csv",
    `title,released_on\n${Array.from({ length: count }, (_, n) => `Film ${n},${inDays(5)}\n`).join("")}`,
  );

/** The titles in a file, once SQLite has found it sound. */
function titlesIn(path) {
  const file = new Connection(path);
  expect([
    ...file.column("pragma integrity_check")(),
    file.column("pragma foreign_key_check")(),
  ]).toEqual(["ok", []]);
  file.exec("insert into movies_words (movies_words, rank) values ('integrity-check', 1)");
  const titles = file.column("select title from movies")();
  file.close();
  return titles;
}

/** Four clients add movies until they are stopped or the server is gone. */
function keepWriting(url, key) {
  const acknowledged = [];
  let sent = 0;
  let most = 20_000;
  const client = async () => {
    while (sent < most) {
      const title = `Written ${sent++}`;
      const answer = await send(`${url}/movies.json`, {
        method: "POST",
        key,
        json: { title },
      }).catch(() => undefined);
      if (answer?.status !== 201) return;
      acknowledged.push(title);
    }
  };
  const clients = Promise.all([client(), client(), client(), client()]);
  const stop = () => {
    most = 0;
    return clients;
  };
  return {
    acknowledged,
    stop,
    reach: (count) =>
      expect.poll(() => acknowledged.length, { timeout: 40_000 }).toBeGreaterThan(count),
  };
}

async function busyServer() {
  const stored = await newDatabase();
  const { api_key } = await stored.addUser({ login: "root", admin: true });
  // So that the server's connection is the only one, and the next has to recover the file.
  await stored.database.close();
  const server = await serveProcess(stored.path);
  const load = keepWriting(server.url, api_key);
  await load.reach(100);
  return { path: stored.path, server, load };
}

const walBytes = (path) => statSync(`${path}-wal`, { throwIfNoEntry: false })?.size ?? 0;

/** An import that is past its page cache, and so has uncommitted pages on disk. */
async function importUnderWay(path) {
  const before = walBytes(path);
  const running = startCommand(["import", manyFilms(100_000), "--db", path]);
  await expect.poll(() => walBytes(path), { timeout: 50_000 }).toBeGreaterThan(before + 500_000);
  return running;
}

test("a write is on disk before it is acknowledged, and reads go on meanwhile", async () => {
  const site = await startSite();
  const pragma = async (name) =>
    (await sql.raw(`pragma ${name}`).execute(site.database.read)).rows[0][name];
  expect([await pragma("journal_mode"), await pragma("foreign_keys")]).toEqual(["wal", 1]);
  const log = await open(`${site.database.location}-wal`);
  const flushed = gate();
  const files = [];
  const datasync = vi.spyOn(Object.getPrototypeOf(log), "datasync").mockImplementation(function () {
    files.push(this);
    return flushed.opened;
  });
  onTestFinished(() => {
    datasync.mockRestore();
    return log.close();
  });
  let isAcknowledged = false;
  const writing = site.addMovie({ title: "Ikiru" }).then(() => {
    isAcknowledged = true;
  });
  await expect.poll(async () => (await site.get("/movies.json")).text).toContain("Ikiru");
  expect(isAcknowledged).toBe(false);
  expect((await files[0].stat()).ino).toBe((await log.stat()).ino);
  flushed.open();
  await writing;
});

test("kill -9 among writes loses nothing that was acknowledged", async () => {
  const { path, server, load } = await busyServer();
  server.child.kill("SIGKILL");
  await Promise.all([server.ended, load.stop()]);
  expect(titlesIn(path)).toEqual(expect.arrayContaining(load.acknowledged));
});

test("an import blocks no read, and killed half-way leaves nothing of itself", async () => {
  const site = await startSite();
  await site.addMovie({ title: "Ran", on: inDays(1) });
  const running = await importUnderWay(site.path);
  // Frozen with the write lock held: a read that waited for it would never come back.
  running.child.kill("SIGSTOP");
  const waitingWrite = site.post("/users.json", {
    json: { login: "gwen", password: "a password" },
  });
  for (let n = 1; n <= 100; n++) {
    expect((await site.get(`/releases.json?limit=${n}`)).json).toHaveLength(1);
    expect((await site.get("/movies.json?query=film")).json).toEqual([]);
  }
  running.child.kill("SIGKILL");
  expect((await running.ended).signal).toBe("SIGKILL");
  expect((await waitingWrite).status).toBe(201);
  expect(titlesIn(site.path)).toEqual(["Ran"]);
});

test("many clients of two servers, adding one film, make one interest", async () => {
  const site = await startSite();
  const { api_key: key } = await site.addUser({ login: "gwen" });
  await site.addMovie({ title: "Ran" });
  const urls = [site.url, (await serveProcess(site.path)).url];
  const add = (_, n) =>
    send(`${urls[n % 2]}/user/interests.json`, {
      method: "POST",
      key,
      form: { movie_title: "Ran" },
    });
  const answers = await Promise.all(Array.from({ length: 60 }, add));
  expect(answers.map(({ status }) => status).sort()).toEqual([...Array(59).fill(200), 201]);
  expect(await site.rows("interests")).toHaveLength(1);
});

test("SIGTERM finishes an open request, and takes no new one", async () => {
  const { path, addUser, addMovie } = await newDatabase();
  const { api_key } = await addUser({ login: "gwen" });
  await addMovie({ title: "Ran" });
  const { url, child, ended } = await serveProcess(path);
  const headers = { Authorization: `Bearer ${api_key}`, Expect: "100-continue" };
  const open = request(`${url}/user/interests.json`, { method: "POST", headers });
  await once(open, "continue");
  child.kill("SIGTERM");
  await expect.poll(() => send(`${url}/health`).catch(({ code }) => code)).toBe("ECONNREFUSED");
  const [response] = await once(open.end("movie_title=Ran"), "response");
  expect(response.resume().statusCode).toBe(201);
  expect((await ended).code).toBe(0);
});

test("a backup under load restores whole, and overwrites nothing", async () => {
  const { path, load } = await busyServer();
  const copy = join(scratchFolder(), "copy.db");
  const before = [...load.acknowledged];
  expect((await movielist(["backup", copy, "--db", path])).code).toBe(0);
  await load.stop();
  expect(load.acknowledged.length).toBeGreaterThan(before.length);
  expect(titlesIn(copy)).toEqual(expect.arrayContaining(before));
  expect((await movielist(["backup", copy, "--db", path])).stderr).toContain("exists already");
  const { url } = await serveProcess(copy);
  expect((await send(`${url}/movies.json?query=written+1`)).json[0].title).toBe("Written 1");
});

describe("the disk", () => {
  /** The kernel refuses to let any file grow past about half a megabyte. */
  const onSmallDisk = (...args) =>
    launch("sh", [
      "-c",
      'trap "" XFSZ; ulimit -f 1000; exec "$@"',
      "sh",
      process.execPath,
      CLI,
      ...args,
    ]);

  test("when full, fails an import with its cause and writes none of it", async () => {
    const { path } = await newDatabase();
    const { code, stderr } = await onSmallDisk("import", manyFilms(20_000), "--db", path).ended;
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^movielist: .*disk is full.* Nothing was changed\.\n$/),
    ]);
    expect(titlesIn(path)).toEqual([]);
  });

  test("when full, refuses a write with its cause, and reads go on", async () => {
    const { path, addUser, database } = await newDatabase();
    const { api_key: key } = await addUser({ login: "root", admin: true });
    await database.close();
    const [url] = await onSmallDisk("serve", "--db", path, "--port", "0").printed(/http:\S+/);
    const add = () =>
      send(`${url}/movies.json`, {
        method: "POST",
        key,
        json: { title: "Ran", description: "x".repeat(20_000) },
      });
    const answers = [];
    while (answers.length < 90 && answers.at(-1)?.status !== 503) answers.push(await add());
    expect(answers.at(-1).json.message).toContain("disk is full");
    expect((await send(`${url}/movies.json?limit=100`)).json).toHaveLength(answers.length - 1);
  });

  test("when read-only, is named as the cause", async () => {
    const { path, database } = await newDatabase();
    await database.close();
    chmodSync(path, 0o444);
    chmodSync(dirname(path), 0o555);
    onTestFinished(() => chmodSync(dirname(path), 0o755));
    // Root may write anywhere, so the command gives that up once its code is loaded.
    const asNobody = `if (process.version.startsWith("v20.")) new (await import("better-sqlite3")).default(":memory:");
      process.argv = ["", "", "user", "gwen", "--db", ${JSON.stringify(path)}];
      await import(${JSON.stringify(CLI)}); if (process.getuid() === 0) process.setuid(65534);`;
    const { code, stderr } = await launch(
      process.execPath,
      ["--input-type=module", "-e", asNobody],
      { input: "a password" },
    ).ended;
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^movielist: .*read-only.* Nothing was changed\.\n$/),
    ]);
  });
});

test.each([
  ["from a newer release", (file) => file.exec("pragma user_version = 999")],
  ["not a MovieList database", (file) => file.exec("pragma application_id = 0")],
])("a database that is %s is refused untouched", async (cause, change) => {
  const { path, database } = await newDatabase();
  await database.close();
  const file = new Connection(path);
  change(file);
  file.close();
  const before = readFileSync(path);
  for (const args of [
    ["serve", "--port", "0"],
    ["import", manyFilms(1)],
  ]) {
    expect(await movielist([...args, "--db", path])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(cause),
    });
  }
  expect([readFileSync(path).equals(before), existsSync(`${path}-wal`)]).toEqual([true, false]);
});
