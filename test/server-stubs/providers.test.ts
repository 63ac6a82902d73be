import { createClient } from "movielist";
import { describe, expect, test } from "vitest";
import { saveServerRegions } from "../../server/catalogue/regions.js";
import { startSite } from "../support/site.js";
import { startStubSite } from "../support/stub-site.js";
import { startTmdb, tmdbFilm } from "../support/tmdb.js";
import { BACKENDS } from "./backends.js";

/** In both, only TMDB knows Dune, which streams on Netflix in the US and is for rent in Germany. */
const WITH_OFFERS = {
  async server() {
    const offers = { US: { flatrate: ["Netflix"] }, DE: { rent: ["Videoload"] } };
    const tmdb = await startTmdb([tmdbFilm({ id: 7, title: "Dune", offers })]);
    tmdb.listed = [];
    const site = await startSite({ tmdb: tmdb.client });
    await site.database.write((db) => saveServerRegions(db, ["US"]));
    return { url: site.url, gwen: await site.addUser({ login: "gwen" }) };
  },
  async stubs() {
    const { url, state } = await startStubSite();
    state.setRegion("US");
    const offers = [{ service: "Netflix" }, { service: "Videoload", kind: "rent", region: "DE" }];
    state.addTmdbMovie({ tmdb_id: 7, title: "Dune", year: 2024, offers });
    return { url, gwen: state.addUser({ login: "gwen" }) };
  },
};

const clientOf = ({ url, gwen }) => createClient({ site: url, apiKey: gwen.api_key });

describe.each(["server", "stubs"])("%s", (backend) => {
  test("a film's offers are on its match, before and after it is stored, and on the overview", async () => {
    const client = clientOf(await WITH_OFFERS[backend]());
    const matched = async (region) => (await client.movies.matchAll(["Dune"], { region }))[0];
    const { providers } = await matched();
    expect(providers).toMatchObject({
      region: "US",
      link: "https://www.themoviedb.org/movie/7/watch?locale=US",
      stream: [{ name: "Netflix" }],
      rent: [],
      buy: [],
    });
    expect((await matched("DE")).providers.rent).toMatchObject([{ name: "Videoload" }]);
    expect(await matched("FR")).not.toHaveProperty("providers");

    await client.interests.add({ tmdb_id: 7 });
    expect(await matched()).toMatchObject({ movie: { movie_id: 1 }, providers });
    expect(await client.movies.providers(1)).toEqual(providers);
    expect(await client.providers.list()).toEqual(providers.stream);
    expect(await client.interests.overview({ details: true })).toMatchObject({
      server: { has_providers: true },
      films: [{ providers }],
    });
  });

  test("a user ticks services, and a bad list changes nothing", async () => {
    const client = clientOf(await WITH_OFFERS[backend]());
    await client.interests.add({ tmdb_id: 7 });
    const [{ id }] = await client.providers.list();
    expect((await client.user.update({ services: [id, id] })).services).toEqual([id]);
    for (const services of [[id, 99], ["Netflix"], [2 ** 40], { id }, Array(501).fill(id)])
      await expect(client.user.update({ services, public: true })).rejects.toMatchObject({
        status: 422,
        message: expect.stringMatching(/services/i),
      });
    expect(await client.user.update({ language: "de" })).toMatchObject({
      services: [id],
      public: false,
    });
    expect((await client.user.update({ services: [] })).services).toEqual([]);
  });

  test("without TMDB there are no services", async () => {
    const client = clientOf(await BACKENDS[backend]());
    expect(await client.providers.list({ region: "GB" })).toEqual([]);
    const none = { region: "US", link: null, stream: [], rent: [], buy: [] };
    expect(await client.movies.providers(1)).toEqual(none);
    await expect(client.movies.providers(9999)).rejects.toMatchObject({ status: 404 });
    await expect(client.providers.list({ region: "all" })).rejects.toMatchObject({ status: 422 });
  });
});

test("a test adds services and offers to the stubs", async () => {
  const { url, state } = await startStubSite();
  const client = createClient({ site: url });
  const mubi = state.addService({ name: "MUBI", logo_url: "https://logos.example/mubi.png" });
  const { id: movie_id } = state.addMovie({ title: "Ran" });
  state.addOffer({ movie_id, service: "MUBI", region: "GB" });
  expect(await client.providers.list({ region: "JP" })).toEqual([mubi]);
  expect((await client.movies.providers(movie_id, { region: "GB" })).stream).toEqual([mubi]);
  expect(() => state.addOffer({ movie_id, service: "MUBI", kind: "lend" })).toThrow("lend");
});
