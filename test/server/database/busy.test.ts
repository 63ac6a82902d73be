import { expect, onTestFinished, test, vi } from "vitest";
import { insertMovies } from "../../../server/catalogue/movies.js";
import { insertReleases } from "../../../server/catalogue/release-changes.js";
import { inBatches } from "../../../server/database/records.js";
import { FeedCache } from "../../../server/feeds/cache.js";
import { readFeedRequest } from "../../../server/feeds/request.js";
import { CachedResponse } from "../../../server/http/cached-response.js";
import { parseCalendar } from "../../support/calendar.js";
import { gate } from "../../support/http.js";
import { inDays, newDatabase, PASSWORD, startSite } from "../../support/site.js";

const FEEDS = {
  public: "/releases.json",
  unmatched: "/releases.json?format=theater,dvd",
  hidden: "/releases.json?movie_id=3",
  gwen: "/user/1/notifications.json",
  sam: "/user/2/notifications.json",
};
const PUBLIC = ["public", "unmatched"];

// Gwen follows movie 1, and Sam the director of movie 2. Movie 3 is hidden, and 4 has no date.
test.each([
  ["gwen", "POST /user/interests.json", { movie_id: 2 }, ["gwen"]],
  ["gwen", "DELETE /user/interests/1.json", {}, ["gwen"]],
  ["gwen", "POST /user/person_interests.json", { person_id: 1 }, ["gwen"]],
  ["gwen", "PUT /user.json", { region: "GB" }, ["gwen"]],
  ["gwen", "PUT /user.json", { public: false }, ["gwen"]],
  ["gwen", "DELETE /user.json", {}, ["gwen"]],
  ["gwen", "POST /user/interests.json", { movie_id: 1 }, []],
  ["gwen", "POST /user/interests.json", { movie_title: "Zardoz" }, []],
  ["gwen", "POST /session.json", { login: "gwen", password: PASSWORD }, []],
  ["gwen", "POST /session.json", { login: "gwen", password: "wrong" }, []],
  ["gwen", "POST /users.json", { login: "new", password: PASSWORD }, []],
  ["root", "POST /movies.json", { title: "New" }, []],
  ["root", "PUT /movies/4.json", { title: "Renamed" }, []],
  ["root", "PUT /movies/1.json", { rating: "PG" }, [...PUBLIC, "gwen"]],
  ["root", "PUT /movies/3.json", { title: "Renamed" }, ["hidden"]],
  ["root", "PUT /releases/2.json", { released_on: inDays(9) }, [...PUBLIC, "sam"]],
  ["root", "PUT /releases/1.json", { movie_id: 3 }, [...PUBLIC, "hidden", "gwen"]],
  ["root", "DELETE /movies/2.json", {}, [...PUBLIC, "sam"]],
  ["root", "POST /movies/1/roles.json", { person_id: 1, name: "writer" }, ["sam"]],
  ["root", "PUT /people/1.json", { name: "Renamed" }, ["sam"]],
  ["root", "DELETE /people/1.json", {}, ["sam"]],
])("%s's %s with %j drops just the feeds %j", async (login, request, json, dropped) => {
  const site = await startSite();
  const users = {};
  for (const name of ["gwen", "sam", "root"])
    users[name] = await site.addUser({ login: name, public: true, admin: name === "root" });
  for (const days of [1, 2, 3, 0])
    await site.addMovie({ title: `Film ${days}`, on: days && inDays(days) });
  await site.database.write((db) =>
    db.updateTable("movies").set({ listing: "hidden" }).where("id", "=", 3).execute(),
  );
  await site.addRole({
    movie_id: 2,
    person_id: (await site.addPerson({ name: "Agnès Varda" })).id,
    name: "director",
  });
  await site.follow(users.gwen, { id: 1 });
  await site.post("/user/person_interests.json", {
    key: users.sam.api_key,
    json: { person_id: 1 },
  });
  for (const path of Object.values(FEEDS)) await site.get(path);

  const [method, path] = request.split(" ");
  await site.get(path, { method, key: users[login].api_key, json });
  const missed = vi.spyOn(FeedCache.prototype, "getOrBuild");
  onTestFinished(() => missed.mockRestore());
  const rebuilt = [];
  for (const [name, feed] of Object.entries(FEEDS)) {
    await site.get(feed);
    if (missed.mock.calls.length > rebuilt.length) rebuilt.push(name);
  }
  expect(rebuilt).toEqual(dropped);
});

test("requests for one missing feed share one build, unless a write has outdated it", async () => {
  const { database, addMovie } = await newDatabase();
  const cache = new FeedCache(database);
  const finished = gate();
  let builds = 0;
  const ask = () =>
    cache
      .getOrBuild(readFeedRequest("/releases.ics", new URLSearchParams()), async () => {
        const answer = new CachedResponse(`build ${++builds}`, "ics", "");
        await finished.opened;
        return answer;
      })
      .then((answer) => `${answer.replyTo().body}`);
  const early = [ask(), ask(), ask()];
  await expect.poll(() => builds).toBe(1);
  await addMovie({ title: "Ran", on: inDays(1) });
  const late = ask();
  await expect.poll(() => builds).toBe(2);
  finished.open();
  expect([...(await Promise.all(early)), await late, await ask()]).toEqual([
    "build 1",
    "build 1",
    "build 1",
    "build 2",
    "build 2",
  ]);
});

test("a write of more than can be told apart drops all, and a long calendar comes whole and in order", async () => {
  const site = await startSite();
  const gwen = await site.addUser({ login: "gwen", public: true });
  const numbers = Array.from({ length: 1500 }, (_, n) => n + 1);
  for (const batch of inBatches(numbers))
    await site.database.write((db) =>
      insertMovies(
        db,
        batch.map((n) => ({ title: `Film ${n}` })),
      ),
    );
  await site.follow(gwen, { id: 1 }, { id: 1500 });
  expect((await site.get(FEEDS.gwen)).json).toEqual([]);
  await site.database.write(async (db) => {
    for (const batch of inBatches(numbers))
      await insertReleases(
        db,
        batch.map((n) => ({ movie_id: n, released_on: inDays(1500 - n) })),
        "operator",
      );
  });
  expect((await site.get(FEEDS.gwen)).json).toHaveLength(2);
  expect(
    parseCalendar((await site.get("/releases.ics")).text).events.map(({ summary }) => summary),
  ).toEqual(numbers.toReversed().map((n) => `Film ${n} (In cinemas)`));
});

test("a long write lets reads be answered meanwhile, and shows them nothing of itself", async () => {
  const site = await startSite();
  let answer = null;
  await site.database.write(async (db) => {
    await insertMovies(db, [{ title: "Unfinished" }]);
    site.get("/movies.json?query=unfinished").then(({ json }) => {
      answer = json;
    });
    for (let turn = 0; !answer && turn < 200_000; turn++)
      await db.selectFrom("movies").select("id").execute();
  });
  expect(answer).toEqual([]);
});
