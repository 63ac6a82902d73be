import { readFileSync } from "node:fs";
import { createClient } from "movielist";
import { beforeEach, describe, expect, test } from "vitest";
import { drawPoster } from "../../server/demo/posters.js";
import { fixture } from "../support/files.js";
import { send } from "../support/http.js";
import { inDays, PASSWORD } from "../support/site.js";
import { BACKENDS } from "./backends.js";

const WATCHLISTS = JSON.parse(readFileSync(fixture("watchlists/expected.json"), "utf8"));
const labels = (interests) =>
  interests.map(({ movie_title, movie_year }) => `${movie_title}|${movie_year ?? ""}`);
const titles = (releases) => releases.map(({ movie }) => movie.title);

describe.each(Object.keys(BACKENDS))("the %s", (name) => {
  // biome-ignore lint/suspicious/noImplicitAnyLet: tests carry no types.
  let site, nobody, gwen;
  beforeEach(async () => {
    site = await BACKENDS[name]();
    nobody = createClient({ site: site.url });
    gwen = nobody.with({ apiKey: site.gwen.api_key });
  });

  test("a match, and a list that asks, say where each film stands", async () => {
    const get = async (path) => (await send(site.url + path, { key: site.gwen.api_key })).json;
    const matches = await get("/movies/matches.json?movies=[1,2,4]&language=de");
    expect(matches.map(({ state }) => [state.kind, state.day, state.text])).toEqual([
      ["coming", inDays(9), "In 9 Tagen"],
      ["in_cinemas", inDays(0), "Jetzt im Kino"],
      ["out", null, expect.stringContaining(`${matches[2].movie.year}`)],
    ]);
    await gwen.interests.add({ movie_id: 1 });
    for (const list of ["/releases.json?movie_id=1", "/user/notifications.json?"]) {
      expect((await get(list))[0].state).toBeUndefined();
      expect((await get(`${list}&state_on=${inDays(10)}`))[0].state.text).toBe("Out now");
      expect((await get(`${list}&state_on=soon`)).errors).toHaveProperty("state_on");
    }
  });

  test("a trailer, a runtime and a release's link are kept, and only web addresses", async () => {
    const root = nobody.with({ apiKey: site.root.api_key });
    const [trailer_url, url] = ["https://example.com/trailer", "http://example.com/tickets"];
    const blank = { url: null, movie: { trailer_url: null, runtime: null } };
    expect(await nobody.releases.find(1)).toMatchObject(blank);
    await root.movies.update(1, { trailer_url, runtime: 88 });
    await root.releases.update(1, { url });
    const refused = { status: 422, errors: [{ field: "url" }] };
    await expect(root.releases.update(1, { url: "javascript:1" })).rejects.toMatchObject(refused);
    const { json } = await send(`${site.url}/movies/matches.json?movies=[1,2]`);
    expect(json[0]).toMatchObject({ trailer_url, next: { url, movie: { runtime: 88 } } });
    expect(json[1]).not.toHaveProperty("trailer_url");
  });

  test("no key is 406, and a wrong key 401", async () => {
    await expect(nobody.interests.list()).rejects.toMatchObject({ status: 406 });
    await expect(nobody.with({ apiKey: "wrong" }).interests.list()).rejects.toMatchObject({
      status: 401,
    });
  });

  test("an add is 201 with a Location, a repeat 200, and an unknown title 422 with the list", async () => {
    const add = (movie_title) =>
      send(`${site.url}/user/interests.json`, {
        method: "POST",
        key: site.gwen.api_key,
        json: { movie_title },
      });
    const [first, repeat, unknown] = [await add("Fargo"), await add("fargo"), await add("Fargoo")];
    expect([first.status, repeat.status, unknown.status]).toEqual([201, 200, 422]);
    expect(first.headers.location).toBe(`${site.url}/user/interests/1.json`);
    expect(Object.keys(first.json[0]).sort()).toEqual([
      "created_at",
      "id",
      "movie_id",
      "movie_title",
      "movie_year",
      "updated_at",
      "user_id",
    ]);
    expect([repeat.json, unknown.json]).toEqual([first.json, first.json]);
  });

  test.each([
    ["amelie", "Amélie|2001"],
    ["OCEAN’S ELEVEN", "Ocean's Eleven|2001"],
    ["Lilo and Stitch", "Lilo & Stitch|2002"],
    ["Dune (1984)", "Dune|1984"],
    ["Blade Runner 2049", "Blade Runner 2049|2017"],
    ["1917", "1917|2019"],
    ["Thing, The", "The Thing|2011"],
    ["视频", "视频|"],
  ])("%s adds %s", async (typed, label) => {
    expect(labels(await gwen.interests.add(typed))).toEqual([label]);
  });

  test.each([
    ["Dune", "fits several movies"],
    ["Dune (1999)", "fits no movie"],
    ["电影", "fits no movie"],
    ["Ameli", "fits no movie"],
    [" ", "can't be blank"],
  ])("%j is never guessed at: it %s", async (typed, message) => {
    await expect(gwen.interests.add(typed)).rejects.toMatchObject({
      list: [],
      errors: [{ field: "movie_title", message }],
    });
  });

  test("an ambiguous add names its candidates, and a refused import its cause", async () => {
    const { candidates } = await gwen.interests.add("Dune").catch((error) => error);
    expect(candidates.map(({ year }) => year).sort()).toEqual([1984, 2021]);
    expect(await gwen.interests.add({ movie_id: candidates[0].movie_id })).toContainEqual(
      expect.objectContaining({ movie_title: "Dune" }),
    );
    await expect(gwen.personInterests.add("John Smith")).rejects.toMatchObject({
      candidates: [{ person_id: 2 }, { person_id: 3 }],
    });
    await expect(gwen.interests.import(" ")).rejects.toMatchObject({
      fullMessages: ["The file is empty."],
    });
    await expect(gwen.interests.import(`Name\n${"Ran\n".repeat(20_001)}`)).rejects.toMatchObject({
      fullMessages: [expect.stringContaining("20000 rows")],
    });
  });

  test("one's own key reads one's own private feeds, and nobody else's does", async () => {
    await gwen.interests.add("Amélie");
    expect(titles(await gwen.notifications.list({ user: 1, to: inDays(9) }))).toEqual(["Amélie"]);
    expect(await gwen.news.list({ user: 1 })).toEqual([]);
    for (const apiKey of [undefined, "wrong", site.root.api_key])
      await expect(nobody.with({ apiKey }).notifications.list({ user: 1 })).rejects.toMatchObject({
        status: 404,
      });
  });

  test("an administrator makes, changes and removes each kind of record", async () => {
    const root = nobody.with({ apiKey: site.root.api_key });
    await expect(gwen.movies.create({ title: "Ran" })).rejects.toMatchObject({ kind: "forbidden" });
    await expect(root.movies.create({ title: " " })).rejects.toMatchObject({
      fullMessages: ["Title can't be blank"],
    });
    const movie = await root.movies.create({ title: "Ran", year: 1958 });
    const person = await root.people.create({ name: "Mieko Harada" });
    const [dates, roles] = [root.movies.releases(movie.id), root.movies.roles(movie.id)];
    const role = await roles.create({ person_id: person.id, name: "extra" });
    await gwen.personInterests.add({ person_id: person.id });
    const date = await dates.create({ released_on: inDays(3) });
    const disc = await root.releases.create({
      movie_id: movie.id,
      released_on: inDays(5),
      format: "DVD",
    });

    await root.movies.update(movie.id, { year: 1985 });
    await root.people.update(person.id, { biography: "Lady Kaede." });
    await roles.update(role.id, { name: "actor" });
    await dates.update(date.id, { note: "4K" });
    await root.releases.update(disc.id, { released_on: inDays(6) });
    expect(await nobody.people.roles(person.id).list()).toMatchObject([
      { name: "actor", movie: { year: 1985 }, person: { biography: "Lady Kaede." } },
    ]);
    expect(await nobody.releases.list({ movie_id: movie.id })).toMatchObject([
      { format: "theater", note: "4K" },
      { format: "dvd", released_on: inDays(6) },
    ]);
    expect((await gwen.news.list()).map(({ kind }) => kind)).toEqual([
      "moved",
      "announced",
      "announced",
    ]);

    const image = new Blob([drawPoster("Ran")]);
    expect((await root.movies.setImage(movie.id, image)).image_url).toBe(
      `${site.url}/images/1.png`,
    );
    expect((await root.people.setImage(person.id, image)).image_url).toBe(
      `${site.url}/images/2.png`,
    );
    await expect(root.movies.setImage(movie.id, new Blob(["GIF89a"]))).rejects.toMatchObject({
      fullMessages: ["The image must be a JPEG, PNG or WebP file."],
    });

    for (const [resource, { id }] of [
      [dates, date],
      [root.releases, disc],
      [roles, role],
      [root.people, person],
      [root.movies, movie],
    ]) {
      expect(await resource.exists(id)).toBe(true);
      await resource.destroy(id);
      expect(await resource.exists(id)).toBe(false);
    }
    expect(await gwen.personInterests.list()).toEqual([]);
  });

  test("two rows for one date come out once", async () => {
    const root = nobody.with({ apiKey: site.root.api_key });
    const movie = await root.movies.create({ title: "Ran" });
    await gwen.user.update({ region: "GB" });
    await gwen.interests.add({ movie_id: movie.id });
    for (const region of ["DE", null, "GB"])
      await root.releases.create({ movie_id: movie.id, released_on: inDays(-1), region });
    expect(await gwen.news.list()).toMatchObject([{ kind: "out", release: { region: null } }]);
  });

  test("an administrator lists, promotes and removes users, but never the last administrator", async () => {
    const root = nobody.with({ apiKey: site.root.api_key });
    const { id } = await nobody.users.create({ login: "new", password: PASSWORD });
    expect((await root.users.list()).map(({ login }) => login)).toEqual([
      "gwen",
      "sam",
      "root",
      "new",
    ]);
    await expect(root.user.destroy()).rejects.toMatchObject({ status: 422 });
    await root.users.promote(id);
    expect(await root.users.find(id)).toMatchObject({ admin: true });
    await root.users.destroy(id);
    await gwen.user.destroy();
    expect([await root.users.exists(id), await root.users.exists(1)]).toEqual([false, false]);
  });

  test("a removal works once, and only on one's own", async () => {
    const [{ id }] = await gwen.interests.add({ movie_id: 1 });
    await expect(
      gwen.with({ apiKey: site.sam.api_key }).interests.remove(id),
    ).rejects.toMatchObject({ status: 404 });
    expect(await gwen.interests.remove(id)).toEqual([]);
    await expect(gwen.interests.remove(id)).rejects.toMatchObject({ status: 404 });
  });

  test("releases start today, come soonest first, and are filtered and paged", async () => {
    const days = [];
    for await (const { released_on } of nobody.releases.all({ limit: 2 })) days.push(released_on);
    expect(days).toEqual([0, 9, 9, 30, 40].map(inDays));
    expect(titles(await nobody.releases.list({ format: "DVD, digital", limit: 2 }))).toEqual([
      "Amélie",
      "Seven Samurai",
    ]);
    expect((await send(`${site.url}/releases.js?limit=1`)).text).toContain("Ocean's Eleven");
  });

  test("a reader's first page names the formats that have a release, whichever is chosen", async () => {
    const formats = async (query) =>
      (await nobody.releases.page({ state_on: inDays(0), limit: 1, ...query })).formats;
    expect(await formats()).toEqual(["theater", "digital", "dvd"]);
    expect(await formats({ format: "dvd" })).toEqual(["theater", "digital", "dvd"]);
    expect(await formats({ to: inDays(0) })).toEqual(["theater"]);
    expect(await formats({ from: inDays(900) })).toEqual([]);
    expect(await formats({ page: 2 })).toBeUndefined();
    expect(await formats({ state_on: undefined })).toBeUndefined();
  });

  test("a release comes once, though its movie and its director are both followed", async () => {
    await gwen.personInterests.add("Akira Kurosawa");
    expect(titles(await gwen.notifications.list())).toEqual(["Seven Samurai"]);
    await gwen.interests.add("Seven Samurai");
    expect(titles(await gwen.notifications.list())).toEqual(["Seven Samurai"]);
    await expect(gwen.personInterests.add("John Smith")).rejects.toMatchObject({ status: 422 });
  });

  test("a feed opens by sharing or by its key, and closes at once", async () => {
    const read = (key) =>
      nobody.notifications.list({ user: 1, key }).then(
        () => 200,
        ({ status }) => status,
      );
    expect([await read(), await read(site.gwen.feed_key), await read(site.sam.feed_key)]).toEqual([
      404, 200, 404,
    ]);
    await gwen.user.update({ public: true });
    expect(await read()).toBe(200);
    await gwen.user.update({ public: false });
    const { feed_key } = await gwen.user.replaceFeedKey();
    expect([await read(), await read(site.gwen.feed_key), await read(feed_key)]).toEqual([
      404, 404, 200,
    ]);
    await expect(nobody.with({ apiKey: feed_key }).interests.list()).rejects.toMatchObject({
      status: 401,
    });
  });

  test.each([
    ["seven samuria", "Seven Samurai"],
    ["samu", "Seven Samurai"],
    ["teh thing", "The Thing"],
  ])("a search for %s finds %s first", async (query, title) => {
    expect((await nobody.movies.list({ query }))[0].title).toBe(title);
  });

  test("a login gives a key, and a logout revokes it", async () => {
    await expect(nobody.session.create({ login: "gwen", password: "wrong" })).rejects.toMatchObject(
      { status: 401 },
    );
    const again = nobody.with({
      apiKey: (await nobody.session.create({ login: "GWEN", password: PASSWORD })).api_key,
    });
    await again.session.destroy();
    await expect(again.user.find()).rejects.toMatchObject({ status: 401 });
    expect(await gwen.user.find()).toEqual({
      id: 1,
      login: "gwen",
      name: null,
      public: false,
      feed_key: site.gwen.feed_key,
      region: null,
      has_lookups: false,
      is_importing: false,
      language: null,
      time_zone: null,
      services: [],
      email: null,
      email_confirmed: false,
      webhook_url: null,
      webhook_kind: null,
      has_alerts: false,
      has_email_alerts: false,
      has_ended_alerts: false,
    });
  });

  test.each(Object.entries(WATCHLISTS))(
    "the export %s gives its interests, once",
    async (file, expected) => {
      const blob = new Blob([readFileSync(fixture(`watchlists/${file}`))], {
        type: "application/vnd.ms-excel",
      });
      expect(await gwen.interests.import(blob)).toMatchObject({
        added: expected.length,
        already_followed: 0,
      });
      expect(await gwen.interests.import(blob)).toMatchObject({
        added: 0,
        already_followed: expected.length,
      });
      expect(labels(await gwen.interests.list()).sort()).toEqual(expected.toSorted());
    },
  );
});
