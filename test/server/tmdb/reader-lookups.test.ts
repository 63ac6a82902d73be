import { expect, test } from "vitest";
import { siteWithTmdb } from "../../support/lookups.js";
import { inDays } from "../../support/site.js";
import { tmdbFilm } from "../../support/tmdb.js";

const director = (id, title) => ({
  id,
  name: "Steve McQueen",
  job: "Director",
  known_for_department: id === 1 ? "Acting" : "Directing",
  known_for: [{ name: "A series" }, { title }],
});

test("a name is asked about even if the catalogue has only one of its namesakes", async () => {
  const credits = { cast: [], crew: [director(1, "Bullitt"), director(2, "Hunger")] };
  const { site, key } = await siteWithTmdb(tmdbFilm({ id: 5, title: "Both", credits }));
  await site.addPerson({ name: "Steve McQueen", tmdb_id: 1 });
  const json = { person_name: "Steve McQueen" };
  const { status, headers } = await site.post("/user/person_interests.json", { key, json });
  expect([status, await site.rows("person_interests")]).toEqual([422, []]);
  expect(
    JSON.parse(headers["movielist-candidates"]).sort((a, b) => a.tmdb_id - b.tmdb_id),
  ).toMatchObject([
    { person_id: 1, job: "actor", known_for: "Bullitt" },
    { person_id: null, tmdb_id: 2, job: "director", known_for: "Hunger" },
  ]);
});

test("a followed person's film that is in cinemas now is listed, with offers pending abroad", async () => {
  const film = tmdbFilm({
    id: 5,
    title: "Just Out",
    status: "Released",
    release_date: inDays(-10),
    dates: { US: [[3, inDays(-10)]], DE: [[3, inDays(-3)]] },
    credits: { cast: [], crew: [director(2, "Hunger")] },
  });
  const { site, key, read } = await siteWithTmdb(film);
  await site.post("/user/person_interests.json", { key, json: { tmdb_id: 2 } });
  await expect
    .poll(async () => (await read("/user/interests.json?overview=details&region=DE")).films)
    .toMatchObject([{ state: { kind: "in_cinemas" }, are_providers_pending: true }]);
});
