import { readFileSync } from "node:fs";
import { strToU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { cellNumber } from "../../../protocol/tables/cells.js";
import { CATALOGUE_COLUMNS } from "../../../protocol/tables/headers.js";
import { readRows } from "../../../server/importing/files/table.js";
import { inChunks, unpack } from "../../../server/importing/files/unpack.js";
import { addDays, today } from "../../../server/util/days.js";
import { fixture } from "../../support/files.js";
import { xlsx } from "../../support/xlsx.js";

const COLUMNS = {
  ...CATALOGUE_COLUMNS,
  event: ["event"],
  location: ["location"],
  watched: ["watched"],
};
const sample = (name) => readFileSync(fixture(`field/${name}`));
const rowsOf = async (file) => [
  ...readRows(await unpack(inChunks(Buffer.from(file))), COLUMNS, 100_000),
];
/** Each row's filled cells, in the order of the columns. */
const read = async (file) =>
  (await rowsOf(file)).map(({ cells, isRemark }) =>
    Object.keys(COLUMNS)
      .map((name) => cells[name])
      .concat(isRemark && "remark")
      .filter(Boolean)
      .join("|"),
  );
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, x]) => [name, Buffer.from(x)])));

test.each([
  ["table.md", ["Paper Harbour"]],
  [
    "watchlist-checklist.md",
    ["The Salt Orchard (1998)|no", "Paper Harbour|yes", "Ninth Lantern|no"],
  ],
  ["utc-evening.ics", ["The Salt Orchard|2031-01-10|19:30"]],
  ["calendar-export.zip", ["Glass Canoe|2031-01-10"]],
  ["screening-cancelled.ics", ["Glass Canoe|2031-01-10|cancelled"]],
  ["dates-1904.xlsx", [expect.stringMatching(/\|2031-03-05$/)]],
  ["months.xlsx", ["Paper Harbour|2031-03-05", "Ninth Lantern|2031-04-05"]],
  ["chart-tab.xlsx", [expect.stringMatching(/^Rashomon\|.*2027-03-05/)]],
  ["polish-header.csv", ["Papierowy port|2004"]],
  ["backslash-quotes.csv", [`Paper Harbour|2031-02-04|['Al One', "Bo O'Two", 'Cy Three']`]],
  ["title-by-language.json", ["Paper Harbour|2031-02-04T20:30"]],
  ["watchlist-nested.json", ["Paper Harbour|2004|movie"]],
  [
    "repeating.ics",
    [
      "The Salt Orchard|2031-01-14|20:00",
      "The Salt Orchard|2031-01-21|20:00",
      "The Salt Orchard|2031-01-09|20:00",
      "Paper Harbour|2031-02-04|20:00|cancelled",
      "Paper Harbour|2031-02-11|20:00",
      "Paper Harbour|2031-02-18|20:00",
    ],
  ],
])("%s is read, alone and in a ZIP", async (name, rows) => {
  expect(await read(sample(name))).toEqual(rows);
  expect(await read(zip({ "export/films": sample(name), "README.txt": "Hello" }))).toEqual(rows);
});

