import { createClient, MovieListError } from "movielist";
import { expect, test } from "vitest";
import { inDays, startSite } from "../support/site.js";

async function clientOf() {
  const site = await startSite();
  const { api_key } = await site.addUser({ login: "gwen", admin: true });
  await site.addMovie({ title: "Ran", on: inDays(3) });
  for (const year of [1984, 2021]) await site.addMovie({ title: "Dune", year });
  return createClient({ site: site.url, apiKey: api_key });
}

test("a page says whether another follows", async () => {
  const { movies } = await clientOf();
  expect(await movies.page({ limit: 2 })).toMatchObject({
    records: [{ id: 1 }, { id: 2 }],
    hasNext: true,
  });
  expect(await movies.page({ limit: 3 })).toMatchObject({ hasNext: false });
});

test("it matches one movie or several", async () => {
  const { movies } = await clientOf();
  expect([await movies.match("dune 1984"), await movies.match(3)]).toMatchObject([
    { movie_id: 2 },
    { year: 2021 },
  ]);
  expect(await movies.matchAll(["ran", "Dune", 9])).toMatchObject([
    { movie: { title: "Ran" }, next: { released_on: inDays(3) } },
    { error: "ambiguous" },
    { error: "no_match" },
  ]);
});

test("it adds a suggestion or a candidate as it is, and imports a buffer", async () => {
  const { interests } = await clientOf();
  await interests.add((await interests.suggest("ran"))[0]);
  const { candidates, headers } = await interests.add("Dune").catch((error) => error);
  expect(headers.get("MovieList-Error-Code")).toBe("ambiguous");
  expect(await interests.add(candidates[0])).toHaveLength(2);
  expect(await interests.import(Buffer.from("Name,Year\nDune,2021\n"))).toMatchObject({ added: 1 });
});

test("request reaches any route, with the client's key and errors", async () => {
  const { request } = await clientOf();
  const found = await request("/movies.json?query=dune", { query: { limit: 1 } });
  expect([found.status, found.body.length, found.headers.has("Link")]).toEqual([200, 1, true]);
  const saved = await request("movies/1", { method: "PUT", json: { year: 1985 } });
  expect(saved.body).toMatchObject({ title: "Ran", year: 1985 });
  await expect(request("nothing")).rejects.toMatchObject({ kind: "not_found" });
});

test("a subclass of the error is told apart from it", () => {
  class Own extends MovieListError {}
  const errors = [new Own("invalid", ""), new MovieListError("invalid", ""), new Error(), null];
  expect(errors.map((error) => [error instanceof Own, error instanceof MovieListError])).toEqual([
    [true, true],
    [false, true],
    [false, false],
    [false, false],
  ]);
});
