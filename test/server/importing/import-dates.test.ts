import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { listReleases } from "../../../server/catalogue/releases.js";
import { readDate } from "../../../server/importing/dates/dates.js";
import { timesIn } from "../../../server/importing/dates/times.js";
import { inChunks, unpack } from "../../../server/importing/files/unpack.js";
import { CatalogueFile } from "../../../server/importing/rows/catalogue-file.js";
import { runImport } from "../../../server/importing/run.js";
import { fixture } from "../../support/files.js";
import { startSite } from "../../support/site.js";

const bytesOf = (file) =>
  file.includes("\n") ? Buffer.from(file) : readFileSync(fixture(`field/${file}`));
const NOW = new Date().getUTCFullYear();
const twoDigits = (year) => `${year}`.slice(2);

async function catalogue() {
  const site = await startSite();
  async function take(file, options = {}) {
    const said = [];
    const read = new CatalogueFile(await unpack(inChunks(bytesOf(file))), options);
    await runImport(site.database, read, { ...options, onRemark: ({ text }) => said.push(text) });
    return said;
  }
  await take("catalogue.csv");
  const dates = async () =>
    (await listReleases(site.database.read, {})).map(({ movie, released_on, note, url }) =>
      [movie.title, released_on, note, url].filter(Boolean).join(" "),
    );
  return { site, take, dates };
}

/** What one file says, and the releases that it leaves. */
async function imported(file, options) {
  const { take, dates } = await catalogue();
  return { said: await take(file, options), dates: await dates() };
}
const daysOf = ({ dates }) => dates.map((date) => /\d{4}-\d\d-\d\d/.exec(date)[0]);

describe("two-digit years", () => {
  test("are past in a file that reaches back decades, unless a choice says otherwise", async () => {
    const old = await imported("old-two-digit-years.csv");
    expect(daysOf(old)).toEqual(["1931-03-14", "1946-10-09", "1987-02-02", "2011-05-20"]);
    expect(old.said.at(-1)).toMatch(/1946, since .* 1987; --two-digit-years upcoming/);
    const chosen = await imported("old-two-digit-years.csv", { twoDigitYears: "upcoming" });
    expect([daysOf(chosen).at(-1), chosen.said]).toEqual(["2046-10-09", []]);
  });

  test("go by the whole file, however late its older dates come", async () => {
    const rows = Array.from({ length: 1100 }, (_, at) => `Film ${at};25.03.48`);
    const file = new CatalogueFile(() => [
      bytesOf(`Titel;Datum\n${rows.join("\n")}\nOld;25.03.62`),
    ]);
    expect(file.read().next().value.dates[0].released_on).toBe("1948-03-25");
  });

  test("stay upcoming in a programme, in a list that is kept up, and after the film's year", async () => {
    const next = `Next,3/25/${twoDigits(NOW + 1)}`;
    expect(await imported(`title,date\n${next}`)).toEqual({
      said: [],
      dates: [`Next ${NOW + 1}-03-25`],
    });
    const keptUp = await imported(`title,date\nOld,3/25/75\nNew,3/25/${twoDigits(NOW)}\n${next}`);
    expect(daysOf(keptUp).at(-1)).toBe(`${NOW + 1}-03-25`);
    expect(keptUp.said).toEqual([expect.stringContaining("--two-digit-years past")]);
    const revival = await imported("title,year,date\nOld,1975,3/25/75\nRan,1985,3/25/45");
    expect(daysOf(revival)).toEqual(["1975-03-25", "2045-03-25"]);
  });
});

describe("1 January", () => {
  test("is a year alone where most dates are, unless a choice says otherwise", async () => {
    const { said, dates } = await imported("first-of-january.csv");
    expect([dates, said[0]]).toEqual([
      [],
      expect.stringMatching(/a year alone.*--january-first day/),
    ]);
    expect((await imported("first-of-january.csv", { januaryFirst: "day" })).dates).toHaveLength(3);
    const mixed = "title;date\nA;1.1.1999\nB;01.01.2040\nC;14.03.2040";
    expect((await imported(mixed)).dates).toEqual(["C 2040-03-14"]);
  });

  test.each([
    "title,date\nA,2040-01-01\nB,2040-01-02\nC,2040-01-03",
    "title,date,time\nA,2040-01-01,14:00\nB,2040-01-01,17:00\nC,2040-01-01,20:00",
  ])("is a day in %j", async (file) => {
    expect((await imported(file)).dates).toHaveLength(3);
  });
});

describe("showings", () => {
  test("on one day are one release, which a second import leaves alone", async () => {
    const { take, dates } = await catalogue();
    for (const _ of [1, 2]) {
      expect((await take("showings.csv")).join()).not.toContain("changes");
      expect(await dates()).toEqual([
        "Paper Harbour 2031-02-04 18:00, 20:30 https://cinema.example/book/41",
        "Ninth Lantern 2031-02-05 19:00 https://cinema.example/book/43",
      ]);
    }
  });

  test("keep their own notes, and may have their time in the date", async () => {
    const file =
      "title,date,note\nA,2040-02-04 8:30 PM,Q&A\nA,2040-02-04T18:00,\nB,2040-02-05T07:00:00Z,\nC,2040-02-06 00:00,";
    expect((await imported(file)).dates).toEqual([
      "A 2040-02-04 18:00, 20:30 (Q&A)",
      "B 2040-02-05",
      "C 2040-02-06",
    ]);
  });

  test.each([
    ["6:30 pm", "18:30"],
    ["12am", "00:00"],
    ["20h30", "20:30"],
    ["20.15 Uhr", "20:15"],
    ["0.75", "18:00"],
    ["오후 6:30", "18:30"],
    ["14:00, 17:00 / 20:00", "14:00 17:00 20:00"],
    ["18:00–19:45", "18:00"],
    ["142", ""],
  ])("%s starts at %j", (cell, times) => {
    expect(timesIn(cell).join(" ")).toBe(times);
  });
});

