import { expect, test } from "vitest";
import { inDays, startSite } from "../../support/site.js";

const lines = (text, name) => text.split("\r\n").filter((line) => line.startsWith(name));
const starting = (days) => `DTSTART;VALUE=DATE:${inDays(days).replaceAll("-", "")}`;

test("a film's calendar has its name and its dates, and follows every change", async () => {
  const site = await startSite();
  const { api_key: key } = await site.addUser({ login: "root", admin: true });
  await site.addMovie({ title: "Ran, again" });
  await site.addMovie({ title: "Other", on: inDays(4) });
  await site.database.write((db) =>
    db.updateTable("movies").set({ listing: "followed" }).execute(),
  );
  const read = () => site.get("/movies/1/releases.ics?region=GB&movie_id=2");
  const empty = await read();
  expect(empty.headers["cache-control"]).toBe("public, max-age=30");
  expect(lines(empty.text, "X-WR-CALNAME")).toEqual(["X-WR-CALNAME:Ran\\, again"]);
  expect(lines(empty.text, "UID")).toEqual([]);
  await site.get("/movies/1.json", { method: "PUT", key, json: { title: "Ran" } });
  expect(lines((await read()).text, "NAME")).toEqual(["NAME:Ran"]);

  const { id } = await site.addRelease({ movie_id: 1, released_on: inDays(5), region: "GB" });
  await site.addRelease({ movie_id: 1, released_on: inDays(6), region: "US" });
  const before = (await read()).text;
  expect(lines(before, "DTSTART")).toEqual([starting(5)]);
  await site.get(`/releases/${id}.json`, { method: "PUT", key, json: { released_on: inDays(9) } });
  const after = (await read()).text;
  expect(lines(after, "DTSTART")).toEqual([starting(9)]);
  const general = (await site.get("/releases.ics?region=GB&movie_id=1")).text;
  for (const other of [before, general]) expect(lines(other, "UID")).toEqual(lines(after, "UID"));

  await site.get("/movies/1.json", { method: "DELETE", key });
  expect((await read()).status).toBe(404);
  expect((await site.get("/movies/2/releases.ics?region=Narnia")).status).toBe(422);
});

test("a user's Atom feed holds their whole list, unless it is asked for a page", async () => {
  const site = await startSite();
  const gwen = await site.addUser({ login: "gwen", public: true });
  for (let n = 1; n <= 21; n++)
    await site.follow(gwen, await site.addMovie({ title: `Film ${n}`, on: inDays(n) }));
  const entries = async (query) =>
    (await site.get(`/user/1/notifications.atom${query}`)).text.match(/<entry>/g).length;
  expect([await entries(""), await entries("?page=1"), await entries("?limit=3")]).toEqual([
    21, 20, 3,
  ]);
  expect((await site.get("/user/1/news.atom")).text).not.toContain("1970");
});
