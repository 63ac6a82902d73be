import { chromium } from "playwright-core";
import { findBrowser } from "../../scripts/find-browser.mjs";

/** For each new window, Chromium would load pages for its toolbar and start a spare renderer. */
export const COSTLY_FEATURES =
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI,SpareRendererForSitePerProcess";

const ARGS = [
  "--disable-gpu",
  "--disable-quic",
  // Fewer processes for each tab. Pages can't tell the difference.
  "--disable-site-isolation-trials",
  "--in-process-gpu",
  "--test-third-party-cookie-phaseout",
  // Names under .test lead to loopback, and no other name resolves.
  "--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
  "--no-proxy-server",
];

/** The global set-up of the browser tests. They share two browsers, and each test gets a new profile. */
export default async function setUp(project) {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error("These tests need Chromium. Run them with npm test.");
  const launch = (options) =>
    chromium.launchServer({ executablePath, host: "127.0.0.1", ...options });
  // Chromium heeds only the last --disable-features, so ours has to repeat Playwright's.
  const probe = await launch();
  const flag = probe.process().spawnargs.find((each) => each.startsWith("--disable-features="));
  await probe.close();

  const args = [...ARGS, `${flag},${COSTLY_FEATURES}`];
  const usual = await launch({ args });
  const withCache = await launch({ args, ignoreDefaultArgs: ["--disable-back-forward-cache"] });
  project.provide("chromium", {
    usual: usual.wsEndpoint(),
    withBackForwardCache: withCache.wsEndpoint(),
  });
  return async () => void (await Promise.all([usual.close(), withCache.close()]));
}