describe("a cancelled row", () => {
  test("withdraws its release, makes no movie, and can be imported again", async () => {
    const { site, take, dates } = await catalogue();
    await take("screening-cancelled.ics");
    expect(await site.rows("movies")).toHaveLength(3);
    await take("screening.ics");
    expect(await dates()).toEqual(["Glass Canoe 2031-01-10"]);
    expect(await take("screening-cancelled.ics")).toEqual([
      expect.stringContaining("is withdrawn"),
    ]);
    expect(await take("screening-cancelled.ics")).toEqual([expect.stringContaining("is left out")]);
    expect(await dates()).toEqual([]);
  });

  test("takes only its own showing from a day that has two", async () => {
    const { take, dates } = await catalogue();
    const file = (...rows) =>
      `title,date,time,event\n${rows.map((row) => `A,2040-02-04,${row}`).join("\n")}`;
    await take(file("14:00,", "18:00,", "20:30,"));
    await take(file("14:00,cancelled", "18:00,", "20:30,"));
    expect(await dates()).toEqual(["A 2040-02-04 18:00, 20:30"]);
    for (const _ of [1, 2]) await take(file("20:30,cancelled"));
    expect(await dates()).toEqual(["A 2040-02-04 18:00"]);
    await take(file("18:00,cancelled"));
    expect(await dates()).toEqual([]);
  });
});

test("an unknown header is the date by its values, but not one that dates the record", async () => {
  expect((await imported("unknown-date-header.csv")).dates).toEqual(["Puerto de papel 2031-04-14"]);
  expect(await imported("Titulo,Cuando\nPuerto de papel,14 de abril de 2031")).toEqual({
    said: [expect.stringContaining('"Cuando" holds dates')],
    dates: ["Puerto de papel 2031-04-14"],
  });
  const beside = "title,votes,Date Added,Quand\nA,45000,2020-01-05,25/03/2040";
  expect((await imported(beside)).dates).toEqual(["A 2040-03-25"]);
  expect((await imported(beside, { columns: { released_on: "" } })).dates).toEqual([]);
  expect(await imported("title,Von,Bis\nA,2040-01-05,2040-01-09")).toEqual({
    said: [expect.stringContaining("--column date=HEADER")],
    dates: [],
  });
});

test("a remark beside a date is its note, and a weekday or a footnote is not", async () => {
  expect((await imported("date-with-remark.csv")).dates).toEqual([
    "Paper Harbour 2031-02-04",
    "The Salt Orchard 2031-03-01 Lakeside Festival",
  ]);
  const file =
    "title,date\nA,4 May 2040 [3]\nB,2040年5月5日(土)\nC,6 May 2040 - open air\nD,TBA (festival)";
  expect((await imported(file)).dates).toEqual([
    "A 2040-05-04",
    "B 2040-05-05",
    "C 2040-05-06 open air",
  ]);
});

test("a bad optional cell costs only itself", async () => {
  expect(await imported("bad-poster.csv")).toEqual({
    said: [expect.stringMatching(/^The poster .* is not used/)],
    dates: ["Paper Harbour 2031-02-04"],
  });
  const long = "x".repeat(300);
  const { said, dates } = await imported(
    `title,date,imdb,tmdb,note,rated,director,time\nA,2040-05-04,nm1,x,${long},${long},${long},late`,
  );
  expect([said.length, dates]).toEqual([6, ["A 2040-05-04"]]);
});

test("a date with no year is refused for that", async () => {
  const noYear = expect.stringContaining("has no year");
  expect((await imported("date-without-year.csv")).said).toEqual([noYear, noYear]);
  expect((await imported("title,date\nA,Fri 14 March\nB,14.03.")).said).toEqual([noYear, noYear]);
});

test("notices of one kind are grouped, and bad rows are not", async () => {
  const rows = (date) => Array.from({ length: 10 }, (_, at) => `Film ${at},${date}`).join("\n");
  const { said } = await imported(`title,date\n${rows("2040")}`);
  expect(said.slice(3)).toEqual([
    "From here on, there are 7 more rows whose date is not a whole date",
  ]);
  expect((await imported(`title,date\n${rows("2040")}`, { listsAll: true })).said).toHaveLength(10);
  expect((await imported(`title,date\n${rows("soon")}`)).said).toHaveLength(10);
});

test.each("en de fr es it pt nl pl ja ko zh ar ar-EG ar-SY ar-MA".split(" "))(
  "every month and weekday is read as %s writes it",
  (locale) => {
    const styles = [
      { dateStyle: "full" },
      { dateStyle: "medium" },
      { dateStyle: "long", timeStyle: "short" },
    ];
    for (let month = 0; month < 12; month++) {
      const date = new Date(Date.UTC(2031, month, 14 + month, 18, 30));
      for (const style of styles) {
        const written = date.toLocaleString(locale, { ...style, timeZone: "UTC" });
        const { day, dmy } = readDate(written);
        expect(day ?? dmy, written).toBe(date.toISOString().slice(0, 10));
      }
    }
  },
);
