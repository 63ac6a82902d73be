import { expect, test } from "vitest";
import { CATALOGUES } from "../../../locales/catalogues.js";
import { replaceChannel } from "../../../server/accounts/channels.js";
import { newsWebhook } from "../../../server/alerts/compose.js";
import { newsMail } from "../../../server/alerts/news-mail.js";
import { absorbMovie } from "../../../server/catalogue/merge.js";
import { findJob } from "../../../server/database/leases.js";
import { payloadFor } from "../../../server/delivery/webhook.js";
import { calendarToJson } from "../../../server/importing/files/icalendar.js";
import { translatorFor } from "../../../server/language/translator.js";
import { digestsFor } from "../../../server/news/digest.js";
import { saveSettings } from "../../../server/tmdb/source.js";
import { parseCalendar } from "../../support/calendar.js";
import { editedSite } from "../../support/edited-site.js";
import { inDays } from "../../support/site.js";
import { tmdbFilm } from "../../support/tmdb.js";

const TICKETS = "https://cinema.example.com/ran_1?seats=2,3&row=a;b";
const TRAILER = "https://video.example.com/@studio/ran_1";
const [FIRST, SECOND, THIRD] = [1, 2, 3].map((n) => `https://example.com/${n}`);

const youTube = (key) => `https://www.youtube.com/watch?v=${key}`;
const video = (key, tag = "en-US", more = {}) => ({
  key,
  iso_639_1: tag.slice(0, 2),
  iso_3166_1: tag.slice(3),
  site: "YouTube",
  type: "Trailer",
  official: true,
  published_at: "2024-02-01T00:00:00.000Z",
  ...more,
});
const ran = (videos, more = {}) =>
  tmdbFilm({
    id: 7,
    title: "Ran",
    runtime: 162,
    dates: { US: [[3, inDays(5)]] },
    videos: videos && { results: videos },
    ...more,
  });

async function started(...films) {
  const edited = await editedSite();
  // The server's own first sync would race with the tests'.
  await expect
    .poll(() => findJob(edited.site.database.read, "sync"))
    .toMatchObject({ holder: null, finished_at: expect.any(String) });
  Object.assign(edited.tmdb, { films, listed: films.map(({ id }) => id) });
  const get = async (path) => (await edited.site.get(path, { key: edited.root.api_key })).json;
  const trailers = (...tags) =>
    Promise.all(tags.map(async (tag) => (await get(`/movies/1.json?language=${tag}`)).trailer_url));
  const urls = async () => (await get("/releases.json")).map(({ url }) => url);
  return { ...edited, get, trailers, urls };
}

test("the film's one request brings its runtime, and its first official trailer in each language", async () => {
  const earlier = { published_at: "2023-01-01T00:00:00.000Z" };
  const { tmdb, sync, get, trailers } = await started(
    ran([
      video("later", "en-US", { published_at: "2024-03-01T00:00:00.000Z" }),
      video("english"),
      video("fan", "en-US", { ...earlier, official: false }),
      video("clip", "en-US", { ...earlier, type: "Clip" }),
      video("elsewhere", "en-US", { ...earlier, site: "Other" }),
      video("not a key", "en-US", earlier),
      video("austrian", "de-AT", earlier),
      video("123", "de-DE", { site: "Vimeo" }),
    ]),
  );
  await sync();
  const [english, german] = [youTube("english"), "https://vimeo.com/123"];
  expect(await trailers("", "de-CH", "fr")).toEqual([english, german, english]);
  expect(await get("/releases.json?language=de")).toMatchObject([
    { url: null, movie: { runtime: 162, trailer_url: german } },
  ]);
  expect(await get("/movies/matches.json?movies=[1]&language=de")).toMatchObject([
    { trailer_url: german },
  ]);
  const requests = tmdb.requests.filter(({ pathname }) => pathname.includes("/movie/"));
  expect(requests).toHaveLength(1);
  const asked = requests[0].searchParams.get("include_video_language").split(",");
  for (const tag of CATALOGUES.keys()) expect(asked).toContain(tag);
});

test("a guest's button has the trailer of a film that only TMDB knows", async () => {
  const { site } = await started(ran([video("english"), video("german", "de-DE")]));
  const { json } = await site.get('/movies/matches.json?movies=["Ran"]&language=de');
  expect(json).toMatchObject([{ movie: { movie_id: null }, trailer_url: youTube("german") }]);
});

test("the server's language goes first, and an English reader still gets theirs", async () => {
  const { site, sync, trailers } = await started(ran([video("english"), video("german", "de-DE")]));
  await saveSettings(site.database, { language: "de" });
  await sync();
  expect(await trailers("", "en")).toEqual([youTube("german"), youTube("english")]);
});

test("an answer that lacks the videos changes nothing, and a trailer goes when two syncs miss it", async () => {
  const { tmdb, sync, trailers } = await started(ran([video("english"), video("german", "de-DE")]));
  const both = [youTube("english"), youTube("german")];
  await sync();
  const lacking = [ran(), ran(), ran(null, { videos: "garbled" })];
  for (const film of [...lacking, ...tmdb.films, ran([])]) {
    tmdb.films = [film];
    await sync();
    expect(await trailers("", "de")).toEqual(both);
  }
  await sync();
  expect(await trailers("", "de")).toEqual([null, null]);
});

