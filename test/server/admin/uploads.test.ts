import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { request } from "node:http";
import { strToU8, zipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { withWorker } from "../../../server/http/worker.js";
import { watchlistJob } from "../../../server/importing/watchlist.js";
import { LIMITS } from "../../../server/limits/limits.js";
import { startSite } from "../../support/site.js";
import { xlsx } from "../../support/xlsx.js";

const zip = (text) => Buffer.from(zipSync({ "watchlist.csv": strToU8(text) }));
const calendar = (lines) => `BEGIN:VCALENDAR\nBEGIN:VEVENT\n${lines}\nEND:VEVENT\nEND:VCALENDAR\n`;
const SLOW_FILE = zip("Name,Year\n".repeat(3_000_000));

/** The processes that are started from now on. */
function watchWorkers() {
  const workers = [];
  const note = (message) => workers.push(message.process);
  subscribe("child_process", note);
  onTestFinished(() => void unsubscribe("child_process", note));
  return workers;
}

const WATCHLISTS = { path: "/user/interests/import.json", body: "Name\nRan\n" };
const FORMS = {
  path: "/admin/imports",
  type: "multipart/form-data; boundary=b",
  body: '--b\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\nName\nRan\r\n--b--\r\n',
};

async function uploadSite() {
  const site = await startSite();
  await site.addMovie({ title: "Ran" });
  let users = 0;
  return {
    ...site,
    newUser: (admin = false) => site.addUser({ login: `user${++users}`, admin }),
    upload: (user, body = WATCHLISTS.body, headers = {}) =>
      site.post(WATCHLISTS.path, { key: user.api_key, body, headers }),
    /** A request that the server has begun to handle, and whose body is still to come. */
    async begin(user, { path, type = "text/csv", body } = WATCHLISTS) {
      const headers = {
        ...(await site.cookieOf(user)),
        "Content-Type": type,
        "Content-Length": Buffer.byteLength(body),
        Expect: "100-continue",
      };
      const open = request(site.url + path, { method: "POST", headers, family: 4 });
      onTestFinished(() => void open.destroy());
      const status = new Promise((resolve) => {
        open.on("response", (response) => resolve(response.resume().statusCode));
        open.on("error", resolve);
      });
      await once(open, "continue");
      // This is answered after the key of the one above is checked.
      await site.get("/user.json", { key: user.api_key });
      return { status, finish: () => open.end(body) && status, hangUp: () => open.destroy() };
    },
  };
}

test("a calendar with a long run of spaces is read", async () => {
  const site = await uploadSite();
  const file = calendar(`SUMMARY:a${" ".repeat(1_000_000)}a`);
  expect((await site.upload(await site.newUser(), file)).json.unknown).toHaveLength(1);
});

test("a file that needs too much memory is told the limit", async () => {
  const job = { ...watchlistJob, heapBytes: 32 * 2 ** 20 };
  const file = Buffer.from(calendar("a:b\n".repeat(500_000)));
  await expect(withWorker(undefined, (run) => run(job, file))).rejects.toThrow(
    "limit of 32 MB of memory",
  );
});

test("a file that needs too much time is told the limit, and its worker is ended", async () => {
  const workers = watchWorkers();
  const job = { ...watchlistJob, seconds: 0.2 };
  await expect(withWorker(undefined, (run) => run(job, SLOW_FILE))).rejects.toThrow(
    "limit of 0.2 seconds",
  );
  expect(workers.map(({ signalCode }) => signalCode)).toEqual(["SIGKILL"]);
});

test("a small ZIP can't hand the server more text than the limit", async () => {
  const site = await uploadSite();
  const file = zip(`Name\n${`${"a".repeat(500)}\n`.repeat(20_000)}`);
  const { status, json } = await site.upload(await site.newUser(), file);
  expect([status, json.message]).toEqual([413, expect.stringContaining("4000000 characters")]);
});

test.each([
  ["lists", LIMITS.readersAtOnce, WATCHLISTS.body],
  ["spreadsheets", 1, xlsx([["Name"], ["Ran"]])],
])("%s that are sent at once are all read, %i at a time", async (_, most, file) => {
  const site = await uploadSite();
  const users = [await site.newUser(), await site.newUser(), await site.newUser()];
  const workers = watchWorkers();
  const running = [];
  const note = () => running.push(workers.filter(({ signalCode }) => !signalCode).length);
  subscribe("child_process", note);
  onTestFinished(() => void unsubscribe("child_process", note));
  const answers = await Promise.all([...users, ...users].map((user) => site.upload(user, file)));
  expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(200));
  expect(Math.max(...running)).toBe(most);
});

