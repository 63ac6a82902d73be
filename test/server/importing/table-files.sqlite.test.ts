import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readCatalogueFile } from "../../support/tables.js";

const TABLE = [
  ["title", "year", "format", "released_on"],
  ["Amélie", "2001", "dvd", "2030-01-07"],
  ["Ocean’s Eleven; a heist, €1", "2001", "theater", "2030-02-25"],
  ["1917", "2019", "digital", "2030-03-01"],
];
const joined = (delimiter, end = "\n", table = TABLE) =>
  table
    .map(
      (row) =>
        row.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter) + end,
    )
    .join("");
const CSV = joined(",");
const RECORDS = TABLE.slice(1).map(([title, year, format, released_on]) => ({
  title,
  year: +year,
  format,
  released_on,
}));

const read = (content, order) => readCatalogueFile(Buffer.from(content), order);
const daysIn = (dates, order) =>
  read(`title;date\n${dates.map((date) => `Ran;${date}\n`).join("")}`, order).rows.map(
    ({ release }) => release?.released_on,
  );

test.each(
  Object.entries({
    "clean CSV": CSV,
    "a BOM": `\ufeff${CSV}`,
    "UTF-16": iconv.encode(joined("\t", "\r\n"), "utf-16le", { addBOM: true }),
    "UTF-16, big-endian": iconv.encode(CSV, "utf-16be", { addBOM: true }),
    "UTF-16 with no mark": iconv.encode(CSV, "utf-16le"),
    "Windows-1252": iconv.encode(CSV, "windows-1252"),
    "decomposed accents": CSV.normalize("NFD"),
    "a Markdown fence": `\`\`\`csv\n${CSV}\`\`\`\n`,
    "formats typed loosely": CSV.replace("dvd", "ＤＶＤ").replace("theater", "Theater."),
    semicolons: joined(";"),
    "Excel's separator line": `sep=;\n${joined(";")}`,
    "old Mac line ends": joined(",", "\r"),
    "a title above the header": `Films for the spring,,,\n\n${CSV}`,
    "empty rows": joined(",", "\n,,,\n\n"),
    "other headers": joined(",", "\n", [
      [" Name ", "YEAR", "Format", "Release Date"],
      ...TABLE.slice(1),
    ]),
    JSON: JSON.stringify(RECORDS),
    "a title that is a JSON number": JSON.stringify(RECORDS).replace('"1917"', "1917"),
    "JSON in an envelope": JSON.stringify({ count: 3, movies: RECORDS }, null, 2),
    "a JSON record on each line": RECORDS.map((record) => JSON.stringify(record)).join("\n"),
  }),
)("a file with %s gives the same rows", (_, content) => {
  const { rows, problems } = read(content);
  expect(problems).toEqual([]);
  expect(rows.map(({ movie, release }) => ({ ...movie, ...release }))).toEqual(RECORDS);
});

describe("dates", () => {
  test.each([
    "2030-01-25",
    "2030/1/25",
    "20300125",
    "25/01/2030",
    "1/25/30",
    "25.01.2030",
    "25 January 2030",
    "Jan. 25th, 2030",
    "25-Jan-30",
    "Friday, January 25, 2030",
    "2030-01-25T00:00:00.000Z",
    "2030-01-25 23:30:00 -0800",
    "47508",
    "2030年1月25日",
  ])("%s is 25 January 2030", (date) => {
    expect(daysIn([date])).toEqual(["2030-01-25"]);
  });

  test("where day and month could be either, it stops and names the flag", () => {
    expect(() => daysIn(["01/02/2030"])).toThrow(/Line 2: .* --date-order/);
    expect(() => daysIn(["01/02/2030", "25/01/2030", "01/25/2030"])).toThrow("--date-order");
    expect(daysIn(["01/02/2030"], "dmy")).toEqual(["2030-02-01"]);
    expect(daysIn(["01/02/2030"], "mdy")).toEqual(["2030-01-02"]);
  });

  test("another date of the file can settle the order", () => {
    expect(daysIn(["01/02/2030", "25/01/2030"])).toEqual(["2030-02-01", "2030-01-25"]);
  });

  test.each(["2030", "2030-03", "March 2030", "Summer 2030"])(
    "%s makes a movie, no release, and a notice",
    (date) => {
      expect(read(`title,released_on\nRan,${date}`)).toMatchObject({
        rows: [{ movie: { title: "Ran" }, release: undefined }],
        notices: [{ line: 2, text: expect.stringContaining("makes no release") }],
      });
    },
  );
});

test("bad rows are named by their line, past a cell of several lines", () => {
  const csv =
    'title,year,date,description\nRan,1985,,"One\nTwo"\n,1950,,\nIkiru,soon,,\nDreams,,2030-02-30,\nI, Robot,2004,,x\n';
  expect(read(csv).problems).toEqual([
    { line: 4, text: "Title can't be blank" },
    { line: 5, text: "Year must be a whole number from 1800 to 2999" },
    { line: 6, text: 'Released on "2030-02-30" is not a date, since the calendar has no such day' },
    { line: 7, text: expect.stringContaining("more cells than the header") },
  ]);
  expect(read('[\n{"title": "Ran"},\n\n{"title": ""}\n]').problems).toEqual([
    { line: 4, text: "Title can't be blank" },
  ]);
});

test.each([
  ["", "is empty"],
  ["a,b\n1,2\n", "no header"],
  ['title\nRan\n"Ikiru\nDreams\n', "from line 3: a quote is never closed"],
  ['[{"title": "Ran"},\n{"title": "Iki', "not valid JSON"],
  ['// mine\n[{\n"movie": {\n"title": "Ran"}}]', "not valid JSON"],
  [iconv.encode("title\nRan\nСталкер\n", "windows-1251"), "Line 3 is neither"],
  [iconv.encode("title\n霸王别姬\n", "gbk"), "Line 2 is neither"],
  [iconv.encode("title\nアキラ\n", "shift_jis"), "Line 2 is neither"],
  [
    Buffer.concat([Buffer.from("title\nAmélie and L"), Buffer.from("éon\n", "latin1")]),
    "line 2 is not UTF-8",
  ],
  ["PK\u0003\u0004", "ZIP archive or a spreadsheet"],
  ["%PDF-1.7\n\0\0", "not text. Send CSV, JSON, XLSX, iCalendar"],
  [
    Buffer.concat([Buffer.from("title\nAmélie\n"), Buffer.from("Léon\n", "latin1")]),
    "line 3 is not UTF-8",
  ],
])("a file that can't be read is refused whole: %#", (content, cause) => {
  expect(() => read(content)).toThrow(cause);
});

test("Windows-1252 that is valid UTF-8 in one place is still read", () => {
  const { rows } = read(iconv.encode("title\nCAFÉ’S END\nLéon\n", "windows-1252"));
  expect(rows.map(({ movie }) => movie.title)).toEqual(["CAFÉ’S END", "Léon"]);
});

test("another code page does no harm in a column that is not used", () => {
  const { rows } = read(iconv.encode("title,notes\nStalker,Сталкер\n", "windows-1251"));
  expect(rows).toMatchObject([{ movie: { title: "Stalker" } }]);
});
