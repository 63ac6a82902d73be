import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { releaseScript, toReleaseList } from "../../../protocol/release-list/release-script.js";
import { titleKey } from "../../../protocol/titles/titles.js";
import { UserFacingError } from "../../../server/errors/errors.js";
import { WRITERS } from "../../../server/feeds/writers.js";
import { Body } from "../../../server/http/body.js";
import { readDate } from "../../../server/importing/dates/dates.js";
import { translatorFor } from "../../../server/language/translator.js";
import { isDay } from "../../../server/util/days.js";
import { parseCalendar } from "../../support/calendar.js";
import { randomRuns } from "../../support/full-run.js";
import { startSite } from "../../support/site.js";
import { readCatalogueFile, readTable } from "../../support/tables.js";
import { parseXml } from "../../support/xml.js";

const SEEDED = { seed: 1954, numRuns: randomRuns(1000) };
const holds = (...parts) => fc.assert(fc.property(...parts), SEEDED);

const AWKWARD = [
  "</script>",
  "<!--",
  "]]>",
  "$&",
  "$'",
  "\\n",
  "\u2028",
  "\r\n",
  "__proto__",
  "the ",
  "🎬",
  ..."\"'\\,;:&<>=%+[]{} \t\n\0é视",
];
const piece = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ maxLength: 8 }),
  fc.string({ unit: "binary", maxLength: 3 }),
  fc.string({ unit: "grapheme", maxLength: 3 }),
);
const text = fc.array(piece, { maxLength: 25, size: "max" }).map((pieces) => pieces.join(""));

/** Gives the result, or undefined for a refusal. Any other error fails the test. */
function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    expect(error).toBeInstanceOf(UserFacingError);
  }
}

function feedOf(title) {
  const time = "2026-01-01T00:00:00.000Z";
  const release = {
    id: 1,
    movie_id: 1,
    format: "dvd",
    released_on: "2030-01-07",
    created_at: time,
    updated_at: time,
    movie: { title },
  };
  return {
    t: translatorFor(),
    title,
    siteUrl: "https://example.org",
    id: "urn:a",
    selfUrl: "https://example.org/a",
    releases: [release],
    entries: [{ release, revision: 0 }],
  };
}

test("a title's key is the same however its accents are composed and its ends are spaced", () => {
  holds(text, (title) => {
    for (const same of [title.normalize("NFD"), title.normalize("NFC"), ` ${title}\n`])
      expect(titleKey(same)).toBe(titleKey(title));
  });
});

test("any title that the server stores is found by search, and can be followed", async () => {
  const site = await startSite();
  const { api_key: key } = await site.addUser({ login: "root", admin: true });
  const isReachable = fc.asyncProperty(text, async (title) => {
    const made = await site.post("/movies.json", { key, json: { title } });
    const found = await site.get(
      `/movies.json?${new URLSearchParams({ query: made.json.title ?? title })}`,
    );
    expect([made.status, found.status]).toEqual([title.trim() ? 201 : 422, 200]);
    if (made.status !== 201) return;
    expect(found.json).toEqual([made.json]);
    expect(
      (await site.post("/user/interests.json", { key, form: { movie_title: title } })).status,
    ).toBe(201);
    await site.post(`/movies/${made.json.id}.json?_method=delete`, { key });
  });
  await fc.assert(isReachable, { ...SEEDED, numRuns: randomRuns(200) });
});

test("the table reader gives back any cell that was written properly", () => {
  const cell = text.map((value) => value.replace(/[\0\r]/g, ""));
  holds(
    fc.array(cell, { minLength: 1, maxLength: 4 }),
    fc.constantFrom(",", ";", "\t"),
    fc.constantFrom("utf8", "utf16le"),
    (titles, delimiter, encoding) => {
      const csv = `\ufefftitle${delimiter}year\r\n${titles.map((title) => `"${title.replaceAll('"', '""')}"${delimiter}1985\r\n`).join("")}`;
      for (const file of [csv, `\ufeff${JSON.stringify(titles.map((title) => ({ title })))}`]) {
        const { rows } = readTable(
          Buffer.from(file, encoding),
          { title: ["title"], year: ["year"] },
          10,
        );
        expect(rows.map(({ cells }) => cells.title)).toEqual(titles);
      }
    },
  );
});

