import * as v from "valibot";
import { expect, test } from "vitest";
import { createApp } from "../../../server/app.js";
import { routeSpecs } from "../../../server/http/route-specs.js";
import { siteAt } from "../../../server/http/site.js";
import { inDays, newDatabase, PASSWORD } from "../../support/site.js";

async function newApp() {
  const stored = await newDatabase();
  return { ...stored, app: createApp(siteAt("https://movies.example"), stored) };
}

test("app.request() logs in, adds, reads and removes with no socket", async () => {
  const { app, addUser, addMovie } = await newApp();
  await addUser({ login: "gwen" });
  await addMovie({ title: "Ran", on: inDays(1) });
  const post = (path, form, headers) =>
    app.request(path, { method: "POST", body: new URLSearchParams(form), headers });
  const { api_key } = await (
    await post("/session.json", { login: "gwen", password: PASSWORD })
  ).json();
  const headers = { Authorization: `Bearer ${api_key}` };

  const added = await post("/user/interests.json", { movie_title: "ran" }, headers);
  expect([added.status, added.headers.get("Location")]).toEqual([
    201,
    "https://movies.example/user/interests/1.json",
  ]);
  expect(await (await app.request("/releases.html")).text()).toContain("Ran");
  expect(await (await app.request("/movies/1")).text()).toContain("<h1><bdi>Ran</bdi></h1>");
  expect(
    await (await post("/user/interests/1.json", { _method: "delete" }, headers)).json(),
  ).toEqual([]);
  expect((await app.request("/user.json")).status).toBe(406);
});

test("a route's guard and validators describe it", async () => {
  const specs = routeSpecs((await newApp()).app);
  const { right, body } = specs.get("PUT /movies/:id.json");
  expect([right, body.resource, v.parse(body.schema, { year: "1985" })]).toEqual([
    "administration",
    "movie",
    { year: 1985 },
  ]);
  expect(Object.keys(specs.get("GET /people.xml").query.entries)).toEqual([
    "query",
    "page",
    "limit",
  ]);
  expect(specs.get("POST /user/interests/import.json").upload).toEqual({ maxBytes: 10_485_760 });
});
