import { sql } from "kysely";
import { expect, onTestFinished, test, vi } from "vitest";
import { blockWrites, SCHEMA_VERSION } from "../../../server/database/postgres/migrations.js";
import { dropOldNews } from "../../../server/news/due.js";
import { serveProcess } from "../../support/command.js";
import { postgres } from "../../support/databases.js";
import { send } from "../../support/http.js";
import { startMailSite } from "../../support/mail-site.js";
import { runSql } from "../../support/postgres.mjs";
import { inDays, newDatabase } from "../../support/site.js";

const NEWER = SCHEMA_VERSION + 1;
const CAUSE = `A newer release of MovieList has upgraded the database (format ${NEWER};`;

/** Migrates as the next release would, through a connection of its own. */
async function upgrade(path, beforeCommit = async () => {}) {
  const { database } = await newDatabase(path);
  // Later tests reuse a PostgreSQL database.
  if (postgres)
    onTestFinished(() => runSql(path, `update movielist_format set format = ${SCHEMA_VERSION}`));
  await database.write(async (db) => {
    if (postgres) await blockWrites(db);
    const setVersion = postgres ? "update movielist_format set format" : "pragma user_version";
    await sql.raw(`${setVersion} = ${NEWER}`).execute(db);
    await beforeCommit();
  });
}

test("a running server refuses writes and fails /health after an upgrade, and says why", async () => {
  const { path, addUser, addMovie, rows } = await newDatabase();
  const { api_key: key } = await addUser({ login: "gwen" });
  for (const title of ["Ran", "Ikiru"]) await addMovie({ title, on: inDays(9) });
  const { url, seen } = await serveProcess(path);
  const follow = (movie_id) =>
    send(`${url}/user/interests.json`, { method: "POST", key, json: { movie_id } });
  expect([(await follow(1)).status, (await send(`${url}/health`)).status]).toEqual([201, 200]);

  await upgrade(path);
  for (const { status, text } of [await send(`${url}/health.json`), await follow(2)])
    expect([status, text]).toEqual([503, expect.stringContaining(CAUSE)]);
  expect((await send(`${url}/health`)).status).toBe(503);
  expect(await rows("interests")).toMatchObject([{ movie_id: 1 }]);
  expect((await send(`${url}/releases.json`)).text).toContain("Ikiru");
  await expect.poll(() => seen.stderr).toContain(`POST /user/interests.json: ${CAUSE}`);
});

test("a write that starts while the migration runs is refused when it ends", async () => {
  const { path, database, addMovie, rows } = await newDatabase();
  const waiting = sql`select from pg_locks where not granted
    and database = (select oid from pg_database where datname = current_database())`;
  let adding = null;
  await upgrade(path, async () => {
    adding = addMovie({ title: "Ran" }).catch((error) => error);
    if (postgres)
      await expect.poll(async () => (await waiting.execute(database.read)).rows).toHaveLength(1);
  });
  expect([(await adding).message, await rows("movies")]).toEqual([
    expect.stringContaining(CAUSE),
    [],
  ]);
});

test("a background job stores nothing after an upgrade", async () => {
  const { path, database, addMovie, rows } = await newDatabase();
  await addMovie({ title: "Ran", on: inDays(9) });
  await database.write((db) =>
    db.updateTable("news").set({ created_at: "2001-01-01T00:00:00.000Z" }).execute(),
  );
  await upgrade(path);
  await expect(dropOldNews(database)).rejects.toThrow(CAUSE);
  expect(await rows("news")).toHaveLength(1);
});

test("mail that is waiting for its turn stays in the outbox after an upgrade", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  const { site, smtp, remind } = await startMailSite({ interval: 20_000 });
  // Ten mails go at once, and the next one 40 seconds later.
  for (let number = 0; number < 11; number++) await remind(`reader${number}@mail.test`);
  const counts = async () => [smtp.mails.length, (await site.rows("outbox")).length];
  await expect.poll(counts).toEqual([10, 1]);
  await upgrade(site.path);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 41_000 });
  await expect.poll(() => log.mock.calls.join()).toContain(`email outbox: ${CAUSE}`);
  expect(await counts()).toEqual([10, 1]);
});
