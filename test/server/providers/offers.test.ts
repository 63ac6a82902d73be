import { createClient } from "movielist";
import { expect, onTestFinished, test, vi } from "vitest";
import { absorbMovie } from "../../../server/catalogue/merge.js";
import { serviceKey, serviceName } from "../../../server/providers/variants.js";
import { syncCatalogue } from "../../../server/tmdb/sync.js";
import { startSite } from "../../support/site.js";
import { startTmdb, tmdbFilm } from "../../support/tmdb.js";

const DAY = 86_400_000;
const names = (providers) => providers.map(({ name }) => name);
const streaming = (...flatrate) => ({ US: { flatrate } });

function passDays(days) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + days * DAY });
  onTestFinished(() => vi.useRealTimers());
}

/** Gwen follows Dune, which has been synced once. */
async function following(offers) {
  const site = await startSite();
  const film = tmdbFilm({ id: 7, title: "Dune", offers });
  const tmdb = await startTmdb([film]);
  tmdb.listed = [];
  const gwen = await site.addUser({ login: "gwen" });
  const movie = await site.addMovie({ title: "Dune", tmdb_id: 7 });
  await site.follow(gwen, movie);
  const client = createClient({ site: site.url, apiKey: gwen.api_key });
  function sync(now = film.offers) {
    film.offers = now;
    return syncCatalogue(site.database, tmdb.client, 180);
  }
  await sync();
  const providers = (region) => client.movies.providers(movie.id, { region });
  return { site, tmdb, gwen, movie, client, sync, providers, rows: () => site.rows("offers") };
}

test.each([
  ["MGM Plus", "MGM+ Amazon Channel", "MGM Plus Roku Premium Channel", "MGM+ Apple TV Channel "],
  ["Amazon Prime Video", "Amazon Prime Video with Ads", "Amazon Prime Video Free with Ads"],
  ["Netflix", "Netflix Standard with Ads", "Netflix Kids"],
  ["Paramount Plus", "Paramount+ Amazon Channel", "Paramount Plus Essential"],
  ["Peacock Premium", "Peacock Premium Plus Amazon Channel"],
  ["Acorn TV", "AcornTV Amazon Channel", "Acorn TV Apple TV"],
])("%s is one service with its variants", (...variants) => {
  expect(new Set(variants.map(serviceKey)).size).toBe(1);
});

test("a shop, its subscription and what it resells are not one service", () => {
  const apart = [
    ...["Amazon Prime Video", "Amazon Video", "MGM+ Amazon Channel", "Starz Amazon Channel"],
    ...["Apple TV", "Apple TV Store", "The Roku Channel", "AMC", "AMC+", "PBS", "PBS Kids"],
  ];
  expect(new Set(apart.map(serviceKey)).size).toBe(apart.length);
  expect(serviceName("Here TV  Amazon Channel ")).toBe("Here TV");
});

test("one request brings a film's offers, grouped, with free ones as streaming", async () => {
  const { tmdb, providers } = await following({
    US: {
      flatrate: ["MGM+ Amazon Channel", "MGM Plus"],
      free: ["Hoopla"],
      ads: ["Tubi TV"],
      rent: ["Amazon Video"],
    },
  });
  const { stream, ...others } = await providers();
  expect(names(stream)).toEqual(["MGM Plus", "Hoopla", "Tubi TV"]);
  expect(others).toEqual({
    region: "US",
    link: "https://www.themoviedb.org/movie/7/watch?locale=US",
    rent: [{ id: 4, name: "Amazon Video", logo_url: expect.stringContaining("image.tmdb.org") }],
    buy: [],
  });
  expect(tmdb.requests.map(({ pathname }) => pathname)).toEqual([
    "/3/discover/movie",
    "/3/movie/7",
  ]);
});

test("a service keeps its id when TMDB renames it", async () => {
  const { sync, providers, rows } = await following(streaming({ id: 9, name: "Max" }));
  await sync(streaming({ id: 9, name: "HBO Max" }, "HBO Max Amazon Channel"));
  expect((await providers()).stream).toMatchObject([{ id: 1, name: "HBO Max" }]);
  expect(await rows()).toMatchObject([{ arrived_at: null }]);
});

test("an offer arrives once, unless it was gone for over 30 days", async () => {
  const { sync, providers, rows } = await following({});
  await sync(streaming("Netflix"));
  const [{ id, arrived_at }] = await rows();
  expect(arrived_at).not.toBeNull();

  await sync({});
  expect((await providers()).stream).toEqual([]);
  passDays(29);
  await sync(streaming("Netflix Standard with Ads"));
  expect(await rows()).toMatchObject([{ id, arrived_at, gone_at: null }]);

  await sync({});
  passDays(31);
  await sync(streaming("Netflix"));
  expect((await rows()).map((row) => row.arrived_at > arrived_at)).toEqual([true]);
});

