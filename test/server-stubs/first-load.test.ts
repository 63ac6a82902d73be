import { getResponse } from "msw";
import { expect, test } from "vitest";
import { createStubs } from "../../server-stubs/index.ts";

const site = "http://127.0.0.1:9";

function setUp(options = {}) {
  const { handlers, state } = createStubs({ site, ...options });
  state.setToday("2030-01-01");
  const ran = state.addMovie({ title: "Ran" });
  for (const year of [1972, 2002]) state.addMovie({ title: "Solaris", year });
  state.addRelease({ movie_id: ran.id, released_on: "2029-01-01" });
  state.addRelease({ movie_id: ran.id, released_on: "2030-02-01", region: "US" });
  state.addRelease({ movie_id: ran.id, released_on: "2030-03-01", region: "DE" });
  const { api_key } = state.addUser({ login: "ann" });
  state.addInterest("ann", ran.id);
  async function get(path, key) {
    const headers = key ? { Authorization: `Bearer ${key}` } : {};
    const response = await getResponse(handlers, new Request(site + path, { headers }));
    return response && { status: response.status, body: await response.json().catch(() => null) };
  }
  return { get, api_key, state };
}

test("an overview has the account, or the details too, and needs no login", async () => {
  const { get, api_key } = setUp();
  const path = "/user/interests.json?overview=";
  expect(await get(`${path}account`)).toEqual({
    status: 200,
    body: {
      user: null,
      server: { has_mail: false, allows_signup: true, has_providers: false },
      interests: [],
    },
  });
  expect((await get(`${path}account`, "wrong")).status).toBe(401);
  expect((await get(`${path}other`)).status).toBe(406);
  expect(Object.keys((await get(`${path}account`, api_key)).body)).toEqual([
    "user",
    "server",
    "interests",
  ]);
  expect((await get(`${path}details&region=de`, api_key)).body).toMatchObject({
    user: { login: "ann" },
    interests: [{ movie_title: "Ran" }],
    person_interests: [],
    region: "DE",
    films: [{ next: { released_on: "2030-03-01" }, state: { text: "In 8 weeks" } }],
    news: [],
  });
});

test("a preview of a long list has its first films, the newest, and the count", async () => {
  const { get, api_key, state } = setUp();
  const path = "/user/interests.json?overview=details";
  expect(await get(`${path}&preview=true`, api_key)).toEqual(await get(path, api_key));
  for (let n = 0; n < 500; n++)
    state.addInterest(
      "ann",
      state.addMovie({ title: `Old ${n}`, year: 2000 - Math.floor(n / 10) }).id,
    );
  const titles = ["Ran", ...Array.from({ length: 20 }, (_, n) => `Old ${n}`), "Old 499"];
  expect((await get(`${path}&preview=true`, api_key)).body).toMatchObject({
    films: titles.map((title) => ({ movie: { title } })),
    interests: titles.map((movie_title) => ({ movie_title })),
    film_count: 501,
  });
  expect((await get(path, api_key)).body.films).toHaveLength(501);
});

test("several films are matched in order, each with its next release", async () => {
  const { get } = setUp();
  const movies = JSON.stringify(["ran", 2, "Solaris", "Ikiru", " "]);
  expect((await get(`/movies/matches.json?movies=${movies}&region=DE`)).body).toMatchObject([
    { movie: { movie_id: 1 }, next: { released_on: "2030-03-01" } },
    { movie: { year: 1972 }, next: null },
    { error: "ambiguous" },
    { error: "no_match" },
    { error: "invalid" },
  ]);
  expect((await get(`/movies/matches.json?movies=[${Array(101).fill(1)}]`)).status).toBe(422);
});

test("a classic server has neither", async () => {
  const { get, api_key } = setUp({ classic: true });
  expect((await get("/user/interests.json?overview=account")).status).toBe(406);
  expect((await get("/user/interests.json?overview=account", api_key)).body).toHaveLength(1);
  expect((await get("/movies/matches.json?movies=[1]"))?.status ?? 404).toBe(404);
});
