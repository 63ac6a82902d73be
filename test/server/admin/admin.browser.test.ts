import { expect, test } from "vitest";
import { drawPoster } from "../../../server/demo/posters.js";
import {
  buttonIn,
  expectAccessible,
  expectShown,
  expectText,
  htmlPage,
  openTab,
  startHost,
  typePassword,
} from "../../support/browser.js";
import { serveProcess } from "../../support/command.js";
import { newLocation } from "../../support/databases.js";
import { send } from "../../support/http.js";
import { inDays, startSite } from "../../support/site.js";
import { xlsx } from "../../support/xlsx.js";

const fileOf = (name, buffer) => ({ name, buffer, mimeType: "application/octet-stream" });
const PHONE = { viewport: { width: 320, height: 640 } };

test("from an empty database, with no script and no shell, to a programme in another site's widgets", async () => {
  const server = await serveProcess(await newLocation());
  const [link] = await server.printed(/http\S+setup\S+/);
  const page = await openTab({ ...PHONE, javaScriptEnabled: false });
  await page.goto(link);
  await typePassword(page, "root", { button: "Create the account" });
  await expectText(page.locator("main"), "The catalogue is empty.");
  expect((await send(link)).status).toBe(404);

  const programme = [
    ["Werk", "Wann"],
    ["Ran (35mm)", new Date(inDays(3))],
    ["Ikiru", "soon"],
  ];
  await page.getByLabel("File").setInputFiles(fileOf("spring.xlsx", xlsx(programme)));
  await buttonIn(page, "Upload").click();
  await expectText(page.getByRole("alert"), '"Werk", "Wann"');
  await page.getByLabel("Title", { exact: true }).selectOption("Werk");
  await page.getByLabel("Date", { exact: true }).selectOption("Wann");
  await buttonIn(page, "Check again").click();
  await expectText(page.locator("li"), 'Line 3: Released on "soon" is not a date');
  expect((await send(`${server.url}/movies.json`)).json).toEqual([]);
  await page.getByLabel("Skip the bad rows").check();
  await buttonIn(page, "Apply").click();
  await expectText(page.getByRole("status"), "The file is imported.");
  expect(await page.locator("progress").count()).toBeGreaterThan(0);

  await page.goto(`${server.url}/movies/new`);
  await page.getByLabel("Title").fill("Dreams");
  await page.getByLabel("Year").fill("199");
  await buttonIn(page, "Save").click();
  expect([
    await page.getByLabel("Title").inputValue(),
    await page.getByLabel("Year").getAttribute("aria-invalid"),
  ]).toEqual(["Dreams", "true"]);
  await page.getByLabel("Year").fill("1990");
  await page.getByLabel("Poster").setInputFiles(fileOf("poster.gif", drawPoster("Dreams")));
  await buttonIn(page, "Save").click();
  await page.getByLabel("Date").fill(inDays(5));
  await buttonIn(page, "Add release").click();
  await expectShown(buttonIn(page, "Update"));

  const visitor = await openTab();
  const tags = `<script src="${server.url}/releases.js" data-show-format></script><script src="${server.url}/widgets/release-browser.js"></script><movielist-browser></movielist-browser>`;
  await visitor.goto(await startHost({ "/": htmlPage(tags) }, "blog.test"));
  await expectText(visitor.locator("ol"), "Ran (theater, 35mm)");
  await expectText(visitor.locator('[part="title"]'), "Dreams");
  await expect
    .poll(() => visitor.locator("img").evaluate(({ naturalWidth }) => naturalWidth))
    .toBe(240);
});

test("each of the administrator's pages is accessible and fits a phone", async () => {
  const site = await startSite();
  await site.addUser({ login: "root", admin: true });
  for (const title of ["Ran", "ran"]) await site.addMovie({ title, on: inDays(2) });
  // A file moves only a date that came from a file.
  await site.database.write((db) => db.updateTable("releases").set({ file_group: 0 }).execute());
  await site.addPerson({ name: "Akira Kurosawa" });
  await site.addRole({ movie_id: 1, person_id: 1, name: "director" });
  const page = await openTab(PHONE);
  await page.goto(`${site.url}/admin`);
  await typePassword(page, "root");
  await page
    .getByLabel("File")
    .setInputFiles(fileOf("a.csv", Buffer.from(`title,release date\nRan,${inDays(9)}\n,`)));
  await buttonIn(page, "Upload").click();
  await expectText(page.locator("li"), "“Add a changed date beside the stored one” keeps both");
  const paths =
    "admin admin/imports/1 movies movies/new movies/1/edit movies/1/delete movies/1/merge movies/1/merge?into=2 " +
    "movies/1/releases/1/delete people people/new people/1/edit people/1/merge users users/1/delete";
  for (const path of paths.split(" ")) {
    expect((await page.goto(`${site.url}/${path}`)).status(), path).toBe(200);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(320);
  }
});

async function adminPage(options) {
  const site = await startSite();
  await site.addUser({ login: "root", admin: true });
  const movie = await site.addMovie({ title: "Ran", year: 1985, on: inDays(2) });
  const page = await openTab({ javaScriptEnabled: false, ...options });
  await page.goto(`${site.url}/admin`);
  await typePassword(page, "root");
  return { site, page, movie };
}