test("an answer that lacks the part or garbles it changes nothing, until six months are over", async () => {
  const { tmdb, sync, rows, site } = await following(streaming("Netflix"));
  const before = await rows();
  expect(before).toHaveLength(1);
  await sync(null);
  tmdb.films[0]["watch/providers"] = { results: { US: { flatrate: "soon" } } };
  passDays(170);
  expect(await sync()).toMatchObject({ refreshed: 1, failure: null });
  expect(await rows()).toEqual(before);
  passDays(12);
  await sync();
  expect([await rows(), await site.rows("offer_checks")]).toEqual([[], []]);
});

test("a link that is no web address is left out", async () => {
  const { tmdb, sync, providers } = await following({});
  const flatrate = [{ provider_id: 1, provider_name: "Netflix" }];
  tmdb.films[0]["watch/providers"] = { results: { US: { link: "javascript:go()", flatrate } } };
  await sync();
  expect(await providers()).toMatchObject({ link: null, stream: [{ logo_url: null }] });
});

test("only countries in use are kept, and each starts with no arrivals", async () => {
  const { client, sync, providers, rows } = await following({ DE: { flatrate: ["WOW"] } });
  expect(await rows()).toEqual([]);
  await client.user.update({ region: "DE" });
  await sync();
  expect(names((await providers("DE")).stream)).toEqual(["WOW"]);
  await client.user.update({ region: null });
  await sync();
  await client.user.update({ region: "DE" });
  await sync({ DE: { flatrate: ["Joyn"] } });
  expect(await rows()).toMatchObject([{ region: "DE", service_id: 2, arrived_at: null }]);
});

test("what came while nobody followed a film is no arrival", async () => {
  const { site, client, gwen, movie, sync, rows } = await following({});
  await client.interests.remove(1);
  passDays(60);
  await site.follow(gwen, movie);
  await sync(streaming("Netflix"));
  expect(await rows()).toMatchObject([{ arrived_at: null }]);
});

test("a merge keeps both films' offers, and neither makes nor loses an arrival", async () => {
  const { site, tmdb, gwen, movie, sync, providers, rows } = await following(streaming("Hulu"));
  const twin = await site.addMovie({ title: "Dune: Part One", tmdb_id: 8 });
  await site.follow(gwen, twin);
  tmdb.films.push(tmdbFilm({ id: 8, title: twin.title }));
  await sync();
  tmdb.films[1].offers = streaming("Hulu", "Netflix");
  await sync();
  await site.database.write((db) => absorbMovie(db, movie.id, twin.id));
  expect(names((await providers()).stream)).toEqual(["Hulu", "Netflix"]);
  expect(await rows()).toMatchObject([{ arrived_at: null }, { arrived_at: expect.any(String) }]);
});

test("a service that stays ticked keeps its row, and rows go with their user or film", async () => {
  const { site, client, movie, rows } = await following(streaming("Hulu", "Netflix"));
  await client.user.update({ services: [1] });
  const [first] = await site.rows("user_services");
  await client.user.update({ services: [2, 1] });
  expect(await site.rows("user_services")).toMatchObject([first, { service_id: 2 }]);
  await client.user.destroy();
  const { api_key: apiKey } = await site.addUser({ login: "root", admin: true });
  await client.with({ apiKey }).movies.destroy(movie.id);
  expect([await site.rows("user_services"), await rows()]).toEqual([[], []]);
});

test("TMDB's list lets people tick a service that has no film yet, and outlasts an outage", async () => {
  const tmdb = await startTmdb();
  tmdb.providers = { GB: ["Netflix", "MUBI Amazon Channel", "Netflix Kids", "MUBI"], DE: ["WOW"] };
  const site = await startSite({ tmdb: tmdb.client });
  const client = createClient({ site: site.url });
  const asked = () => tmdb.requests.filter(({ pathname }) => pathname.includes("/watch/"));
  expect(names(await client.providers.list({ region: "gb" }))).toEqual(["Netflix", "MUBI"]);

  const gwen = await site.addUser({ login: "gwen" });
  await client.with({ apiKey: gwen.api_key }).user.update({ region: "DE" });
  await site.get("/account", { headers: await site.cookieOf(gwen) });
  expect(await site.rows("listed_services")).toContainEqual(
    expect.objectContaining({ region: "DE" }),
  );
  expect(asked()).toHaveLength(2);

  await site.database.write((db) =>
    db
      .updateTable("listed_services")
      .set({ created_at: new Date(Date.now() - 9 * DAY).toISOString(), region: "IE" })
      .where("region", "=", "DE")
      .execute(),
  );
  tmdb.fault = () => [400];
  expect(names(await client.providers.list({ region: "IE" }))).toEqual(["WOW"]);
  expect(asked()).toHaveLength(3);
});
