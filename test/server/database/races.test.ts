// Two servers on one database. On SQLite their writes take turns, and on PostgreSQL they overlap.
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { digest, issueKey } from "../../../server/accounts/keys.js";
import { openDatabase } from "../../../server/database/open.js";
import { CatalogueFile } from "../../../server/importing/rows/catalogue-file.js";
import { runImport } from "../../../server/importing/run.js";
import { startServer } from "../../../server/server.js";
import { send } from "../../support/http.js";
import { inDays, PASSWORD, startSite } from "../../support/site.js";
import { startTmdb, tmdbFilm } from "../../support/tmdb.js";

async function twoServers(options) {
  const site = await startSite(options);
  const other = await openDatabase(site.path);
  const server = await startServer(other, { host: "127.0.0.1", port: 0, ...options });
  onTestFinished(() => server.close().then(other.close));
  /** Sends that many at once, to each server in turn, and gives their statuses in order of size. */
  const atOnce = async (count, requestOf) =>
    (
      await Promise.all(
        Array.from({ length: count }, (_, n) => {
          const [path, request] = requestOf(n);
          return send([site.url, server.url][n % 2] + path, { method: "POST", ...request });
        }),
      )
    )
      .map(({ status }) => status)
      .sort();
  return { ...site, other, atOnce };
}

const oneOf = (count, winner, others) => [winner, ...Array(count - 1).fill(others)].sort();

test("a login code is redeemed once", async () => {
  const site = await twoServers();
  await site.addUser({ login: "gwen" });
  const Origin = "https://blog.example";
  const code = await site.database.write((db) =>
    issueKey(db, { user_id: 1, kind: "code", label: Origin, challenge: digest("proof") }),
  );
  expect(
    await site.atOnce(12, () => [
      "/authorize/token.json",
      { headers: { Origin }, json: { code, code_verifier: "proof" } },
    ]),
  ).toEqual(oneOf(12, 200, 401));
});

test.each([
  ["themselves", () => "/user.json"],
  ["each other", (n) => `/users/${2 - n}.json`],
])("of two administrators who delete %s, one is left", async (_whom, pathOf) => {
  const site = await twoServers();
  const admins = [
    await site.addUser({ login: "a", admin: true }),
    await site.addUser({ login: "b", admin: true }),
  ];
  const [first, second] = await site.atOnce(2, (n) => [
    pathOf(n),
    { method: "DELETE", key: admins[n].api_key },
  ]);
  expect([first, [401, 404, 422].includes(second), (await site.rows("users")).length]).toEqual([
    204,
    true,
    1,
  ]);
});

test("a film, a login, an outside id and a date are each taken once", async () => {
  const site = await twoServers();
  const keys = [];
  for (const login of ["a", "b"]) keys.push((await site.addUser({ login, admin: true })).api_key);
  expect(
    await site.atOnce(8, (n) => [
      "/movies.json",
      { key: keys[n % 2], json: { title: "Ran", tmdb_id: 3_000_000_000 } },
    ]),
  ).toEqual(oneOf(8, 201, 422));
  expect(
    await site.atOnce(8, (n) => [
      "/releases.json",
      { key: keys[n % 2], json: { movie_id: 1, released_on: inDays(1) } },
    ]),
  ).toEqual(oneOf(8, 201, 422));
  expect(
    await site.atOnce(20, () => ["/user/interests.json", { key: keys[0], json: { movie_id: 1 } }]),
  ).toEqual(oneOf(20, 201, 200));
  expect(
    await site.atOnce(6, () => ["/users.json", { json: { login: "new", password: PASSWORD } }]),
  ).toEqual(oneOf(6, 201, 422));
});

test("two imports of one file double nothing", async () => {
  const site = await twoServers();
  const csv = Buffer.from(
    `title,year,date,director\n${Array.from({ length: 40 }, (_, n) => `Film ${n},2001,${inDays(3)},Someone\n`).join("")}`,
  );
  await Promise.all(
    [site.database, site.other].map((database) =>
      runImport(database, new CatalogueFile(() => [csv]), {}),
    ),
  );
  expect(
    (await Promise.all(["movies", "releases", "people"].map(site.rows))).map(
      ({ length }) => length,
    ),
  ).toEqual([40, 40, 1]);
});

test("two servers sync once, and a film that several people look up is stored once", async () => {
  const credits = { cast: [], crew: [{ id: 9, name: "Someone", job: "Director" }] };
  const tmdb = await startTmdb(
    [1, 2].map((id) =>
      tmdbFilm({ id, title: `Film ${id}`, credits, dates: { US: [[3, inDays(5)]] } }),
    ),
  );
  tmdb.listed = [1];
  const site = await twoServers({ tmdb: tmdb.client });
  const keys = [];
  for (const login of "abcdef") keys.push((await site.addUser({ login })).api_key);
  expect(
    await site.atOnce(6, (n) => ["/user/interests.json", { key: keys[n], json: { tmdb_id: 2 } }]),
  ).toEqual(Array(6).fill(201));
  await expect
    .poll(async () =>
      (await Promise.all(["movies", "releases", "people"].map(site.rows))).map(
        ({ length }) => length,
      ),
    )
    .toEqual([2, 2, 1]);
  expect(tmdb.requests.filter(({ pathname }) => pathname.includes("discover"))).toHaveLength(1);
});

test("odd values are refused or not found, and never fail the server", async () => {
  const site = await startSite();
  const { api_key: key } = await site.addUser({ login: "gwen" });
  const long = Array.from({ length: 500 }, (_, n) =>
    String.fromCodePoint(0xac00 + ((n * 7919) % 11_000)),
  ).join("");
  await site.addMovie({ title: long, description: long.repeat(9) });
  for (const id of ["3000000000", "9".repeat(30)]) {
    for (const path of [
      `/movies/${id}.json`,
      `/user/${id}/notifications.js`,
      `/movies/${id}/frame`,
      `/user/interests/${id}.json`,
    ])
      expect((await site.get(path, { key })).status, path).toBe(404);
  }
  for (const path of [
    "/movies/1/roles.json",
    "/releases.json?format=%00&movie_id=3000000000",
    "/movies.json?query=%00%25%5C'&page=999999999999",
  ])
    expect((await site.get(path)).json, path).toEqual([]);
  expect((await site.get(`/movies.json?query=${encodeURIComponent(long)}`)).json).toHaveLength(1);
});

test("a merge loses no follow that was acknowledged", async () => {
  const site = await twoServers();
  const headers = await site.cookieOf(await site.addUser({ login: "root", admin: true }));
  const [gwen, sam] = [await site.addUser({ login: "gwen" }), await site.addUser({ login: "sam" })];
  for (let round = 0; round < 12; round++) {
    const [kept, gone] = [
      await site.addMovie({ title: "Ran" }),
      await site.addMovie({ title: "Ran" }),
    ];
    await site.follow(sam, gone);
    const follow = (user, { id }) =>
      sleep(round).then(() =>
        site.post("/user/interests.json", { key: user.api_key, json: { movie_id: id } }),
      );
    const answers = await Promise.all([
      site.post(`/movies/${gone.id}/merge?into=${kept.id}`, { headers }),
      follow(gwen, gone),
      follow(sam, kept),
    ]);
    expect(answers.filter(({ status }) => status >= 500)).toEqual([]);
    const followers = (await site.rows("interests")).filter(({ movie_id }) => movie_id === kept.id);
    expect(followers).toHaveLength(answers[1].status === 201 ? 2 : 1);
  }
});
