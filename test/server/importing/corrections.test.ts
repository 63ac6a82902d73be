import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { blockMovie } from "../../../server/catalogue/deleted-movies.js";
import {
  createRelease,
  deleteRelease,
  updateRelease,
} from "../../../server/catalogue/release-changes.js";
import { listReleases } from "../../../server/catalogue/releases.js";
import { inChunks, unpack } from "../../../server/importing/files/unpack.js";
import { CatalogueFile } from "../../../server/importing/rows/catalogue-file.js";
import { runImport } from "../../../server/importing/run.js";
import { fixture } from "../../support/files.js";
import { randomRuns } from "../../support/full-run.js";
import { inDays, newDatabase } from "../../support/site.js";

const sample = (name) => readFileSync(fixture(`open/${name}`));
const ranOn = (...days) =>
  ["title,year,date", ...days.map((day) => `Ran,1985,${inDays(day)}`)].join("\n");

async function operator() {
  const stored = await newDatabase();
  const { database } = stored;
  const releases = (filter = {}) => listReleases(database.read, filter);
  return {
    ...stored,
    releases,
    days: async () => (await releases()).map(({ released_on }) => released_on),
    async load(file, options) {
      const said = [];
      const bytes = await unpack(inChunks(Buffer.from(file)));
      await runImport(database, new CatalogueFile(bytes), {
        ...options,
        onRemark: ({ text }) => said.push(text),
      });
      return said.join("\n");
    },
    async edit(id, changes) {
      const [release] = await releases({ ids: [id] });
      await database.write((db) => updateRelease(db, release, changes));
    },
  };
}

