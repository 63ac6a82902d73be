import puppeteer from "puppeteer-core";
import { COSTLY_FEATURES } from "../shared-chromium.js";

const LAUNCH = {
  chrome: {
    args: [
      "--no-sandbox",
      "--disable-gpu",
      "--no-proxy-server",
      `--disable-features=BackForwardCache,${COSTLY_FEATURES}`,
    ],
  },
  firefox: {
    extraPrefsFirefox: {
      // Loopback skips a proxy, so Firefox's own calls home end at this closed port.
      "network.proxy.type": 1,
      "network.proxy.http": "127.0.0.1",
      "network.proxy.http_port": 1,
      "network.proxy.ssl": "127.0.0.1",
      "network.proxy.ssl_port": 1,
      "network.trr.mode": 5,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "browser.sessionhistory.max_total_viewers": 0,
    },
  },
};

export async function startPuppeteer(name, executablePath) {
  const defaultViewport = { width: 900, height: 700 };
  const browser = await puppeteer.launch({
    browser: name,
    executablePath,
    defaultViewport,
    ...LAUNCH[name],
  });
  let [first] = await browser.pages();
  let page = first;
  let known = [first];
  return {
    async newTab() {
      const old = await browser.pages();
      first = page = await browser.newPage();
      known = [...old, first];
      await Promise.allSettled(old.map((each) => each.close()));
    },
    go: (url) => page.goto(url),
    evaluate: (source) => page.evaluate(source),
    clickAt: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot(),
    async toPopup() {
      page = (await browser.pages()).find((each) => !known.includes(each)) ?? first;
      return page !== first;
    },
    async toTab() {
      page = first;
      await page.bringToFront();
    },
    close: () => browser.close(),
  };
}
