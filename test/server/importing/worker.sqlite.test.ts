import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { moviesMatchingText } from "../../../protocol/titles/which-film.js";
import { cleanImage } from "../../../server/catalogue/image-types.js";
import { UserFacingError } from "../../../server/errors/errors.js";
import { text, validate } from "../../../server/errors/validation.js";
import { parseWatchlist } from "../../../server/importing/watchlist.js";
import { randomRuns } from "../../support/full-run.js";
import { readCatalogueFile, readTable } from "../../support/tables.js";
import { xlsx } from "../../support/xlsx.js";

// Work is CPU time, which other processes don't add to, against that of an ordinary file of the
// same size. The margin is wide, since short rows do cost a few times more than long ones.
const SIZE = 200_000;
const MARGIN = 20;
const SLOW = { timeout: 120_000 };
const MARKS = "\u0301\u0316";

const fill = (unit, size = SIZE) => unit.repeat(size / Buffer.byteLength(unit));
const numbered = (write, size = SIZE) =>
  Array.from({ length: size / write(10_000).length }, (_, n) => write(n)).join("");

async function cpuTime(work) {
  const start = process.cpuUsage();
  try {
    await work();
  } catch (error) {
    if (!(error instanceof UserFacingError)) throw error;
  }
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

const ORDINARY = Buffer.from(
  `Date,Name,Year,Letterboxd URI\n${numbered((n) => `2024-01-07,Film ${n},1985,https://boxd.it/${n}\n`)}`,
);

/** A collection or a compilation can fall into any one run, so the best of five counts. */
async function expectOrdinaryWork(work, ordinary = () => readCatalogueFile(ORDINARY)) {
  let ratio = Infinity;
  for (let run = 0; run < 5 && ratio >= MARGIN; run++) {
    ratio = Math.min(ratio, (await cpuTime(work)) / (await cpuTime(ordinary)));
  }
  expect(ratio).toBeLessThan(MARGIN);
}

const readWatchlist = (bytes) =>
  readTable(bytes, { title: ["title", "name"], year: ["year"] }, 20_000);

function expectOrdinaryReading(content, encoding) {
  const bytes = Buffer.from(content, encoding);
  return expectOrdinaryWork(
    () => readWatchlist(bytes),
    () => readWatchlist(ORDINARY),
  );
}

test.each(
  Object.entries({
    "blank lines": `title,year\nRan,1985\n${fill("\n")}`,
    "empty quoted rows": `title,year\nRan,1985\n${fill('""\n')}`,
    "rows of another length": `title,year\n${fill("a\n")}`,
    "repeated headers": fill("title,year\ntitle\n"),
    "one row of delimiters": `title,year\nRan${fill(",")}`,
    "a header of brackets": `title,${fill("(", 60_000)}\n${fill("Ran,1985\n", SIZE - 60_000)}`,
    "a wide header": `title${fill(",a", 60_000)}\n${fill("Ran\n", 70_000)}`,
    "a JSON key of brackets": `[{"title":"Ran","${fill("(")}":1}]`,
    "deep JSON": `[{"title":${fill("[", SIZE / 2)}${fill("]", SIZE / 2)}}]`,
    "wide JSON": `[{${numbered((n) => `"k${n}":0,`)}"title":"Ran"}]`,
    "a list where a record is nested": `[{"title":"Ran","ids":[${fill("0,")}0]}]`,
    "lines that are not JSON": fill("{}x\n"),
  }),
)("%s cost no more than an ordinary file", SLOW, (_, content) => expectOrdinaryReading(content));

test("a stray byte after many lines costs no more than an ordinary file", SLOW, async () => {
  await expectOrdinaryReading(`title\n\xc3\xa9${fill("\n")}\xe9`, "latin1");
});

test("no repeated text in any part of a file costs more than an ordinary file", SLOW, async () => {
  const piece = fc.constantFrom(...'\n\r\t ,;|"\\()[]{}:#-0aé', "```", "//", "title", MARKS);
  const unit = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(""));
  const place = fc.constantFrom(
    "@",
    "title,@\nRan",
    "title,year\nRan,1985\n@",
    'title,year\n"@",1985',
    "```\ntitle\n@",
    "[@]",
    '[{"title":"Ran","@":1}]',
    '{"title":"Ran"}\n@',
  );
  const isOrdinary = fc.asyncProperty(
    place,
    unit,
    fc.constantFrom("utf8", "latin1"),
    (file, part, encoding) => expectOrdinaryReading(file.replace("@", fill(part)), encoding),
  );
  await fc.assert(isOrdinary, { seed: 1957, numRuns: randomRuns(200), endOnFailure: true });
});

