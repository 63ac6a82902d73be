import { expect, test } from "vitest";
import { send } from "../support/http.js";
import { startStubSite } from "../support/stub-site.js";

test("what came in for a follower is listed only to followers and administrators", async () => {
  const { url, state } = await startStubSite();
  const [gwen, sam, root] = ["gwen", "sam", "root"].map(
    (login) => state.addUser({ login, admin: login === "root" }).api_key,
  );
  state.addTmdbMovie({ tmdb_id: 7, title: "Ran" });
  state.addTmdbPerson({ tmdb_id: 8, name: "Mieko Harada" });
  const director = state.addPerson({ name: "Akira Kurosawa" });
  const follow = (list, json, key) =>
    send(`${url}/user/${list}.json`, { method: "POST", key, json });
  await follow("interests", { tmdb_id: 7 }, gwen);
  await follow("person_interests", { tmdb_id: 8 }, gwen);
  state.addRole({ movie_id: 1, person_id: director.id, name: "director" });

  const counts = (path) =>
    Promise.all(
      [undefined, sam, gwen, root].map(
        async (key) => (await send(url + path, { key })).json.length,
      ),
    );
  for (const path of [
    "/movies.json",
    "/movies.json?query=ran",
    "/people.json?query=harada",
    "/people/1/roles.json",
    "/roles.json?person_id=1",
  ])
    expect(await counts(path), path).toEqual([0, 0, 1, 1]);
  expect(await counts("/roles.json?movie_id=1")).toEqual([1, 1, 1, 1]);
  await follow("person_interests", { person_id: director.id }, sam);
  expect(await counts("/movies.json")).toEqual([0, 1, 1, 1]);
});
