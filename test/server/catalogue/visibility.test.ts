import { expect, test } from "vitest";
import { follow, PEOPLE } from "../../../server/interests/interests.js";
import { inDays, startSite } from "../../support/site.js";

const BLOG = "https://blog.example";
const LISTS = [
  "/movies",
  "/movies.json",
  "/movies.xml",
  "/movies?query=secret",
  "/movies.json?query=secret+garden",
  "/movies.json?query=secret+gardn",
  "/movies.json?query=walled",
  "/?query=secret",
  "/people/1",
  "/people/1/roles.json",
];

async function siteWith(listing) {
  const site = await startSite();
  const [follower, stranger, admin] = [
    await site.addUser({ login: "gwen" }),
    await site.addUser({ login: "hal" }),
    await site.addUser({ login: "ida", admin: true }),
  ];
  const movie = await site.addMovie({
    title: "Secret Garden",
    description: "A walled place.",
    on: inDays(5),
  });
  const person = await site.addPerson({ name: "Agnieszka Holland" });
  await site.addRole({ movie_id: movie.id, person_id: person.id, name: "director" });
  const unlist = (db) => db.updateTable("movies").set({ listing }).execute();
  await site.database.write(unlist);
  await site.follow(follower, movie);
  const asking = async (user) => user && { key: user.api_key, headers: await site.cookieOf(user) };
  async function listsThatShow(text, user, paths = LISTS) {
    const answers = await Promise.all(
      paths.map(async (path) => site.get(path, await asking(user))),
    );
    expect(answers.map(({ status }) => status)).toEqual(paths.map(() => 200));
    return paths.filter((_, index) => answers[index].text.includes(text));
  }
  return { site, follower, stranger, admin, listsThatShow };
}

test.each(["followed", "hidden"])(
  "a %s film is listed only to its followers and to administrators",
  async (listing) => {
    const { site, follower, stranger, admin, listsThatShow } = await siteWith(listing);
    const shown = (user, paths) => listsThatShow("Secret Garden", user, paths);
    expect(await shown()).toEqual([]);
    expect(await shown(stranger, [...LISTS, "/user/movie_suggestions.json?query=secr"])).toEqual(
      [],
    );
    expect(await shown(follower)).toEqual(LISTS);
    expect(await shown(admin)).toEqual(LISTS);

    await site.database.write((db) => follow(db, PEOPLE, stranger.id, [1]));
    expect(await shown(stranger)).toEqual(LISTS);

    const open = ["/movies/1", "/movies/1.json", "/movies/match.json?query=secret+garden"];
    expect(await shown(undefined, open)).toEqual(open);
  },
);

test("no shared cache keeps a follower's list, and a bad key or a site's is no administrator's", async () => {
  const { site, follower, admin } = await siteWith("followed");
  const own = await site.get("/movies.json", { key: follower.api_key });
  expect(own.headers["cache-control"]).toBe("private, no-store");
  expect((await site.get("/movies.json", { key: "wrong" })).json).toEqual([]);
  const key = await site.addKey(admin.id, "site", BLOG);
  expect((await site.get("/movies.json", { key, headers: { Origin: BLOG } })).json).toEqual([]);
});

test("films that are left out leave no gap in a page of results", async () => {
  const { site } = await siteWith("followed");
  for (let part = 2; part < 30; part++) await site.addMovie({ title: `Secret Garden ${part}` });
  await site.database.write((db) =>
    db.updateTable("movies").set({ listing: "hidden" }).where("id", "<", 27).execute(),
  );
  const first = await site.get("/movies.json?query=secret&limit=2");
  const second = await site.get("/movies.json?query=secret&limit=2&page=2");
  expect([...first.json, ...second.json].map(({ id }) => id)).toEqual([27, 28, 29]);
  expect([!!first.headers.link, !!second.headers.link]).toEqual([true, false]);
});

test("a person who came in with such a film is listed as it is", async () => {
  const { site, follower, stranger, listsThatShow } = await siteWith("followed");
  const lists = ["/people", "/people.json", "/people.json?query=agn", "/?query=agn"];
  expect(await listsThatShow("Holland", stranger, lists)).toEqual(lists);
  await site.database.write((db) => db.updateTable("people").set({ popularity: 3 }).execute());
  expect(await listsThatShow("Holland", stranger, lists)).toEqual([]);
  expect(await listsThatShow("Holland", follower, lists)).toEqual(lists);
});
