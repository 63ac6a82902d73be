import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { lockUser } from "../../server/accounts/transactions.js";
import { lock } from "../../server/database/locks.js";
import { RATE_LIMITS } from "../../server/limits/limits.js";
import { movielist, serveProcess, startCommand } from "../support/command.js";
import { postgres } from "../support/databases.js";
import { gate, send } from "../support/http.js";
import { startSmtp } from "../support/mail.js";
import { createDatabase, DATABASE_PASSWORD, runSql, startPostgres } from "../support/postgres.mjs";
import { inDays, newDatabase, PASSWORD, startSite } from "../support/site.js";

const statusOf = async (url) => (await send(url)).status;

test("of servers that start together on an empty database, all come up", async () => {
  const address = await createDatabase(postgres);
  const servers = await Promise.all([1, 2, 3].map(() => serveProcess(address)));
  for (const { url, seen } of servers)
    expect([
      await statusOf(`${url}/health`),
      seen.stderr,
      seen.stdout.includes(DATABASE_PASSWORD),
    ]).toEqual([200, "", false]);
});

test("a write reaches another server's cache, also one that has lost its connections", async () => {
  const site = await startSite();
  const { api_key: key } = await site.addUser({ login: "gwen", public: true });
  const { url } = await serveProcess(site.path);
  const feed = `${url}/user/1/notifications.js`;
  for (const losesConnections of [false, true]) {
    await site.post("/user.json?_method=put", { key, json: { public: true } });
    await expect.poll(() => statusOf(feed)).toBe(200);
    if (losesConnections)
      await runSql(
        site.path,
        "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()",
      );
    await expect
      .poll(
        async () =>
          (await site.post("/user.json?_method=put", { key, json: { public: false } })).status,
      )
      .toBe(200);
    await sleep(1000);
    expect(await statusOf(feed)).toBe(404);
  }
});

test("a write that began earlier but commits later is not missed", async () => {
  const site = await startSite();
  const [gwen, sam] = [
    await site.addUser({ login: "gwen", public: true }),
    await site.addUser({ login: "sam", public: true }),
  ];
  const movie = await site.addMovie({ title: "Ran", on: inDays(1) });
  await site.database.write(async (db) => {
    await db.updateTable("users").set({ public: 0 }).where("id", "=", gwen.id).execute();
    await site.follow(sam, movie);
    expect((await site.get("/user/1/notifications.js")).status).toBe(200);
  });
  expect((await site.get("/user/1/notifications.js")).status).toBe(404);
});

test("one user follows while another's write is held up and many wait for an import", async () => {
  const site = await startSite();
  await site.addUser({ login: "gwen" });
  const { api_key: key } = await site.addUser({ login: "sam" });
  await site.addMovie({ title: "Ran" });
  const admins = [];
  for (let n = 0; n < 12; n++) admins.push(await site.addUser({ login: `admin${n}`, admin: true }));
  let edits = [];
  const status = await site.database.write(async (db) => {
    await lockUser(db, 1);
    await lock(db, "catalogue");
    edits = admins.map(({ api_key }) =>
      site.post("/movies.json", { key: api_key, json: { title: "Ikiru" } }),
    );
    await sleep(500);
    return (await site.post("/user/interests.json", { key, json: { movie_id: 1 } })).status;
  });
  expect([status, ...(await Promise.all(edits)).map((edit) => edit.status)]).toEqual(
    Array(13).fill(201),
  );
});

test("changes that came with a restored dump drop no feed", async () => {
  const { path, database } = await newDatabase();
  await runSql(path, "insert into changes values ('4000000000', 'all', 0)");
  const readChanges = database.readChanges();
  await readChanges();
  await sleep(150);
  expect(await readChanges()).toEqual([]);
});

test("failed logins count across servers", async () => {
  const site = await startSite();
  await site.addUser({ login: "gwen" });
  const urls = [site.url, (await serveProcess(site.path)).url];
  const logIn = async (n, password) =>
    (
      await send(`${urls[n % 2]}/session.json`, {
        method: "POST",
        json: { login: "gwen", password },
      })
    ).status;
  const statuses = await Promise.all(
    Array.from({ length: RATE_LIMITS.failedLoginsPerAccount.max + 2 }, (_, n) => logIn(n, "guess")),
  );
  expect([statuses.sort(), await logIn(1, PASSWORD)]).toEqual([
    [...Array(10).fill(401), 429, 429],
    429,
  ]);
});

