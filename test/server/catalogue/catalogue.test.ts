import { describe, expect, test } from "vitest";
import { send } from "../../support/http.js";
import { inDays, startSite } from "../../support/site.js";
import { parseXml } from "../../support/xml.js";

async function editedSite(options) {
  const site = await startSite(options);
  const admin = await site.addUser({ login: "root", admin: true });
  const write = (method, path, more) => site.get(path, { method, key: admin.api_key, ...more });
  return { ...site, admin, write };
}

describe("Rails conventions", () => {
  test.each([
    { form: { "movie[title]": "Ran", "movie[year]": "1985" } },
    { form: { title: " Ran ", year: "1985" } },
    { json: { movie: { title: "Ran", year: 1985 } } },
    { json: { title: "Ran", year: "1985", id: 7, unknown: true } },
  ])("%j makes the same movie", async (body) => {
    const site = await editedSite();
    const { status, headers, json } = await site.write("POST", "/movies.json", body);
    expect([status, headers.location]).toEqual([201, `${site.url}/movies/1.json`]);
    expect(json).toMatchObject({ id: 1, title: "Ran", year: 1985, description: null });
  });

  test("_method counts on a POST, in any case and either place, and never on a GET", async () => {
    const site = await editedSite();
    await site.addMovie({ title: "Ran", year: 1985 });
    expect((await site.write("GET", "/movies/1.json?_method=delete")).json.title).toBe("Ran");
    const put = await site.write("POST", "/movies/1.json", {
      form: { _method: "PuT", "movie[rating]": "R" },
    });
    expect(put.json).toMatchObject({ title: "Ran", year: 1985, rating: "R" });
    const patch = await site.write("POST", "/movies/1.json?_method=patch", {
      json: { year: null },
    });
    expect(patch.json).toMatchObject({ year: null, rating: "R" });
    expect((await site.write("POST", "/movies/1.json?_method=erase")).status).toBe(400);
    expect((await site.write("POST", "/movies/1.json?_method=DELETE")).status).toBe(204);
    expect((await site.get("/movies/1.json")).status).toBe(404);
  });

  test("a wrong method is 405 with Allow, and a wrong address 404, both as JSON", async () => {
    const site = await editedSite();
    const wrong = await site.write("DELETE", "/movies.json");
    expect([wrong.status, wrong.headers.allow]).toEqual([405, "GET, POST, HEAD, OPTIONS"]);
    for (const path of [
      "/movies/x.json",
      "/movies/99999999999999999999.json",
      "/movies.yaml",
      "/%E0%A4%A.json",
    ]) {
      const { status, json } = await site.get(path);
      expect([status, json.message], path).toEqual([404, expect.stringContaining("There is no")]);
    }
  });

  test.each([
    ["application/json", "{", 400, "not valid JSON"],
    ["application/json", "[]", 400, "as a JSON object"],
    ["application/json", '{"movie":"Ran"}', 400, "as a JSON object"],
    ["text/xml", "<movie/>", 415, "application/json"],
  ])("%s with the body %s is %i", async (type, body, status, cause) => {
    const site = await editedSite();
    const answer = await site.write("POST", "/movies.json", {
      body,
      headers: { "Content-Type": type },
    });
    expect([answer.status, answer.json.message]).toEqual([status, expect.stringContaining(cause)]);
  });
});

test.each([
  ["/movies", {}, { title: ["can't be blank"] }],
  ["/movies", { title: "x".repeat(501) }, { title: ["is too long (at most 500 characters)"] }],
  [
    "/movies",
    { title: "X", year: "soon", image_url: "javascript:1" },
    {
      year: ["must be a whole number from 1800 to 2999"],
      image_url: ["must be an http(s) address"],
    },
  ],
  ["/movies", { title: "X", imdb_id: "tt0089881" }, { imdb_id: ["has already been taken"] }],
  ["/people", { name: " " }, { name: ["can't be blank"] }],
  [
    "/releases",
    { movie_id: 1, released_on: "2027-02-30" },
    { released_on: ["must be a day, YYYY-MM-DD"] },
  ],
  ["/releases", { movie_id: 9, released_on: "2027-02-03" }, { movie_id: ["must exist"] }],
  [
    "/releases",
    { movie_id: 1, released_on: "2030-01-01", format: "Theater" },
    { released_on: [expect.stringContaining("already")] },
  ],
  ["/movies/1/roles", { person_id: 9, name: "director" }, { person_id: ["must exist"] }],
])("POST %s refuses %j", async (path, json, errors) => {
  const site = await editedSite();
  await site.addMovie({ title: "Ran", imdb_id: "tt0089881", on: "2030-01-01" });
  const answer = await site.write("POST", `${path}.json`, { json });
  expect([answer.status, answer.json]).toEqual([422, { message: expect.any(String), errors }]);
});

