import { JSDOM } from "jsdom";
import { expect, test } from "vitest";
import { drawPoster } from "../../../server/demo/posters.js";
import { LIMITS } from "../../../server/limits/limits.js";
import { inDays, startSite } from "../../support/site.js";

/** Ran has two dates and a director. `save` sends a page's form as a browser does. */
async function editPage() {
  const site = await startSite();
  const headers = await site.cookieOf(await site.addUser({ login: "root", admin: true }));
  await site.addMovie({ title: "Ran", description: "A lord.\r\nHis realm.", on: inDays(1) });
  await site.addRelease({ movie_id: 1, released_on: inDays(2) });
  await site.addPerson({ name: "Akira Kurosawa" });
  await site.addRole({ movie_id: 1, person_id: 1, name: "director" });
  const open = (path = "/movies/1/edit") => site.get(path, { headers });
  async function save({ text }, values = {}) {
    const { window } = new JSDOM(text);
    const form = window.document.querySelector("form[enctype]");
    const data = new FormData();
    for (const [name, value] of new window.FormData(form))
      data.append(name, typeof value === "string" ? value : "");
    for (const [name, value] of Object.entries(values)) data.set(name, value);
    const encoded = new Response(data);
    return site.post(form.getAttribute("action"), {
      headers: { ...headers, "Content-Type": encoded.headers.get("Content-Type") },
      body: Buffer.from(await encoded.arrayBuffer()),
    });
  }
  const days = async () => (await site.rows("releases")).map(({ released_on }) => released_on);
  return { site, open, save, days };
}
const poster = (title) => new File([drawPoster(title)], "poster.png");
const marked = ({ text }) =>
  [...new JSDOM(text).window.document.querySelectorAll("[aria-invalid]")].map(({ name }) => name);

test("a title, a trailer, a date and a link are changed in one save", async () => {
  const { site, open, save } = await editPage();
  const [trailer_url, url] = ["https://example.com/trailer", "https://example.com/tickets"];
  const saved = await save(await open(), {
    title: "Chaos",
    trailer_url,
    "release_1[released_on]": inDays(5),
    "release_2[url]": url,
  });
  expect(saved.status).toBe(303);
  expect(await site.rows("movies")).toMatchObject([
    { title: "Chaos", trailer_url, description: "A lord.\r\nHis realm." },
  ]);
  expect(await site.rows("releases")).toMatchObject([{ released_on: inDays(5) }, { url }]);
});

test("two editors who change different fields both keep their changes", async () => {
  const { site, open, save } = await editPage();
  const mine = await open();
  await save(await open(), { year: "1985", "release_1[note]": "35mm", "role_1[name]": "writer" });
  await save(mine, { title: "Chaos", "release_1[region]": "JP", "role_1[person]": "Ishirō Honda" });
  expect(await site.rows("movies")).toMatchObject([{ title: "Chaos", year: 1985 }]);
  expect(await site.rows("releases")).toMatchObject([{ note: "35mm", region: "JP" }, {}]);
  expect(await site.rows("roles")).toMatchObject([{ name: "writer", person_id: 2 }]);
});

test("a conflict is only on fields that both changed, and resending replaces only those", async () => {
  const { site, open, save } = await editPage();
  const mine = await open();
  const theirs = { title: "Theirs", rating: "R", description: "New.", "release_2[note]": "70mm" };
  await save(await open(), { ...theirs, image: poster("Ran") });
  const typed = { title: "Mine", rating: "R", "release_2[note]": "35mm" };
  const mistaken = await save(mine, { ...typed, year: "x" });
  const refused = await save(mistaken, { year: "1985" });
  expect([mistaken.status, refused.status]).toEqual([422, 409]);
  expect(marked(refused)).toEqual(["title", "release_2[note]"]);
  expect(refused.text).toMatch(/“Theirs”.*value="Mine".*“70mm”/s);

  expect((await save(refused)).status).toBe(303);
  expect(await site.rows("movies")).toMatchObject([
    { title: "Mine", year: 1985, description: "New.", image_url: `${site.url}/images/1.png` },
  ]);
  expect(await site.rows("releases")).toMatchObject([{}, { note: "35mm" }]);
});

test("a poster does not replace one that its editor has not seen", async () => {
  const { open, save } = await editPage();
  const mine = await open();
  await save(await open(), { image: poster("Theirs") });
  const refused = await save(mine, { image: poster("Mine") });
  const resent = await save(refused, { image: poster("Mine") });
  expect([refused.status, resent.status]).toEqual([409, 303]);
});

test.each([
  ["takes the day that the next one leaves", [2, 3]],
  ["takes the day that the previous one leaves", [0, 1]],
  ["swaps days with another", [2, 1]],
])("a date %s", async (_, [first, second]) => {
  const { site, open, save, days } = await editPage();
  const moves = {
    "release_1[released_on]": inDays(first),
    "release_2[released_on]": inDays(second),
  };
  expect((await save(await open(), moves)).status).toBe(303);
  expect(await days()).toEqual([inDays(first), inDays(second)]);
  for (const table of ["releases", "news", "rejected_dates"])
    expect(new Set((await site.rows(table)).map(({ format }) => format))).toEqual(
      new Set(["theater"]),
    );
});

test("a date can't take a day that another keeps", async () => {
  const { open, save, days } = await editPage();
  const refused = await save(await open(), { "release_1[released_on]": inDays(2) });
  expect(marked(refused)).toEqual(["release_1[released_on]"]);
  expect(await days()).toEqual([inDays(1), inDays(2)]);
});

test.each([LIMITS.imageBytes + 1, 3 * LIMITS.uploadBytes])(
  "an image of %i bytes is refused, and the fields before and after it are kept",
  async (size) => {
    const { site, open, save, days } = await editPage();
    const image = new File([Buffer.alloc(size)], "large.png");
    const refused = await save(await open(), {
      title: "Chaos",
      image,
      "release_2[released_on]": inDays(7),
    });
    expect([refused.status, refused.text]).toEqual([413, expect.stringContaining("limit of 5 MB")]);
    await save(refused);
    expect(await site.rows("movies")).toMatchObject([{ title: "Chaos", image_url: null }]);
    expect(await days()).toEqual([inDays(1), inDays(7)]);
  },
);

test("a format that no release has is saved only once it is confirmed", async () => {
  const { site, open, save } = await editPage();
  const refused = await save(await open(), { "release_1[format]": "Theatre" });
  expect(marked(refused)).toEqual(["release_1[format]"]);
  expect(refused.text).toContain("Add “theatre” as a new format");
  const ticked = { "release_1[new_format]": "theatre" };
  expect((await save(refused, { ...ticked, "release_1[format]": "imax" })).status).toBe(422);
  await save(refused, ticked);
  await save(await open(), { "release_2[format]": "theatre" });
  expect(await site.rows("releases")).toMatchObject([{ format: "theatre" }, { format: "theatre" }]);
});
