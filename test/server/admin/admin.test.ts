import { expect, test } from "vitest";
import { send } from "../../support/http.js";
import { inDays, startSite } from "../../support/site.js";

async function adminSite() {
  const site = await startSite();
  const root = await site.addUser({ login: "root", admin: true });
  const headers = await site.cookieOf(root);
  return {
    site,
    root,
    open: (path) => site.get(path, { headers }),
    submit: (path, form = {}) => site.post(path, { headers, form }),
  };
}

test("a merge hands over followers, dates, roles and ids, and a hidden film leaves the public lists", async () => {
  const { site, root, open, submit } = await adminSite();
  const kept = await site.addMovie({ title: "Ran", on: inDays(1) });
  const gone = await site.addMovie({ title: "Chaos", imdb_id: "tt0089881", on: inDays(1) });
  await submit("/movies/2/releases", {
    released_on: inDays(9),
    format: "",
    region: "gb",
    note: "",
  });
  await submit("/movies/2/roles", { person: "Akira Kurosawa", name: "director" });
  await site.follow(root, kept, gone);
  await site.follow(await site.addUser({ login: "gwen" }), gone);
  expect((await open("/movies/2/delete")).text).toContain("2 people follow this movie");
  const { id } = await site.addPerson({ name: "Setsuko Hara" });
  expect((await open(`/people/${id}/delete`)).text).toContain("Nobody follows this person.");
  await submit("/movies/2/merge?into=1");
  expect(await site.rows("movies")).toMatchObject([{ title: "Ran", imdb_id: "tt0089881" }]);
  for (const [table, count] of Object.entries({ interests: 2, releases: 2, roles: 1 })) {
    expect(await site.rows(table), table).toMatchObject(Array(count).fill({ movie_id: 1 }));
  }
  for (const [listing, count] of [
    ["hidden", 0],
    ["listed", 2],
  ]) {
    await submit("/movies/1/listing", { listing });
    expect((await site.get("/releases.json")).json).toHaveLength(count);
  }
});

test("users are searched, promoted, demoted and given a reset link, and one administrator stays", async () => {
  const { site, open, submit } = await adminSite();
  await site.addUser({ login: "Gwen_1" });
  expect((await open("/users?query=wen_")).text).not.toContain("Demote");
  expect((await submit("/users/1/demote")).status).toBe(422);
  await submit("/users/2/promote");
  const [link] = /http\S+token=\w+/.exec((await submit("/users/2/reset_link")).text);
  await send(link, { method: "POST", form: { password: "a new password" } });
  expect(
    (await site.post("/session.json", { json: { login: "gwen_1", password: "a new password" } }))
      .status,
  ).toBe(201);
  await submit("/users/1/demote");
  expect((await open("/admin")).status).toBe(403);
});

test("search finds words of a description, after titles", async () => {
  const { site, root } = await adminSite();
  await site.addMovie({ title: "Rashomon", description: "Rain falls on a ruined gâte." });
  await site.addMovie({ title: "Rain Man" });
  const found = async (query) =>
    (await site.get(`/movies.json?query=${query}`)).json.map(({ id }) => id);
  expect([
    await found("rain"),
    await found("ruined+gate"),
    await found("rain&only=titles"),
  ]).toEqual([[2, 1], [1], [2]]);
  expect((await site.get("/movies?query=gate")).text).toContain("Rashomon");
  await site.get("/movies/1.json", {
    method: "PUT",
    key: root.api_key,
    json: { description: "A forest." },
  });
  expect([await found("gate"), await found("forest")]).toEqual([[], [1]]);
});
