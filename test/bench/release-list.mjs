import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { findBrowser } from "../../scripts/find-browser.mjs";
import { databaseOf, SMALL } from "./catalogue.mjs";
import { report } from "./figures.mjs";
import { serve } from "./processes.mjs";

/** Runs in the page. */
async function layoutShift() {
  await new Promise((resolve) => setTimeout(resolve, 500));
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "layout-shift", buffered: true });
  return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
}

export async function measureReleaseList() {
  const server = await serve(databaseOf(SMALL));
  const blog = createServer(({ url }, response) => {
    const tag = `<script src="${server.url}/releases.js" ${url === "/async" ? "async" : ""}></script>`;
    response
      .setHeader("Content-Type", "text/html")
      .end(`<!doctype html><h1>A blog</h1>${tag}<p>${"Text below. ".repeat(300)}`);
  }).listen(0, "127.0.0.1");
  await once(blog, "listening");
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ["--no-proxy-server"],
  });

  async function view(path) {
    const page = await browser.newPage();
    let requests = 0;
    // Late enough for the page to be painted first.
    await page.route(`${server.url}/**`, (route) => {
      requests++;
      setTimeout(() => route.continue(), 300);
    });
    await page.goto(`http://127.0.0.1:${blog.address().port}${path}`);
    await page.locator("#movielist-releases li").nth(19).waitFor();
    return { shift: await page.evaluate(layoutShift), requests };
  }

  try {
    const [plain, late] = [await view("/plain"), await view("/async")];
    report("requests for a release list", plain.requests, { most: 1 });
    report("layout shift from a plain tag", plain.shift, { most: 0 });
    report("layout shift from an async tag", late.shift);
  } finally {
    await Promise.all([browser.close(), server.stop()]);
    blog.close();
  }
}
