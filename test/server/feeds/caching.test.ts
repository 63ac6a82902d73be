import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { FeedCache } from "../../../server/feeds/cache.js";
import { readFeedRequest } from "../../../server/feeds/request.js";
import { CachedResponse } from "../../../server/http/cached-response.js";
import { LIMITS } from "../../../server/limits/limits.js";
import { importInto } from "../../support/command.js";
import { inDays, newDatabase, startSite } from "../../support/site.js";

async function filledSite() {
  const site = await startSite();
  const gwen = await site.addUser({ login: "gwen", public: true });
  for (let n = 0; n < 8; n++)
    await site.follow(gwen, await site.addMovie({ title: `Film ${n}`, on: inDays(n) }));
  return { ...site, gwen };
}

test.each([
  ...["json", "js", "ics", "atom", "xml", "html"].map((extension) => `/releases.${extension}`),
  "/user/1/notifications.js",
  "/movies.json",
  "/widgets/interest-manager.js",
])("%s can sit behind a CDN", async (path) => {
  const site = await filledSite();
  const cookie = await site.cookieOf(site.gwen);
  // The second answer to a feed comes from the server's own cache.
  const [first, second] = [await site.get(path, { headers: cookie }), await site.get(path)];
  expect({ ...second.headers, date: "" }).toEqual({ ...first.headers, date: "" });
  expect(first.headers).toMatchObject({
    "cache-control": expect.stringMatching(/^public, /),
    "access-control-allow-origin": "*",
    "cross-origin-resource-policy": "cross-origin",
    vary: "Accept-Encoding",
  });
  expect(first.headers["set-cookie"]).toBeUndefined();
  const unchanged = await site.get(path, { headers: { "If-None-Match": first.headers.etag } });
  expect([unchanged.status, unchanged.text]).toEqual([304, ""]);
  const packed = await site.get(path, { headers: { "Accept-Encoding": "deflate, gzip" } });
  expect(gunzipSync(packed.bytes).toString()).toBe(first.text);
  expect((await site.get(path, { headers: { "Accept-Encoding": "gzip;q=0" } })).text).toBe(
    first.text,
  );
});

test.each(["releases", "interest-manager", "release-browser"])(
  "the widget file %s comes in Brotli to those who take it",
  async (name) => {
    const site = await startSite();
    const get = (accepted) =>
      site.get(`/widgets/${name}.js`, { headers: { "Accept-Encoding": accepted } });
    const [plain, gzip, brotli] = [await get(""), await get("gzip, br;q=0"), await get("gzip, br")];
    expect([gzip, brotli].map(({ headers }) => headers["content-encoding"])).toEqual([
      "gzip",
      "br",
    ]);
    expect(brotliDecompressSync(brotli.bytes).toString()).toBe(plain.text);
    expect(brotli.bytes.length).toBeLessThan(gzip.bytes.length);
  },
);

test("a shared list outlives its sharing by half a minute at most in each cache", async () => {
  const site = await filledSite();
  expect((await site.get("/user/1/notifications.js")).headers["cache-control"]).toBe(
    "public, max-age=30",
  );
});

test("no shared cache may keep a user's own answers, or an error", async () => {
  const site = await filledSite();
  const headers = await site.cookieOf(site.gwen);
  const secret = `/user/1/notifications.ics?key=${site.gwen.feed_key}`;
  for (const path of [
    "/user.json",
    "/user/interests.json",
    "/user/notifications.json",
    "/account",
    "/",
    "/movies/1",
    "/user/9/notifications.js",
    secret,
    secret,
  ]) {
    expect((await site.get(path, { headers })).headers["cache-control"], path).toMatch(
      /^private, no-/,
    );
  }
});

test("a kept feed is right at once after a write, an import by another process, and midnight", async () => {
  const site = await startSite();
  const titles = async () =>
    (await site.get("/releases.json")).json.map(({ movie }) => movie.title);
  expect(await titles()).toEqual([]);
  await site.addMovie({ title: "Ran", on: inDays(0) });
  expect(await titles()).toEqual(["Ran"]);
  await importInto(site.path, `title,released_on\nIkiru,${inDays(1)}\n`);
  expect(await titles()).toEqual(["Ran", "Ikiru"]);
  vi.setSystemTime(new Date(`${inDays(1)}T00:00:00`));
  onTestFinished(() => vi.useRealTimers());
  expect(await titles()).toEqual(["Ikiru"]);
});

test("junk in a query makes no new feed", async () => {
  const site = await filledSite();
  await site.get("/releases.js");
  const missed = vi.spyOn(FeedCache.prototype, "getOrBuild");
  onTestFinished(() => missed.mockRestore());
  for (const query of ["junk=1", "key=2", "time=3", "limit=020"])
    await site.get(`/releases.js?${query}`);
  expect(missed).not.toHaveBeenCalled();
});

test("the cache stays within its limit", async () => {
  const cache = new FeedCache((await newDatabase()).database);
  const answer = new CachedResponse("x".repeat(LIMITS.cacheBytes / 16), "js", "");
  for (let user = 1; user <= 40; user++) {
    const request = readFeedRequest(`/user/${user}/notifications.js`, new URLSearchParams());
    await cache.getOrBuild(request, async () => answer);
  }
  expect(await cache.getCached("/user/24/notifications.js")).toBeUndefined();
  expect(await cache.getCached("/user/40/notifications.js")).toBe(answer);
});
