import { expect, test } from "vitest";
import { buttonIn, expectAccessible, expectText, focused } from "../support/browser.js";
import { expectFollowed, openManager } from "../support/manager.js";

test("an import's guesses are listed, and each can be undone and followed again", async () => {
  const { page } = await openManager({
    seed: (state) => state.addTmdbMovie({ tmdb_id: 7, title: "Ninth Lantern", year: 1972 }),
  });
  await page.setViewportSize({ width: 375, height: 800 });
  await buttonIn(page, "Import a watchlist").click();
  const rows = ["Amélie,2001,", "Rashomon,1951,", "The Ninth Lantern,1972,", "Dune,1984,yes"];
  const buffer = Buffer.from(["Title,Year,Watched", ...rows].join("\n"));
  await page
    .getByLabel("Letterboxd")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });

  const panel = page.locator("#import");
  await expectText(panel, "Not an exact match, please check: 2");
  await expectText(panel, "Your file says “Rashomon (1951)”.");
  await expectText(panel, "Ticked as seen, so not added: 1");
  await expectFollowed(page, ["Amélie", "Rashomon", "Ninth Lantern"]);
  await expectAccessible(page);

  await buttonIn(panel, "Undo following Ninth Lantern").click();
  await expectFollowed(page, ["Amélie", "Rashomon"]);
  expect(await focused(page)).toBe("Follow Ninth Lantern");
  await page.keyboard.press("Enter");
  await expectFollowed(page, ["Amélie", "Rashomon", "Ninth Lantern"]);
});
