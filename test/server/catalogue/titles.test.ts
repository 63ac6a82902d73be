import { describe, expect, test } from "vitest";
import { replaceOtherTitles } from "../../../server/catalogue/other-titles.js";
import { FLAGS } from "../../../server/importing/dates/choices.js";
import { importCatalogue } from "../../../server/importing/saving/catalogue.js";
import { readProjectFile } from "../../support/files.js";
import { inDays, startSite } from "../../support/site.js";
import { readCatalogueFile } from "../../support/tables.js";

const FILMS = [
  ["Amélie", 2001],
  ["Lilo & Stitch", 2002],
  ["Dune", 1984],
  ["Dune", 2021],
  ["Blade Runner", 1982],
  ["Blade Runner 2049", 2017],
  ["1917", 2019],
  ["Ocean's Eleven", 2001],
  ["The Thing", 1982],
  ["视频", 2010],
  ["电影", 2011],
  ["Heat", 1995],
  ["HEAT", 2006],
  ["Nosferatu", 1922],
  ["Nosferatu", 2024, inDays(5)],
  ["WALL·E", 2008],
  ["Godzilla 2000", 1999],
  ["Godzilla", 2000],
  ["Léon: The Professional", 1994],
  ["$", 1971],
  ["®", 2000],
];

async function filmSite() {
  const site = await startSite();
  for (const [title, year, on] of FILMS) await site.addMovie({ title, year, on });
  const { api_key: key } = await site.addUser({ login: "gwen" });
  return {
    ...site,
    add: (movie_title) => site.post("/user/interests.json", { key, form: { movie_title } }),
  };
}

const search = async (site, query, more = "") =>
  (await site.get(`/movies.json?query=${encodeURIComponent(query)}${more}`)).json;

describe("adding by title", () => {
  test.each([
    ["amelie", "Amélie 2001"],
    ["AME\u0301LIE ", "Amélie 2001"],
    ["Lilo and Stitch", "Lilo & Stitch 2002"],
    ["Dune (1984)", "Dune 1984"],
    ["dune 2021", "Dune 2021"],
    ["Blade Runner 2049", "Blade Runner 2049 2017"],
    ["1917", "1917 2019"],
    ["oceans eleven", "Ocean's Eleven 2001"],
    ["Ocean’s Eleven", "Ocean's Eleven 2001"],
    ["Thing, The", "The Thing 1982"],
    ["电影", "电影 2011"],
    ["HEAT", "HEAT 2006"],
    ["Heat", "Heat 1995"],
    ["nosferatu", "Nosferatu 2024"],
    ["wall-e", "WALL·E 2008"],
    ["Godzilla 2000", "Godzilla 2000 1999"],
    ["Godzilla (2000)", "Godzilla 2000"],
    ["$", "$ 1971"],
    ["®", "® 2000"],
  ])("%s is %s", async (typed, meant) => {
    const { json } = await (await filmSite()).add(typed);
    expect(json.map(({ movie_title, movie_year }) => `${movie_title} ${movie_year}`)).toEqual([
      meant,
    ]);
  });

  test.each([
    ["Dune", "fits several movies"],
    ["heat", "fits several movies"],
    ["Dune (1999)", "fits no movie"],
    ["Amelei", "fits no movie"],
    ["Blade", "fits no movie"],
    ["%", "fits no movie"],
    [" ", "can't be blank"],
  ])("%j adds no guess", async (typed, cause) => {
    const { status, json, headers } = await (await filmSite()).add(typed);
    expect([status, json, JSON.parse(headers["movielist-errors"])]).toEqual([
      422,
      [],
      { movie_title: [cause] },
    ]);
  });
});