test("an administrator's trailer, runtime and link last through a sync, which still moves the date", async () => {
  const videos = [video("english"), video("german", "de-DE")];
  const { tmdb, sync, edit, get, trailers } = await started(ran(videos));
  await sync();
  await edit("/movies/1", { trailer_url: TRAILER, runtime: 160 });
  await edit("/releases/1", { url: TICKETS });
  tmdb.films = [ran(videos, { dates: { US: [[3, inDays(9)]] } })];
  await sync();
  expect(await trailers("", "de")).toEqual([TRAILER, TRAILER]);
  expect(await get("/releases.json")).toMatchObject([
    { id: 1, released_on: inDays(9), url: TICKETS, movie: { runtime: 160 } },
  ]);
});

test.each(["javascript:alert(1)", "data:text/html,x", "ftp://example.com/", "//example.com", "x"])(
  "%s is refused as a link",
  async (url) => {
    const { site, root, load, get } = await started();
    const remarks = await load(`title,date,tickets,trailer\nRan,${inDays(5)},"${url}","${url}"`);
    expect(remarks.join("\n").match(/is not an http or https address/g)).toHaveLength(2);
    for (const [path, field] of [
      ["movies", "trailer_url"],
      ["releases", "url"],
    ]) {
      const options = { key: root.api_key, json: { [field]: url } };
      const { status, text } = await site.post(`/${path}/1.json?_method=put`, options);
      expect([status, text]).toEqual([422, expect.stringContaining("http")]);
    }
    expect(await get("/releases.json")).toMatchObject([
      { url: null, movie: { trailer_url: null } },
    ]);
  },
);

test("the administrators' form sets and clears all three", async () => {
  const { site, load, submit, get } = await started();
  await load(`title,date\nRan,${inDays(5)}`);
  const save = (trailer_url, runtime, url) =>
    submit("/movies/1/edit", {
      "movie[title]": "Ran",
      "movie[trailer_url]": trailer_url,
      "movie[runtime]": runtime,
      rows: "release_1",
      "release_1[released_on]": inDays(5),
      "release_1[url]": url,
    });
  await save(TRAILER, "162", TICKETS);
  expect(await get("/releases.json")).toMatchObject([
    { url: TICKETS, movie: { trailer_url: TRAILER, runtime: 162 } },
  ]);
  await save("", "", "");
  expect(await site.rows("releases")).toMatchObject([{ url: null }]);
  expect(await site.rows("movies")).toMatchObject([{ trailer_url: null, runtime: null }]);
});

test("a file's runtimes are read as people write them, and one that can't be keeps its row", async () => {
  const { site, load } = await started();
  const cells = ["142", "142.0", "142 min", "2h 22m", "2:22", "PT2H22M", "0", "\\N", "long"];
  const rows = cells.map((cell, at) => `Film ${at},2001,${cell}`);
  expect(await load(["Title,Year,Runtime (mins)", ...rows].join("\n"))).toEqual([
    '"long" is not a runtime in minutes, so it is not used',
  ]);
  const runtimes = (await site.rows("movies")).map(({ runtime }) => runtime);
  expect(runtimes).toEqual([...Array(6).fill(142), null, null, null]);
});

test("a file's URL is the release's link, but not a film's page in an export", async () => {
  const { load, urls } = await started();
  const cells = [FIRST, "https://www.imdb.com/title/tt0089881/", "https://boxd.it/29Lu"];
  const rows = cells.map((cell, at) => `Film ${at},${inDays(5 + at)},${cell}`);
  expect(await load(["Title,Release Date,URL", ...rows].join("\n"))).toEqual([]);
  expect(await urls()).toEqual([FIRST, null, null]);
});

test("a calendar's event gives its URL, unless it is our own film's page", async () => {
  const { site, load, urls } = await started();
  await load(`title,date\nRan,${inDays(5)}`);
  const { text } = await site.get("/releases.ics");
  await load(await calendarToJson(text));
  expect(new Set(await urls())).toEqual(new Set([null]));
  const foreign = text.replace("@movielist", "@example.com").replace(/^URL.*/m, `URL:${FIRST}`);
  await load(await calendarToJson(foreign));
  expect(await urls()).toContain(FIRST);
});

test("a file changes a link, but does not bring back what an administrator replaced", async () => {
  const { load, edit, get } = await started();
  const file = (url, days = 5) => load(`title,date,url,trailer\nRan,${inDays(days)},${url},${url}`);
  const links = async () =>
    (await get("/releases.json")).flatMap(({ url, movie }) => [url, movie.trailer_url]);
  await file(FIRST);
  await file("");
  expect(await links()).toEqual([FIRST, FIRST]);
  await edit("/releases/1", { url: SECOND });
  await edit("/movies/1", { trailer_url: null });
  for (const days of [5, 6]) {
    await file(FIRST, days);
    expect(await links()).toEqual([SECOND, null]);
  }
  expect(await file(THIRD, 6)).toContain(`The url of "Ran" changes from "${SECOND}" to "${THIRD}"`);
  expect(await links()).toEqual([THIRD, THIRD]);
});

