import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createClient } from "../../../sdk/index.js";
import { BACKENDS } from "../../server-stubs/backends.js";
import { movielist } from "../../support/command.js";
import { fixture, scratchFile, scratchFolder } from "../../support/files.js";
import { inDays, newDatabase } from "../../support/site.js";

const [SALT, PAPER, NINTH] = ["The Salt Orchard", "Paper Harbour", "Ninth Lantern"];
const MOVIES = [
  { title: SALT, year: 1998 },
  { title: PAPER, year: 2004 },
  { title: NINTH, year: 1972 },
  { title: "Fear Street: Part One - 1994", year: 2021 },
];
const sample = (name) => readFileSync(fixture(`field/watchlist-${name}`), "utf8");
const titlesOf = (rows) => rows.map(({ title }) => title);

describe.each(["server", "stubs"])("%s", (backend) => {
  async function upload(file) {
    const { url, gwen } = await BACKENDS[backend](MOVIES);
    const { interests } = createClient({ site: url, apiKey: gwen.api_key });
    return { interests, report: await interests.import(file) };
  }

  test.each([
    ["blank years", sample("blank-years.csv"), [SALT, PAPER, NINTH], {}],
    ["blank years beside blank ids", `Titel;Jahr;IMDb\n${SALT};;\n`, [SALT], {}],
    ["Letterboxd's blank year", `Name,Year,Letterboxd URI\n${SALT},,\n`, [], { unknown: [SALT] }],
    ["the same in a list", `Name,Year,URL\n${SALT},,https://boxd.it/a\n`, [], { unknown: [SALT] }],
    ["IMDb's blank year", `Const,Title,Year\ntt0000009,${SALT},\n`, [], { unknown: [SALT] }],
    ["a checklist", sample("checklist.md"), [SALT, NINTH], { seen: [PAPER] }],
    [
      "a column of ticks",
      `Title,Seen\n${SALT},x\n${PAPER},no\n${NINTH},2026-03-02\n`,
      [PAPER],
      { seen: [SALT, NINTH] },
    ],
    [
      "a count or a day as the tick",
      `Title;Watched\n${SALT};0\n${PAPER};46103\n${NINTH};22 March 2026\n`,
      [SALT],
      { seen: [PAPER, NINTH] },
    ],
    ["text after a year", sample("text-after-year.txt"), [SALT, PAPER], {}],
    [
      "other text after a year",
      `${SALT} [1998] with Sam\n${PAPER} (2004, Comedy)\n${NINTH} - 1972 - slow\n${MOVIES[3].title}\n`,
      titlesOf(MOVIES),
      {},
    ],
    [
      "remarks",
      `# To see\n\n* [${PAPER}](https://www.imdb.com/title/tt9900001/) (7.9)\n* ${SALT} (a tip) - for a rainy day\n* ${NINTH} - Part Two\n`,
      [PAPER, SALT],
      {
        guessed: [`${PAPER} (7.9)`, `${SALT} (a tip) - for a rainy day`],
        unknown: [`${NINTH} - Part Two`],
      },
    ],
    [
      "lines beside bullets",
      `${PAPER}\nFilms for later:\n\n## Later\n\n* ${SALT}\n`,
      [PAPER, SALT],
      { unknown: ["Films for later:"] },
    ],
    [
      "a year in a link",
      `- [ ] [${NINTH}](https://en.wikipedia.org/wiki/Ninth_Lantern_(2021_film))\n`,
      [],
      { unknown: [NINTH] },
    ],
    [
      "a header of several words",
      `| Film/Series name | Score |\n| --- | --- |\n| ${PAPER} | |\n`,
      [PAPER],
      {},
    ],
    ["the same in CSV", `Score,Name of the film\n,${PAPER}\n7,${SALT}\n`, [PAPER, SALT], {}],
    ["nested JSON", sample("nested.json"), [PAPER], {}],
    ["manga and books", sample("manga-and-books.csv"), [SALT], { not_movies: [PAPER, NINTH] }],
    [
      "a category",
      `Title,Category\n${SALT},Comic book movie\n${PAPER},Light Novel\n${NINTH},Audiobook\n`,
      [SALT],
      { not_movies: [PAPER, NINTH] },
    ],
    ["a year that is off", sample("year-off.csv"), [PAPER], { guessed: [PAPER] }],
    [
      "a viewing history",
      sample("viewing-history.csv"),
      [NINTH, SALT],
      { guessed: ["Salt Orchard"], not_movies: [`${PAPER}: Season 1: Pilot`] },
    ],
  ])("%s", async (_, file, followed, listed) => {
    const { interests, report } = await upload(file);
    const lists = Object.entries(report).filter(([, rows]) => rows.length > 0);
    expect(Object.fromEntries(lists.map(([name, rows]) => [name, titlesOf(rows)]))).toEqual(listed);
    expect([report.added, report.pending]).toEqual([followed.length, 0]);
    expect((await interests.list()).map(({ movie_title }) => movie_title)).toEqual(followed);
  });

  test("a guess names the row and its movie, until that is unfollowed", async () => {
    const { interests, report } = await upload(sample("year-off.csv"));
    const [{ id, movie_id }] = await interests.list();
    const movie = { id: movie_id, movie_id, title: PAPER, year: 2004 };
    expect(report.guessed).toMatchObject([{ title: PAPER, year: 2005, movie }]);
    expect(await interests.importReport()).toEqual(report);
    await interests.remove(id);
    expect((await interests.importReport()).guessed).toEqual([]);
  });
});

test("publish prints the guesses and the ticked rows", async () => {
  const { path, addMovie } = await newDatabase();
  for (const movie of MOVIES) await addMovie({ ...movie, on: inDays(1) });
  const list = scratchFile("list.csv", `Title,Year,Watched\n${PAPER},2005,\n${SALT},1998,yes\n`);
  const args = ["publish", "out", "--watchlist", list, "--db", path];
  const { stdout } = await movielist(args, { cwd: scratchFolder() });
  expect(stdout).toContain(`"${PAPER}" (2005) is taken for "${PAPER}" (2004), which is a guess.`);
  expect(stdout).toContain(`Ticked as seen, and so left out: "${SALT}" (1998).`);
});