test("each mail goes once, though two servers and two commands could send it", async () => {
  const { path, addUser, addMovie, addRelease, follow, rows } = await newDatabase();
  const smtp = await startSmtp();
  const movie = await addMovie({ title: "Ran" });
  for (let n = 0; n < 20; n++) await follow(await addUser({ login: `user${n}` }), movie);
  await runSql(
    path,
    `insert into channels (created_at, updated_at, user_id, kind, address, token, started_at, frequency, formats)
    select created_at, updated_at, id, 'email', login || '@mail.test', login, created_at, 'daily', '' from users`,
  );
  await addRelease({ movie_id: movie.id, released_on: inDays(5) });
  const options = { env: { ...smtp.env, MOVIELIST_DB: path } };
  const servers = [1, 2].map(() =>
    startCommand(["serve", "--port", "0"], options).printed(/http:/),
  );
  await Promise.all([...servers, movielist(["notify"], options), movielist(["notify"], options)]);
  await expect.poll(() => rows("outbox"), { timeout: 30_000 }).toEqual([]);
  expect([
    smtp.mails.length,
    new Set(smtp.mails.flatMap(({ recipients }) => recipients)).size,
  ]).toEqual([20, 20]);
});

test.each([
  ["the database", true],
  ["only the old connections", false],
])("a silence of %s gives 503, and the server recovers", async (_what, isTotal) => {
  const { path } = await newDatabase();
  const target = new URL(path);
  let thawed = Promise.resolve();
  const old = new Set();
  let thaw = null;
  const relay = createServer((near) => {
    if (isTotal || !thaw) old.add(near);
    const far = connect(target.port, "127.0.0.1");
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from
        .on("data", (bytes) =>
          (old.has(near) ? thawed : Promise.resolve()).then(() => to.write(bytes)),
        )
        .on("error", () => {})
        .on("close", () => to.destroy());
    }
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  onTestFinished(() => void relay.close());
  const { url } = await serveProcess(path.replace(target.port, relay.address().port));
  const ask = () =>
    Promise.all(["/health", "/releases.js", "/movies.json"].map((each) => statusOf(url + each)));
  expect(await ask()).toEqual([200, 200, 200]);

  thaw = gate();
  thawed = thaw.opened;
  await sleep(200);
  expect((await ask()).filter((status) => status === 503).length).toBeGreaterThan(isTotal ? 2 : 0);
  if (isTotal) thaw.open();
  await expect.poll(ask, { timeout: 30_000 }).toEqual([200, 200, 200]);
});

test("under load, a killed server and a crashed database lose no acknowledged write", {
  timeout: 120_000,
}, async () => {
  const cluster = await startPostgres();
  onTestFinished(cluster.stop);
  const { addUser, rows, database } = await newDatabase(cluster.address);
  const keys = [];
  for (const login of "abcd") keys.push((await addUser({ login, admin: true })).api_key);
  const servers = await Promise.all([1, 2].map(() => serveProcess(cluster.address)));
  const acknowledged = { movies: [], interests: [] };
  const refusals = new Set();
  let left = 5000;

  async function client(key, first) {
    for (let turn = first; left-- > 0; turn++) {
      const post = async (path, json) => {
        const answer = await send(servers[turn % 2].url + path, {
          method: "POST",
          key,
          json,
        }).catch(() => undefined);
        if (answer?.status === 201) return answer.json;
        if (answer) refusals.add(answer.status);
        await sleep(20);
      };
      const movie = await post("/movies.json", { title: `Film ${first} ${turn}` });
      if (movie) acknowledged.movies.push(`${movie.id} ${movie.title}`);
      if (movie && (await post("/user/interests.json", { movie_id: movie.id })))
        acknowledged.interests.push(movie.id);
    }
  }
  const clients = Promise.all(keys.map(client));
  function progress() {
    const before = acknowledged.interests.length;
    return expect
      .poll(() => acknowledged.interests.length, { timeout: 40_000 })
      .toBeGreaterThan(before + 60);
  }

  await progress();
  servers[0].child.kill("SIGKILL");
  await progress();
  await cluster.crash();
  expect(await statusOf(`${servers[1].url}/health`)).toBe(503);
  await expect.poll(() => refusals.size).toBe(1);
  await cluster.start();
  await progress();
  left = 0;
  await clients;

  expect((await rows("movies")).map(({ id, title }) => `${id} ${title}`)).toEqual(
    expect.arrayContaining(acknowledged.movies),
  );
  expect((await rows("interests")).map(({ movie_id }) => movie_id)).toEqual(
    expect.arrayContaining(acknowledged.interests),
  );
  expect([[...refusals], servers[1].seen.stderr.includes(DATABASE_PASSWORD)]).toEqual([
    [503],
    false,
  ]);
  await database.close();
});