describe("search", () => {
  test.each([
    ["blade runner", ["Blade Runner", "Blade Runner 2049"]],
    ["bla", ["Blade Runner", "Blade Runner 2049"]],
    ["professional leon", ["Léon: The Professional"]],
    ["Teh Thing", ["The Thing"]],
    ["视", ["视频"]],
    ['" OR * NEAR(', []],
  ])("%s finds %j", async (query, titles) => {
    expect((await search(await filmSite(), query)).map(({ title }) => title)).toEqual(titles);
  });

  test("forgives each kind of slip at any letter of the sample titles", async () => {
    const site = await startSite();
    const { rows } = readCatalogueFile(Buffer.from(readProjectFile("demo-pages/sample-films.csv")));
    await site.database.write((db) => importCatalogue(db, { read: () => rows, names: FLAGS }));
    const missed = [];
    for (const { title } of rows
      .map(({ movie }) => movie)
      .filter(({ title }) => title.length >= 6)) {
      for (let at = 0; at < title.length - 1; at++) {
        const [head, letter, next, tail] = [
          title.slice(0, at),
          title[at],
          title[at + 1],
          title.slice(at + 2),
        ];
        if (!/\p{L}/u.test(letter)) continue;
        const slips = [next, letter + letter + next, next + letter, `x${next}`];
        const typed = head + slips[(at + title.length) % 4] + tail;
        const found = await search(site, typed, "&limit=3");
        if (!found.some((movie) => movie.title === title)) missed.push(typed);
      }
    }
    expect(missed).toEqual([]);
  });

  test("pages through every match once, and follows a change of title", async () => {
    const site = await startSite();
    const { api_key: key } = await site.addUser({ login: "root", admin: true });
    for (let n = 1; n <= 130; n++)
      await site.addMovie({ title: n % 2 ? `Night ${n}` : `Last Night ${n}` });
    await site.post("/movies/1.json?_method=put", { key, json: { title: "Bright Day" } });
    const pages = await Promise.all(
      [1, 2, 3].map((page) => search(site, "night", `&limit=50&page=${page}`)),
    );
    expect(
      pages
        .flat()
        .map(({ id }) => id)
        .sort((a, b) => a - b),
    ).toEqual(Array.from({ length: 129 }, (_, n) => n + 2));
    expect(await search(site, "day")).toMatchObject([{ id: 1 }]);
  });

  test("puts upcoming and then popular films first, and follows their releases", async () => {
    const site = await startSite();
    for (let n = 1; n <= 50; n++) await site.addMovie({ title: `Star ${n}` });
    await site.addMovie({ title: "Star Wars" });
    await site.addMovie({ title: "Starling", on: inDays(9) });
    const change = (query) => site.database.write((db) => query(db).execute());
    const best = async () => (await search(site, "star", "&limit=2")).map(({ title }) => title);
    await change((db) => db.updateTable("movies").set({ popularity: 1 }));
    await change((db) => db.updateTable("movies").set({ popularity: 90 }).where("id", "=", 51));
    expect(await best()).toEqual(["Starling", "Star Wars"]);
    await change((db) => db.updateTable("releases").set({ released_on: inDays(-1) }));
    expect(await best()).toEqual(["Star Wars", "Star 1"]);
    await change((db) => db.updateTable("releases").set({ released_on: inDays(0), movie_id: 7 }));
    expect(await best()).toEqual(["Star 7", "Star Wars"]);
    await change((db) => db.deleteFrom("releases"));
    expect(await best()).toEqual(["Star Wars", "Star 1"]);
  });

  test("finds a movie once by its other titles, until they are replaced", async () => {
    const site = await startSite();
    await site.addMovie({ title: "Seven Samurai" });
    const replace = (titles) => site.database.write((db) => replaceOtherTitles(db, 1, titles));
    await replace(["七人の侍", "Shichinin no samurai", "Shichinin no samurai ", ""]);
    for (const query of ["七人", "samurai", "no shichi", "shichinin no samruai"]) {
      expect(await search(site, query), query).toMatchObject([{ title: "Seven Samurai" }]);
    }
    await replace([]);
    expect(await search(site, "no shichi")).toEqual([]);
  });
});
