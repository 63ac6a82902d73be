import { expect, test } from "vitest";
import { follow, PEOPLE } from "../../../server/interests/interests.js";
import { storeFilm } from "../../../server/tmdb/choices.js";
import { withSettings } from "../../../server/tmdb/source.js";
import { syncCatalogue } from "../../../server/tmdb/sync.js";
import { importInto, movielist, startCommand } from "../../support/command.js";
import { send } from "../../support/http.js";
import { inDays, newDatabase, startSite } from "../../support/site.js";
import { READ_TOKEN, startTmdb, tmdbFilm } from "../../support/tmdb.js";

const env = { TMDB_TOKEN: READ_TOKEN };
const inTheUs = (id, title, more, ...days) => tmdbFilm({ id, title, dates: { US: days }, ...more });

async function syncedSite(...films) {
  const [site, tmdb] = [await startSite(), await startTmdb(films)];
  const list = async (query = "") => (await site.get(`/releases.json${query}`)).json;
  return {
    site,
    tmdb,
    list,
    titles: async (query) => (await list(query)).map(({ movie }) => movie.title),
    sync: () => syncCatalogue(site.database, tmdb.client, 180),
    command: (...flags) =>
      movielist(["sync", "--db", site.path, "--api", tmdb.api, ...flags], { env }),
  };
}

test("every country's dates are kept, and discovery runs for the remembered regions", async () => {
  const { tmdb, command, titles } = await syncedSite(
    tmdbFilm({ id: 1, title: "Both", dates: { GB: [[3, inDays(1)]], JP: [[3, inDays(2)]] } }),
    tmdbFilm({ id: 2, title: "German", dates: { DE: [[3, inDays(3)]] } }),
    tmdbFilm({ id: 3, title: "Later", dates: { DE: [[3, inDays(4)]] } }),
  );
  tmdb.listed = { GB: [1], DE: [2] };
  expect((await command("--region", "gb,DE", "--language", "de")).code).toBe(0);
  expect(await command("--region", "UK")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("GB"),
  });
  expect((await command("--region", "US,ZZ")).code).toBe(1);
  expect((await command("--language", "german")).code).toBe(1);
  tmdb.listed.DE.push(3);
  await command();
  expect(await Promise.all(["", "?region=DE", "?region=JP"].map(titles))).toEqual([
    ["Both"],
    ["German", "Later"],
    ["Both"],
  ]);
  expect(new Set(tmdb.requests.map(({ searchParams }) => searchParams.get("language")))).toEqual(
    new Set(["de"]),
  );
});

test.each([[[]], [["--region", "DE"]], [["--region", "DE,AT"]]])(
  "dates that were stored with no region keep their ids and stay the default, with %j",
  async (flags) => {
    const dates = (day) => ({ US: [[3, inDays(1)]], AT: [[3, inDays(5)]], DE: [[3, day]] });
    const { site, tmdb, list, command } = await syncedSite(
      tmdbFilm({ id: 1, title: "Moved", dates: dates(inDays(5)) }),
      ...[2, 3].map((id) => tmdbFilm({ id, title: `Film ${id}`, dates: dates(inDays(10 + id)) })),
    );
    await command("--region", "DE");
    await site.database.write(async (db) => {
      await db.deleteFrom("settings").execute();
      await db.deleteFrom("releases").where("region", "!=", "DE").execute();
      await db.updateTable("releases").set({ region: null }).execute();
      await db.updateTable("movies").set({ has_all_regions: 0 }).execute();
    });
    const [moved, ...others] = await list();
    tmdb.films[0] = tmdbFilm({ id: 1, title: "Moved", dates: dates(inDays(6)) });
    await command(...flags);
    expect(await list()).toMatchObject([
      { id: moved.id, released_on: inDays(6), region: "DE" },
      ...others.map((release) => ({ ...release, region: "DE" })),
    ]);
  },
);

