import { expect, test } from "vitest";
import { replaceChannel } from "../../../server/accounts/channels.js";
import { digestsFor } from "../../../server/news/digest.js";
import { editedSite } from "../../support/edited-site.js";
import { inDays } from "../../support/site.js";
import { tmdbFilm } from "../../support/tmdb.js";

const fileOf = (...rows) => `title,year,director,released_on\n${rows.join("\n")}\n`;

const CORRECTIONS = [
  ["renamed", ({ edit }) => edit("/people/1", { name: "Ana Lima" })],
  [
    "merged",
    async ({ site, submit }) => {
      await site.addPerson({ name: "Ana Lima" });
      await submit("/people/1/merge?into=2");
    },
  ],
];

test.each(CORRECTIONS)("a file's old name means the person who was %s", async (_, correct) => {
  const admin = await editedSite();
  const { site, load, remove } = admin;
  await load(fileOf(`Harbor,2024,Ana Lma,${inDays(5)}`));
  await correct(admin);
  await load(fileOf(`Harbor,2024,Ana Lma,${inDays(5)}`, `Lantern,2025,Ana Lma,${inDays(6)}`));
  // With another director and another day, a row would be taken for another film.
  const moved = fileOf(`Harbor,2024,Ana Lma,${inDays(8)}`, `Lantern,2025,Ana Lma,${inDays(9)}`);
  await load(moved);
  const [movies, , people, roles] = await admin.contents();
  expect(people).toMatchObject([{ name: "Ana Lima" }]);
  expect([movies.length, roles.length]).toEqual([2, 2]);

  await remove(`/movies/2/roles/${roles[1].id}`);
  await load(moved);
  expect(await site.rows("roles")).toEqual([roles[0]]);
  await remove(`/people/${people[0].id}`);
  await load(moved);
  expect(await site.rows("people")).toEqual([]);
});

test("someone who has a name now goes before someone who had it", async () => {
  const { site, load, edit } = await editedSite();
  await site.addPerson({ name: "Ana Lima" });
  await edit("/people/1", { name: "Ana de Lima" });
  await site.addPerson({ name: "Ana Lima" });
  await load(fileOf("Harbor,2024,Ana Lima,"));
  expect(await site.rows("roles")).toMatchObject([{ person_id: 2 }]);
});

test("a merge keeps roles, followers and waiting news, and is itself no news", async () => {
  const { site, load, edit, submit } = await editedSite();
  const { read, write } = site.database;
  await load(
    fileOf(
      `Harbor,2024,Ana Lima,${inDays(5)}`,
      `Lantern,2025,Ana Lma,${inDays(0)}`,
      `Quay,2025,Ana Lma,${inDays(7)}`,
    ),
  );
  await site.addRole({ movie_id: 1, person_id: 2, name: "director" });
  await site.addRole({ movie_id: 1, person_id: 2, name: "writer" });
  await edit("/people/2", { biography: "Born in Porto." });
  for (const [login, personIds] of Object.entries({ ann: [1], bo: [2], cy: [1, 2] })) {
    const { id, api_key: key } = await site.addUser({ login });
    await write((db) => replaceChannel(db, id, "webhook", "http://127.0.0.1:9/"));
    for (const person_id of personIds)
      await site.post("/user/person_interests.json", { key, json: { person_id } });
  }
  const news = async () =>
    (await digestsFor(read, await site.rows("channels"))).flatMap(({ channel, entries }) =>
      entries.map(({ kind, release }) => `${channel.id} ${kind} ${release.id}`),
    );
  await edit("/releases/3", { released_on: inDays(8) });
  expect(await news()).toEqual(["2 moved 3", "3 moved 3"]);

  await submit("/people/2/merge?into=1");
  expect(await site.rows("people")).toMatchObject([
    { name: "Ana Lima", biography: "Born in Porto." },
  ]);
  expect(await site.rows("roles")).toMatchObject(Array(4).fill({ person_id: 1 }));
  expect(await site.rows("person_interests")).toMatchObject(Array(3).fill({ person_id: 1 }));
  expect(await news()).toEqual(["2 moved 3", "3 moved 3"]);
  await edit("/releases/3", { released_on: inDays(9) });
  expect(await news()).toEqual(["1 moved 3", "2 moved 3", "3 moved 3"]);
});

test("the sync does not undo a merge of two of TMDB's people", async () => {
  const film = (id, name) =>
    tmdbFilm({
      id,
      title: `Film ${id}`,
      dates: { US: [[3, inDays(5)]] },
      credits: { crew: [{ id, name, job: "Director" }], cast: [] },
    });
  const { site, sync, submit } = await editedSite(film(1, "Ana Lima"), film(2, "A. Lima"));
  await sync();
  const [{ id, name, tmdb_id }] = await site.rows("people");
  await submit("/people/2/merge?into=1");
  await sync();
  expect(await site.rows("people")).toMatchObject([{ id, name, tmdb_id }]);
  expect(await site.rows("roles")).toMatchObject([{ person_id: 1 }, { person_id: 1 }]);
});
