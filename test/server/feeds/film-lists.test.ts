import { JSDOM } from "jsdom";
import { expect, onTestFinished, test, vi } from "vitest";
import { mergeMovies } from "../../../server/catalogue/merge.js";
import { RATE_LIMITS } from "../../../server/limits/limits.js";
import { parseCalendar } from "../../support/calendar.js";
import { DAYS, farOff, listQuery, startListSite } from "../../support/film-list.js";

const SHOWN = ["Narnia", "Harbour", "Heat", "Zardoz", "Ran", "Dune"];
const textsIn = ({ text }, selector, contentType = "text/html") =>
  [...new JSDOM(text, { contentType }).window.document.querySelectorAll(selector)].map((each) =>
    each.textContent.trim(),
  );
const fifty = Array.from({ length: 50 }, (_, n) => farOff(100 + n, `Voyage ${100 + n}`));
const titlesOf = (films) => films.map(({ title }) => title);

test("the page, the frame, the image and the looks keep the list's order, and store nothing", async () => {
  const { site } = await startListSite();
  const get = (ending, more = "") => site.get(`/releases${ending}?${listQuery()}&limit=2${more}`);
  expect(textsIn(await get(""), ".film .grow > :first-child")).toEqual(SHOWN);
  expect(textsIn(await get("/frame"), ".title bdi")).toEqual(SHOWN);
  expect(textsIn(await get(".svg"), "[clip-path]", "image/svg+xml")).toEqual(SHOWN);
  const script = (await get(".js", "&look=card")).text;
  expect([...script.matchAll(/"title":"(\w+)"/g)].map(([, title]) => title)).toEqual(SHOWN);
  expect(script).toMatch(/Dune.*fits several films\. Add its year/);
  expect((await get(".look.json", "&region=DE")).json.rows).toMatchObject([
    { title: "Narnia", state: "No date announced" },
    { title: "Harbour", released_on: DAYS.DE, film: { movie_id: null, tmdb_id: 10 } },
    { title: "Heat", state: "Out since 1995", film: { isOut: true } },
    { title: "Zardoz", problem: expect.stringContaining("fits no film") },
    { title: "Ran", state: "In 9 days" },
    { title: "Dune", problem: expect.stringContaining(`Dune (2021) ${site.url}/movies/5`) },
  ]);
  expect(await site.rows("movies")).toHaveLength(5);
});

test("the other formats list the films' releases by date, once each", async () => {
  const { site, ranOn } = await startListSite();
  const query = listQuery(["Harbour", "Ran", "tt0000010", "Narnia"]);
  const get = (ending, more = "") => site.get(`/releases${ending}?${query}&region=DE${more}`);
  expect((await get(".json")).json.map(({ released_on }) => released_on)).toEqual([ranOn, DAYS.DE]);
  expect((await get(".json", "&format=dvd")).json).toEqual([]);
  expect(parseCalendar((await get(".ics")).text).events).toHaveLength(2);
  expect(new Set(textsIn(await get(".atom"), "entry id", "text/xml")).size).toBe(2);
  expect((await get(".html", "&show=links")).text).toContain("https://www.themoviedb.org/movie/10");
  const first = await get(".json", "&limit=1");
  const next = await site.get(/<http:..[^/]+(.*)>/.exec(first.headers.link)[1]);
  expect([...first.json, ...next.json]).toEqual((await get(".json")).json);
});

test("a cached feed of everyone's releases never answers for a list", async () => {
  const { site } = await startListSite();
  expect((await site.get("/releases.json")).json).toHaveLength(1);
  expect((await site.get("/releases.json?movie=Narnia")).json).toEqual([]);
  expect((await site.get("/releases.json?movie=")).json).toHaveLength(1);
});

test("a film with no date in the country names its first elsewhere, in the reader's language", async () => {
  const { site } = await startListSite();
  const { json } = await site.get("/releases.look.json?movie=Harbour&region=FR&language=de");
  expect(json.rows).toMatchObject([
    {
      state: "Noch kein Termin (Frankreich)",
      detail: expect.stringContaining("Vereinigte Staaten"),
    },
  ]);
  expect(json.texts.followAll).toBe("Allen folgen");
});

