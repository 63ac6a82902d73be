import { describe, expect, test } from "vitest";
import { ANN, siteWithReminders } from "../support/reminders.js";
import { failureOf } from "../support/scripted-site.js";
import { inDays, PASSWORD, startSite } from "../support/site.js";
import { withServices } from "../support/where-to-watch.js";
import { releasedFolder, VERSIONS } from "./releases.js";

const sdkOf = (version) => import(`${releasedFolder(version)}/sdk.js`);

async function start(version) {
  const { createClient } = await sdkOf(version);
  const site = await startSite({ prefix: "/films" });
  const root = await site.addUser({ login: "root", admin: true });
  const gwen = await site.addUser({ login: "gwen" });
  const guest = createClient({ site: site.url });
  const [admin, user] = [root, gwen].map(({ api_key }) => guest.with({ apiKey: api_key }));
  return { site, gwen, guest, admin, user };
}

async function collect(records) {
  const all = [];
  for await (const record of records) all.push(record);
  return all;
}

const ONE_PIXEL_PNG =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==";

const STORED = {
  id: expect.any(Number),
  created_at: expect.any(String),
  updated_at: expect.any(String),
};

describe.each(VERSIONS)("the SDK of %s", (version) => {
  test.each([
    [
      "movies",
      ({ admin }) => admin.movies,
      () => ({
        title: "Ran",
        year: 1985,
        description: "A lord divides his land.",
        rating: "R",
        image_url: "https://posters.test/ran.jpg",
        imdb_id: "tt0089881",
        tmdb_id: 11645,
      }),
      { year: 1986 },
    ],
    [
      "people",
      ({ admin }) => admin.people,
      () => ({ name: "Agnès Varda", biography: "A director.", image_url: null }),
      { biography: "A photographer." },
    ],
    [
      "releases",
      ({ admin }) => admin.releases,
      ({ movie }) => ({ movie_id: movie.id, released_on: inDays(3), format: "dvd" }),
      { released_on: inDays(4) },
    ],
    [
      "a movie's releases",
      ({ admin, movie }) => admin.movies.releases(movie.id),
      () => ({ released_on: "1950-08-25", format: "theater" }),
      { format: "dvd" },
    ],
    [
      "a movie's roles",
      ({ admin, movie }) => admin.movies.roles(movie.id),
      ({ person }) => ({ person_id: person.id, name: "director" }),
      { name: "writer" },
    ],
  ])("%s are created, read, changed and destroyed", async (_, resourceOf, fieldsOf, changes) => {
    const { site, admin } = await start(version);
    const movie = await site.addMovie({ title: "Rashomon" });
    const person = await site.addPerson({ name: "Akira Kurosawa" });
    const resource = resourceOf({ admin, movie });
    const fields = fieldsOf({ movie, person });

    const created = await resource.create(fields);
    expect(created).toMatchObject({ ...STORED, ...fields });
    expect(await resource.find(created.id)).toEqual(created);
    expect(await resource.exists(created.id)).toBe(true);
    expect(await resource.list()).toContainEqual(created);
    expect(await collect(resource.all())).toContainEqual(created);
    expect(await resource.update(created.id, changes)).toMatchObject({ ...fields, ...changes });
    await resource.destroy(created.id);
    expect(await resource.exists(created.id)).toBe(false);
  });

  test("lists are searched, filtered and paged", async () => {
    const { site, guest } = await start(version);
    for (let part = 1; part <= 5; part++) {
      const format = part % 2 ? "theater" : "dvd";
      await site.addMovie({ title: `Saga ${part}`, on: inDays(part), format });
    }
    await site.addMovie({ title: "Ran", on: inDays(-1) });
    await site.addPerson({ name: "Agnès Varda" });
    await site.addPerson({ name: "Akira Kurosawa" });
    const titles = (releases) => releases.map(({ movie }) => movie.title);

    expect(await collect(guest.movies.all({ query: "saga", limit: 2 }))).toHaveLength(5);
    expect(await guest.people.list({ query: "agnes" })).toMatchObject([{ name: "Agnès Varda" }]);
    expect(titles(await guest.releases.list({ page: 2, limit: 2 }))).toEqual(["Saga 3", "Saga 4"]);
    const onDisc = guest.releases.all({ format: ["dvd", "digital"], limit: 1 });
    expect(titles(await collect(onDisc))).toEqual(["Saga 2", "Saga 4"]);
  });

  test("movies are followed by title, by id and from a file, and removed", async () => {
    const { site, gwen, user } = await start(version);
    const ran = await site.addMovie({ title: "Ran", year: 1985 });
    await site.addMovie({ title: "Amélie", year: 2001 });
    await site.addMovie({ title: "Ikiru", year: 1952 });

    expect(await user.interests.add("amelie")).toMatchObject([
      { ...STORED, user_id: gwen.id, movie_title: "Amélie", movie_year: 2001 },
    ]);
    const [amelie, second] = await user.interests.add({ movie_id: ran.id });
    expect(second.movie_id).toBe(ran.id);
    expect(await user.interests.remove(amelie.id)).toEqual([second]);
    const watchlist = "Name,Year\nIkiru,1952\nRan,1985\nNo Such Film,2020\n";
    expect(await user.interests.import(watchlist)).toMatchObject({
      added: 1,
      already_followed: 1,
      unknown: [{ title: "No Such Film", year: 2020 }],
      ambiguous: [],
      not_movies: [],
    });
    expect((await user.interests.import(new Blob([watchlist]))).already_followed).toBe(2);
    expect(await user.interests.list()).toHaveLength(2);
  });

  test("people are followed, and their releases are read by whoever may", async () => {
    const { site, gwen, guest, user } = await start(version);
    const movie = await site.addMovie({ title: "Ran", on: inDays(3) });
    const akira = await site.addPerson({ name: "Akira Kurosawa" });
    const agnes = await site.addPerson({ name: "Agnès Varda" });
    await site.addRole({ movie_id: movie.id, person_id: akira.id, name: "director" });

    const [first] = await user.personInterests.add({ person_id: agnes.id });
    await user.personInterests.add("akira kurosawa");
    const left = await user.personInterests.remove(first.id);
    expect(left).toMatchObject([{ ...STORED, person_id: akira.id, person_name: "Akira Kurosawa" }]);
    expect(await user.personInterests.list()).toEqual(left);

    const coming = [{ released_on: inDays(3), movie: { title: "Ran" } }];
    const asGuest = (key) => guest.notifications.list({ user: gwen.id, key });
    expect(await user.notifications.list()).toMatchObject(coming);
    expect(await collect(user.notifications.all({ format: "theater" }))).toMatchObject(coming);
    const { feed_key } = await user.user.find();
    expect(await asGuest(feed_key)).toMatchObject(coming);
    const replaced = await user.user.replaceFeedKey();
    expect(await asGuest(replaced.feed_key)).toMatchObject(coming);
    await expect(asGuest(feed_key)).rejects.toMatchObject({ kind: "not_found" });
    expect(await user.user.update({ public: true })).toMatchObject({ login: "gwen", public: true });
    expect(await asGuest()).toMatchObject(coming);
  });

  test("a user signs up, logs in and out, changes the password and leaves", async () => {
    const { guest } = await start(version);
    const logIn = async (password) =>
      guest.with({ apiKey: (await guest.session.create({ login: "ida", password })).api_key });
    const { id } = await guest.users.create({ login: "ida", password: PASSWORD });
    const first = await logIn(PASSWORD);
    expect(await first.user.find()).toMatchObject({ id, login: "ida", public: false });
    await first.session.destroy();
    await expect(first.user.find()).rejects.toMatchObject({ kind: "unauthenticated" });

    const second = await logIn(PASSWORD);
    await second.user.update({ password: "another password", current_password: PASSWORD });
    const third = await logIn("another password");
    await third.user.destroy();
    await expect(logIn("another password")).rejects.toMatchObject({ kind: "unauthenticated" });
  });

  test("an administrator lists, promotes and removes users", async () => {
    const { gwen, admin } = await start(version);
    expect(await admin.users.find(gwen.id)).toMatchObject({ ...STORED, admin: false });
    expect(await admin.users.promote(gwen.id)).toMatchObject({ login: "gwen", admin: true });
    expect(await collect(admin.users.all({ limit: 1 }))).toHaveLength(2);
    await admin.users.destroy(gwen.id);
    expect(await admin.users.exists(gwen.id)).toBe(false);
    expect(await admin.users.list()).toMatchObject([{ login: "root" }]);
  });

  test("errors keep their kinds, fields and lists", async () => {
    const { site, guest, admin, user } = await start(version);
    await site.addMovie({ title: "Ran" });
    await expect(guest.interests.list()).rejects.toMatchObject({ kind: "unauthenticated" });
    await expect(user.users.list()).rejects.toMatchObject({ kind: "forbidden", status: 403 });
    await expect(guest.movies.find(99)).rejects.toMatchObject({ kind: "not_found", status: 404 });
    await expect(admin.movies.create({ title: " " })).rejects.toMatchObject({
      kind: "invalid",
      errors: [{ field: "title", code: "missing_field", message: "can't be blank" }],
    });

    const list = await user.interests.add("Ran");
    const refusal = await failureOf(user.interests.add("No Such Film"));
    expect(refusal).toBeInstanceOf((await sdkOf(version)).MovieListError);
    expect(refusal).toMatchObject({
      status: 422,
      list,
      errors: [{ field: "movie_title", code: "invalid" }],
      fullMessages: ["Movie title fits no movie"],
    });
  });
});

