import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { importInto } from "../../support/command.js";
import { scratchFolder } from "../../support/files.js";
import { inDays, newDatabase } from "../../support/site.js";

test("it makes movies, releases and roles, and a second time doubles nothing", async () => {
  const { path, rows } = await newDatabase();
  const csv = `title,year,format,released_on,director,cast,shelf
Fargo,1996,,${inDays(3)},Joel Coen & Ethan Coen,"Frances McDormand, Steve Buscemi",A
Fargo,1996,DVD,${inDays(9)},,,B
Dune,1984,,,,,
Dune,2021,,${inDays(3)},,,
`;
  expect((await importInto(path, csv)).stdout).toBe(
    "Not used: shelf\nRows: 3 new, 1 of a known movie, 0 left out, 0 bad.\n4 rows: 3 movies added, 0 updated; 3 releases added, 0 moved; 4 roles added; 0 skipped.\n",
  );
  const contents = () => Promise.all(["movies", "releases", "people", "roles"].map(rows));
  const first = await contents();
  expect(first[1].map(({ format }) => format)).toEqual(["theater", "dvd", "theater"]);
  await importInto(path, csv);
  expect(await contents()).toEqual(first);
});

test("a changed date moves the upcoming release, keeps its id, and leaves the past alone", async () => {
  const { path, rows } = await newDatabase();
  await importInto(path, `title,released_on\nAmélie,2001-04-25\nAmélie,${inDays(3)}\n`);
  const [past, upcoming] = (await rows("releases")).sort((a, b) =>
    a.released_on.localeCompare(b.released_on),
  );
  expect((await importInto(path, `title,released_on\namelie,${inDays(20)}\n`)).stdout).toContain(
    "0 releases added, 1 moved",
  );
  const days = Object.fromEntries(
    (await rows("releases")).map(({ id, released_on }) => [id, released_on]),
  );
  expect(days).toEqual({ [past.id]: "2001-04-25", [upcoming.id]: inDays(20) });
  expect(await rows("movies")).toMatchObject([{ title: "Amélie" }]);
});

test("with a bad row nothing is written, unless --skip-invalid is given", async () => {
  const { path, rows, addMovie } = await newDatabase();
  for (const year of [1984, 2021]) await addMovie({ title: "Dune", year });
  const csv = "title,year\nRan,1985\nIkiru,soon\nDune,\n";
  const refused = await importInto(path, csv);
  expect(refused.code).toBe(1);
  expect(refused.stderr).toMatch(
    /line 3: Year must be.*\n.*line 4: "Dune" fits several.*\nmovielist: 2 bad rows, so nothing was written/,
  );
  expect(await rows("movies")).toHaveLength(2);
  const skipping = await importInto(path, csv, "--skip-invalid");
  expect([skipping.code, skipping.stdout]).toEqual([
    0,
    expect.stringMatching(/1 movie added.*2 skipped/),
  ]);
  expect(await rows("movies")).toHaveLength(3);
});

test("--dry-run counts and writes nothing, not even a new database", async () => {
  const { path, rows } = await newDatabase();
  const unmade = join(scratchFolder(), "new.db");
  for (const target of [path, unmade])
    expect((await importInto(target, "title\nRan\n", "--dry-run")).stdout).toContain(
      "1 movie added",
    );
  expect([await rows("movies"), existsSync(unmade)]).toEqual([[], false]);
});

test("--date-order settles a date that could be either", async () => {
  const { path, rows } = await newDatabase();
  const csv = "title,date\nRan,01/02/2030\n";
  expect(await importInto(path, csv)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--date-order"),
  });
  await importInto(path, csv, "--date-order", "dmy");
  expect(await rows("releases")).toMatchObject([{ released_on: "2030-02-01" }]);
});

test("rows far apart in a long file find the same movie, by its title or its latest id", async () => {
  const { path, rows } = await newDatabase();
  const filler = (name) => Array.from({ length: 600 }, (_, n) => `${name} ${n},,,\n`).join("");
  const csv = `title,imdb_id,tmdb_id,rating\nRan,tt1,7,\n${filler("A")}Chaos,tt2,7,\n${filler("B")}ran,,,R\nIkiru,tt1,,\n`;
  await importInto(path, csv);
  expect((await rows("movies")).filter(({ imdb_id }) => imdb_id)).toMatchObject([
    { title: "Ran", imdb_id: "tt2", rating: "R" },
    { title: "Ikiru", imdb_id: "tt1" },
  ]);
});