test("an administrator's form waits for their last, and is refused when too many users upload", async () => {
  const site = await uploadSite();
  const held = [];
  const first = await site.newUser(true);
  held.push(await site.begin(first, FORMS));
  while (held.length < LIMITS.usersUploading)
    held.push(await site.begin(await site.newUser(true), FORMS));
  expect(await (await site.begin(await site.newUser(true), FORMS)).status).toBe(429);
  const second = (await site.begin(first, FORMS)).finish();
  expect([await held[1].finish(), await site.rows("uploads")]).toEqual([303, [expect.anything()]]);
  held[0].hangUp();
  expect(await second).toBe(303);
});

test("an import from the browser is undone when its page is closed", async () => {
  const site = await uploadSite();
  const headers = await site.cookieOf(await site.newUser(true));
  const rows = Array.from({ length: 200_000 }, (_, n) => `Film ${n}`).join("\n");
  await site.post(FORMS.path, {
    headers: { ...headers, "Content-Type": FORMS.type },
    body: FORMS.body.replace("Ran", rows),
  });
  const workers = watchWorkers();
  const body = new URLSearchParams({ apply: "1" });
  const page = await fetch(`${site.url}/admin/imports/1`, { method: "POST", headers, body });
  for await (const part of page.body) if (Buffer.from(part).includes("<progress")) break;
  await expect.poll(() => workers[0].signalCode).toBe("SIGKILL");
  await site.addMovie({ title: "Ikiru" });
  expect((await site.rows("movies")).map(({ title }) => title)).toEqual(["Ran", "Ikiru"]);
});

test("a user's watchlists wait for each other up to the limit, and hold up nobody else's", async () => {
  const site = await uploadSite();
  const [gwen, sam] = [await site.newUser(), await site.newUser()];
  const stalled = await site.begin(gwen);
  const waiting = [];
  while (waiting.length < LIMITS.uploadsPerUser - 1)
    waiting.push((await site.begin(gwen)).finish());
  const { status, headers, json } = await site.upload(gwen);
  expect([status, headers["retry-after"], json.message]).toEqual([
    429,
    "20",
    expect.stringContaining("limit of 8 at once"),
  ]);
  expect((await site.upload(sam)).status).toBe(200);
  expect((await site.rows("interests")).map(({ user_id }) => user_id)).toEqual([sam.id]);
  stalled.hangUp();
  expect(await Promise.all(waiting)).toEqual(waiting.map(() => 200));
});

test("large bodies that stall keep out another large one, but no small one", async () => {
  const site = await uploadSite();
  const large = { ...WATCHLISTS, body: WATCHLISTS.body.padEnd(LIMITS.bodyBytes + 1, "\n") };
  const stalled = [];
  while (stalled.length < LIMITS.largeUploadsAtOnce)
    stalled.push(await site.begin(await site.newUser(), large));
  const waiting = (await site.begin(await site.newUser(), large)).finish();
  const sam = await site.newUser();
  for (const _ of [1, 2]) await site.upload(sam);
  expect((await site.rows("interests")).map(({ user_id }) => user_id)).toEqual([sam.id]);
  stalled[0].hangUp();
  expect(await waiting).toBe(200);
});

test("a watchlist's worker ends when its sender hangs up, and nothing is stored", async () => {
  const site = await uploadSite();
  const gwen = await site.newUser();
  const workers = watchWorkers();
  const sending = await site.begin(gwen, { ...WATCHLISTS, body: SLOW_FILE });
  sending.finish();
  await expect.poll(() => workers.length).toBe(1);
  const answers = [];
  workers[0].on("message", (answer) => answers.push(answer));
  sending.hangUp();
  await site.upload(gwen);
  expect([workers[0].signalCode, answers]).toEqual(["SIGKILL", []]);
  expect(await site.rows("watchlists")).toMatchObject([{ row_count: 1 }]);
});
