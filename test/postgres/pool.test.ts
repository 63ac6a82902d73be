import { once } from "node:events";
import { connect, createServer } from "node:net";
import { finished } from "node:stream";
import { sql } from "kysely";
import { describe, expect, onTestFinished, test } from "vitest";
import { importInto, movielist, startCommand } from "../support/command.js";
import { newLocation, postgres } from "../support/databases.js";
import { send } from "../support/http.js";
import { lacksPgBouncer, startPgBouncer } from "../support/pgbouncer.js";
import { createDatabase, runSql } from "../support/postgres.mjs";
import { newDatabase } from "../support/site.js";

async function serve(address, env) {
  const [url] = await startCommand(["serve", "--db", address, "--port", "0"], { env }).printed(
    /http:\S+/,
  );
  return url;
}

/** Sixty users' writes and some reads at once. Gives the statuses that came back. */
async function prepareBurst({ addUser, addMovie }) {
  const { id } = await addMovie({ title: "Ran" });
  const users = [];
  for (let n = 0; n < 60; n++) users.push(await addUser({ login: `user${n}` }));
  return async (urls) => {
    const answers = await Promise.all(
      users.flatMap(({ api_key: key }, n) => {
        const url = urls[n % urls.length];
        return [
          send(`${url}/user/interests.json`, { method: "POST", key, json: { movie_id: id } }),
          send(`${url}/${n % 3 ? "movies.json?query=ran" : "health"}`),
        ];
      }),
    );
    return [...new Set(answers.map(({ status }) => status))].sort();
  };
}

/** Gives an address that leads to the same database, and the most connections that it had at once. */
async function countConnections(address) {
  const url = new URL(address);
  const { port } = url;
  const seen = { open: 0, most: 0 };
  const relay = createServer({ noDelay: true, allowHalfOpen: true }, (near) => {
    seen.most = Math.max(seen.most, ++seen.open);
    const far = connect({ port, host: "127.0.0.1", noDelay: true });
    far.on("error", () => near.destroy());
    finished(near, { writable: false }, () => {
      seen.open--;
      far.end();
    });
    near.pipe(far).pipe(near);
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  onTestFinished(() => void relay.close());
  url.port = relay.address().port;
  return { address: url.href, seen };
}

describe.skipIf(lacksPgBouncer).each(["session", "transaction"])("PgBouncer's %s mode", (mode) => {
  test("a burst waits for a small pool", async () => {
    const stored = await newDatabase();
    const burst = await prepareBurst(stored);
    const address = await startPgBouncer(stored.path, { pool_mode: mode, default_pool_size: 4 });
    const urls = await Promise.all([serve(address), serve(address)]);
    expect(await burst(urls)).toEqual([200, 201]);
    expect(await stored.rows("interests")).toHaveLength(60);
  });
});

describe.skipIf(lacksPgBouncer)("a pooler with one connection", () => {
  const settings = { pool_mode: "transaction", default_pool_size: 1 };

  test("our settings hold for our queries, and reach no other client", async () => {
    const address = await startPgBouncer(await newLocation(), settings);
    const { database } = await newDatabase(address);
    const query = "select current_setting('enable_seqscan') as scans";
    const ask = async (db) => (await sql.raw(query).execute(db)).rows[0].scans;
    expect([
      await ask(database.read),
      await database.write(ask),
      await database.snapshot(ask),
      (await runSql(address, query)).rows[0].scans,
    ]).toEqual(["off", "off", "off", "on"]);
  });

  test("imports and a dry run go through it", async () => {
    const address = await startPgBouncer(await newLocation(), settings);
    const csv = (title) => `title,released_on\n${title},1985-06-01\n`;
    await importInto(address, csv("Ran"));
    await importInto(address, csv("Brazil"), "--dry-run");
    await importInto(address, csv("Tampopo"));
    const query = "select title from movies join releases on movie_id = movies.id order by title";
    expect((await runSql(address, query)).rows).toEqual([{ title: "Ran" }, { title: "Tampopo" }]);
  });

  test("a long wait for it is not taken for a database that is away", async () => {
    const { database, rows } = await newDatabase(
      await startPgBouncer(await newLocation(), settings),
    );
    let waiting = null;
    await database.write(async (db) => {
      waiting = rows("movies");
      await sql`select pg_sleep(4)`.execute(db);
    });
    expect(await waiting).toEqual([]);
  });
});

test("a burst waits where a role may have few connections", async () => {
  const role = `limited_${process.pid}`;
  await runSql(postgres, `create role ${role} login connection limit 5`);
  const address = (await createDatabase(postgres, `owner ${role}`)).replace("sample:", `${role}:`);
  const burst = await prepareBurst(await newDatabase(address));
  expect(await burst(await Promise.all([serve(address), serve(address)]))).toEqual([200, 201]);
});

test.each([2, 4])("MOVIELIST_DB_POOL=%i holds for a burst beside an import", async (size) => {
  const stored = await newDatabase();
  const burst = await prepareBurst(stored);
  const admin = await stored.addUser({ login: "admin", admin: true });
  const headers = { Cookie: `movielist_session=${await stored.addKey(admin.id, "cookie")}` };
  const { address, seen } = await countConnections(stored.path);
  const url = await serve(address, { MOVIELIST_DB_POOL: `${size}` });

  const body = new FormData();
  body.set("file", new File(["title,released_on\nIkiru,1952-10-09\n"], "films.csv"));
  const upload = await fetch(`${url}/admin/imports`, {
    method: "POST",
    headers,
    body,
    redirect: "manual",
  });
  const [page, statuses] = await Promise.all([
    send(new URL(upload.headers.get("location"), url).href, {
      method: "POST",
      headers,
      form: { apply: "1" },
    }),
    burst([url]),
  ]);
  expect(page.text).toContain("The file is imported.");
  expect(statuses).toEqual([200, 201]);
  expect(seen.most).toBeLessThanOrEqual(size);
});

test("a copy between two databases does with the smallest pool", async () => {
  const { path, addMovie } = await newDatabase();
  await addMovie({ title: "Ran" });
  const target = await newLocation();
  const env = { MOVIELIST_DB_POOL: "2" };
  expect((await movielist(["copy", "--db", path, "--to", target], { env })).code).toBe(0);
  expect((await runSql(target, "select title from movies")).rows).toEqual([{ title: "Ran" }]);
});

test.each(["1", "many", "2.5"])("MOVIELIST_DB_POOL=%s is refused", async (size) => {
  const { code, stderr } = await movielist(["notify", "--db", await newLocation()], {
    env: { MOVIELIST_DB_POOL: size },
  });
  expect([code, stderr]).toEqual([
    1,
    expect.stringContaining(`MOVIELIST_DB_POOL takes a number from 2 to 1000, not "${size}".`),
  ]);
});
