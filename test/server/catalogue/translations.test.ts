import { expect, onTestFinished, test } from "vitest";
import { CATALOGUES, catalogueOf } from "../../../locales/catalogues.js";
import { absorbMovie } from "../../../server/catalogue/merge.js";
import { saveSettings } from "../../../server/tmdb/source.js";
import { syncCatalogue } from "../../../server/tmdb/sync.js";
import { inDays, startSite } from "../../support/site.js";
import { startTmdb, tmdbFilm } from "../../support/tmdb.js";

const GERMAN = ["Der lange Winter", "Es schneit."];
const ENGLISH = ["The Long Winter", "It snows."];
const winter = (more = {}) =>
  tmdbFilm({
    id: 7,
    title: ENGLISH[0],
    overview: ENGLISH[1],
    original_title: "긴 겨울",
    original_language: "ko",
    dates: { US: [[3, inDays(5)]] },
    credits: { cast: [], crew: [{ id: 3, name: "Sample Director", job: "Director" }] },
    texts: { "de-AT": ["Der ewige Winter"], "de-DE": GERMAN, "en-US": ENGLISH },
    ...more,
  });

async function synced(film = winter(), settings = {}) {
  const [site, tmdb] = [await startSite(), await startTmdb([film])];
  const root = await site.addUser({ login: "root", admin: true });
  const key = root.api_key;
  const sync = () => syncCatalogue(site.database, tmdb.client, 180);
  const get = async (path) => (await site.get(path, { key })).json;
  const edit = (path, json) => site.post(`${path}.json?_method=put`, { key, json });
  await saveSettings(site.database, settings);
  await sync();
  async function texts(language = "", id = 1) {
    const { title, description } = await get(`/movies/${id}.json?language=${language}`);
    return [title, description];
  }
  return { site, tmdb, root, sync, get, edit, texts };
}

test("every read of a movie takes a language, and is as it was without one", async () => {
  const { site, root, tmdb } = await synced();
  expect(tmdb.requests.filter(({ pathname }) => pathname.includes("/movie/"))).toHaveLength(1);
  const key = root.api_key;
  await site.follow(root, { id: 1 });
  for (const path of [
    "/movies.json?",
    "/movies.xml?query=winter&",
    "/movies/1.json?",
    "/movies/1.xml?",
    "/releases.json?",
    "/releases.xml?",
    "/releases/1.json?",
    "/movies/1/releases.json?",
    "/movies/1/releases/1.json?",
    "/people/1/roles.json?",
    "/roles.json?person_id=1&",
    "/movies/match.json?movie_id=1&",
    "/movies/matches.json?movies=[1]&",
    "/user/movie_suggestions.json?query=winter&",
    "/user/interests.json?",
    "/user/interests/1.xml?",
  ]) {
    const read = (language) => site.get(`${path}language=${language}`, { key });
    const german = (await read("de-CH")).text;
    expect(german, path).toContain(GERMAN[0]);
    expect(german, path).not.toContain(ENGLISH[0]);
    for (const other of ["", "en", "tlh"])
      expect((await read(other)).text, path).toContain(ENGLISH[0]);
    expect((await read("german!")).status, path).toBe(422);
  }
});

test("a translated title finds the film, and adds and removals answer in the language", async () => {
  const { site, root, get } = await synced();
  const key = root.api_key;
  expect(await get("/movies.json?query=lange")).toMatchObject([{ title: ENGLISH[0] }]);
  const add = (json) => site.post("/user/interests.json?language=de", { key, json });
  const list = [{ movie_title: GERMAN[0] }];
  const other = await site.post("/movies.json", { key, json: { title: "Other" } });
  await add({ movie_id: other.json.id });
  await add({ movie_title: "der lange winter" });
  const removal = await site.post("/user/interests/1.json?_method=delete&language=de", { key });
  expect(removal.json).toMatchObject(list);
  expect(await add({ movie_id: 99 })).toMatchObject({ status: 422, json: list });
  const body = `Title,Year\n${GERMAN[0]},2024\n`;
  const report = await site.post("/user/interests/import.json", { key, body });
  expect(report.json).toMatchObject({ already_followed: 1, pending: 0 });
});

test("a suggestion of a film that only TMDB has is in the reader's language", async () => {
  const tmdb = await startTmdb();
  const site = await startSite({ tmdb: tmdb.client });
  const key = (await site.addUser({ login: "gwen" })).api_key;
  const get = async (path) => (await site.get(path, { key })).json;
  tmdb.films.push(tmdbFilm({ id: 8, title: "Spring", translated: { de: "Frühling" } }));
  expect(await get("/user/movie_suggestions.json?query=spring&language=de-AT")).toMatchObject([
    { movie_id: null, title: "Frühling" },
  ]);
});

