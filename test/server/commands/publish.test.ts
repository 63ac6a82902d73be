import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Connection } from "../../../server/database/sqlite/connection.js";
import { isPublished } from "../../../server/publishing/signatures.js";
import { parseCalendar } from "../../support/calendar.js";
import { movielist } from "../../support/command.js";
import { fixture, scratchFile, scratchFolder } from "../../support/files.js";
import { inDays, newDatabase } from "../../support/site.js";
import { READ_TOKEN, startTmdb, tmdbFilm } from "../../support/tmdb.js";
import { parseXml } from "../../support/xml.js";

const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );
const titlesIn = (files) =>
  JSON.parse(files["releases.json"]).map(
    ({ movie, released_on }) => `${movie.title} ${released_on}`,
  );

test("it writes every public feed, nothing of any user, and the same bytes again", async () => {
  const { path, addMovie, addUser, follow } = await newDatabase();
  await follow(await addUser({ login: "gwen" }), await addMovie({ title: "Ran", on: inDays(1) }));
  const folder = join(scratchFolder(), "new/films");
  const publish = () =>
    movielist(["publish", folder, "--db", path, "--url", "https://blog.example/films"]);
  expect((await publish()).stdout).toContain("8 of 8 files");
  const files = filesIn(folder);
  expect(titlesIn(files)).toEqual([`Ran ${inDays(1)}`]);
  expect(parseCalendar(files["releases.ics"]).events).toMatchObject([{ start: inDays(1) }]);
  expect(parseXml(files["releases.atom"]).one("id").text).toBe(
    "https://blog.example/films/releases.atom",
  );
  expect(JSON.stringify(files)).not.toContain("gwen");
  expect((await publish()).stdout).toContain("0 of 8 files");
});

test("a watchlist needs no database, gives the same bytes, and outlives a failed run", async () => {
  const film = (id, title, days) =>
    tmdbFilm({
      id,
      title,
      release_date: inDays(days),
      dates: { US: [[3, inDays(days)]], GB: [[3, inDays(days + 7)]] },
    });
  const tmdb = await startTmdb([
    film(1, "Far Off", 40),
    film(2, "Near", 4),
    film(3, "Unwanted", 5),
  ]);
  const watchlist = scratchFile(
    "watchlist.csv",
    "Date,Name,Year,Letterboxd URI\n,Far Off,,\n,Near,,\n,Zardoz,1974,\n",
  );
  const [cwd, other] = [scratchFolder(), scratchFolder()];
  const publish = (where) =>
    movielist(
      ["publish", "out", "--watchlist", watchlist, "--region", "GB", "--tmdb-api", tmdb.api],
      { cwd: where, env: { TMDB_TOKEN: READ_TOKEN } },
    );

  expect(await publish(cwd)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('No film fits "Zardoz" (1974)'),
  });
  const files = filesIn(join(cwd, "out"));
  expect([readdirSync(cwd), titlesIn(files)]).toEqual([
    ["out"],
    [`Near ${inDays(11)}`, `Far Off ${inDays(47)}`],
  ]);
  await publish(other);
  expect(filesIn(join(other, "out"))).toEqual(files);

  expect(files["releases.atom"]).not.toContain("1970");

  for (const fault of [
    ({ pathname }) => (pathname.endsWith("/movie/1") ? [500] : undefined),
    () => [404],
  ]) {
    tmdb.fault = fault;
    expect(await publish(cwd)).toMatchObject({ code: 1, stderr: expect.stringContaining("TMDB") });
    expect(filesIn(join(cwd, "out"))).toEqual(files);
  }
});

test("without a token, a watchlist takes its dates from a catalogue, which stays as it was", async () => {
  const { path, addMovie, rows } = await newDatabase();
  for (const title of ["Ran", "Ikiru"]) await addMovie({ title, on: inDays(1) });
  const cwd = scratchFolder();
  const args = ["publish", "out", "--watchlist", scratchFile("list.csv", "Name\nRan\n")];
  expect((await movielist(args, { cwd })).stderr).toContain("Set TMDB_TOKEN");
  await movielist([...args, "--db", path], { cwd });
  expect([titlesIn(filesIn(join(cwd, "out"))), await rows("users")]).toEqual([
    [`Ran ${inDays(1)}`],
    [],
  ]);
});

