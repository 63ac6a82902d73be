import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { listReleases } from "../../../server/catalogue/releases.js";
import { readDate } from "../../../server/importing/dates/dates.js";
import { inChunks, unpack } from "../../../server/importing/files/unpack.js";
import { CatalogueFile } from "../../../server/importing/rows/catalogue-file.js";
import { runImport } from "../../../server/importing/run.js";
import { LIMITS } from "../../../server/limits/limits.js";
import { importInto } from "../../support/command.js";
import { fixture } from "../../support/files.js";
import { newDatabase, startSite } from "../../support/site.js";
import { xlsx } from "../../support/xlsx.js";

const bytesOf = (file) =>
  /^[\w-]+\.\w+$/.test(`${file}`) ? readFileSync(fixture(`files/${file}`)) : Buffer.from(file);
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

/** With `isFilled`, on top of catalogue.csv, whose own movies are then left out of `movies`. */
async function catalogue(isFilled) {
  const site = await startSite();
  async function take(file, options = {}) {
    const said = [];
    const onRemark = ({ line, text }) => said.push(`${line}: ${text}`);
    await runImport(
      site.database,
      new CatalogueFile(await unpack(inChunks(bytesOf(file))), options),
      { ...options, onRemark },
    );
    return said.join("\n");
  }
  if (isFilled) await take("catalogue.csv");
  const before = (await site.rows("movies")).length;
  const label = ({ title, year }) => `${title} ${year ?? "?"}`;
  const { api_key: key } = await site.addUser({ login: "gwen" });
  return {
    site,
    key,
    take,
    movies: async () => (await site.rows("movies")).slice(before).map(label),
    dates: async () =>
      (await listReleases(site.database.read, {})).map((release) =>
        [
          label(release.movie),
          release.released_on,
          release.format.replace("theater", ""),
          release.region,
          release.note,
        ]
          .filter(Boolean)
          .join(" "),
      ),
    upload: (file) => site.post("/user/interests/import.json", { key, body: bytesOf(file) }),
    followed: async () =>
      (await site.get("/user/interests.json", { key })).json.map(
        (each) => `${each.movie_title} ${each.movie_year}`,
      ),
  };
}

const PREMIERES = { dates: "premieres" };
const THREE = ["Rashomon 1950", "Heat 1995"];

