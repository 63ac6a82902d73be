import { expect, test } from "vitest";
import { buttonIn, expectAccessible, expectShown, openTab } from "../../support/browser.js";
import { startSite } from "../../support/site.js";

test("the settings form works, and any accent is readable in both themes", async () => {
  const site = await startSite();
  const admin = await site.addUser({ login: "root", admin: true });
  const page = await openTab();
  const value = await site.addKey(admin.id, "cookie");
  await page.context().addCookies([{ name: "movielist_session", value, url: site.url }]);
  const colorOfName = () =>
    page.getByRole("link", { name: "Kino" }).evaluate((link) => getComputedStyle(link).color);
  for (const [accent, readableIn, asChosen] of [
    ["#ffff00", "dark", "rgb(255, 255, 0)"],
    ["#000080", "light", "rgb(0, 0, 128)"],
  ]) {
    await page.goto(`${site.url}/admin/settings`);
    await page.getByLabel("Name").fill("Kino");
    await page.getByLabel("Accent colour").fill(accent);
    await buttonIn(page, "Save").click();
    await expectShown(page.getByRole("status"));
    await page.waitForLoadState();
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      expect((await colorOfName()) === asChosen).toBe(colorScheme === readableIn);
      await expectAccessible(page);
    }
  }
  expect(page.problems).toEqual([]);
});