describe.each(VERSIONS.slice(1))("what came after 1.0, in the SDK of %s", (version) => {
  test("releases are chosen by region, day and movie, and have notes", async () => {
    const { site, guest, admin, user } = await start(version);
    const ran = await site.addMovie({ title: "Ran", on: inDays(-5) });
    await site.addMovie({ title: "Ikiru", on: inDays(40) });
    for (const region of ["DE", "US"])
      await admin.releases.create({
        movie_id: ran.id,
        released_on: inDays(3),
        region,
        note: "limited",
      });
    const german = { region: "DE", note: "limited" };

    expect(await guest.releases.list({ region: "DE", pick: "popular" })).toMatchObject([german]);
    const past = { from: inDays(-9), to: inDays(0), movie_id: ran.id };
    expect(await guest.releases.list(past)).toMatchObject([{ region: null, note: null }]);
    expect(await user.user.update({ region: "DE" })).toMatchObject({
      region: "DE",
      has_lookups: false,
      is_importing: false,
      email: null,
      email_confirmed: false,
      webhook_url: null,
    });
    await user.interests.add("Ran");
    expect(await user.notifications.list()).toMatchObject([
      { ...german, followed: { movie: true, people: [] } },
    ]);
  });

  test("suggestions, candidates, credits and images keep their fields", async () => {
    const { site, guest, admin, user } = await start(version);
    const dune = await site.addMovie({ title: "Dune", year: 1984 });
    await site.addMovie({ title: "Dune", year: 1984 });
    const david = await site.addPerson({ name: "David Lynch" });
    await site.addRole({ movie_id: dune.id, person_id: david.id, name: "director" });
    const film = { movie_id: dune.id, tmdb_id: null, title: "Dune", year: 1984, image_url: null };
    const candidates = expect.arrayContaining([expect.objectContaining(film)]);

    expect(await user.interests.suggest("dun")).toEqual(candidates);
    expect(await user.personInterests.suggest("lyn", { limit: 1 })).toMatchObject([
      { person_id: david.id, tmdb_id: null, name: "David Lynch", image_url: null },
    ]);
    await expect(user.interests.add("Dune")).rejects.toMatchObject({
      code: "ambiguous",
      candidates,
    });
    await expect(user.interests.add("Zardoz")).rejects.toMatchObject({ code: "no_match" });
    const report = { added: 0, pending: 0, ambiguous: [{ title: "Dune", candidates }] };
    expect(await user.interests.import("Name,Year\nDune,1984\n")).toMatchObject(report);
    expect(await user.interests.importReport()).toMatchObject(report);
    expect(await guest.people.roles(david.id).list()).toMatchObject([
      { name: "director", movie: { title: "Dune" } },
    ]);

    const image = new Blob([Buffer.from(ONE_PIXEL_PNG, "base64")]);
    for (const [resource, { id }] of [
      [admin.movies, dune],
      [admin.people, david],
    ])
      expect((await fetch((await resource.setImage(id, image)).image_url)).status).toBe(200);
  });

  test("the news tells of a moved date", async () => {
    const { site, admin, user } = await start(version);
    const ran = await site.addMovie({ title: "Ran", on: inDays(3) });
    await user.interests.add("Ran");
    const [{ id }] = await admin.movies.releases(ran.id).list();
    await admin.releases.update(id, { released_on: inDays(4) });
    await expect
      .poll(() => user.news.list())
      .toMatchObject([
        { id: expect.any(String), kind: "moved", was_on: inDays(3), release: { id } },
      ]);
  });
});