test.each([
  [
    "remakes-no-year.csv",
    {},
    {
      movies: ["Cinderella ?", "The Predator ?", "Predator ?"],
      says: /^3: .*one film.*--dates premieres/,
    },
  ],
  [
    "remakes-no-year.csv",
    PREMIERES,
    { movies: ["Cinderella 1950", "Cinderella 2015", "The Predator 2018", "Predator 1987"] },
  ],
  [
    "remake-onto-original.csv",
    { isFilled: true },
    { movies: [], says: /^2: .*Highlander \(1986\).*--dates premieres/ },
  ],
  ["remake-onto-original.csv", { isFilled: true, ...PREMIERES }, { movies: ["Highlander 2031"] }],
  ["two-directors.csv", {}, { movies: ["Noite ?", "Noite ?"] }],
  [
    "title,date,director\nFargo,2031-01-02,Joel Coen\nFargo,2031-01-02,Ethan Coen",
    {},
    { movies: ["Fargo ?"] },
  ],
  ["tmdb-list.json", {}, { movies: ["Dune 1984", "Dune 2021"], says: /TMDB's lists/ }],
  ["year-in-title.csv", { isFilled: true }, { movies: [] }],
  [
    "year-one-off.csv",
    { isFilled: true },
    { dates: ["Ex Machina 2015 2031-01-10"], says: /^2: .*Ex Machina \(2015\)/ },
  ],
  [
    "title,year\nEx Machina,2014",
    { isFilled: true },
    { movies: ["Ex Machina 2014"], says: /^2: .*looks like Ex Machina \(2015\)/ },
  ],
  [
    "title,year,date\nEx Machina,2014,2031-01-10\nEx Machina,2015,",
    { isFilled: true },
    { movies: ["Ex Machina 2014"] },
  ],
  [
    "programme-notes.csv",
    {},
    {
      dates: ["Heat ? 2031-01-10", "Heat ? 2031-01-11 35mm", "Heat ? 2031-01-12 Q&A"],
      says: /was read as "Heat"/,
    },
  ],
  [
    "title,date\nRomeo + Juliet,2031-01-10\n(500) Days of Summer,2031-01-11",
    {},
    { movies: ["Romeo + Juliet ?", "(500) Days of Summer ?"] },
  ],
  ["two-digit-year.csv", {}, { dates: ["Wings 1927 1927-08-12", "King Kong 1933 1933-04-07"] }],
  [
    "imdb-basics.tsv",
    {},
    { movies: [...THREE, "The Matrix 1999"], says: /^4: "Breaking Bad" is no movie/ },
  ],
  ["german-header.csv", {}, { movies: [...THREE, "Memento 2000"] }],
  ["series.csv", {}, { movies: ["Heat 1995"], says: /^2: "Breaking Bad"/ }],
  [
    "radarr.json",
    {},
    { dates: ["Heat 1995 2031-01-10", "Heat 1995 2031-03-04 digital", "Heat 1995 2031-04-01 dvd"] },
  ],
  ["date-with-country.csv", {}, { dates: ["Uncharted ? 2022-02-18 US"] }],
  ["spanish.csv", { region: "ES" }, { dates: ["Volver 2006 2031-04-14 ES"] }],
  ["programme.ics", {}, { dates: ["Rashomon ? 2031-01-10"] }],
  [
    "watchlist-plain.txt",
    {},
    { movies: ["Heat 1995", "Memento 2000", "Rocky II ?"], says: /each line is taken for a title/ },
  ],
  [
    "Obra,Wann\nRan,2031-01-10",
    { columns: { title: "obra", released_on: "Wann" } },
    { dates: ["Ran ? 2031-01-10"] },
  ],
])("%j with %j", async (file, { isFilled, ...options }, { says = /^$/, ...expected }) => {
  const { take, ...read } = await catalogue(isFilled);
  expect(await take(file, options)).toMatch(says);
  for (const round of ["once", "twice"]) {
    for (const [what, value] of Object.entries(expected))
      expect(await read[what](), round).toEqual(value);
    await take(file, options);
  }
});

test("a guess leaves the film's fields alone, and lists and scores are read as such", async () => {
  const { site, take } = await catalogue(true);
  for (const file of ["remake-onto-original.csv", "list-cells.csv", "tmdb-list.json"])
    await take(file);
  const movies = await site.rows("movies");
  expect(movies.filter(({ description, rating }) => description ?? rating)).toEqual([]);
  expect((await site.rows("people")).map(({ name }) => name)).toEqual([
    "Al Pacino",
    "Robert De Niro",
  ]);
  expect(movies.at(-1)).toMatchObject({
    tmdb_id: 438631,
    image_url: "https://image.tmdb.org/t/p/w342/b.jpg",
  });
});

test("the command names a move and --add-dates, and shows the headers of a file that it refuses", async () => {
  const { site, take, dates } = await catalogue();
  await take("programme-january.csv");
  const run = (file, ...flags) => importInto(site.path, bytesOf(file), ...flags);
  expect((await run("programme-february.csv", "--dry-run")).stdout).toMatch(
    /line 2: .*2031-01-10 to 2031-02-14; --add-dates.*1 moved/s,
  );
  await run("programme-february.csv", "--add-dates");
  expect(await dates()).toHaveLength(2);
  const unknown = "Obra,Sorte,Wann\nRan,Film,1985\n";
  expect((await run(unknown)).stderr).toMatch(/It has: "Obra", "Sorte", "Wann"\. .*--column/);
  expect((await run(unknown, "--column", "title=Obra", "--column", "year=Wann")).stdout).toContain(
    "1 movie added",
  );
});

test.each([
  "14. April 2031",
  "lundi 14 avril 2031 à 20h30",
  "14 aprile 2031",
  "segunda-feira, 14 de abril de 2031",
  "ma 14 apr. 2031",
  "Mo, 14.04.2031 20:00 Uhr",
])("%s is a day", (date) => {
  const { day, dmy } = readDate(date);
  expect(day ?? dmy).toBe("2031-04-14");
});

test("a spreadsheet's first sheet with titles is read, with its dates and its rows' numbers", async () => {
  const { take, dates } = await catalogue();
  const programme = [
    ["Spring"],
    [],
    ["Film", "Year", "Date"],
    ["Ran", 1985, new Date("2031-01-10T20:00Z")],
    [1917, "soon"],
  ];
  expect(await take(xlsx([["Prices"], [8]], programme), { skipsInvalid: true })).toMatch(
    /^5: Year must be/,
  );
  expect(await dates()).toEqual(["Ran 1985 2031-01-10 20:00"]);
});

test.each([
  [
    "CSV",
    (records) =>
      `title,description\r\n${records.map(({ title, description }) => `${title},"${description}"\r\n`).join("")}`,
  ],
  ["a JSON list", (records) => JSON.stringify(records, null, 1)],
  ["JSON in an envelope", (records) => JSON.stringify({ meta: { a: {} }, movies: records })],
  ["JSON lines", (records) => records.map((record) => JSON.stringify(record)).join("\n")],
])("%s gives the same rows and lines in pieces of any size", (_, write) => {
  const records = Array.from({ length: 60 }, (_, n) => ({
    title: `Amélie ${n}`,
    description: `One, {two}\n] \\ 三 ${n}`,
  }));
  const bytes = Buffer.from(write(records));
  const read = (size) => [
    ...new CatalogueFile(() =>
      Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
        bytes.subarray(n * size, (n + 1) * size),
      ),
    ).read(),
  ];
  const whole = read(bytes.length);
  expect(whole.map(({ movie }) => movie)).toEqual(records);
  for (let size = 100; size < 160; size++) expect(read(size), `${size}`).toEqual(whole);
});

describe("a watchlist", () => {
  const trakt = (title, year) => JSON.stringify([{ type: "movie", movie: { title, year } }]);
  test.each([
    ["watchlist-no-year-yet.json", [], { unknown: 2 }],
    ["watchlist-tmdb.csv", ["Dr. Dolittle 1998", "The Mummy 1999"], { not_movies: 2, guessed: 1 }],
    ["watchlist-near-miss.csv", [], { unknown: 1 }],
    ["watchlist-media-type.csv", ["Heat 1995"], { not_movies: 2 }],
    ["watchlist-repeat.csv", ["Heat 1995"], { already_followed: 1 }],
    [
      "watchlist-near-titles.csv",
      [
        "Kill Bill: Volume 1 2003",
        "Mission: Impossible 2 2000",
        "Rogue One: A Star Wars Story 2016",
      ],
      { unknown: 1, guessed: 3 },
    ],
    ["watchlist-plain.txt", ["Heat 1995", "Memento 2000", "Rocky II 1979"], {}],
    [
      zip({
        "watched.csv": "Name\nMemento",
        "lists/watchlist.csv": "Name\nBeast",
        "watchlist.csv": "Name,Year\nHeat,1995",
      }),
      ["Heat 1995"],
      {},
    ],
    [
      zip({
        "watched-movies.json": trakt("Beast", 2022),
        "lists-watchlist-10.json": trakt("Memento", 2000),
        "lists-watchlist-2.json": trakt("Heat", 1995),
      }),
      ["Heat 1995", "Memento 2000"],
      {},
    ],
  ])("%# follows the right films, and counts each row", async (file, films, counts) => {
    const { upload, followed } = await catalogue(true);
    const report = Object.entries((await upload(file)).json).map(([name, value]) => [
      name,
      value.length ?? value,
    ]);
    expect(Object.fromEntries(report)).toEqual({
      added: films.length,
      already_followed: 0,
      pending: 0,
      unknown: 0,
      ambiguous: 0,
      not_movies: 0,
      guessed: 0,
      ...counts,
    });
    expect(await followed()).toEqual(films);
  });

  test("in an archive that unpacks to too much, is cut off or has only what was watched is refused", async () => {
    const { upload } = await catalogue();
    const bomb = zip({ "watchlist.csv": "\n".repeat(LIMITS.unpackedBytes + 1) });
    expect(await upload(bomb)).toMatchObject({
      status: 413,
      json: { message: expect.stringContaining("32 MB") },
    });
    expect((await upload(bomb.subarray(0, 200))).json.message).toContain("cut off");
    expect((await upload(zip({ "watched.csv": "Name\nHeat" }))).json.message).toContain(
      "no watchlist",
    );
  });

  test("is exported with no formula in it, and comes back whole", async () => {
    const { site, key, upload, followed } = await catalogue();
    for (const title of [
      "=1+1",
      "'=x",
      "-30-",
      'A "B", The',
      "Heat (1995)",
      "Twin",
      "Twin",
      "Unknown",
    ])
      await site.addMovie({ title });
    await site.follow({ id: 1 }, ...(await site.rows("movies")).filter(({ id }) => id !== 6));
    const before = await followed();
    const { bytes, text } = await site.get("/user/interests.csv", { key });
    expect(text).not.toMatch(/^"?[=+@-]/m);
    await site.database.write((db) => db.deleteFrom("interests").execute());
    expect((await upload(bytes)).json.added).toBe(7);
    expect(await followed()).toEqual(before);
  });
});

test.each([
  ["Rocky 2", "Rocky II 1979"],
  ["Twelve Monkeys", "12 Monkeys 1995"],
  ["Quiet Place", "A Quiet Place 2018"],
  ["Ex Machina (2014)", "Ex Machina 2015"],
  ["Heat [1995]", "Heat 1995"],
  ["kill bill vol. 1", "Kill Bill: Volume 1 2003"],
  ["Doctor Dolittle", "Doctor Dolittle 1967"],
  ["https://letterboxd.com/film/the-matrix/", "The Matrix 1999"],
  ["Rocky", undefined],
  ["Rocky 3", undefined],
  ["Quiet Place Part II", undefined],
  ["One", undefined],
])("typed as %s, it is %s", async (movie_title, film) => {
  const { site, key, followed } = await catalogue(true);
  await site.post("/user/interests.json", { key, json: { movie_title } });
  expect(await followed()).toEqual(film ? [film] : []);
});

test.each([
  ["a no-break space before the year", "Rashomon\u00a0(1950)\n", { title: "Rashomon", year: 1950 }],
  [
    "spaces after a calendar's lines",
    "BEGIN:VCALENDAR \r\nBEGIN:VEVENT \r\nDTSTART:20910127 \r\nSUMMARY:Seven \r\n Samurai \r\nEND:VEVENT \r\nEND:VCALENDAR \r\n",
    { title: "Seven Samurai", last_release_on: "2091-01-27" },
  ],
])("%s is read as meant", async (_name, text, movie) => {
  const { path, rows } = await newDatabase();
  await importInto(path, text);
  expect(await rows("movies")).toMatchObject([movie]);
});
