import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { moviesMatchingText } from "../../../protocol/titles/which-film.js";
import { listReleases } from "../../../server/catalogue/releases.js";
import { inChunks, unpack } from "../../../server/importing/files/unpack.js";
import { CatalogueFile } from "../../../server/importing/rows/catalogue-file.js";
import { runImport } from "../../../server/importing/run.js";
import { fixture } from "../../support/files.js";
import { newDatabase } from "../../support/site.js";

const sample = (name) => readFileSync(fixture(`field/${name}`));
const quoted = (title) => `"${title}"`;
const list = (titles) => ["title", ...titles.map(quoted)].join("\n");
const dayAt = (at) => new Date(Date.UTC(2031, 1, 2 + at)).toISOString().slice(0, 10);
const programme = (titles) =>
  ["title,date", ...titles.map((title, at) => `${quoted(title)},${dayAt(at)}`)].join("\n");

async function catalogue(...files) {
  const { database } = await newDatabase();
  async function take(file, strip = []) {
    const said = [];
    const bytes = await unpack(inChunks(Buffer.from(file)));
    await runImport(database, new CatalogueFile(bytes), {
      strip,
      listsAll: true,
      onRemark: ({ text }) => said.push(text),
    });
    return said;
  }
  for (const file of files) await take(file);
  const movies = () => database.read.selectFrom("movies").selectAll().orderBy("id").execute();
  return {
    take,
    movies,
    titles: async () => (await movies()).map(({ title }) => title),
    releases: () => listReleases(database.read, {}),
  };
}

const THREE = ["The Salt Orchard", "Paper Harbour", "Ninth Lantern"];
const FIVE = [...THREE, "Glass Canoe", "Winter Ferry: A Crossing"];

test.each([
  ["knows the films", [sample("catalogue.csv")]],
  ["is empty", []],
])("a calendar's wording becomes notes, where the catalogue %s", async (_, files) => {
  const { take, titles, releases } = await catalogue(...files);
  expect((await take(sample("decorated-titles.ics"))).join()).toContain(
    'as "The Salt Orchard", with "Limited" as a note',
  );
  expect(await titles()).toEqual(THREE);
  expect((await releases()).map(({ movie, note }) => `${movie.title}: ${note}`).sort()).toEqual([
    "Ninth Lantern: Drama",
    "Ninth Lantern: Limited",
    "Paper Harbour: FILM, Theatrical release",
    "Paper Harbour: IMAX",
    "The Salt Orchard: Limited",
    "The Salt Orchard: Wide",
  ]);
});

const HALLS = ["Großer Saal", "Studio 2"];
const WORDINGS = {
  "an emoji": (title) => `🍿${title} 🇬🇧`,
  "an event before a colon": (title) => `Kinoabend: ${title}`,
  "an event of several words": (title) => `Sunday Film Club - ${title}`,
  "a tag": (title) => `[Kino] ${title}`,
  "a venue": (title) => `${title} @ The Rio`,
  "a hall": (title, at) => `${title} | ${HALLS[at % 2]}`,
  "a hall in front": (title, at) => `${HALLS[at % 2]} - ${title}`,
  "a numbered hall": (title, at) => `${title} (Sala ${at + 1})`,
  "a time and a hall": (title, at) => `${18 + at}:30 ${title} - Hall ${"ABCDE"[at]}`,
};

test.each(Object.keys(WORDINGS).flatMap((name) => [0, 2].map((known) => [name, known])))(
  "%s is no part of a title, with %i of five films known",
  async (name, known) => {
    const { take, titles, releases } = await catalogue(
      ...(known ? [list(FIVE.slice(0, known))] : []),
    );
    const file = programme(FIVE.map(WORDINGS[name]));
    await take(file);
    await take(file);
    expect(await titles()).toEqual(FIVE);
    expect(await releases()).toHaveLength(5);
  },
);

test("any bracket is wording beside a known film, and part of an unknown one's title", async () => {
  const { titles } = await catalogue(
    list(THREE),
    programme(["Paper Harbour (Ito)", "Glass Canoe (Roy)"]),
  );
  expect(await titles()).toEqual([...THREE, "Glass Canoe (Roy)"]);
});

test.each([1, 3, 12])(
  "a name before a colon stays in %i rows, and repetition only suggests",
  async (rows) => {
    const series = [...THREE, ..."ABCDEFGHI"].slice(0, rows).map((title) => `Star Ferry: ${title}`);
    const { take, titles } = await catalogue(list(THREE));
    const suggestions = (await take(programme(series))).filter((text) =>
      text.includes('--strip "Star Ferry"'),
    );
    expect(suggestions).toHaveLength(rows > 1 ? 1 : 0);
    expect(await titles()).toEqual([...THREE, ...series]);
  },
);

test("--strip makes wording a note, which later files then lose without the flag", async () => {
  const { take, titles, releases } = await catalogue();
  const first = ["Neu: Glass Canoe", "Neuland", "Fog opens in cinemas", "Dew (4)", "Toy Tale 4"];
  await take(programme(first), ["neu", "opens in cinemas", "(4)"]);
  await take(programme(["Neu: Eel Market"]));
  expect(await titles()).toEqual([
    "Glass Canoe",
    "Neuland",
    "Fog",
    "Dew",
    "Toy Tale 4",
    "Eel Market",
  ]);
  expect((await releases()).map(({ note }) => note)).toEqual([
    "Neu",
    "Neu",
    null,
    "opens in cinemas",
    "4",
    null,
  ]);
});

