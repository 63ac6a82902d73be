import { getResponse } from "msw";
import { expect, test } from "vitest";
import { createStubs } from "../../server-stubs/index.ts";

const site = "http://127.0.0.1:9";

/** Ann has a public list with Dune on it, and has Netflix. */
async function setUp() {
  const { handlers, state } = createStubs({ site });
  state.setToday("2030-01-01");
  const { id, api_key } = state.addUser({ login: "ann", public: true });
  async function send(path, method = "GET", body = undefined) {
    const headers = { Authorization: `Bearer ${api_key}`, "Content-Type": "application/json" };
    const request = new Request(site + path, { method, headers, body: JSON.stringify(body) });
    return (await getResponse(handlers, request)).json();
  }
  const dune = state.addMovie({ title: "Dune" });
  state.addInterest("ann", dune.id);
  const netflix = state.addService({ name: "Netflix" });
  const update = (user) => send("/user.json", "PUT", user);
  await update({ services: [netflix.id] });
  const offer = (fields) => state.addOffer({ movie_id: dune.id, service: "Netflix", ...fields });
  return { state, id, dune, netflix, send, update, offer };
}

test("an offer on a ticked service is news, but not to the public", async () => {
  const { id, dune, send, update, offer } = await setUp();
  for (const fields of [{ kind: "rent" }, { service: "Hulu" }, { region: "GB" }, {}]) offer(fields);
  const release = { format: "streaming", note: "Netflix", released_on: "2030-01-01", movie: dune };
  expect(await send("/user/news.json")).toMatchObject([{ kind: "out", release }]);
  expect(await send(`/user/${id}/news.json`)).toEqual([]);
  await update({ services: [] });
  expect(await send("/user/news.json")).toEqual([]);
});

test("what is there when they follow, tick or change region is no news", async () => {
  const { state, netflix, send, update, offer } = await setUp();
  const ran = state.addMovie({ title: "Ran" });
  offer({ movie_id: ran.id });
  state.addInterest("ann", ran.id);
  offer({ service: "Hulu" });
  await update({ services: [netflix.id, state.addService({ name: "Hulu" }).id] });
  expect(await send("/user/news.json")).toEqual([]);
  offer({ region: "GB" });
  await update({ region: "GB" });
  expect(await send("/user/news.json")).toEqual([]);
});
