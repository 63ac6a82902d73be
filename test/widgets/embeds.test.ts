import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { drawPoster } from "../../server/demo/posters.js";
import { expectAccessible, expectText, htmlPage, openTab, startHost } from "../support/browser.js";
import { movielist } from "../support/command.js";
import { scratchFolder } from "../support/files.js";
import { useFont, WIDE_FONT } from "../support/fonts.js";
import { gate, send } from "../support/http.js";
import { inDays, startSite } from "../support/site.js";

async function siteWithFilms(count) {
  const site = await startSite();
  for (let n = 1; n <= count; n++) await site.addMovie({ title: `Film ${n}`, on: inDays(n) });
  return site;
}

test("a sandboxed frame tells its height with the host's secret, and hands its links over", async () => {
  const site = await siteWithFilms(4);
  const { height } = (await site.get(`/oembed.json?url=${site.url}/releases`)).json;
  const page = await openTab();
  await page.goto(
    await startHost({
      "/": htmlPage(`<script>heard = []; onmessage = ({ data }) => data.secret && heard.push(data)</script>
      <iframe sandbox="allow-scripts" width="400" height="600" src="${site.url}/releases/frame#?secret=abc123"></iframe>`),
    }),
  );
  await expect
    .poll(() => page.evaluate("heard.at(-1)"))
    .toEqual({ message: "height", value: height, secret: "abc123" });
  await page.frameLocator("iframe").getByText("Film 2").click();
  await expect
    .poll(() => page.evaluate("heard.at(-1)"))
    .toEqual({ message: "link", value: `${site.url}/movies/2`, secret: "abc123" });
});

test.each(["light", "dark"])(
  "the %s frame and page pass axe, and show without JavaScript",
  async (theme) => {
    const site = await siteWithFilms(2);
    const [page, plain] = [await openTab(), await openTab({ javaScriptEnabled: false })];
    for (const path of ["/releases", "/releases/frame"]) {
      await plain.goto(`${site.url}${path}?theme=${theme}`);
      await expectText(plain.locator("li"), "Film 2");
      await page.goto(plain.url());
      expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe(
        theme === "dark" ? "rgb(24, 22, 20)" : "rgb(253, 251, 247)",
      );
      await expectAccessible(page);
    }
  },
);

test.each(["", 'data-order="asc"'])(
  "links and posters belong to their rows, and nothing moves when the images load: %s",
  async (order) => {
    const site = await startSite();
    const images = gate();
    const host = await startHost({
      "/": {
        body: htmlPage(
          `<script src="${site.url}/releases.js?show=links,posters" ${order}></script><p>After</p>`,
        ),
        headers: {
          "Content-Security-Policy": `default-src 'none'; script-src ${site.url}; img-src *`,
        },
      },
      "/ran.png": (outgoing) => images.opened.then(() => outgoing.end(drawPoster("Ran"))),
    });
    await site.addMovie({ title: "Ran", image_url: `${host}/ran.png`, on: inDays(1) });
    await site.addMovie({ title: "Ikiru", on: inDays(2) });
    const page = await openTab();
    await page.goto(host, { waitUntil: "domcontentloaded" });
    const before = await page.getByText("After").boundingBox();
    images.open();
    await expect
      .poll(() =>
        page.locator("li:has(img)").evaluate((row) => row.querySelector("img").naturalWidth),
      )
      .toBe(240);
    expect(await page.getByText("After").boundingBox()).toEqual(before);
    expect(await page.locator("li:has(img) a").evaluate(({ href, text }) => [href, text])).toEqual([
      `${site.url}/movies/1`,
      "Ran",
    ]);
    expect(page.problems).toEqual([]);
  },
);

test("a published script works from a plain file server, and moves on as the days pass", async () => {
  const site = await siteWithFilms(6);
  const folder = scratchFolder();
  await movielist(["publish", folder, "--db", site.path, "--limit", "2"]);
  const host = await startHost({
    "/": htmlPage('<script src="/releases.js" data-order="asc"></script>'),
    "/releases.js": readFileSync(join(folder, "releases.js")),
  });
  const page = await openTab();
  const titles = () =>
    page
      .goto(host)
      .then(() => page.locator("li").allTextContents())
      .then((rows) => rows.map((row) => row.slice(-6)));
  expect(await titles()).toEqual(["Film 1", "Film 2"]);
  await page.clock.setFixedTime(new Date(`${inDays(4)}T23:30`));
  expect(await titles()).toEqual(["Film 4", "Film 5"]);
});

test("in the image, no day and no title of any script runs into the next column, even in a wide font", async () => {
  const site = await startSite();
  for (const title of ["W", "Dr. Strangelove ", "千と千尋の神隠し", "Сталкер ", "وجدة ", "🎬"])
    await site.addMovie({ title: title.repeat(Math.ceil(90 / title.length)), on: inDays(1) });
  const page = await openTab();
  await page.setContent((await send(`${site.url}/releases.svg`)).text);
  await useFont(page, WIDE_FONT);
  const titles = await page.locator("text[clip-path]").evaluateAll((all) =>
    all.map((each) => {
      const { x, width } = each.getBBox();
      const day = each.previousElementSibling.getBBox();
      return [
        each.textContent.includes("…"),
        day.x + day.width + 6 <= x,
        x + width + 6 <= each.nextElementSibling.getBBox().x,
      ];
    }),
  );
  expect(titles).toEqual(Array(6).fill([true, true, true]));
});