describe.each(VERSIONS.slice(2))("what came after 1.1, in the SDK of %s", (version) => {
  test("pages, matches and the overview carry each film's state and links", async () => {
    const { site, gwen, guest, admin } = await start(version);
    const links = { trailer_url: "https://video.test/ran", runtime: 162 };
    const ran = await admin.movies.create({ title: "Ran", ...links });
    const next = { released_on: inDays(3), url: "https://cinema.test/ran" };
    await admin.movies.releases(ran.id).create(next);
    await site.addMovie({ title: "Ikiru", on: inDays(4), format: "dvd" });
    for (const year of [1984, 2021]) await site.addMovie({ title: "Dune", year });
    const state = { kind: "coming", day: inDays(3), text: "In 3 days" };
    const lean = (await sdkOf(version)).createLeanClient({ site: site.url, apiKey: gwen.api_key });

    expect(await guest.releases.page({ limit: 1, state_on: inDays(0) })).toMatchObject({
      records: [{ ...next, state, movie: links }],
      hasNext: true,
      formats: expect.arrayContaining(["theater", "dvd"]),
    });
    expect(await lean.movies.matchAll(["ran", "Dune", "Zardoz"])).toMatchObject([
      { movie: { movie_id: ran.id }, next, state, ...links },
      { error: "ambiguous" },
      { error: "no_match" },
    ]);
    await lean.interests.add(await lean.movies.match("Ran"));
    expect(await lean.interests.overview({ details: true })).toMatchObject({
      user: { login: "gwen", has_alerts: false },
      server: { has_mail: false, allows_signup: true },
      interests: [{ movie_id: ran.id }],
      person_interests: [],
      films: [{ movie: { id: ran.id, ...links }, state, next, people: [] }],
      news: [],
    });
    expect(await guest.interests.overview()).toMatchObject({ user: null, interests: [] });
    expect(await guest.request(`/movies/${ran.id}.json`)).toMatchObject({ status: 200, body: ran });
  });

  test("providers and regions are listed, and a user's settings are saved", async () => {
    const { site, guest, user } = await start(version);
    const ran = await site.addMovie({ title: "Ran" });
    await (await withServices(site)).offer(ran, { DE: { stream: ["Netflix"] } });

    const offers = await guest.movies.providers(ran.id, { region: "DE" });
    expect(offers).toMatchObject({
      region: "DE",
      stream: [{ name: "Netflix" }],
      rent: [],
      buy: [],
    });
    expect(await guest.providers.list({ region: "DE" })).toEqual(offers.stream);
    expect(await guest.regions.list()).toContain("DE");
    const settings = {
      region: "DE",
      language: "de",
      time_zone: "Europe/Berlin",
      name: "Gwen",
      services: [offers.stream[0].id],
    };
    expect(await user.user.update(settings)).toMatchObject(settings);
  });

  test("a reminder sends the mail whose link confirms it", async () => {
    const { site, link } = await siteWithReminders();
    const guest = (await sdkOf(version)).createClient({ site: site.url });
    await guest.reminders.create({ email: ANN, movie_id: 2 });
    expect((await site.get(await link(1))).text).toContain("Ikiru");
  });
});
