import { chromium } from "playwright-core";
import { findBrowser } from "../../scripts/find-browser.mjs";

/** For each new window, Chromium would load two pages for its address bar and a spare renderer. */
export const COSTLY_FEATURES =
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess";

/** The global set-up of the browser tests. Chromium heeds only the last such flag, so ours extends Playwright's. */
export default async function setUp(project) {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error("These tests need Chromium. Run them with npm test.");
  const server = await chromium.launchServer({ executablePath, host: "127.0.0.1" });
  const flag = server.process().spawnargs.find((each) => each.startsWith("--disable-features="));
  await server.close();
  project.provide("disabledFeatures", `${flag},${COSTLY_FEATURES}`);
}