test.each([
  [
    "series-name.csv",
    3,
    ["Star Ferry: Glass Canoe", "Star Ferry: Last Crossing", "Star Ferry: Ninth Lantern"],
    /--strip/,
  ],
  ["cancelled-in-title.ics", 0, ["Paper Harbour"], /"Glass Canoe" is cancelled/],
  ["status-column.csv", 0, ["Paper Harbour"], /"Glass Canoe" is cancelled/],
  ["filters-before-results.json", 0, ["Paper Harbour", "Glass Canoe"], /^$/],
  ["total-row.csv", 0, ["Paper Harbour", "Glass Canoe"], /"Total" looks like the table's total/],
  ["two-venues.csv", 0, ["Paper Harbour"], /keeps only its first link, so https:..quay/],
  ["nested-brackets.ics", 2, ["纸港", "玻璃舟"], /as a note/],
  [
    "score-in-title.ics",
    3,
    ["Copper Field (4)", "Dry Comet (2)", "Eel Market (4)"],
    /--strip "\(4\)"/,
  ],
])("%s adds %i films, and releases of %j", async (file, added, titles, notice) => {
  const { load, releases, rows } = await operator();
  await load(sample("catalogue.csv"));
  expect(await load(sample(file))).toMatch(notice);
  expect((await releases()).map(({ movie }) => movie.title)).toEqual(titles);
  expect(await rows("movies")).toHaveLength(4 + added);
});

test("some dates on 1 January get a notice, and a file with no header the advice to add one", async () => {
  const { load } = await operator();
  expect(await load(sample("some-first-of-january.csv"))).toContain("--january-first year");
  await expect(load(sample("no-header.csv"))).rejects.toThrow(/Add a header row.*title,year\.$/);
});

test("a deleted film stays away", async () => {
  const { load, rows, database } = await operator();
  await load(ranOn(9));
  const [movie] = await rows("movies");
  await database.write(async (db) => {
    await blockMovie(db, movie);
    await db.deleteFrom("movies").execute();
  });
  expect(await load(ranOn(9))).toContain('"Ran" was deleted by an administrator');
  expect(await rows("movies")).toEqual([]);
});

test.each([
  ["a corrected day moves its own month's date", [[20], [55]], [21], [21, 55]],
  ["a further day leaves another programme's date", [[20], [55]], [20, 40], [20, 40, 55]],
  ["a day beside one that has passed leaves the next month's", [[-1], [35]], [1], [-1, 1, 35]],
  ["a premiere that slips by months moves", [[20]], [200], [200]],
  ["one of a file's two dates moves by months", [[20, 90]], [20, 45], [20, 45]],
  ["two dates that both move keep their order", [[20, 27]], [26, 33], [26, 33]],
])("%s", async (_, earlier, corrected, expected) => {
  const { load, releases, days } = await operator();
  for (const file of earlier) await load(ranOn(...file), { addDates: true });
  await load(ranOn(...corrected));
  expect(await days()).toEqual(expected.map(inDays));
  if (earlier.flat().length === expected.length)
    expect((await releases()).map(({ id }) => id)).toEqual(expected.map((_, at) => at + 1));
});

test("a date that was added by hand moves only once a file has listed it, and keeps its note and link", async () => {
  const { load, releases, days, addMovie, addRelease } = await operator();
  await addMovie({ title: "Ran", year: 1985 });
  const own = { note: "Gala", url: "https://gala.example/" };
  await addRelease({ movie_id: 1, released_on: inDays(20), ...own });
  await load(ranOn(21));
  expect(await days()).toEqual([20, 21].map(inDays));
  const file = (day) =>
    `title,date,note,link\nRan,${inDays(day)},35mm,https://rio.example/\nRan,${inDays(21)},,`;
  for (const day of [20, 19]) await load(file(day));
  expect(await releases()).toMatchObject([{ id: 1, released_on: inDays(19), ...own }, { id: 2 }]);
});

test.each([{ region: "GB" }, { format: "digital" }])(
  "a date that was given %j is still the file's",
  async (changes) => {
    const { load, releases, edit } = await operator();
    await load(ranOn(20));
    await edit(1, changes);
    for (const day of [20, 22, 22, 60]) {
      await load(ranOn(day));
      expect(await releases()).toMatchObject([{ id: 1, released_on: inDays(day), ...changes }]);
    }
  },
);

const step = fc.record({
  kind: fc.constantFrom("correct", "correct", "repeat", "add by hand", "give a country", "delete"),
  month: fc.integer({ min: 0, max: 2 }),
  day: fc.integer({ min: 1, max: 6 }),
});

test("in any history of programmes, corrections and edits, each month has the day that was last given", async () => {
  const history = fc.asyncProperty(
    fc.array(step, { minLength: 20, maxLength: 20 }),
    async (steps) => {
      const { load, days, edit, database, rows } = await operator();
      const months = [0, 1, 2].map((month) => ({
        id: month + 1,
        day: 30 * month + 10,
        isDeleted: false,
      }));
      const byHand = new Set();
      for (const { day } of months) await load(ranOn(day), { addDates: true });
      for (const { kind, month, day } of steps) {
        const programme = months[month];
        const { id, isDeleted } = programme;
        if (kind === "correct" && !isDeleted) programme.day = 30 * month + 10 + day;
        if (kind === "correct" || kind === "repeat") {
          const before = await rows("releases");
          const preview = await load(ranOn(programme.day), { isDryRun: true });
          expect(await rows("releases")).toEqual(before);
          expect(await load(ranOn(programme.day))).toBe(preview);
        } else if (kind === "add by hand") {
          const released_on = inDays(30 * month + 16 + day);
          if (!byHand.has(released_on))
            await database.write((db) => createRelease(db, { movie_id: 1, released_on }));
          byHand.add(released_on);
        } else if (!isDeleted && kind === "give a country") {
          await edit(id, { region: "GB" });
        } else if (!isDeleted) {
          await database.write((db) => deleteRelease(db, { id }));
          programme.isDeleted = true;
        }
        const kept = months.flatMap(({ day, isDeleted }) => (isDeleted ? [] : inDays(day)));
        expect(await days(), kind).toEqual([...kept, ...byHand].sort());
      }
    },
  );
  await fc.assert(history, { seed: 1985, numRuns: randomRuns(25) });
});

test("a correction moves the day that its own file dropped, though another file's is nearer", async () => {
  const { load, days } = await operator();
  await load(ranOn(5, 26));
  await load(ranOn(33), { addDates: true });
  await load(ranOn(5, 31));
  expect(await days()).toEqual([5, 31, 33].map(inDays));
});

test("stripping wording that an earlier import kept warns of the title that stays", async () => {
  const { load } = await operator();
  const file = `title,date\nAutumn Season: Ran,${inDays(5)}`;
  await load(file);
  expect(await load(file, { strip: ["Autumn Season"] })).toContain(
    '"Autumn Season: Ran" is in the catalogue under that whole title',
  );
});