describe("a calendar", () => {
  const event = (...lines) => `BEGIN:VEVENT\nUID:a\n${lines.join("\n")}\nEND:VEVENT`;
  const calendar = (...parts) => `BEGIN:VCALENDAR\n${parts.join("\n")}\nEND:VCALENDAR\n`;
  const series = (start, ...lines) => event("SUMMARY:Ran", `DTSTART${start}`, ...lines);
  const CHICAGO = ";TZID=America/Chicago:20910105T200000";

  test("reads an end, an exclusion and a change in UTC by the event's own zone", async () => {
    const file = calendar(
      series(CHICAGO, "RRULE:FREQ=DAILY;UNTIL=20910109T015959Z", "EXDATE:20910107T020000Z"),
      event("RECURRENCE-ID:20910108T020000Z", "STATUS:CANCELLED"),
    );
    expect(await read(file)).toEqual([
      "Ran|2091-01-05|20:00",
      "Ran|2091-01-06|20:00|cancelled",
      "Ran|2091-01-07|20:00|cancelled",
    ]);
    expect((await rowsOf(file)).map(({ line }) => line)).toEqual([2, 2, 9]);
  });

  test("takes extra days, a place, and a move of all later days", async () => {
    const file = calendar(
      series(
        ":20910105",
        "RRULE:FREQ=WEEKLY;COUNT=3",
        "RDATE;VALUE=DATE:20910101",
        "LOCATION:Hall",
      ),
      event("RECURRENCE-ID;RANGE=THISANDFUTURE;VALUE=DATE:20910112", "DTSTART:20910113"),
    );
    expect(await read(file)).toEqual(["01", "05", "13", "20"].map((d) => `Ran|2091-01-${d}|Hall`));
  });

  test("excludes one of a day's two showings", async () => {
    const rule = "RRULE:FREQ=DAILY;BYHOUR=20,22;COUNT=2";
    expect(await read(calendar(series(CHICAGO, rule, `EXDATE${CHICAGO}`)))).toEqual([
      "Ran|2091-01-05|20:00|cancelled",
      "Ran|2091-01-05|22:00",
    ]);
  });

  test("goes by a zone that only the file describes", async () => {
    const zone = `BEGIN:VTIMEZONE\nTZID:Tokyo Standard Time\nBEGIN:STANDARD\nDTSTART:16010101T000000\nTZOFFSETFROM:+0900\nTZOFFSETTO:+0900\nEND:STANDARD\nEND:VTIMEZONE`;
    expect(await read(calendar(zone, series(":20910105T160000Z")))).toEqual([
      "Ran|2091-01-06|01:00",
    ]);
  });

  test("stops an endless series at its number or its horizon, and marks it once", async () => {
    const daily = await read(calendar(series(":20150101", "RRULE:FREQ=DAILY")));
    expect([daily.length, daily[0], daily.at(-1)]).toEqual([
      100,
      `Ran|${today()}|repeats`,
      `Ran|${addDays(today(), 99)}`,
    ]);
    const monthly = await read(calendar(series(":20910105", "RRULE:FREQ=MONTHLY;BYDAY=1FR")));
    expect([monthly.length, monthly[1]]).toEqual([25, "Ran|2091-02-02"]);
  });

  test.each(["FREQ=SOMETIMES", "FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30", "FREQ=SECONDLY;BYMONTH=6"])(
    "keeps the first day of the rule %s",
    async (rule) => {
      expect(await read(calendar(series(CHICAGO, `RRULE:${rule}`)))).toEqual([
        expect.stringMatching(/^Ran\|2091-01-05\|20:00\|(bad rule|repeats)$/),
      ]);
    },
  );
});

test("sheets are joined whatever their columns' names and order, with their times", async () => {
  const book = xlsx(
    [["March"], ["Title", "Date"], ["Ran", new Date("2091-03-05T20:30Z")]],
    [["Prices"], [8]],
    [
      ["Datum", "Time", "Film", "Jahr"],
      [new Date("2091-04-05"), new Date("1899-12-30T18:10Z"), "Heat", 1995],
    ],
    [["Title"], ["Draft"]],
  );
  const files = unzipSync(book);
  files["xl/workbook.xml"] = strToU8(
    `${Buffer.from(files["xl/workbook.xml"])}`.replace(
      'name="S4"',
      'state="veryHidden" name="a>b"',
    ),
  );
  expect(await read(zipSync(files))).toEqual([
    "Ran|2091-03-05 20:30",
    "Heat|1995|2091-04-05|18:10",
  ]);
});