test("no button on a movie's page throws away what was typed elsewhere on it", async () => {
  const { site, page } = await adminPage();
  await page.goto(`${site.url}/movies/1/edit`);
  const description = page.getByLabel("Description");
  await description.fill("A lord divides his realm.");
  await page.getByLabel("Date").first().fill(inDays(4));
  await page.getByLabel("Country").first().fill("Great");
  await page.getByLabel("Person").fill("Akira Kurosawa");
  await page.getByLabel("Role", { exact: true }).fill("director");
  await buttonIn(page, "Update").click();
  expect(await page.locator("[aria-invalid]").getAttribute("name")).toBe("release_1[region]");
  expect(await description.inputValue()).toBe("A lord divides his realm.");

  await page.getByLabel("Country").first().fill("GB");
  await buttonIn(page, "Update").click();
  expect(await site.rows("movies")).toMatchObject([{ description: "A lord divides his realm." }]);
  expect(await site.rows("releases")).toMatchObject([{ released_on: inDays(4), region: "GB" }]);
  expect(await site.rows("roles")).toMatchObject([{ name: "director" }]);

  for (const button of ["Hide", "Remove…"]) {
    await description.fill(`Before ${button}`);
    await buttonIn(page, button).first().click();
    expect(await site.rows("movies")).toMatchObject([
      { description: `Before ${button}`, listing: "hidden" },
    ]);
  }
  await expectText(page.locator("h1"), "from Ran?");
});

test("a row that was left alone keeps another editor's change, and a changed one asks first", async () => {
  const { site, page } = await adminPage();
  const other = await page.context().newPage();
  async function openBothAndMove(day) {
    for (const each of [page, other]) await each.goto(`${site.url}/movies/1/edit`);
    await other.getByLabel("Date").first().fill(day);
    await buttonIn(other, "Update").click();
  }
  await openBothAndMove(inDays(5));
  await page.getByLabel("Description").fill("A lord.\nHis realm.");
  await buttonIn(page, "Save").click();
  expect(await site.rows("movies")).toMatchObject([{ description: "A lord.\nHis realm." }]);
  await expectText(page.getByRole("status"), "Saved.");
  expect(await site.rows("releases")).toMatchObject([{ released_on: inDays(5) }]);

  await openBothAndMove(inDays(6));
  await page.getByLabel("Date").first().fill(inDays(7));
  await buttonIn(page, "Update").click();
  await expectText(page.getByRole("alert"), inDays(6));
  await buttonIn(page, "Update").click();
  expect(await site.rows("releases")).toMatchObject([{ released_on: inDays(7) }]);
});

test("an upload's preview shows its rows and the columns that it drops, and folds the choices", async () => {
  const { page } = await adminPage();
  const file = `Title,Date,Hall,Price\nran (35mm),2031-01-09,A,9\nIkiru (1952),,B,9\n`;
  await page.getByLabel("File").setInputFiles(fileOf("a.csv", Buffer.from(file)));
  await buttonIn(page, "Upload").click();
  await expectText(page.locator("main"), "These columns are not imported: “Hall”, “Price”.");
  expect(await page.locator("tbody tr").allInnerTexts()).toEqual([
    expect.stringMatching(/^Ran \(1985\)\s+Line 2, a known movie\s+.*2031, new\s+In cinemas, 35mm/),
    expect.stringMatching(/^Ikiru \(1952\)\s+Line 3, a new movie\s+None/),
  ]);
  expect(await page.getByLabel("Title", { exact: true }).isVisible()).toBe(false);
  expect(await page.locator("main").textContent()).not.toContain("--");
});

test("a JPEG, a PNG and a WebP lose their metadata and nothing else", async () => {
  const site = await startSite();
  const { api_key: key } = await site.addUser({ login: "root", admin: true });
  await site.addMovie({ title: "Ran" });
  const page = await openTab();
  const drawn = (type) =>
    page
      .evaluate(
        (type) =>
          Object.assign(document.createElement("canvas"), { width: 30, height: 20 }).toDataURL(
            type,
          ),
        type,
      )
      .then((url) => Buffer.from(url.split(",")[1], "base64"));
  const secret = Buffer.from("GPS 48.85N 2.35E");
  // Its one tag turns the picture by a quarter.
  const exif = Buffer.concat([
    Buffer.from("ffe1003245786966000049492a0008000000010012010300010000000600000000000000", "hex"),
    secret,
  ]);
  const [jpeg, png, webp] = [
    await drawn("image/jpeg"),
    await drawn("image/png"),
    await drawn("image/webp"),
  ];
  const tagged = Buffer.concat([webp, Buffer.from("EXIF\x10\0\0\0"), secret]);
  tagged.writeUInt32LE(tagged.length - 8, 4);
  for (const [body, type, width] of [
    [Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2), secret]), "image/jpeg", 20],
    [
      Buffer.concat([
        png.subarray(0, 33),
        Buffer.from("\0\0\0\x10eXIf"),
        secret,
        Buffer.alloc(4),
        png.subarray(33),
      ]),
      "image/png",
      30,
    ],
    [tagged, "image/webp", 30],
  ]) {
    const { image_url } = (await site.post("/movies/1/image.json", { key, body })).json;
    const { bytes, headers } = await send(image_url);
    expect([
      bytes.includes("GPS"),
      headers["content-type"],
      headers["content-security-policy"],
    ]).toEqual([false, type, "default-src 'none'; sandbox"]);
    await page.setContent(`<img src="data:${type};base64,${bytes.toString("base64")}">`);
    expect(await page.locator("img").evaluate(({ naturalWidth }) => naturalWidth)).toBe(width);
  }
  for (const body of ["<svg onload=alert(1)>", jpeg.subarray(0, 200), png.subarray(0, 40)]) {
    expect((await site.post("/movies/1/image.json", { key, body })).status).toBe(422);
  }
  expect(await site.rows("images")).toHaveLength(1);
});
