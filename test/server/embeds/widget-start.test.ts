import { constants, gunzipSync, inflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { createRelease } from "../../../server/catalogue/release-changes.js";
import { followLongList } from "../../support/long-list.js";
import { inDays, startSite } from "../../support/site.js";

async function siteWithFollower() {
  const site = await startSite();
  const gwen = await site.addUser({ login: "gwen" });
  const ran = await site.addMovie({ title: "Ran", year: 1985 });
  await site.follow(gwen, ran);
  const get = (path, more) => site.get(path, { key: gwen.api_key, ...more });
  const addReleases = (count, first = 1) =>
    site.database.write(async (db) => {
      for (let n = first; n < first + count; n++)
        await createRelease(db, { movie_id: ran.id, released_on: inDays(n), format: `cut ${n}` });
    });
  return { site, gwen, ran, get, addReleases };
}

describe("the overview", () => {
  test("is a 200 for nobody, and a 401 for a wrong key", async () => {
    const site = await startSite();
    for (const overview of ["account", "details"]) {
      const path = `/user/interests.json?overview=${overview}`;
      const { status, json, headers } = await site.get(path);
      const server = { has_mail: false, allows_signup: true, has_providers: false };
      expect([status, json]).toEqual([200, { user: null, server, interests: [] }]);
      expect(headers["cache-control"]).toBe("private, no-store");
      expect((await site.get(path, { key: "wrong" })).status).toBe(401);
    }
  });

  test("is not given for another value, nor as XML", async () => {
    const { site, get } = await siteWithFollower();
    for (const path of ["json?overview=", "json?overview=all&region=bad", "xml?overview=account"]) {
      const plain = await get(`/user/interests.${path.split("?")[0]}`);
      expect((await get(`/user/interests.${path}`)).text).toBe(plain.text);
      expect((await site.get(`/user/interests.${path}`)).status).toBe(406);
    }
  });

  test("shows each kind of key what /user.json shows it", async () => {
    const { site, gwen } = await siteWithFollower();
    const Origin = "https://blog.example";
    for (const caller of [
      { key: gwen.api_key },
      { key: await site.addKey(gwen.id, "site", Origin), headers: { Origin } },
      { headers: await site.cookieOf(gwen) },
    ]) {
      const read = async (path) => (await site.get(path, caller)).json;
      expect(await read("/user/interests.json?overview=account")).toEqual({
        user: await read("/user.json"),
        server: { has_mail: false, allows_signup: true, has_providers: false },
        interests: await read("/user/interests.json"),
      });
    }
    const headers = { ...(await site.cookieOf(gwen)), Origin };
    const foreign = await site.get("/user/interests.json?overview=account", { headers });
    expect(foreign.json.user).toBe(null);
  });

  test("has the details as their own routes give them", async () => {
    const { site, gwen, ran, get, addReleases } = await siteWithFollower();
    const person = await site.addPerson({ name: "Agnès Varda" });
    const cleo = await site.addMovie({ title: "Cléo", on: inDays(3) });
    await site.addRole({ movie_id: cleo.id, person_id: person.id, name: "director" });
    await site.post("/user/person_interests.json", {
      key: gwen.api_key,
      json: { person_id: person.id },
    });
    await addReleases(25);
    await site.addRelease({ movie_id: ran.id, released_on: inDays(-1) });
    for (const region of ["GB", "FR"])
      await site.addRelease({ movie_id: ran.id, released_on: inDays(2), region });
    await get("/user.json", { method: "PUT", json: { region: "FR" } });

    const read = async (path) => (await get(path)).json;
    for (const [region, used] of Object.entries({ "": "FR", gb: "GB", US: "US", all: null })) {
      const details = await read(`/user/interests.json?overview=details&region=${region}`);
      expect(details).toMatchObject({
        user: await read("/user.json"),
        interests: await read("/user/interests.json"),
        person_interests: await read("/user/person_interests.json"),
        region: used,
        news: await read("/user/news.json"),
      });
      expect(details.films).toMatchObject([
        { movie: { title: "Ran" }, next: { released_on: inDays(1) }, people: [] },
        { movie: { title: "Cléo" }, state: { text: "In 3 days" }, people: [{ id: person.id }] },
      ]);
      expect(details.news).toHaveLength(20);
    }
    expect((await get("/user/interests.json?overview=details&region=Narnia")).status).toBe(422);
  });

  test("has each film's state in the region, and of a person's work only what is new or ahead", async () => {
    const { site, gwen, ran, get } = await siteWithFollower();
    await site.addRelease({ movie_id: ran.id, released_on: inDays(21), region: "FR" });
    const person = await site.addPerson({ name: "Agnès Varda" });
    for (const [title, day] of Object.entries({ New: -41, Over: -42 })) {
      const { id } = await site.addMovie({ title, on: inDays(day) });
      await site.addRole({ movie_id: id, person_id: person.id, name: "director" });
    }
    const json = { person_id: person.id };
    await site.post("/user/person_interests.json", { key: gwen.api_key, json });
    async function states(query) {
      const { films } = (await get(`/user/interests.json?overview=details&${query}`)).json;
      return films.map(({ movie, state }) => `${movie.title}: ${state.text}`);
    }
    expect(await states("region=US")).toEqual(["Ran: Out since 1985", "New: In cinemas now"]);
    expect(await states(`region=FR&movie_id=${ran.id}&language=de`)).toEqual(["Ran: In 3 Wochen"]);
    expect(await states("movie_id=99")).toEqual([]);
    expect((await get("/user/interests.json?overview=details&movie_id=x")).status).toBe(422);
  });

  test("is a preview only on request, and only for more than 500 films", async () => {
    const { site, gwen, ran, get } = await siteWithFollower();
    const path = "/user/interests.json?overview=details";
    await followLongList(site, gwen, 499);
    expect((await get(`${path}&preview=true`)).json).toEqual((await get(path)).json);

    const person = await site.addPerson({ name: "Agnès Varda" });
    const viaPerson = await site.addMovie({ title: "Cléo", on: inDays(2) });
    await site.addRole({ movie_id: viaPerson.id, person_id: person.id, name: "director" });
    await site.post("/user/person_interests.json", {
      key: gwen.api_key,
      json: { person_id: person.id },
    });
    // Both sort last in their groups, and are there as news and as the newest interest.
    await site.addRelease({ movie_id: ran.id, released_on: inDays(900) });
    await site.follow(gwen, await site.addMovie({ title: "Sunrise", year: 1927 }));

    const whole = (await get(path)).json;
    expect([whole.films.length, whole.interests.length, whole.film_count]).toEqual([
      502,
      501,
      undefined,
    ]);
    expect((await get(`${path}&preview=no`)).json).toEqual(whole);
    const preview = (await get(`${path}&preview=true`)).json;
    const titles = preview.films.map(({ movie }) => movie.title);
    expect(titles).toHaveLength(82);
    expect(titles).toEqual(expect.arrayContaining(["Cléo", "Ran", "Sunrise"]));
    expect(preview).toEqual({
      ...whole,
      films: whole.films.filter(({ movie }) => titles.includes(movie.title)),
      interests: whole.interests.filter(({ movie_title }) => titles.includes(movie_title)),
      film_count: 502,
    });
  });

  test("is gzipped so that a title can't be compressed against the feed key", async () => {
    const { site, gwen, get } = await siteWithFollower();
    const path = "/user/interests.json?overview=account";
    const { feed_key } = (await get("/user.json")).json;
    for (const year of [2001, 2002, 2003])
      await site.follow(gwen, await site.addMovie({ title: feed_key, year }));

    const { bytes, headers } = await get(path, { headers: { "Accept-Encoding": "gzip" } });
    expect(headers).toMatchObject({ "content-encoding": "gzip", vary: "Accept-Encoding" });
    const { text, json } = await get(path);
    expect(`${gunzipSync(bytes)}`).toBe(text);

    // A flush ends in these bytes. What follows unpacks alone only if it never refers back.
    const cut = bytes.indexOf(Buffer.from([0, 0, 255, 255]), 10) + 4;
    const first = `${gunzipSync(bytes.subarray(0, cut), { finishFlush: constants.Z_SYNC_FLUSH })}`;
    expect(first).toBe(`{"user":${JSON.stringify(json.user)}`);
    expect(first + inflateRawSync(bytes.subarray(cut))).toBe(text);
  });
});

describe("the batch of matches", () => {
  const matches = (site, movies, region = "", more = {}) =>
    site.get(
      `/movies/matches.json?${new URLSearchParams({ movies: JSON.stringify(movies), region })}`,
      more,
    );

  test("answers each entry in order, and a bad one costs only itself", async () => {
    const site = await startSite();
    await site.addMovie({ title: "Ran", year: 1985, imdb_id: "tt0089881", on: inDays(9) });
    for (const year of [1984, 2021]) await site.addMovie({ title: "Dune", year });
    await site.addMovie({ title: "1", on: inDays(-1) });
    const found = async (query) => {
      const movie = (await site.get(`/movies/match.json?query=${query}`)).json;
      const [next = null] = (await site.get(`/releases.json?movie_id=${movie.movie_id}`)).json;
      return { movie, next };
    };
    const ran = await found("Ran");
    expect(ran.next.released_on).toBe(inDays(9));
    const cases = [
      ...[" ran ", 1, "tt0089881", `${site.url}/movies/1-ran`, 1].map((entry) => [entry, ran]),
      ["1", { movie: (await found("1")).movie, next: null }],
      ["Dune", { error: "ambiguous" }],
      ["Dune 1984", await found("Dune+1984")],
      ...["Zardoz", "Zar\0doz", 99, 2 ** 53 - 1, `${site.url}/movies/99`].map((entry) => [
        entry,
        { error: "no_match" },
      ]),
      ...["", " ", "x".repeat(501), 0, -1, 1.5, 1e30, null, true, {}, ["Ran"]].map((entry) => [
        entry,
        { error: "invalid" },
      ]),
    ];
    const { json } = await matches(
      site,
      cases.map(([entry]) => entry),
    );
    expect(json).toMatchObject(cases.map(([, match]) => match));
  });

  test("gives the region's next release, and is cached like one match", async () => {
    const site = await startSite();
    await site.addMovie({ title: "Ran" });
    await site.addRelease({ movie_id: 1, released_on: inDays(1), region: "FR" });
    await site.addRelease({ movie_id: 1, released_on: inDays(2), region: "GB" });
    const { json, headers } = await matches(site, [1], "gb");
    expect(json[0].next.released_on).toBe(inDays(2));
    expect((await matches(site, [1], "US")).json[0].next).toBe(null);
    const single = await site.get("/movies/match.json?query=Ran");
    expect(headers["cache-control"]).toBe(single.headers["cache-control"]);
    const again = await matches(site, [1], "gb", { headers: { "If-None-Match": headers.etag } });
    expect(again.status).toBe(304);
  });

  test("refuses what is no list, a list of over 100 and a bad region", async () => {
    const site = await startSite();
    expect((await matches(site, Array(100).fill(1))).json).toHaveLength(100);
    for (const [answer, message] of [
      [await site.get("/movies/matches.json"), "Movies must be a list in JSON"],
      [await site.get("/movies/matches.json?movies=[1"), "Movies must be a list in JSON"],
      [await matches(site, "Ran"), "Movies must be a list in JSON"],
      [await matches(site, Array(101).fill(1)), "Movies is over the limit of 100 entries"],
      [await matches(site, [1], "Narnia"), "Region"],
    ]) {
      expect([answer.status, answer.json.message]).toEqual([422, expect.stringContaining(message)]);
    }
  });
});
