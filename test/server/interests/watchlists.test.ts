import { expect, test } from "vitest";
import { startSite } from "../../support/site.js";

// The services' own layouts are in the contract suite, which the stubs pass too.

async function watchlistSite() {
  const site = await startSite();
  const films = [
    ["Dune", 1984],
    ["Dune", 2021],
    ["Crash", 2003],
    ["Crash", 2005],
    ["Fargo", 1996],
    ["Ran", 1985, "tt0089881"],
  ];
  for (const [title, year, imdb_id] of films) await site.addMovie({ title, year, imdb_id });
  const { api_key: key } = await site.addUser({ login: "gwen" });
  const upload = (body, type = "text/csv") =>
    site.post("/user/interests/import.json", { key, body, headers: { "Content-Type": type } });
  const followed = async () =>
    (await site.get("/user/interests.json", { key })).json.map(
      (each) => `${each.movie_title} ${each.movie_year}`,
    );
  return { ...site, key, upload, followed };
}

test("a row is matched by id, else by title and the nearest year, and the report names the rest", async () => {
  const site = await watchlistSite();
  const csv =
    "Const,Title,Year,Title Type\ntt0089881,Chaos,1985,Movie\n,Dune,2020,Movie\n,Dune,1990,Movie\n,Crash,2004,Movie\n,Fargo,2014,TV Series\n";
  expect((await site.upload(csv)).json).toEqual({
    added: 2,
    already_followed: 0,
    pending: 0,
    unknown: [{ title: "Dune", year: 1990 }],
    ambiguous: [
      {
        title: "Crash",
        year: 2004,
        candidates: [2003, 2005].map((year) => expect.objectContaining({ year })),
      },
    ],
    not_movies: [{ title: "Fargo", year: 2014 }],
    guessed: [{ title: "Dune", year: 2020, movie: expect.objectContaining({ year: 2021 }) }],
  });
  expect((await site.upload(csv)).json).toMatchObject({ added: 0, already_followed: 2 });
  expect(await site.followed()).toEqual(["Ran 1985", "Dune 2021"]);
});

test.each([
  "application/vnd.ms-excel",
  "application/json",
  "application/x-www-form-urlencoded",
  "multipart/form-data",
])("CSV is read though it is called %s", async (type) => {
  const site = await watchlistSite();
  expect((await site.upload("Name,Year\nFargo,1996\n", type)).json.added).toBe(1);
});

test("a file in a browser's form is unwrapped", async () => {
  const site = await watchlistSite();
  const body = new FormData();
  body.set("file", new Blob(["Name,Year\nFargo,1996\n"]), "watchlist.csv");
  await fetch(`${site.url}/user/interests/import.json`, {
    method: "POST",
    body,
    headers: { Authorization: `Bearer ${site.key}` },
  });
  expect(await site.followed()).toEqual(["Fargo 1996"]);
});

test("a file that is cut off adds nothing, and says where", async () => {
  const site = await watchlistSite();
  const { status, json } = await site.upload('Name,Year\nFargo,1996\n"Ran,19');
  expect([status, json.message, await site.followed()]).toEqual([
    422,
    expect.stringContaining("line 3"),
    [],
  ]);
});