test("a merge keeps the links of both, and the twin's file replaces none", async () => {
  const { site, load, get, urls } = await started();
  const header = "title,year,date,url,runtime";
  const twin = `Chaos,1985,${inDays(5)},${SECOND},162\nChaos,1985,${inDays(6)},${THIRD},162`;
  await load(`${header}\nRan,1985,${inDays(5)},${FIRST},\nRan,1985,${inDays(6)},,\n${twin}`);
  await site.database.write((db) => absorbMovie(db, 1, 2));
  expect(await urls()).toEqual([FIRST, THIRD]);
  await load(`${header}\n${twin}`);
  expect([await urls(), (await get("/movies/1.json")).runtime]).toEqual([[FIRST, THIRD], 162]);
});

/** The administrator follows Ran, whose date is then announced with a link. */
async function announced() {
  const edited = await started();
  const { site, root } = edited;
  const movie = await site.addMovie({ title: "Ran", trailer_url: TRAILER });
  await site.follow(root, movie);
  await site.database.write((db) =>
    db.updateTable("interests").set({ created_at: "2020-01-01T00:00:00.000Z" }).execute(),
  );
  await site.addRelease({ movie_id: movie.id, released_on: inDays(5), url: TICKETS });
  return { ...edited, news: await edited.get("/user/news.json") };
}

test("a new link is no news, and the news that there was has it", async () => {
  const { site, root, edit, get, news } = await announced();
  await site.database.write((db) => replaceChannel(db, root.id, "webhook", "http://127.0.0.1:9/"));
  await edit("/releases/1", { url: FIRST });
  expect(await digestsFor(site.database.read, await site.rows("channels"))).toEqual([]);
  expect(await get("/user/news.json")).toEqual([
    { ...news[0], release: { ...news[0].release, url: FIRST } },
  ]);
});

test("calendars and Atom have the links, and show a change at once", async () => {
  const { site, root, edit } = await announced();
  async function event() {
    const { calendar, events } = parseCalendar((await site.get("/releases.ics")).text);
    const text = calendar.getFirstSubcomponent("vevent").getFirstPropertyValue("description");
    return [events[0].sequence, text];
  }
  expect(await event()).toEqual([
    0,
    `${site.url}/movies/1\nTickets: ${TICKETS}\nTrailer: ${TRAILER}`,
  ]);
  for (const path of ["/releases.atom", `/user/${root.id}/news.atom`]) {
    const { text } = await site.get(path, { key: root.api_key });
    const href = TICKETS.replace("&", "&amp;");
    expect(text).toContain(`<link rel="related" href="${href}" title="Tickets"/>`);
    expect(text).toContain(`Trailer: ${TRAILER}</summary>`);
  }
  await edit("/movies/1", { trailer_url: null });
  await edit("/releases/1", { url: "https://example.com/a b", format: "dvd" });
  const [sequence, text] = await event();
  expect(sequence).toBeGreaterThan(1);
  expect(text).toBe(`${site.url}/movies/1\nShop: https://example.com/a%20b`);
});

test("a mail has the links, but not for a date that is withdrawn", async () => {
  const { news } = await announced();
  const reader = { t: translatorFor("en"), siteUrl: FIRST, login: "root", channel: { token: "x" } };
  const { text, html } = newsMail(reader, news);
  expect(text).toContain(`Tickets: ${TICKETS}\nTrailer: ${TRAILER}`);
  expect(html).toContain(`href="${TICKETS.replace("&", "&amp;")}"`);
  expect(newsMail(reader, [{ ...news[0], kind: "withdrawn" }]).text).not.toContain(TICKETS);
});

test("a chat gets the links whole, unless they would crowd out news", async () => {
  const { news } = await announced();
  const body = (webhook_kind, count = 1) => {
    const message = newsWebhook({ t: translatorFor("en") }, Array(count).fill(news[0]), FIRST);
    const lines = message.lines.slice(0, count).map((line) => ({ ...line, text: "Ran is out" }));
    return payloadFor({ address: FIRST, webhook_kind }, { ...message, lines }).body;
  };
  expect(body("ntfy")).toBe(`Ran is out\nTickets: ${TICKETS}\nTrailer: ${TRAILER}`);
  expect(JSON.parse(body("discord")).content).toContain(`<${TICKETS}>\nTrailer: <${TRAILER}>`);
  expect(JSON.parse(body("slack"))).toMatchObject({
    text: expect.stringContaining(TICKETS.replace("&", "&amp;")),
    unfurl_media: false,
  });
  expect(JSON.parse(body("json")).text).not.toContain("@");
  expect(body("ntfy", 100).split("\n")).toEqual(Array(100).fill("Ran is out"));
});