test.each([
  ["US", [], 5],
  ["DE", [], 12],
  ["DE", ["--region", "US"], 5],
])(
  "a 1.0 catalogue of %s dates that was not synced since has dates, with %j",
  async (region, flags, days) => {
    const dates = { US: [[3, inDays(5)]], DE: [[3, inDays(12)]] };
    const tmdb = await startTmdb([tmdbFilm({ id: 194, title: "Amélie", dates })]);
    const path = scratchFile("old.db", readFileSync(fixture("format-1.db")));
    const old = new Connection(path);
    old.exec(`update movies set synced_at = '2020-01-01T00:00:00.000Z' where id = 1;
    update releases set format = 'theater', released_on = '${dates[region][0][1]}', source = 'tmdb' where movie_id = 1`);
    old.close();
    const [folder, list] = [scratchFolder(), scratchFile("list.csv", "Name,Year\nAmélie,2001\n")];
    await movielist(
      ["publish", folder, "--db", path, "--watchlist", list, "--tmdb-api", tmdb.api, ...flags],
      { env: { TMDB_TOKEN: READ_TOKEN } },
    );
    expect(titlesIn(filesIn(folder))).toEqual([`Amélie ${inDays(days)}`]);
  },
);

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test("files that it did not write are refused by name, unless forced", async () => {
  const { path, addMovie } = await newDatabase();
  await addMovie({ title: "Ran", on: inDays(1) });
  const own = {
    "releases.html": '<h1>My records</h1>\n<ol class="movielist-releases">\n</ol>\n',
    "releases.js": 'document.querySelector(".movielist-releases").hidden = false;',
    "releases.json": '[{"id":1,"version":"2.0"}]',
    "releases.xml":
      '<?xml version="1.0" encoding="UTF-8"?>\n<releases type="array">\n<release>2.0</release>\n</releases>\n',
    "releases.atom":
      '<feed xmlns="http://www.w3.org/2005/Atom"><title>MovieList tips</title></feed>',
    "releases.ics": "BEGIN:VCALENDAR\r\nPRODID:-//Mine//EN\r\nEND:VCALENDAR\r\n",
    "releases.svg": "<svg><text>MovieList</text></svg>",
  };
  const folder = folderWith(own);
  const { code, stderr } = await movielist(["publish", folder, "--db", path]);
  expect([code, filesIn(folder)]).toEqual([1, own]);
  expect(stderr.match(/releases\.\w+/g).sort()).toEqual(Object.keys(own).sort());
  expect(stderr).toContain("--force");
  await movielist(["publish", folder, "--db", path, "--force"]);
  expect(titlesIn(filesIn(folder))).toEqual([`Ran ${inDays(1)}`]);
});

// What release 1.1 wrote from the samples, and from an empty catalogue. It is never made again.
const RELEASED = JSON.parse(readFileSync(fixture("published-1.1.json"), "utf8"));

test.each([
  ["with films", RELEASED.full],
  ["with none", RELEASED.empty],
  [
    "checked out on Windows",
    Object.fromEntries(
      Object.entries(RELEASED.full).map(([name, text]) => [name, text.replace(/\r?\n/g, "\r\n")]),
    ),
  ],
])("a folder of release 1.1 %s goes on updating", async (_name, files) => {
  const folder = folderWith(files);
  const publish = (path) => movielist(["publish", folder, "--db", path]);
  const { path, addMovie } = await newDatabase();
  await addMovie({ title: "Ran", on: inDays(1) });
  expect(await publish(path)).toMatchObject({ code: 0, stderr: "" });
  expect(titlesIn(filesIn(folder))).toEqual([`Ran ${inDays(1)}`]);

  expect((await publish(scratchFile("old.db", readFileSync(fixture("format-2.db"))))).code).toBe(0);
  // An unchanged file is never refused, so each of today's is checked here.
  expect(Object.entries(filesIn(folder)).filter((file) => !isPublished(...file))).toEqual([]);
});