test("series that share some subtitles keep their names", async () => {
  const films = [
    ...["Doom", "Dawn", "Exile", "Revenge", "Rebirth"].map((part) => `Tenant Evil: ${part}`),
    ...["Y-Men: Doom", "Otters: Dawn", ...THREE],
  ];
  expect(await (await catalogue(programme(films))).titles()).toEqual(films);
});

test("a bracket of facts gives the year, and a format is the release's", async () => {
  const { releases } = await catalogue(
    "title,year\nGlass Canoe,1961\nGlass Canoe,1993",
    programme(["Glass Canoe (1993, 72%, Drama)", "Glass Canoe (1961) - DVD release"]),
  );
  expect(await releases()).toMatchObject([
    { movie: { year: 1993 }, format: "theater", note: "72%, Drama" },
    { movie: { year: 1961 }, format: "dvd", note: null },
  ]);
});

const REAL = [
  "(500) Days of Rain",
  "[REW]",
  "[REW] 2",
  "Kiteman or (The Virtue of Falling)",
  "Errand: Improbable – Dust",
  "Errand: Improbable – Ghost Ferry",
  "Moon Wars: A New Rope",
  "Moon Wars: The Tide Turns",
  "Moon Wars: Episode I – The Faint Menace 3D",
  "East Pier – West Pier",
  "Rosa + Julian",
  "I ♥ Herrings",
  "4:10 to Tulsa",
  "10:30 P.M. Winter",
  "Fog (film)",
  "Otters: The Movie",
  "Badgers: The Movie",
  "Paper Harbour (Part 2)",
  "Paper Harbour – The Return",
  "Paper Harbour: Resurrection",
  "Ninth Lantern: Resurrection",
  "Ninth Lantern – Part Two",
  "The Salt Orchard – Part Two",
  "The Salt Orchard (II)",
];

test.each([
  ["bare", (title) => title],
  ["with wording", (title) => `🎬 [Film] ${title} (Wide)`],
])("real titles and sequels stay whole, %s", async (_, worded) => {
  const real = REAL.filter((title) => title !== "[REW]");
  const { titles } = await catalogue(list(THREE), programme(real.map(worded)));
  expect(await titles()).toEqual([...THREE, ...real]);
});

test("a programme of one series keeps its name", async () => {
  const series = ["A New Rope", "The Tide Turns", "Last Light"].map((part) => `Moon Wars: ${part}`);
  expect(await (await catalogue(programme(series))).titles()).toEqual(series);
});

test("a list that comes again with dates changes no title and adds no film", async () => {
  const titles = [...REAL, ...THREE, "Glass Canoe (Director's Cut) (re-release)"];
  const rows = [...titles, "Dew (film)"].map((title) => `${quoted(title)},2004`);
  const { take, movies, releases } = await catalogue(["title,year", ...rows].join("\n"));
  const identities = async () => (await movies()).map(({ id, title }) => [id, title]);
  const before = await identities();
  expect(before).toHaveLength(rows.length);
  const dated = rows.map((row, at) => `${row},${dayAt(at)}`);
  expect(await take(["title,year,date", ...dated].join("\n"))).toEqual([]);
  expect(await identities()).toEqual(before);
  expect(await releases()).toHaveLength(rows.length);
});

test.each([
  [programme(["Paper Harbour – Neon Room"])],
  [list(["Paper Harbour (Wide)"])],
  ["title,year\nPaper Harbour,2005"],
])("a new film that looks like a known one is named: %j", async (file) => {
  const { take } = await catalogue(sample("catalogue.csv"));
  expect(await take(file)).toEqual([expect.stringContaining("looks like Paper Harbour (2004)")]);
});

test("a second title before the year finds the film, and a part's number does not", async () => {
  const { take, titles } = await catalogue(sample("catalogue.csv"), sample("second-title.csv"));
  expect(await titles()).toEqual(THREE);
  await take(list(["Paper Harbour (Part 2) (2004)"]));
  expect(await titles()).toEqual([...THREE, "Paper Harbour (Part 2)"]);
});

test("an umlaut may be written out", async () => {
  expect(await (await catalogue(sample("umlaut.csv"))).titles()).toEqual(["Die Brücke im Nebel"]);
  const stored = ["Goethe und die Möwe", "Oel fuer Frauen", "Blu"];
  const { titles } = await catalogue(
    list(stored),
    list(["Goethe und die Moewe", "Öl für Frauen", "Blue"]),
  );
  expect(await titles()).toEqual([...stored, "Blue"]);
});

test("punctuation tells two directors' films apart, and a sign two short titles", async () => {
  const { titles } = await catalogue(
    "title,year,director\nFather!,2017,Ada Ek\nFather,2017,Bo Li\nFather.,2017,Bo Li\n9,2009,\n#9,2009,\nU.F.O.,2009,\nUFO,2009,",
  );
  expect(await titles()).toEqual(["Father!", "Father", "9", "#9", "U.F.O."]);
  const movies = ["9", "Hup!"].map((title) => ({ title, year: 2009, upcoming: false }));
  expect(moviesMatchingText(movies, "#9")).toEqual([]);
  expect(moviesMatchingText(movies, "hup")).toEqual([movies[1]]);
});
