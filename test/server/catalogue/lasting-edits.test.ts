import { expect, test } from "vitest";
import { editedSite } from "../../support/edited-site.js";
import { inDays } from "../../support/site.js";
import { tmdbFilm } from "../../support/tmdb.js";

const FILE = `title,year,imdb_id,description,rating,released_on,note,director,cast
Harbor,2024,,Bots.,PG,${inDays(5)},35 mm,Ana Lma,Rui Sá
Lantern,2020,tt1,Lights.,,,,,
`;

test.each([
  ["a mended description", ({ edit }) => edit("/movies/1", { description: "Boats." })],
  ["an emptied field", ({ edit }) => edit("/movies/1", { rating: null })],
  ["a new title and year", ({ edit }) => edit("/movies/1", { title: "The Port", year: 1999 })],
  ["a corrected id", ({ edit }) => edit("/movies/2", { imdb_id: "tt2" })],
  ["a deleted date", ({ remove }) => remove("/releases/1")],
  ["a moved date", ({ edit }) => edit("/releases/1", { released_on: inDays(9) })],
  ["a mended note", ({ edit }) => edit("/releases/1", { note: "70 mm" })],
  ["a removed role", ({ remove }) => remove("/movies/1/roles/2")],
  ["a changed role", ({ edit }) => edit("/movies/1/roles/1", { name: "writer" })],
  ["a mended name", ({ edit }) => edit("/people/1", { name: "Ana Lima" })],
  ["a deleted person", ({ remove }) => remove("/people/2")],
])("the same file does not undo %s", async (_, change) => {
  const admin = await editedSite();
  await admin.load(FILE);
  await change(admin);
  const edited = await admin.contents();
  const remarks = (await admin.load(FILE)).filter((text) => !text.includes("is not added, since"));
  expect([remarks, await admin.contents()]).toEqual([[], edited]);
});

test("a cell that has changed wins, is named, and may change back", async () => {
  const { site, load, edit } = await editedSite();
  await load(FILE);
  await edit("/movies/1", { title: "The Port", description: "Boats.", rating: "R" });
  await edit("/releases/1", { released_on: inDays(9) });
  expect(await load(FILE.replace("Bots.", "Ships.").replace(inDays(5), inDays(7)))).toEqual([
    'The description of "The Port" changes from "Boats." to "Ships."',
    expect.stringContaining(`moves from ${inDays(9)} to ${inDays(7)}`),
  ]);
  await load(FILE);
  expect((await site.get("/releases.json")).json).toMatchObject([
    { id: 1, released_on: inDays(5), movie: { description: "Bots.", rating: "R" } },
  ]);
});

test("rows and files that disagree with each other don't undo an edit either", async () => {
  const { site, load, edit } = await editedSite();
  const files = ["title,description\nRan,One\nRan,Two\n", "title,description\nRan,Three\n"];
  for (const file of files) await load(file);
  await edit("/movies/1", { description: "Mine" });
  for (const file of files) await load(file);
  expect(await site.rows("movies")).toMatchObject([{ description: "Mine" }]);
});

test("a file's further date is added beside one that an administrator moved", async () => {
  const { site, load, edit } = await editedSite();
  const file = `title,released_on\nRan,${inDays(1)}\n`;
  await load(file);
  await edit("/releases/1", { released_on: inDays(2) });
  await load(`${file}Ran,${inDays(3)}\n`);
  const { json } = await site.get("/releases.json");
  expect(json.map(({ released_on }) => released_on)).toEqual([inDays(2), inDays(3)]);
});

test("an id that was corrected is free for the film that it belongs to", async () => {
  const { site, load, edit } = await editedSite();
  await load(FILE);
  await edit("/movies/2", { imdb_id: "tt2" });
  await load(`${FILE}Carmencita,1894,tt1,,,,,,\n`);
  expect(await site.rows("movies")).toHaveLength(3);
});

const harbour = (fields = {}) =>
  tmdbFilm({
    id: 10,
    title: "Harbour",
    dates: { US: [[3, inDays(5)]] },
    credits: {
      crew: [{ id: 1, name: "Ana Lima", job: "Director", profile_path: "/ana.jpg" }],
      cast: [2, 3].map((id) => ({ id, name: `Actor ${id}`, order: id, character: "Sailor" })),
    },
    ...fields,
  });

test("the sync brings back no role, portrait or person, also of someone who is followed", async () => {
  const { site, root, sync, edit, remove } = await editedSite(harbour());
  await sync();
  const follow = { key: root.api_key, json: { person_id: 2 } };
  expect((await site.post("/user/person_interests.json", follow)).status).toBe(201);
  await edit("/people/1", { name: "Ana de Lima", image_url: null });
  await remove("/movies/1/roles/2");
  await remove("/people/3");
  await sync();
  expect(await site.rows("roles")).toMatchObject([{ person_id: 1 }]);
  expect(await site.rows("people")).toMatchObject([{ name: "Ana de Lima", image_url: null }, {}]);
});

test("the sync unlists a film that turns out short, unless it was set to Show", async () => {
  const { site, tmdb, sync, submit } = await editedSite(harbour());
  const listing = async () => (await site.rows("movies"))[0].listing;
  await sync();
  tmdb.films = [harbour({ runtime: 12 })];
  await sync();
  expect(await listing()).toBe("followed");
  await submit("/movies/1/listing", { listing: "listed" });
  await sync();
  expect(await listing()).toBe("listed");
});

test("a field goes back to the sync when its value is put back", async () => {
  const { site, tmdb, sync, edit } = await editedSite(harbour({ overview: "Bots." }));
  await sync();
  for (const description of ["Mine.", "Bots."]) await edit("/movies/1", { description });
  tmdb.films = [harbour({ overview: "Boats." })];
  await sync();
  expect(await site.rows("movies")).toMatchObject([{ description: "Boats." }]);
});