test("notes are kept, and a release moves with its own kind", async () => {
  const others = [
    [5, inDays(20), " 4K Blu-ray "],
    [2, inDays(30), "Re-release"],
  ];
  const { tmdb, list, sync } = await syncedSite(
    inTheUs(1, "Harbour", {}, [2, inDays(1)], ...others),
  );
  await sync();
  const [limited] = await list();
  tmdb.films = [inTheUs(1, "Harbour", {}, [2, inDays(2)], [3, inDays(9)], ...others)];
  await sync();
  expect(await list()).toMatchObject([
    { id: limited.id, released_on: inDays(2), note: "limited" },
    { released_on: inDays(9), note: null },
    { format: "dvd", note: "4K Blu-ray" },
    { note: "Re-release" },
  ]);
});

test("discovery leaves out shorts and adult films, and lists a followed film that it finds", async () => {
  const soon = [3, inDays(1)];
  const { site, tmdb, sync, titles } = await syncedSite(
    inTheUs(1, "Short", { runtime: 39 }, soon),
    inTheUs(2, "Unknown Length", { runtime: 0 }, soon),
    inTheUs(3, "Adult", { softcore: true }, soon),
    inTheUs(4, "Followed", { runtime: 40 }, soon),
    inTheUs(5, "Followed Short", { runtime: 9 }, soon),
    inTheUs(6, "Not Discovered", {}, soon),
  );
  tmdb.listed.pop();
  const source = await withSettings(site.database.read, tmdb.client);
  for (const tmdb_id of [4, 5, 6]) await storeFilm(site.database, source, { tmdb_id });
  await sync();
  expect((await titles()).sort()).toEqual(["Followed", "Unknown Length"]);
  expect(await site.rows("movies")).toHaveLength(4);
});

test.each([false, true])(
  "a merged id keeps its movie and followers (a twin: %s)",
  async (hasTwin) => {
    const survivor = inTheUs(2, "Harbour", { imdb_id: "tt0000001" }, [3, inDays(9)]);
    const { site, tmdb, sync, list } = await syncedSite(
      inTheUs(1, "Untitled Project", { imdb_id: "tt0000001" }, [3, inDays(1)]),
    );
    await sync();
    const [release] = await list();
    const [gwen, sam] = [
      await site.addUser({ login: "gwen" }),
      await site.addUser({ login: "sam" }),
    ];
    await site.follow(gwen, release.movie);
    Object.assign(tmdb, { films: [survivor], listed: [2] });
    if (hasTwin) {
      const source = await withSettings(site.database.read, tmdb.client);
      const twin = { id: await storeFilm(site.database, source, { tmdb_id: 2 }) };
      for (const user of [gwen, sam]) await site.follow(user, twin);
    }
    await sync();
    expect(await site.rows("movies")).toMatchObject([
      { id: release.movie_id, tmdb_id: 2, title: "Harbour" },
    ]);
    expect(await list()).toMatchObject([
      { released_on: inDays(9), ...(!hasTwin && { id: release.id }) },
    ]);
    expect(await site.rows("interests")).toHaveLength(hasTwin ? 2 : 1);
  },
);

test("a date that an administrator deleted, changed or entered is not added again", async () => {
  const days = [
    [3, inDays(1)],
    [4, inDays(2)],
    [5, inDays(3)],
  ];
  const { site, tmdb, sync, list } = await syncedSite(inTheUs(1, "Harbour", {}, ...days));
  await sync();
  const { api_key: key } = await site.addUser({ login: "root", admin: true });
  const [theater, digital] = await list();
  await site.post(`/releases/${theater.id}.json?_method=delete`, { key });
  await site.post(`/releases/${digital.id}.json?_method=put`, { key, json: { format: "stream" } });
  await site.post("/releases.json", { key, json: { movie_id: 1, released_on: inDays(8) } });
  await importInto(site.path, `title,format,date\nHarbour,dvd,${inDays(3)}`);
  const before = await list();
  expect(before.map(({ format }) => format)).toEqual(["stream", "dvd", "theater"]);
  tmdb.films = [inTheUs(1, "Harbour", {}, ...days, [3, inDays(8)])];
  await sync();
  expect(await list()).toEqual(before);
});