test("any file is read or refused, and never breaks the reader", () => {
  const file = fc.oneof(
    fc.uint8Array(),
    text,
    text.map((rest) => `title,date,cast\n${rest}`),
    fc
      .jsonValue()
      .map((value) => JSON.stringify([{ title: "Ran", cast: value, date: value }, value])),
  );
  holds(file, (content) => {
    for (const { movie } of unlessRefused(() => readCatalogueFile(Buffer.from(content)))?.rows ??
      [])
      expect(movie.title).toMatch(/\S/);
  });
});

test("the date reader gives only real days, and reads back any day that it is given", () => {
  const dateLike = fc
    .array(fc.oneof(fc.nat(40), fc.nat(99_999), fc.constantFrom("-", "/", ".", " ", "feb", "T")), {
      maxLength: 6,
    })
    .map((parts) => parts.join(""));
  holds(fc.oneof(text, dateLike), (written) => {
    const { day, dmy, mdy } = readDate(written);
    expect([day, dmy, mdy].filter((given) => given && !isDay(given))).toEqual([]);
  });
  holds(
    fc.date({ min: new Date("1890-01-01"), max: new Date("2199-01-01"), noInvalidDate: true }),
    fc.constantFrom("en-US", "en-GB"),
    fc.constantFrom("medium", "full"),
    (date, locale, dateStyle) => {
      expect(readDate(date.toLocaleDateString(locale, { dateStyle, timeZone: "UTC" })).day).toBe(
        date.toISOString().slice(0, 10),
      );
    },
  );
});

test("the form parser gives back any field, and makes nothing else of a name", () => {
  holds(text, text, (name, value) => {
    const fields = new Body(`${new URLSearchParams({ [`movie[${name}]`]: value })}`).fields(
      "movie",
    );
    expect(Object.entries(fields)).toEqual([[name, value]]);
    expect(Object.getPrototypeOf(fields)).toBe(Object.prototype);
    for (const type of ["", "application/json"])
      unlessRefused(() => new Body(value, type).fields("movie"));
  });
});

test("the script carries any title as ASCII data", () => {
  holds(text, (title) => {
    const script = releaseScript(
      { inline: "(RELEASE_LIST)" },
      toReleaseList([feedOf(title).entries[0].release], ""),
    );
    expect(script).toMatch(/^[ -;=-~]*$/);
    expect(runInNewContext(script).rows[0][1]).toBe(title);
  });
});

test("XML, Atom and HTML carry any title, less what XML can't hold", () => {
  holds(text, (title) => {
    const kept = [...title]
      .filter((each) => (each >= " " || "\t\n\r".includes(each)) && !"\ufffe\uffff".includes(each))
      .join("");
    const read = (extension) => parseXml(WRITERS[extension](feedOf(title)));
    expect(read("xml").one("release").one("movie").one("title").text).toBe(kept);
    expect(read("atom").one("entry").one("title").text).toBe(`${kept} (DVD and Blu-ray)`);
    const item = read("html").one("li");
    expect(item.text + (item.one("bdi")?.text ?? "")).toBe(` - ${kept}`);
  });
});

test("the calendar carries any title as one event, in short lines", () => {
  holds(text, (title) => {
    const calendar = WRITERS.ics({ ...feedOf(title), title: "Releases" });
    expect(
      calendar.split("\r\n").filter((line) => Buffer.byteLength(line) > 75 || !line.isWellFormed()),
    ).toEqual([]);
    expect(parseCalendar(calendar).events).toMatchObject([
      { summary: `${title.replace(/[\p{Cc}\u2028\u2029]+/gu, " ")} (DVD and Blu-ray)` },
    ]);
  });
});