test.each([
  [
    "# Films\n\nFrom Sam.\n\n1. **Ran** (1985)\n2. M*A*S*H\n\n---\n## Later\n+ *batteries not included\n* [[Heat]]\n- [REC](2007)",
    ["From Sam.|remark", "Ran (1985)", "M*A*S*H", "*batteries not included", "Heat", "[REC](2007)"],
  ],
  [
    "# Film\n- [X] I, Tonya\n  - with Sam\n- [ ] [Heat](https://example.org/Heat_(film)) (1995)\n- ~~Ran~~",
    ["I, Tonya|yes", "with Sam|remark", "Heat (1995)|no", "Ran|yes"],
  ],
  [
    "# Plan\n\nTitle | Year | Link\n:-- | --: | -\n*Ran* | 1985 | [Buy](https://example.org/1)\n\nText.\n\n| Snack | Cost |\n|-|-|\n| Nuts | 2 |\n\n| Year | Film |\n|---|---|\n| 1995 | A \\| B |",
    ["Ran|1985|https://example.org/1", "A | B|1995"],
  ],
  ['title,description\nRan,"# Plot\n- [x] war"', ["Ran|# Plot\n- [x] war"]],
  ['title,note\n"Say \\"Hi\\"","C:\\"\nRan,', ['Say "Hi"|C:\\', "Ran"]],
  ['{"name":"Mine","description":"x","items":[{"title":"Ran"}]}', ["Ran"]],
  ['{"data":{"tags":["a"],"list":{"edges":[{"node":{"title":{"fi":"Ran"}}}]}}}', ["Ran"]],
  ['[{"title":"Ran","date":"2091-01-05","showtimes":["18:00"]}]', ["Ran|2091-01-05|18:00"]],
  [
    '[{"title":"Ran","released":"1985-06-01","screenings":[{"date":"2091-01-05","name":"Gala"}]}]',
    ["Ran|1985-06-01", "Ran|2091-01-05"],
  ],
  ['{"days":[{"date":"2091-01-05","films":[{"title":"Ran"}]}]}', ["Ran|2091-01-05"]],
  ['[{"title":"Ran","dates":["2091-01-05","2091-01-06"]}]', ["Ran|2091-01-05", "Ran|2091-01-06"]],
])("%j is read", async (text, rows) => {
  expect(await read(text)).toEqual(rows);
});

test.each([3, 30_000])(
  "a nested list of %i films is read whole, with its lines",
  async (length) => {
    const films = Array.from({ length }, (_, n) => `{"title":"Film ${n}","Genre":[{"tag":"a"}]}`);
    const rows = await rowsOf(`{"a":{"ids":[{"id":1}],"b":{"list":[\n${films.join(",\n")}]}}}`);
    expect(rows).toHaveLength(length);
    expect(rows.at(-1)).toEqual({ line: length + 1, cells: { title: `Film ${length - 1}` } });
  },
);

test.each([
  ["Titre;Titre original;Année;Réalisateur;Date de sortie;Format", "Été", "windows-1252"],
  ["Título;Título original;Año;Dirección;Fecha_lanzamiento;Formato", "Niño", "windows-1252"],
  ["Titolo;Titolo originale;Anno;Regia;Data di uscita;Formato", "Città", "windows-1252"],
  ["Título;Título original;Ano;Realização;Data de estreia;Formato", "Pão", "windows-1252"],
  ["Titel;Oorspronkelijke titel;Jaar;Regisseur;Datum;Formaat", "Zeeën", "windows-1252"],
  ["Tytuł;Tytuł oryginalny;Rok produkcji;Reżyseria;Data premiery;Nośnik", "Nóż", "windows-1250"],
  ["タイトル;原題;製作年;監督;公開日（日本）;上映形式", "羅生門", "shift_jis"],
  ["영화명;원제;제작연도;감독;개봉일;형식", "기생충", "cp949"],
  ["片名;原名;年份;导演;上映日期;格式", "英雄", "gbk"],
  ["片名;原名;年份;導演;上映日期;格式", "臥虎藏龍", "big5"],
  ["العنوان;العنوان الأصلي;السنة;المخرج;تاريخ الإصدار;الصيغة", "وجدة", "windows-1256"],
])("the headers %s are known", async (headers, title, codePage) => {
  const text = `${headers}\r\n${title};Ran;1985;Kurosawa;2091-01-05;dvd\r\n`;
  for (const encoding of ["utf-8", codePage]) {
    expect(await read(iconv.encode(text, encoding))).toEqual([
      `${title}|Ran|1985|Kurosawa|2091-01-05|dvd`,
    ]);
  }
});

test.each([
  [/a web page.*CSV or XLSX/, sample("web-page.xls")],
  [/a web page/, "\n<table border=1><tr><td>Title,Year"],
  [/is XML/, '<?xml version="1.0"?>\n<Workbook/>'],
  [/rich text/, "{\\rtf1 Ran}"],
  [/old Excel/, Buffer.from("d0cf11e0a1b11ae1", "hex")],
  [/OpenDocument/, zip({ "content.xml": "<a/>", "META-INF/manifest.xml": "<a/>" })],
  [/Unpack it/, zip({ a: zip({ b: zip({ c: "Ran" }) }) })],
])("a refusal says %s", async (message, file) => {
  await expect(read(file)).rejects.toThrow(message);
});

test.each(["１９８５", "١٩٨٥", "۱۹۸۵", "1.985E+03"])("%s is the number 1985", (cell) => {
  expect(cellNumber(cell)).toBe("1985");
});