test.each(["title", "year", "format", "date", "description", "cast", "imdb_id", "image_url"])(
  "no repeated text in a catalogue's %s costs more than an ordinary file",
  SLOW,
  async (column) => {
    for (const unit of [MARKS, "\uff9e\u0301", " ,", "a,", ",000", "/tt1", "-"]) {
      const bytes = Buffer.from(JSON.stringify([{ title: "Ran", [column]: `1${fill(unit)}x` }]));
      await expectOrdinaryWork(() => readCatalogueFile(bytes));
    }
  },
);

const zip = (files) =>
  Buffer.from(zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)]))));
const calendar = (lines) => Buffer.from(`BEGIN:VCALENDAR\n${lines}\nEND:VCALENDAR\n`);
const event = (lines) => `BEGIN:VEVENT\n${lines}\nEND:VEVENT\n`;

/** A workbook with some text put before a tag, in the first file that has the tag. */
function workbookWith(tag, text) {
  const files = Object.entries(unzipSync(xlsx([["Title"], ["Ran"]])));
  return zip(
    files.map(([name, bytes]) => [name, `${Buffer.from(bytes)}`.replace(tag, text + tag)]),
  );
}

const SPACES = [" ", "\t", "\u00a0", "\n", "\r"];
const READERS = {
  "a calendar": {
    ordinary: calendar(numbered((n) => event(`SUMMARY:Film ${n}\nDTSTART:20270107`))),
    pieces: [...SPACES, ...';:=,"\\a^', "\\n", ";a=b", "a:b\n", "BEGIN:a\n"],
    places: [
      (text) => calendar(event(`SUMMARY:a${text}a`)),
      (text) => calendar(event(`SUMMARY;a=${text}:Ran`)),
      (text) => calendar(event(`SUMMARY:Ran\nDTSTART:${text}`)),
      (text) => calendar(event(`SUMMARY:Ran\nRRULE:${text}`)),
      (text) => calendar(event(`CATEGORIES:${text}`)),
      (text) => calendar(text),
    ],
  },
  "a spreadsheet": {
    ordinary: xlsx([
      ["Title", "Year"],
      ...Array.from({ length: SIZE / 110 }, (_, n) => [`F${n}`, n]),
    ]),
    pieces: [...SPACES, ...'<>"=/a1', "<c ", "<row>", " r=", "&amp;", "<a>", "<!--"],
    places: ["</t>", "</row>", "</sheetData>", ' t="inlineStr"', "</sheets>", "</cellXfs>"].map(
      (tag) => (text) => workbookWith(tag, `a${text}a`),
    ),
  },
  "an archive": {
    ordinary: zip([["watchlist.csv", `${ORDINARY}`]]),
    pieces: [...SPACES, ...',"[]{}/.-1', "Name,Year\n", "watchlist"],
    places: [
      (text) => zip([["watchlist.csv", `Name,Year\n${text}`]]),
      (text) => zip([[text.slice(0, 30_000), "Ran"]]),
      (text) => zip([1, 2].map((n) => [`watchlist-${n}.json`, `[${text.slice(SIZE / 2)}]`])),
    ],
  },
  "a watchlist's row": {
    ordinary: ORDINARY,
    pieces: [...SPACES, ..."()[]{',;&\\/1", "tt", "http:", "'name': ", MARKS],
    places: ["title", "year", "director", "imdb_id", "type", "release_date"].flatMap((column) =>
      ["a", "['", "[{", "http:"].map(
        (start) => (text) =>
          Buffer.from(JSON.stringify([{ title: "Ran", [column]: start + text.slice(0, 99_000) }])),
      ),
    ),
  },
};

