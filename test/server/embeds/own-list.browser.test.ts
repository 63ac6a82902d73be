import { expect, test } from "vitest";
import {
  buttonIn,
  expectAccessible,
  expectShown,
  expectText,
  htmlPage,
  openTab,
  startHost,
} from "../../support/browser.js";
import { expectTitles, startListSite } from "../../support/film-list.js";
import { inDays } from "../../support/site.js";

async function openEmbed(query) {
  const list = await startListSite();
  const page = await openTab();
  const snippet = () => page.getByLabel("Snippet").inputValue();
  return { ...list, page, snippet, go: () => page.goto(`${list.site.url}/embed?${query}`) };
}

test("a blogger pastes titles, settles the unclear one, and gets a snippet that is pinned by id", async () => {
  const { page, site, snippet, go } = await openEmbed("");
  await go();
  await page.getByLabel("Widget", { exact: true }).selectOption("My own list");
  await page.getByLabel("Your films").fill("1. Harbour\n2. Dune\n\n3. <Zardoz>\ntt0113277");
  await buttonIn(page, "Find these films").click();
  await expectText(page.locator("#film-questions"), "No film fits “<Zardoz>”");
  await page.getByLabel("Dune (2021)").check();
  await expect.poll(snippet).toContain(`<li><a href="${site.url}/movies/5">Dune (2021)</a></li>`);
  expect(await snippet()).toContain('<a href="https://www.themoviedb.org/movie/10">Harbour (2090)');
  await expectAccessible(page);

  // A line above it, and a reload, keep the answer.
  await page.getByLabel("Your films").fill("Ran\nHarbour\nDune\n<Zardoz>\ntt0113277");
  await buttonIn(page, "Find these films").click();
  await expect.poll(snippet).toContain(">Ran</a>");
  await page.reload();
  const titles = ["Ran", "Harbour", "Dune", "<Zardoz>", "Heat"];
  await expectTitles(page, titles);
  const post = await snippet();

  await page.getByLabel("Where is your page?").selectOption("WordPress, or a blog like it");
  await expect.poll(snippet).toMatch(/^http.*\/releases\?.*movie=.*movies%2F5/);
  await page.goto(await startHost({ "/": htmlPage(post) }));
  await expectTitles(page, titles);
  await expectShown(buttonIn(page, "Follow Dune"));
  expect(page.problems).toEqual([]);
});

test("a Letterboxd list is added to the typed films, and another file is refused", async () => {
  const { page, go, snippet } = await openEmbed("widget=own&films=Ran");
  await go();
  const upload = (text) =>
    page
      .getByLabel("Letterboxd")
      .setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await upload("PK\x03\x04\0\0");
  await expectText(page.getByRole("alert"), "No films were found in this file.");
  const filler = Array.from({ length: 900 }, (_, n) => `${n + 3},Narnia,,https://boxd.it/c,`);
  await upload(
    [
      "Letterboxd list export v7",
      "Date,Name,Tags,URL,Description",
      "2026-01-01,Mine,,https://boxd.it/a,",
      "",
      "Position,Name,Year,URL,Description",
      "1,Dune,1984,https://boxd.it/a,",
      "2,Heat,1995,https://boxd.it/b,",
      ...filler,
    ].join("\r\n"),
  );
  await expect.poll(snippet).toMatch(/>Ran<.*>Dune \(1984\)<.*>Heat \(1995\)</s);
  expect((await snippet()).match(/<li>/g)).toHaveLength(4);
  await expectText(page.locator("#film-questions"), "The list is full at line 50");
});

test("a site with page transitions gets the element", async () => {
  const { page, go, snippet } = await openEmbed("where=app&look=plain&limit=3");
  await go();
  expect(await snippet()).toMatch(
    /list\.js.*<movielist-releases .*look="card" limit="3" pick="popular"/s,
  );
  await expectTitles(page, ["Ran"]);
});

test("a format with nothing in the next 30 days shows its soonest films", async () => {
  const { page, site, go } = await openEmbed("");
  await site.addMovie({ title: "On Disc", on: inDays(70), format: "dvd" });
  await go();
  await page.getByLabel("Format", { exact: true }).selectOption("dvd");
  await expectText(page.locator("#preview"), "On Disc");
  expect(await page.getByLabel("Which films").inputValue()).toBe("soonest");
});

test("the release browser's preview leaves the snippet within reach", async () => {
  const { page, site, go } = await openEmbed("widget=browser");
  for (let day = 1; day <= 45; day++)
    await site.addMovie({ title: `Film ${day}`, on: inDays(day) });
  await go();
  await expectShown(page.getByRole("link", { name: "Film 15" }));
  expect((await page.locator("#preview").boundingBox()).height).toBeLessThanOrEqual(480);
});
