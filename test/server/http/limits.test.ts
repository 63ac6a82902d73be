import { once } from "node:events";
import { truncateSync } from "node:fs";
import { request } from "node:http";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Throttle } from "../../../server/accounts/throttle.js";
import { insertMovies } from "../../../server/catalogue/movies.js";
import { inBatches } from "../../../server/database/records.js";
import { LIMITS, RATE_LIMITS } from "../../../server/limits/limits.js";
import { movielist } from "../../support/command.js";
import { scratchFile } from "../../support/files.js";
import { newDatabase, PASSWORD, startSite } from "../../support/site.js";

async function userSite(options) {
  const site = await startSite(options);
  const gwen = await site.addUser({ login: "gwen" });
  return { ...site, gwen, key: gwen.api_key };
}

test.each([
  ["/user/interests.json", LIMITS.bodyBytes, "256 KB"],
  ["/user/interests/import.json", LIMITS.uploadBytes, "10 MB"],
])("%s refuses too large a body before it ends", async (path, limit, named) => {
  const { url, key } = await userSite();
  for (const isAnnounced of [true, false]) {
    const headers = {
      Authorization: `Bearer ${key}`,
      ...(isAnnounced && { "Content-Length": limit + 1 }),
    };
    const open = request(url + path, { method: "POST", headers, family: 4 }).on("error", () => {});
    open.write(Buffer.alloc(isAnnounced ? 1 : limit + 1));
    const [response] = await once(open, "response");
    expect([response.statusCode, (await response.toArray()).join("")]).toEqual([
      413,
      expect.stringContaining(`limit of ${named}`),
    ]);
    open.destroy();
  }
});

test("a watchlist, a query and an import file past their limits are told the limit", async () => {
  const site = await userSite();
  const upload = (rows) =>
    site.post("/user/interests/import.json", {
      key: site.key,
      body: `Name\n${"Ran\n".repeat(rows)}`,
    });
  expect((await upload(LIMITS.watchlistRows)).status).toBe(200);
  expect((await upload(LIMITS.watchlistRows + 1)).json.message).toContain("limit of 20000 rows");
  expect((await site.get(`/movies.json?query=${"a".repeat(500)}`)).status).toBe(200);
  expect((await site.get(`/movies.json?query=${"a".repeat(501)}`)).json.message).toContain(
    "limit of 500 characters",
  );
  const huge = scratchFile("films.csv", "");
  truncateSync(huge, LIMITS.importFileBytes + 1);
  expect((await movielist(["import", huge, "--db", site.path])).stderr).toContain(
    "limit of 256 MB",
  );
});

test("a user's interests stop at the limit, which the refusal names", async () => {
  const site = await userSite();
  const movies = Array.from({ length: LIMITS.interestsPerUser + 1 }, (_, n) => ({
    id: n + 1,
    title: `Film ${n}`,
  }));
  for (const batch of inBatches(movies)) await site.database.write((db) => insertMovies(db, batch));
  await site.follow(site.gwen, ...movies.slice(1));
  const add = (movie_id) =>
    site.post("/user/interests.json", { key: site.key, form: { movie_id } });
  expect((await add(2)).status).toBe(200);
  const refused = await add(1);
  expect([refused.status, refused.json.message]).toEqual([
    422,
    "Interests would pass the limit of 20000",
  ]);
});

test("a script that logs in on every run keeps its newest keys only", async () => {
  const site = await userSite();
  const keys = [];
  for (let n = 0; n <= LIMITS.keysOfOneName; n++) keys.push(await site.addKey(1, "api", "script"));
  const statuses = [site.key, keys[0], keys[1]].map(
    async (key) => (await site.get("/user.json", { key })).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 401, 200]);
});

describe("failed logins", () => {
  const logIn = (site, password, forwarded) =>
    site.post("/session.json", {
      json: { login: "gwen", password },
      headers: { "X-Forwarded-For": forwarded },
    });
  const guess = (site, forwarded) =>
    Promise.all(
      Array.from({ length: RATE_LIMITS.failedLoginsPerAccount.max + 2 }, (_, n) =>
        logIn(site, "guess", forwarded(n)),
      ),
    );

  test("are counted in a burst too, whatever address a client claims", async () => {
    const site = await userSite();
    const answers = await guess(site, (n) => `192.0.2.${n}`);
    expect(answers.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), 429, 429]);
    const { status, headers, json } = await logIn(site, PASSWORD, "192.0.2.200");
    expect([status, json.message]).toEqual([
      429,
      expect.stringContaining("the limit is 10 in 15 minutes"),
    ]);
    expect(Number(headers["retry-after"])).toBeGreaterThan(800);
  });

  test.each([
    [(n) => `192.0.2.${n}, 198.51.100.7`, "198.51.100.7:5000"],
    [(n) => `2001:db8:0:1::${n + 1}`, "2001:db8:0:1:ffff::1"],
  ])(
    "behind a trusted proxy, stop the guesser and not the owner: %#",
    async (forwarded, sameVisitor) => {
      const site = await userSite({ proxies: 1 });
      await guess(site, forwarded);
      expect((await logIn(site, PASSWORD, sameVisitor)).status).toBe(429);
      expect((await logIn(site, PASSWORD, "203.0.113.9")).status).toBe(201);
    },
  );

  test("behind a CDN and a proxy, count the visitor and not the CDN", async () => {
    const site = await userSite({ proxies: 2 });
    await guess(site, (n) => `192.0.2.${n}, 198.51.100.7, 203.0.113.${n}`);
    expect((await logIn(site, PASSWORD, "198.51.100.7, 203.0.113.99")).status).toBe(429);
    expect((await logIn(site, PASSWORD, "198.51.100.8, 203.0.113.1")).status).toBe(201);
  });

  test("are limited for an address over all accounts, for a quarter of an hour", async () => {
    const throttle = new Throttle((await newDatabase()).database.counters);
    const fail = (login) => throttle.login("192.0.2.1", login, async () => undefined);
    for (let n = 0; n < RATE_LIMITS.failedLoginsPerIp.max; n++) await fail(`user${n}`);
    await expect(fail("another")).rejects.toThrow("the limit is 50 in 15 minutes");
    vi.setSystemTime(Date.now() + 15 * 60_000);
    onTestFinished(() => vi.useRealTimers());
    await expect(fail("another")).resolves.toBeUndefined();
  });
});

test("sign-ups are limited for an address", async () => {
  const site = await startSite({ proxies: 1 });
  const signUp = (login, address) =>
    site.post("/users.json", {
      json: { login, password: PASSWORD },
      headers: { "X-Forwarded-For": address },
    });
  // Counted directly, since hashing that many passwords takes 15 seconds.
  const throttle = new Throttle(site.database.counters);
  for (let count = 2; count < RATE_LIMITS.signUps.max; count++) await throttle.signUp("192.0.2.1");
  for (const login of ["gwen", "sam"]) expect((await signUp(login, "192.0.2.1")).status).toBe(201);
  expect((await signUp("late", "192.0.2.1")).json.message).toContain(
    "the limit is 100 in 60 minutes",
  );
  expect((await signUp("late", "192.0.2.2")).status).toBe(201);
});