const expectOrdinaryUpload = (bytes, { ordinary }) =>
  expectOrdinaryWork(
    () => parseWatchlist(bytes),
    () => parseWatchlist(ordinary),
  );

test.each(Object.keys(READERS))(
  "no repeated text in any part of %s costs more than an ordinary one",
  SLOW,
  async (name) => {
    const { pieces, places, ordinary } = READERS[name];
    expect((await parseWatchlist(ordinary)).length).toBeGreaterThan(1000);
    const unit = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 2 });
    const isOrdinary = fc.asyncProperty(fc.nat(places.length - 1), unit, (place, part) =>
      expectOrdinaryUpload(places[place](fill(part)), READERS[name]),
    );
    await fc.assert(isOrdinary, {
      seed: 1957,
      numRuns: randomRuns(60),
      endOnFailure: true,
      examples: [[0, " "]],
    });
  },
);

test.each([
  ["JPEG segments", "\xff\xd8", "\xff\xdb\0\x02"],
  ["JPEG padding", "\xff\xd8", "\xff"],
  ["Exif segments", "\xff\xd8", "\xff\xe1\0\x12Exif\0\0II*\0\x08\0\0\0\xff\xff"],
  ["PNG chunks", "\x89PNG\r\n\x1a\n", "\0\0\0\0IDAT\0\0\0\0"],
  ["WebP chunks", "RIFF\0\0\x02\0WEBP", "ALPH\0\0\0\0"],
])("%s cost no more than an ordinary file", SLOW, (_, start, unit) => {
  const bytes = Buffer.from(start + unit.repeat(SIZE / unit.length), "latin1");
  return expectOrdinaryWork(() => cleanImage(bytes));
});

test("no typed text costs more than an ordinary file of its size", SLOW, async () => {
  const movies = [{ title: "Ran", year: 1985, upcoming: false }];
  for (const unit of [MARKS, "\u05b1\u200d\u05b0", " ", ", (", ") ", " 1985"]) {
    const typed = `a${fill(unit)}a`;
    await expectOrdinaryWork(() => validate(text(500), typed));
    await expectOrdinaryWork(() => moviesMatchingText(movies, typed));
  }
});

test("a long run of marks is kept whole", () => {
  expect([...validate(text(500), `x${MARKS.repeat(100)}`)].sort()).toEqual(
    [...`x${MARKS.repeat(100)}`].sort(),
  );
});

test("CSV is split as csv-parse splits it", () => {
  const body = fc.string({ unit: fc.constantFrom(...'ab", \t\n'), maxLength: 20 });
  const columns = { title: ["title"], year: ["year"] };
  const options = {
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    record_delimiter: "\n",
  };
  const isSame = fc.property(body, (rest) => {
    // After an empty quoted cell, csv-parse goes on trimming, and may open a second quote.
    fc.pre(!/""\s/.test(rest));
    const read = () => readTable(Buffer.from(`title,year\n${rest}`), columns, 100).rows;
    let records = [];
    try {
      records = parse(rest, options).filter((cells) => cells.join("").trim());
    } catch {
      return void expect(read).toThrow("a quote is never closed");
    }
    expect(read().map(({ cells, problem }) => [cells.title, cells.year, !!problem])).toEqual(
      records.map(([title, year, ...more]) => [title, year, !!more.join("").trim()]),
    );
  });
  fc.assert(isSame, { seed: 1957, numRuns: randomRuns(3000) });
});
