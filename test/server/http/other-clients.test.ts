import { expect, test } from "vitest";
import { candidatesHeader } from "../../../protocol/api/errors.js";
import { endOfSpan } from "../../../server/catalogue/classic-time.js";
import { inDays, startSite } from "../../support/site.js";
import { parseXml } from "../../support/xml.js";

test("classic's PHP client gets its formats, its span and its element names", async () => {
  const site = await startSite();
  for (const [days, format] of [
    [7, "dvd"],
    [8, "dvd"],
    [2, "theater"],
    [100, "dvd"],
  ])
    await site.addMovie({ title: "Ran", on: inDays(days), format });
  const read = async (time) =>
    parseXml((await site.get(`/releases.xml?release_format=dvd&time=${time}`)).text)
      .all("release")
      .map((release) =>
        ["movie_id", "movie-id", "released_on", "released-on"].map(
          (name) => release.one(name).text,
        ),
      );
  expect(await read("1+week")).toEqual([["1", "1", inDays(7), inDays(7)]]);
  expect([(await read("3+months")).length, (await read("1700000000")).length]).toEqual([2, 3]);
  expect((await site.get("/releases.xml?time=soon")).json.message).toContain('such as "1 week"');
  expect((await site.get("/releases.json?time=Wed+Dec+23")).json).toHaveLength(4);
  expect([endOfSpan("2031-01-31", "1 month"), endOfSpan("2031-11-30", "1 year")]).toEqual([
    "2031-02-28",
    "2032-11-30",
  ]);
});

test("an interest is at its Location, and a user's reads come as XML too", async () => {
  const site = await startSite();
  const { api_key: key } = await site.addUser({ login: "gwen" });
  await site.addMovie({ title: "Ran & co", on: inDays(1) });
  await site.addPerson({ name: "Akira Kurosawa" });
  await site.addRole({ movie_id: 1, person_id: 1, name: "director" });
  await site.post("/user/person_interests.json", { key, json: { person_id: 1 } });
  const added = await site.post("/user/interests.json", { key, json: { movie_id: 1 } });
  expect((await site.get(added.headers.location.replace(site.url, ""), { key })).json).toEqual(
    added.json[0],
  );

  const xml = async (path) => parseXml((await site.get(`${path}.xml`, { key })).text);
  expect((await xml("/user")).one("public")).toMatchObject({
    text: "false",
    attributes: { type: "boolean" },
  });
  expect((await xml("/user/interests")).one("interest").one("movie-title").text).toBe("Ran & co");
  expect(await xml("/user/person_interests")).toMatchObject({
    name: "person-interests",
    children: [{ name: "person-interest" }],
  });
  expect((await xml("/user/notifications")).one("release").one("movie-id").text).toBe("1");
  expect((await xml("/people/1/roles")).one("role").one("movie").one("title").text).toBe(
    "Ran & co",
  );
});

test("a private feed that is read with an API key is kept by no cache", async () => {
  const site = await startSite();
  const { api_key: key } = await site.addUser({ login: "gwen" });
  for (const path of ["/user/1/notifications.json", "/user/1/news.json"]) {
    expect((await site.get(path, { key })).headers["cache-control"]).toBe("private, no-store");
    expect((await site.get(path)).status).toBe(404);
  }
});

test("the header of candidates is ASCII, and fits a proxy's buffer", () => {
  const [header] = Object.values(candidatesHeader(Array(10).fill({ title: "乱".repeat(100) })));
  expect([JSON.parse(header).length, /^[ -~]{1,2500}$/.test(header)]).toEqual([4, true]);
});

test.each([
  ["http://blog.example", true],
  ["http://127.0.0.1.example", true],
  ["https://blog.example", false],
  ["http://localhost:8080", false],
  ["http://127.0.0.1:8080", false],
  ["http://[::1]", false],
])("the consent page for %s warns of plain http: %s", async (origin, warns) => {
  const site = await startSite();
  const headers = await site.cookieOf(await site.addUser({ login: "gwen" }));
  const { text } = await site.get(
    `/authorize?redirect_uri=${origin}&code_challenge=${"c".repeat(43)}&code_challenge_method=S256`,
    { headers },
  );
  expect([text.includes("Allow this site?"), text.includes("not secure")]).toEqual([true, warns]);
});

test("ActiveResource's has_many :roles lists a movie's or a person's, without unlisted films", async () => {
  const site = await startSite();
  const { api_key: key } = await site.addUser({ login: "gwen" });
  await site.addPerson({ name: "Akira Kurosawa" });
  for (const title of ["Ran", "Ikiru"]) await site.addMovie({ title });
  for (const [movie_id, name] of [
    [1, "director"],
    [1, "writer"],
    [2, "director"],
  ])
    await site.addRole({ movie_id, person_id: 1, name });
  await site.post("/user/interests.json", { key, json: { movie_id: 2 } });
  await site.database.write((db) =>
    db.updateTable("movies").set({ listing: "followed" }).where("id", "=", 2).execute(),
  );

  const ids = async (query, options) =>
    (await site.get(`/roles.json?${query}`, options)).json.map(({ id }) => id);
  expect(await ids("movie_id=1")).toEqual([1, 2]);
  expect(await ids("person_id=1")).toEqual([1, 2]);
  expect(await ids("person_id=1", { key })).toEqual([1, 2, 3]);
  expect(await ids("person_id=1&movie_id=2")).toEqual([3]);
  expect((await site.get("/roles.json?movie_id=1&limit=1")).headers.link).toContain(
    "/roles.json?movie_id=1&page=2",
  );
  expect(parseXml((await site.get("/roles.xml?movie_id=1")).text).all("role")).toHaveLength(2);
  const refused = await Promise.all(
    ["", "movie_id=x", "person_id=9"].map((query) => site.get(`/roles.json?${query}`)),
  );
  expect(refused.map(({ status }) => status)).toEqual([422, 422, 404]);
});
