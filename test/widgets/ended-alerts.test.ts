import { expect, test } from "vitest";
import { openManager } from "../support/manager.js";

test("the manager says that alerts have ended, and links to the account page", async () => {
  const { page } = await openManager();
  const link = page.getByRole("link", { name: "See why, and turn it on again" });
  await page.getByRole("link", { name: "Account and alerts" }).waitFor();
  expect(await link.count()).toBe(0);
  // The stubs send nothing, so none of their channels ever ends.
  await page.route(/\.json/, async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace(/(?<="has_ended_alerts":)false/, "true");
    await route.fulfill({ response, body });
  });
  await page.reload();
  expect(await link.getAttribute("href")).toContain("/account");
});
