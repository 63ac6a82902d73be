import fc from "fast-check";
import { expect, test } from "vitest";
import { rankMatches } from "../../protocol/titles/title-search.js";
import { createMovie, listMovies } from "../../server/catalogue/movies.js";
import { replaceOtherTitles } from "../../server/catalogue/other-titles.js";
import { createPerson, listPeople } from "../../server/catalogue/people.js";
import { timestamps } from "../../server/util/days.js";
import { randomRuns } from "../support/full-run.js";
import { inDays, startSite } from "../support/site.js";
import { startStubSite } from "../support/stub-site.js";

const WORDS = "Star star Star Stars Start Stair Wars Dark Été They It 2001 & 星 Ночь 𠮷 $ 100%";
const title = fc
  .tuple(
    fc.constantFrom("", "", "The "),
    fc.array(fc.constantFrom(...WORDS.split(" ")), { minLength: 1, maxLength: 3 }),
  )
  .map(([article, words]) => article + words.join(" "));

const FILMS = fc.sample(
  fc.record({
    title,
    year: fc.constantFrom(null, 1977, 2001, 2015),
    days: fc.constantFrom(null, null, null, -1, 0, 30),
    popularity: fc.constantFrom(null, 0, 0.5, 7, 120),
    others: fc.array(title, { maxLength: 4 }),
  }),
  { seed: 1977, numRuns: 900, unbiased: true },
);

/** A title, its start or the title with a year, and the same with each kind of slip. */
const typed = fc
  .tuple(title, fc.nat(99), fc.nat(99), fc.nat(7), fc.constantFrom("", "", "", " 1977", " (1999)"))
  .map(([text, cut, place, slip, year]) => {
    const letters = [...text].slice(0, 1 + (cut % 24));
    const at = place % letters.length;
    const [letter, next = ""] = letters.slice(at);
    const slips = [next, letter + letter + next, next + letter, `x${next}`, `ж${next}`];
    letters.splice(at, 2, slips[slip] ?? letter + next);
    return (letters.join("") + year).trim() || "s";
  });

const COMMON = [
  "star",
  "s",
  "wars",
  "wars star",
  "stra",
  "staq",
  "Teh Star",
  "star 1977",
  "$",
  "星",
];
const queries = (numRuns) => [
  ...COMMON,
  ...fc.sample(typed, { seed: 1980, numRuns, unbiased: true }),
];

async function allPages(site, path, query) {
  const ids = [];
  for (let page = 1; ; page++) {
    const response = await fetch(
      `${site}${path}?${new URLSearchParams({ query, page, limit: 90 })}`,
    );
    ids.push(...(await response.json()).map(({ id }) => id));
    if (!response.headers.has("Link")) return ids;
  }
}

test("the server and the stubs give hundreds of matches in one order, on every page", async () => {
  const [site, stubs] = [await startSite(), await startStubSite()];
  for (const store of [site, stubs.state]) {
    for (const [n, { title, year, days }] of FILMS.entries()) {
      await store.addMovie({ title, year });
      if (n < 400) await store.addPerson({ name: title });
      if (days === null) continue;
      await store.addRelease({ movie_id: n + 1, released_on: inDays(days), format: "dvd" });
    }
  }
  expect((await allPages(site.url, "/movies.json", "star")).length).toBeGreaterThan(300);
  for (const path of ["/movies.json", "/people.json"]) {
    for (const query of queries(randomRuns(12))) {
      const expected = await allPages(stubs.url, path, query);
      expect(await allPages(site.url, path, query), `${path} ${query}`).toEqual(expected);
    }
  }
}, 120_000);

test("the server ranks by popularity and other titles as the protocol does", async () => {
  const { database } = await startSite();
  const [movies, people] = [[], []];
  await database.write(async (db) => {
    for (const { title, year, days, popularity, others } of FILMS.slice(0, 400)) {
      const { id } = await createMovie(db, { title, year });
      await db.updateTable("movies").set({ popularity }).where("id", "=", id).execute();
      await replaceOtherTitles(db, id, others);
      const upcoming = days !== null && days >= 0;
      movies.push({ id, texts: [title, ...others], year, upcoming, popularity });
      await createPerson(db, { name: title, popularity });
      people.push({ id, texts: [title], year: null, upcoming: false, popularity });
      if (days === null) continue;
      const release = { movie_id: id, released_on: inDays(days), format: "dvd", ...timestamps() };
      await db.insertInto("releases").values(release).execute();
    }
  });
  for (const [list, items] of [
    [listMovies, movies],
    // People with a popularity and no listed film are shown to administrators alone.
    [(...given) => listPeople(...given, { id: 1, admin: 1 }), people],
  ]) {
    for (const query of queries(randomRuns(150))) {
      const expected = rankMatches(items, query).map(({ id }) => id);
      for (const [offset, limit] of [
        [0, 1],
        [0, 4],
        [2, 7],
        [41, 20],
        [0, 400],
      ]) {
        const found = await list(database, query, { offset, limit });
        expect(
          found.map(({ id }) => id),
          query,
        ).toEqual(expected.slice(offset, offset + limit));
      }
    }
  }
}, 120_000);