test("pages link to the next from the public address, never from the Host header", async () => {
  const site = await startSite({ prefix: "/films" });
  for (let n = 1; n <= 103; n++) await site.addMovie({ title: `Film ${n}` });
  const first = await site.get("/movies.json?limit=5000&junk=1", {
    headers: { Host: "other.example" },
  });
  expect(first.json).toHaveLength(100);
  expect(first.headers.link).toBe(`<${site.url}/movies.json?page=2&limit=100>; rel="next"`);
  const last = await site.get("/movies.json?page=2&limit=100");
  expect([last.json.map(({ id }) => id), last.headers.link]).toEqual([[101, 102, 103], undefined]);
  expect((await site.get("/movies.json?page=0")).json.errors).toHaveProperty("page");
});

test("a proxy may pass the path prefix on, or strip it", async () => {
  const site = await startSite({ prefix: "/films" });
  for (const path of ["/films/health", "/health", "/films", "/films/releases.js"]) {
    expect((await send(`http://localhost:${site.port}${path}`)).status, path).toBe(200);
  }
});

test("XML is written as Rails writes it", async () => {
  const site = await startSite();
  await site.addMovie({ title: "<Lilo> & Stitch", year: 2002, on: "2030-01-02" });
  await site.addPerson({ name: "Chris Sanders" });
  const releases = parseXml((await site.get("/movies/1/releases.xml")).text);
  expect(releases).toMatchObject({ name: "releases", attributes: { type: "array" } });
  const release = releases.one("release");
  expect(release.one("released-on")).toMatchObject({
    text: "2030-01-02",
    attributes: { type: "date" },
  });
  expect(release.one("created-at").attributes).toEqual({ type: "dateTime" });
  const movie = parseXml((await site.get("/movies/1.xml")).text);
  expect(movie.one("title").text).toBe("<Lilo> & Stitch");
  expect(movie.one("year")).toMatchObject({ text: "2002", attributes: { type: "integer" } });
  expect(movie.one("rating").attributes).toEqual({ nil: "true" });
  expect(parseXml((await site.get("/people.xml")).text).name).toBe("people");
});

test.each([
  ["/movies/1", ["movies", "releases", "roles", "interests"]],
  ["/people/1", ["people", "roles", "person_interests"]],
  ["/users/2", ["interests", "person_interests"]],
])("removing %s removes what hangs on it, and nothing else", async (path, emptied) => {
  const site = await editedSite();
  const gwen = await site.addUser({ login: "gwen" });
  await site.follow(gwen, await site.addMovie({ title: "Ran", on: inDays(1) }));
  await site.addPerson({ name: "Akira Kurosawa" });
  await site.addRole({ movie_id: 1, person_id: 1, name: "director" });
  await site.post("/user/person_interests.json", { key: gwen.api_key, form: { person_id: 1 } });
  await site.write("DELETE", `${path}.json`);
  for (const table of ["movies", "people", "releases", "roles", "interests", "person_interests"]) {
    expect(await site.rows(table), table).toHaveLength(emptied.includes(table) ? 0 : 1);
  }
  expect((await site.get("/user.json", { key: gwen.api_key })).status).toBe(
    path === "/users/2" ? 401 : 200,
  );
});

test("a removed user's id is never given out again, so their blog never shows a stranger's list", async () => {
  const site = await editedSite();
  const gwen = await site.addUser({ login: "gwen" });
  await site.write("DELETE", `/users/${gwen.id}.json`);
  expect((await site.addUser({ login: "sam" })).id).toBeGreaterThan(gwen.id);
});

test("an administrator can be removed only while there is another", async () => {
  const site = await editedSite();
  expect((await site.write("DELETE", "/users/1.json")).json.message).toContain(
    "last administrator",
  );
  await site.addUser({ login: "gwen" });
  await site.write("POST", "/users/2/promote.json");
  expect((await site.write("DELETE", "/users/1.json")).status).toBe(204);
});
