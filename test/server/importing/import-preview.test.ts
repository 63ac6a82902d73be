import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CONTROLS } from "../../../server/admin/import-choices.js";
import { FLAGS } from "../../../server/importing/dates/choices.js";
import { importInto } from "../../support/command.js";
import { fixture } from "../../support/files.js";
import { variants } from "../../support/full-run.js";
import { startSite } from "../../support/site.js";

const bytesOf = (file) =>
  file.includes("\n")
    ? Buffer.from(file)
    : readFileSync(fixture(file.includes("/") ? file : `field/${file}`));

const ENTITIES = { quot: '"', "#39": "'", lt: "<", gt: ">", amp: "&" };
const textOf = (html) =>
  html.replace(/<[^>]*>/g, "").replace(/&(quot|#39|lt|gt|amp);/g, (_, name) => ENTITIES[name]);

/** What a browser would send of the page's ticked boxes and hidden fields. */
function formOf(html) {
  const inputs = html.match(/<input [^>]*>/g) ?? [];
  const sent = inputs.filter((input) => /type="hidden"| checked/.test(input));
  return Object.fromEntries(
    sent.map((input) => [/name="(\w+)"/.exec(input)[1], /value="(.*?)"/.exec(input)?.[1] ?? "1"]),
  );
}

async function administered(...earlier) {
  const site = await startSite();
  const headers = await site.cookieOf(await site.addUser({ login: "root", admin: true }));
  async function upload(file) {
    const body = new FormData();
    body.set("file", new Blob([bytesOf(file)]), "upload");
    const answer = await fetch(`${site.url}/admin/imports`, { method: "POST", headers, body });
    const submit = async (fields) =>
      (
        await fetch(answer.url, { method: "POST", headers, body: new URLSearchParams(fields) })
      ).text();
    return { preview: await answer.text(), submit };
  }
  for (const file of earlier) expect((await importInto(site.path, bytesOf(file))).code).toBe(0);
  const days = async () =>
    (await site.rows("releases")).map(({ released_on }) => released_on).sort();
  return { site, upload, days };
}

const inControls = (text) =>
  Object.keys(FLAGS).reduce((all, name) => all.replaceAll(FLAGS[name], CONTROLS[name]), text);

const SAMPLES = `old-two-digit-years.csv decorated-titles.ics second-title.csv umlaut.csv table.md
  repeating.ics utc-evening.ics screening-cancelled.ics calendar-export.zip dates-1904.xlsx
  months.xlsx chart-tab.xlsx showings.csv first-of-january.csv polish-header.csv
  unknown-date-header.csv date-with-remark.csv bad-poster.csv backslash-quotes.csv
  date-without-year.csv title-by-language.json web-page.xls open/series-name.csv
  open/cancelled-in-title.ics open/total-row.csv open/two-venues.csv open/score-in-title.ics
  open/some-first-of-january.csv open/no-header.csv`.split(/\s+/);

test.each(variants(SAMPLES))("the preview of %s says what the command says", async (file) => {
  const before = file === "screening-cancelled.ics" ? ["screening.ics"] : [];
  const { site, upload } = await administered("catalogue.csv", ...before);
  const { preview } = await upload(file);
  const { stdout, stderr, code } = await importInto(site.path, bytesOf(file), "--skip-invalid");
  const printed = inControls(code ? stdout + stderr : stderr + stdout)
    .trim()
    .split("\n");

  const listed = [...preview.matchAll(/<li>Line (.*?)<\/li>/g)].map(([, item]) => textOf(item));
  const remarks = printed.flatMap(
    (line) => /, line (.*?)(; --all-notices.*)?$/.exec(line)?.[1] ?? [],
  );
  expect(listed.sort()).toEqual(remarks.sort());
  // A refusal, or else the numbers of movies and releases that are added.
  const verdict = code
    ? [printed.at(-1).replace(/^movielist: /, "")]
    : (printed.at(-1).match(/[1-9]\d* \w+ added/g) ?? []);
  for (const line of verdict) expect(textOf(preview)).toContain(line);
});

test("a tick in the preview removes the wording that it suggests", async () => {
  const { site, upload } = await administered("open/catalogue.csv");
  const { preview, submit } = await upload("open/series-name.csv");
  expect(preview).toContain('name="strip" value="Star Ferry"');
  expect(await submit({ strip: "Star Ferry" })).toContain('value="Star Ferry" checked');
  await submit({ strip: "Star Ferry", apply: "1" });
  expect((await site.rows("movies")).at(-1).title).toBe("Last Crossing");
});

test("the preview lists only the dates that Apply will store, each with what happens to it", async () => {
  const { site, upload } = await administered(
    "Film,Date\nRan,2041-01-10\nIkiru,2041-01-20\nDreams,2041-01-25\n",
  );
  const { api_key: key } = await site.addUser({ login: "ed", admin: true });
  await site.post("/releases/1.json?_method=delete", { key });
  const { preview } = await upload(
    "Film,Date\nRan,2041-01-10\nIkiru,2041-01-21\nDreams,2041-01-25\nFog,2041-01-30\n",
  );
  expect(preview.match(/Jan \d+, 2041, [^<]*/g)).toEqual([
    "Jan 21, 2041, moved from Jan 20, 2041",
    "Jan 25, 2041, stored already",
    "Jan 30, 2041, new",
  ]);
  expect(textOf(preview)).toContain("on 2041-01-10 is not added, since an administrator removed");
});

const JANUARY = "Film,Date\nRan,2041-01-10\nIkiru,2041-01-20\n";
const FEBRUARY = "Film,Date\nRan,2041-02-07\nIkiru,2041-02-14\n";

test("a further programme starts with adding its dates, and Apply does that", async () => {
  const { upload, days } = await administered(JANUARY);
  const { preview, submit } = await upload(FEBRUARY);
  expect(textOf(preview)).toMatch(
    /2 releases added(?!.*moved from).*looks like a further programme/s,
  );
  await submit({ ...formOf(preview), apply: "1" });
  expect(await days()).toEqual(["2041-01-10", "2041-01-20", "2041-02-07", "2041-02-14"]);
});

test("unticking the box holds through another check, and Apply then moves the dates", async () => {
  const { upload, days } = await administered(JANUARY);
  const { preview, submit } = await upload(FEBRUARY);
  const { add_dates: _, ...unticked } = formOf(preview);
  const again = await submit(unticked);
  expect(textOf(again)).toContain("2 releases moved");
  await submit({ ...formOf(again), apply: "1" });
  expect(await days()).toEqual(["2041-02-07", "2041-02-14"]);
});

test.each([
  ["a corrected programme", "Film,Date\nRan,2041-01-09\nIkiru,2041-01-20\n"],
  ["a corrected row", "Film,Date\nRan,2041-01-09\n"],
  ["a postponed release", "Film,Release Date\nRan,2041-06-01\n"],
])("%s still moves its date", async (_, file) => {
  const { preview } = await (await administered(JANUARY)).upload(file);
  expect(textOf(preview)).toContain("1 release moved");
  expect(formOf(preview)).not.toHaveProperty("add_dates");
});

test("the controls change the guesses about years", async () => {
  const { upload, days } = await administered();
  await (await upload("first-of-january.csv")).submit({ january_first: "day", apply: "1" });
  await (await upload("old-two-digit-years.csv")).submit({
    two_digit_years: "upcoming",
    apply: "1",
  });
  expect(await days()).toEqual(expect.arrayContaining(["1953-01-01", "2046-10-09"]));
});

test("a month's correction moves its own date, beside the next month's programme", async () => {
  const { upload, days } = await administered("open/catalogue.csv");
  for (const name of ["january", "february", "january-corrected"]) {
    const { preview, submit } = await upload(`open/${name}.csv`);
    await submit({ ...formOf(preview), apply: "1" });
  }
  expect(await days()).toEqual(["2031-01-10", "2031-01-20", "2031-02-13"]);
});

test("Apply does nothing if the result would no longer be the preview's", async () => {
  const { site, upload, days } = await administered();
  const { preview, submit } = await upload("title,release date\nRan,2041-05-10\n");
  await importInto(site.path, bytesOf("title,release date\nRan,2041-06-20\n"));
  const again = await submit({ ...formOf(preview), apply: "1" });
  expect(textOf(again)).toMatch(/1 release moved.*changed since the preview/s);
  expect(await days()).toEqual(["2041-06-20"]);
  await submit({ ...formOf(again), apply: "1" });
  expect(await days()).toEqual(["2041-05-10"]);
});

test("the summary counts a release that only gets another time", async () => {
  const { upload } = await administered("title,date,time\nRan,2041-05-10,19:00\n");
  const { preview } = await upload("title,date,time\nRan,2041-05-10,21:00\n");
  expect(textOf(preview)).toMatch(/1 release given another note or link.*21:00/s);
});
