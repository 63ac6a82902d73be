import { request } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { releaseKinds } from "../../../server/catalogue/release-kinds.js";
import { ScopedCache } from "../../../server/database/scoped-cache.js";
import { LIMITS } from "../../../server/limits/limits.js";
import { gate } from "../../support/http.js";
import { inDays, newDatabase, startSite } from "../../support/site.js";

/** Passes each of the database's queries through `around`. */
function watchQueries({ read }, around) {
  const executor = read.getExecutor();
  const run = executor.executeQuery.bind(executor);
  const spy = vi
    .spyOn(executor, "executeQuery")
    .mockImplementation((query, ...rest) => around(query.sql, () => run(query, ...rest)));
  onTestFinished(() => spy.mockRestore());
}

test.each(["/releases/frame?", "/releases.js?look=card&", "/releases.js?look=card&pick=popular&"])(
  "%s does not choose its releases again for a new accent or language, but does after a change",
  async (path) => {
    const site = await startSite();
    await site.addMovie({ title: "Ran", on: inDays(2) });
    let selections = 0;
    watchQueries(site.database, (sql, run) => {
      if (/"released_on" >=.* limit /s.test(sql)) selections++;
      return run();
    });
    await site.get(`${path}accent=112233`);
    expect(selections).toBeGreaterThan(0);
    selections = 0;
    expect((await site.get(`${path}accent=445566&language=de`)).text).toContain("Ran");
    expect(selections).toBe(0);
    await site.addMovie({ title: "Ikiru", on: inDays(1) });
    expect((await site.get(`${path}accent=778899`)).text).toMatch(/Ikiru.*Ran/s);
  },
);

test("the guests' home page is current, in each one's language, with form ids of its own", async () => {
  const site = await startSite();
  const home = async (headers) => (await site.get("/", { headers })).text;
  await home();
  await site.addMovie({ title: "Undated" });
  expect(await home()).toContain('class="filters"');
  await site.addMovie({ title: "Ran", on: inDays(2) });
  const ids = (await home()).concat(await home()).match(/name="_form" value="[^"]+/g);
  expect(new Set(ids).size).toBe(4);
  expect(await home({ "Accept-Language": "de" })).toContain('lang="de" dir');
  const gwen = await site.addUser({ login: "gwen" });
  expect(await home(await site.cookieOf(gwen))).toContain('href="/account"');
  await site.addMovie({ title: "Ikiru", on: inDays(1) });
  expect(await home()).toContain("Ikiru");
  expect(await home()).not.toContain('href="/account"');
});

test("a list's formats and countries are those of its own releases", async () => {
  const { database, addMovie } = await newDatabase();
  const filter = { from: inDays(0), to: inDays(9), isListed: true };
  expect(await releaseKinds(database.read, filter)).toEqual([]);
  const dates = [
    ["dvd", null, -1],
    ["theater", null, 1],
    ["theater", "DE", 2],
    ["theater", "DE", 3],
    ["tv", "US", 10],
    ["digital", "US", 4],
    ["70 mm", "GB", 5],
  ];
  for (const [format, , days] of dates) await addMovie({ title: format, on: inDays(days), format });
  await database.write(async (db) => {
    for (const [index, [, region]] of dates.entries())
      await db
        .updateTable("releases")
        .set({ region })
        .where("id", "=", index + 1)
        .execute();
    await db
      .updateTable("movies")
      .set({ listing: "hidden" })
      .where("title", "=", "digital")
      .execute();
  });
  const kinds = await releaseKinds(database.read, filter);
  expect(kinds.map(({ format, region }) => `${format} ${region}`).sort()).toEqual([
    "70 mm GB",
    "theater DE",
    "theater null",
  ]);
});

test("calendars whose clients have hung up are not built, and the queue has a limit", async () => {
  const site = await startSite();
  await site.addMovie({ title: "Ran", on: inDays(2) });
  const released = gate();
  let [started, loaded] = [0, 0];
  watchQueries(site.database, async (sql, run) => {
    if (sql.startsWith('select "id" from "releases"')) {
      started++;
      await released.opened;
    }
    if (sql.includes('"release_id"')) loaded++;
    return run();
  });
  const waiting = vi.spyOn(ScopedCache.prototype, "getOrBuild");
  onTestFinished(() => waiting.mockRestore());
  const statuses = [];
  const clients = Array.from({ length: LIMITS.calendarsAtOnce + 1 }, (_, alarm) =>
    request(`${site.url}/releases.ics?alarm=${alarm}`, ({ statusCode }) =>
      statuses.push(statusCode),
    )
      .on("error", () => {})
      .end(),
  );
  await expect.poll(() => statuses).toEqual([503]);
  for (const client of clients) client.destroy();
  await Promise.allSettled(waiting.mock.results.map(({ value }) => value));
  released.open();
  expect((await site.get("/releases.ics?alarm=1")).text).toContain("SUMMARY:Ran");
  expect({ started, loaded }).toEqual({ started: 2, loaded: 1 });
});

test("a shared build goes on while anyone waits for it", async () => {
  const cache = new ScopedCache((await newDatabase()).database);
  const [finished, leaving] = [gate(), new AbortController()];
  const signals = [];
  const ask = (signal) =>
    cache.getOrBuild({
      key: "key",
      scope: "scope",
      signal,
      build: (own) => signals.push(own) && finished.opened.then(() => ({ value: 1, size: 1 })),
    });
  const [left, stayed] = [ask(leaving.signal), ask(new AbortController().signal)];
  await expect.poll(() => signals).toHaveLength(1);
  leaving.abort(new Error("gone"));
  await expect(left).rejects.toThrow("gone");
  finished.open();
  expect([await stayed, signals[0].aborted]).toEqual([1, false]);
});