test("names are refreshed unless edited, photos go with the credit, and followed work is kept current", async () => {
  const person = (id, name) => ({ id, name, job: "Director", profile_path: `/${id}.jpg` });
  const by = (id, title, ...crew) =>
    inTheUs(id, title, { credits: { cast: [], crew } }, [3, inDays(id)]);
  const { site, tmdb, sync } = await syncedSite(
    by(1, "Harbour", person(1, "Ana"), person(2, "Rui"), person(3, "Eva")),
  );
  await sync();
  const { id, api_key: key } = await site.addUser({ login: "root", admin: true });
  await site.post("/people/2.json?_method=put", { key, json: { name: "Rui Sá" } });
  await site.database.write((db) => follow(db, PEOPLE, id, [1]));
  tmdb.films = [
    by(1, "Harbour", person(1, "Ana Lima"), person(2, "R.")),
    { ...by(500, "Next", person(1, "Ana Lima")), release_date: "" },
  ];
  await sync();
  await sync();
  expect((await site.rows("people")).map(({ name, image_url }) => [name, !!image_url])).toEqual([
    ["Ana Lima", true],
    ["Rui Sá", true],
    ["Eva", false],
  ]);
  tmdb.films[1] = { ...tmdb.films[1], release_dates: by(600, "Next").release_dates };
  await site.database.write((db) => db.deleteFrom("releases").where("movie_id", "=", 2).execute());
  await sync();
  expect((await site.get("/user/notifications.json", { key })).json).toMatchObject([
    { movie: { title: "Harbour" } },
    { movie: { title: "Next" }, released_on: inDays(600) },
  ]);
});

test("a file's row finds a movie by its original title", async () => {
  const { site, sync } = await syncedSite(inTheUs(1, "Harbour", { original_title: "Le Port" }));
  await sync();
  await importInto(site.path, `title,year,date\nLe Port,2024,${inDays(3)}\nLe Port,1960,`);
  expect((await site.rows("movies")).map(({ title }) => title)).toEqual(["Harbour", "Le Port"]);
  expect(await site.rows("releases")).toMatchObject([{ movie_id: 1 }]);
});

test("serve --tmdb logs a failed sync and goes on, and syncs at its start only if one is due", async () => {
  const [tmdb, { path }] = [
    await startTmdb([inTheUs(1, "Harbour", {}, [3, inDays(1)])]),
    await newDatabase(),
  ];
  async function serveUntil(check) {
    const flags = ["--db", path, "--port", "0", "--tmdb", "--tmdb-api", tmdb.api];
    const running = startCommand(["serve", ...flags], { env });
    const [url] = await running.printed(/http:\S+/);
    await check(async () => (await send(`${url}/releases.json`)).json, running.seen);
    running.child.kill("SIGTERM");
    expect((await running.ended).code).toBe(0);
  }
  tmdb.fault = () => [401];
  await serveUntil(async (list, seen) => {
    await expect.poll(() => seen.stderr).toContain("sync: TMDB refused TMDB_TOKEN");
    expect(await list()).toEqual([]);
  });
  tmdb.fault = () => undefined;
  await serveUntil((list) => expect.poll(list).toHaveLength(1));
  tmdb.requests.length = 0;
  await serveUntil((list) => expect.poll(list).toHaveLength(1));
  expect(tmdb.requests).toEqual([]);
  expect((await movielist(["serve", "--db", path, "--tmdb"])).stderr).toContain("Set TMDB_TOKEN");
});

test("with a token, the demo runs on TMDB's catalogue", async () => {
  const tmdb = await startTmdb([inTheUs(1, "Harbour", {}, [3, inDays(1)])]);
  const demo = startCommand(["demo", "--port", "0", "--tmdb-api", tmdb.api], { env });
  const [url] = await demo.printed(/http:\S+/);
  await expect
    .poll(async () => (await send(`${url}/releases.json`)).json)
    .toMatchObject([{ movie: { title: "Harbour" } }]);
});
