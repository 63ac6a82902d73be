import { createClient } from "movielist";
import { createStubs } from "movielist/stubs";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";

const site = "http://movies.test/films";
const { handlers, state } = createStubs({ site: `${site}/` });
const second = createStubs({ site: "http://other.test" });
const msw = setupServer(...handlers, ...second.handlers);
const client = createClient({ site, retries: 0 });

beforeAll(() => msw.listen({ onUnhandledRequest: "error" }));
afterAll(() => msw.close());
beforeEach(() => {
  state.reset();
  state.addMovie({ title: "Rashomon" });
  state.addUser({ login: "gwen" });
});

test("a session lives in the state, and ends with a logout or a reset", async () => {
  await expect(client.interests.list()).rejects.toMatchObject({ status: 406 });
  state.logIn("gwen");
  expect(await client.interests.list()).toEqual([]);
  state.logOut();
  await expect(client.interests.list()).rejects.toMatchObject({ status: 406 });
  state.logIn("gwen");
  state.reset();
  await expect(client.interests.list()).rejects.toMatchObject({ status: 406 });
  expect(await client.movies.list()).toEqual([]);
});

test("logging a user out by name revokes their keys", async () => {
  const sam = client.with({ apiKey: state.addUser({ login: "sam" }).api_key });
  expect((await sam.user.find()).login).toBe("sam");
  state.logOut("sam");
  await expect(sam.user.find()).rejects.toMatchObject({ status: 401 });
});

test("a fixed date decides what is upcoming", async () => {
  state.addRelease({ movie_id: 1, released_on: "2001-02-03" });
  expect(await client.releases.list()).toEqual([]);
  state.setToday("2001-02-03");
  expect(await client.releases.list()).toMatchObject([
    { format: "theater", movie: { title: "Rashomon" } },
  ]);
});

test("the log holds each request as it was sent", async () => {
  state.logIn("gwen");
  state.addInterest("gwen", 1);
  await client.movies.list({ query: "ra" });
  await client.interests.remove(1);
  expect(state.requests).toMatchObject([
    { method: "GET", path: "/movies.json?query=ra", body: "" },
    {
      method: "POST",
      path: "/user/interests/1.json",
      body: "_method=delete",
      headers: { accept: "application/json" },
    },
  ]);
});

test.each([
  [{ status: 503 }, "server"],
  [{ status: 406 }, "unauthenticated"],
  [{ status: 422 }, "invalid"],
  [{ drop: true }, "network"],
])("the fault %j fails one call, which changes nothing", async (fault, kind) => {
  state.logIn("gwen");
  state.failNext(fault);
  await expect(client.interests.add("Rashomon")).rejects.toMatchObject({ kind });
  expect(await client.interests.list()).toEqual([]);
});

test("a delay holds a call back, and a late one can't reach into the next test", async () => {
  state.logIn("gwen");
  state.failNext({ delay: 300 });
  const late = client.interests.add("Rashomon");
  state.failNext({ delay: 300 });
  await expect(client.with({ timeout: 50 }).movies.list()).rejects.toMatchObject({
    kind: "timeout",
  });
  state.reset();
  state.addMovie({ title: "Rashomon" });
  state.addUser({ login: "gwen" });
  state.logIn("gwen");
  expect([(await late).length, await client.interests.list()]).toEqual([1, []]);
});

test("a fault waits for the calls that it names", async () => {
  state.failNext({ status: 500, on: /GET \/people/, times: 2 });
  expect(await client.movies.list()).toHaveLength(1);
  expect(await client.with({ retries: 2 }).people.list()).toEqual([]);
  expect(state.requests).toHaveLength(4);
});

test("two sites keep apart", async () => {
  expect(await client.with({ site: "http://other.test" }).movies.list()).toEqual([]);
  expect(state.requests).toEqual([]);
});

test.each([
  [() => state.logIn("nobody"), 'there is no user "nobody"'],
  [() => state.addRelease({ movie_id: 9, released_on: "2027-01-01" }), "there is no movie 9"],
  [() => state.setToday("2027-02-30"), "is not a day"],
  [() => state.addMovie({}), "needs a title"],
  [() => state.failNext({}), "needs a status"],
])("a mistake in a test is named: %s", (mistake, message) => {
  expect(mistake).toThrow(message);
});