test("oEmbed takes a long list's address, and gives its frame", async () => {
  const { site } = await startListSite({ films: fifty });
  const query = listQuery(fifty.map(({ id }) => `https://www.themoviedb.org/movie/${id}`));
  const { window } = new JSDOM((await site.get(`/releases?${query}`)).text);
  const { href } = window.document.querySelector('[type="application/json+oembed"]');
  const { json } = await site.get(href.replace(site.url, ""));
  expect(json).toMatchObject({ title: "Voyage 100 and 49 more films", height: 960 });
  const { src } = new JSDOM(json.html).window.document.querySelector("iframe");
  expect(textsIn(await site.get(src.replace(site.url, "")), ".title bdi")).toEqual(titlesOf(fifty));
});

test("fifty titles fill at once, and a popular post leaves the allowance to others", async () => {
  const { site, tmdb, from } = await startListSite({ films: fifty });
  const path = `/releases.look.json?${listQuery(titlesOf(fifty))}`;
  const readers = RATE_LIMITS.guestLookups.max / 50 + 2;
  const answers = await Promise.all(
    Array.from({ length: readers }, () => site.get(path, { headers: from() })),
  );
  for (const { json } of answers) expect(json.rows.filter(({ film }) => film)).toHaveLength(50);
  expect(tmdb.requests).toHaveLength(100);
  const calendar = await site.get(answers[0].json.calendarUrl.replace(site.url, ""));
  expect(parseCalendar(calendar.text).events).toHaveLength(50);
  expect(tmdb.requests).toHaveLength(100);
  expect((await site.get("/releases.json?movie=Harbour")).json).toHaveLength(1);
});

test("an outage uses up no allowance, and a calendar never loses an event to it", async () => {
  const { site, tmdb } = await startListSite({ films: fifty });
  const calendar = (films) => site.get(`/releases.ics?${listQuery(["Ran", ...films])}`);
  const before = await calendar(["Harbour"]);
  tmdb.fault = () => [401];
  for (let n = 0; n < 2; n++) expect((await calendar(titlesOf(fifty).slice(1))).status).toBe(503);
  const partial = await site.get("/releases.look.json?movie=Ran&movie=Voyage+100");
  expect(partial.json.rows).toMatchObject([{ film: {} }, { isPending: true }]);
  expect(partial.headers["cache-control"]).toContain("no-store");

  onTestFinished(() => void vi.useRealTimers());
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 2 * 3_600_000 });
  expect((await calendar(["Harbour"])).text).toBe(before.text);
  vi.useRealTimers();
  tmdb.fault = () => undefined;
  expect(parseCalendar((await calendar(titlesOf(fifty).slice(1))).text).events).toHaveLength(50);
});

test("a pinned film follows a merge, and a film that someone has stored since", async () => {
  const { site } = await startListSite();
  const path = `/releases.look.json?${listQuery([`${site.url}/movies/4`, "Harbour"])}`;
  await site.get(path);
  const duplicate = (await site.rows("movies"))[3];
  await site.database.write((db) => mergeMovies(db, 5, duplicate));
  const { id } = await site.addMovie({ title: "Our Harbour", tmdb_id: 10 });
  expect((await site.get(path)).json.rows.map(({ film }) => film.movie_id)).toEqual([5, id]);
});

test("more than fifty films are refused, and a visitor's text stays text", async () => {
  const { site } = await startListSite();
  const { status, json } = await site.get(`/releases.json?${listQuery(Array(51).fill("Ran"))}`);
  expect([status, json.errors]).toEqual([422, { movie: ["is over the limit of 50 films"] }]);
  const query = listQuery(['"></script><img src=x onerror=alert(1)>', "Ran"]);
  for (const ending of ["?", "/frame?", ".svg?", ".js?look=card&", ".atom?"])
    expect((await site.get(`/releases${ending}${query}`)).text).not.toContain("<img src=x");
});