test("a server's language that TMDB lacks falls back to English, also past an answer without translations", async () => {
  const inSwedish = { title: "긴 겨울", overview: "" };
  const { tmdb, sync, texts, get } = await synced(winter(inSwedish), { language: "sv" });
  expect(await texts()).toEqual(ENGLISH);
  tmdb.films = [winter({ ...inSwedish, translations: undefined })];
  await sync();
  expect([await texts(), await texts("de")]).toEqual([ENGLISH, GERMAN]);
  for (const query of ["lange", "겨울"])
    expect(await get(`/movies.json?query=${query}`)).toHaveLength(1);
});

test("an empty title in the film's own language is the original, and in another the server's", async () => {
  const film = winter({
    title: "Den långa vintern",
    overview: "Det snöar.",
    original_title: ENGLISH[0],
    original_language: "en",
    texts: { "en-US": [""], "de-DE": ["", GERMAN[1]], "de-AT": ["Der ewige Winter"] },
  });
  const { texts } = await synced(film, { language: "sv" });
  expect(await texts("en")).toEqual([ENGLISH[0], "Det snöar."]);
  expect(await texts("de")).toEqual(["Den långa vintern", GERMAN[1]]);
});

test("the country is the tag's, then the server's, and the script is never another", async () => {
  for (const tag of ["pt-BR", "zh-Hans"].filter((each) => !CATALOGUES.has(each))) {
    CATALOGUES.set(tag, catalogueOf("en"));
    onTestFinished(() => void CATALOGUES.delete(tag));
  }
  const film = winter({
    texts: {
      "de-DE": GERMAN,
      "de-AT": ["Der ewige Winter"],
      "pt-PT": ["O Longo Inverno"],
      "pt-BR": ["Inverno Sem Fim"],
      "zh-TW": ["漫長的冬天", "下雪了。"],
      "zh-CN": ["漫长的冬天"],
    },
  });
  const { texts } = await synced(film, { regions: ["AT"] });
  expect(await texts("de")).toEqual(["Der ewige Winter", GERMAN[1]]);
  expect(await texts("pt-BR")).toEqual(["Inverno Sem Fim", ENGLISH[1]]);
  expect(await texts("zh-CN")).toEqual(["漫长的冬天", ENGLISH[1]]);
});

test("what an administrator typed wins in every language, until it is put back", async () => {
  const { edit, sync, texts } = await synced();
  await edit("/movies/1", { title: "Winter!" });
  expect(await texts("de")).toEqual(["Winter!", GERMAN[1]]);
  await edit("/movies/1", { description: null });
  await sync();
  expect(await texts("de")).toEqual(["Winter!", null]);
  await edit("/movies/1", { title: ENGLISH[0], description: ENGLISH[1] });
  expect(await texts("de")).toEqual(GERMAN);
});

test("a translation that changes or goes reaches a cached feed, and calendars", async () => {
  const { site, tmdb, sync, get } = await synced();
  const title = async () => (await get("/releases.json?language=de"))[0].movie.title;
  expect(await title()).toBe(GERMAN[0]);
  await sync();
  tmdb.films = [winter({ texts: { "de-DE": ["Winterzeit"] } })];
  await sync();
  expect(await title()).toBe("Winterzeit");
  expect(await site.rows("releases")).toMatchObject([{ revision: 1 }]);
  tmdb.films = [winter({ texts: {} })];
  await sync();
  await sync();
  expect(await title()).toBe(ENGLISH[0]);
});

test("a film that TMDB drops loses its translations", async () => {
  const { site, tmdb, sync } = await synced();
  expect(await site.rows("translations")).toMatchObject([{ language: "de" }, { language: "ko" }]);
  tmdb.films = [];
  await sync();
  await sync();
  expect(await site.rows("translations")).toEqual([]);
});

test("a past film that was synced without translations is fetched once more", async () => {
  const past = { dates: { US: [[3, inDays(-50)]] } };
  const { tmdb, sync, texts } = await synced(winter({ ...past, translations: undefined }));
  Object.assign(tmdb, { films: [winter(past)], listed: [] });
  expect((await sync()).refreshed).toBe(1);
  expect(await texts("de")).toEqual(GERMAN);
  expect((await sync()).refreshed).toBe(0);
});

test("a merge hands the translations over", async () => {
  const { site, root, texts, get } = await synced();
  const json = { title: ENGLISH[0], year: 1990 };
  const { id } = (await site.post("/movies.json", { key: root.api_key, json })).json;
  await site.database.write((db) => absorbMovie(db, id, 1));
  expect(await texts("de", id)).toEqual(GERMAN);
  expect(await get("/movies.json?query=lange")).toMatchObject([{ id }]);
});
