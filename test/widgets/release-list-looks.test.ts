import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { shadesOf } from "../../protocol/release-list/accent.js";
import { LOOKS } from "../../protocol/release-list/looks.js";
import { drawPoster } from "../../server/demo/posters.js";
import { expectAccessible, expectGone, htmlPage, openTab, startHost } from "../support/browser.js";
import { movielist } from "../support/command.js";
import { ENGINES, startEngine } from "../support/engines/index.js";
import { scratchFolder } from "../support/files.js";
import { variants } from "../support/full-run.js";
import {
  FIRST_LOOK,
  HOSTS,
  LOOK_HOSTS,
  listsOn,
  plain,
  serveHostPage,
  withPolicy,
} from "../support/host-pages.js";
import { gate } from "../support/http.js";
import { inDays, startSite } from "../support/site.js";
import { startStubSite } from "../support/stub-site.js";

const LONG = "Dr. Strangelove or: How I Learned to Stop Worrying and Love the Bomb";
const PHONE = { viewport: { width: 375, height: 800 } };

/** Films from TMDB: with a poster that waits for `images`, with a broken one, and with none. */
async function startFilms() {
  const { url, state } = await startStubSite();
  const images = gate();
  const posters = await startHost({
    "/0.png": (outgoing) => images.opened.then(() => outgoing.end(drawPoster("Ran"))),
    "/1.png": (outgoing) => images.opened.then(() => outgoing.writeHead(404).end()),
  });
  for (const [index, title] of [LONG, "W".repeat(80), "جدایی نادر از سیمین"].entries()) {
    const image_url = index < 2 ? `${posters}/${index}.png` : null;
    const { id } = state.addMovie({ title, image_url, source: "tmdb" });
    state.addRelease({ movie_id: id, released_on: inDays(index + 1) });
  }
  const tag = (query) => plain(`${url}/releases.js?${query}`);
  return { url, images, tag };
}

const styleOf = (selector, name) =>
  `getComputedStyle(document.querySelector("${selector}")).${name}`;

/** As red, green and blue, however the engine writes it. */
const STATE_COLOR = `(() => {
  const pen = document.createElement("canvas").getContext("2d");
  pen.fillStyle = ${styleOf(".movielist-state", "color")};
  pen.fillRect(0, 0, 1, 1);
  return pen.getImageData(0, 0, 1, 1).data.slice(0, 3).join();
})()`;

for (const engine of ENGINES) {
  describe.skipIf(!engine.found && process.env.CI !== "true")(engine.name, () => {
    let tab = null;
    beforeAll(async () => {
      tab = await startEngine(engine);
    });
    beforeEach(() => tab.newTab());
    afterAll(() => tab?.close());

    test.each(variants(LOOK_HOSTS))(
      "a look appears once at its tag, with its styles: %s",
      async (name) => {
        await tab.go(await serveHostPage(HOSTS[name], "?look=posters"));
        await expect.poll(() => listsOn(tab)).toEqual([FIRST_LOOK]);
        expect(await tab.evaluate(styleOf("ol", "display"))).toBe("grid");
      },
    );

    test("modules whose addresses differ only in their query each get their own list", async () => {
      const { url, images } = await startFilms();
      images.open();
      const tags = ["?look=posters", "", "?look=card"].map(
        (query) => `<script type="module" src="${url}/releases.js${query}"></script>`,
      );
      await tab.go(await startHost({ "/": htmlPage(tags.join("")) }));
      const looks = `[...document.body.children].map((each) => each.dataset.look ?? each.localName).join()`;
      await expect.poll(() => tab.evaluate(looks)).toBe("script,posters,script,ol,script,card");
    });

    test("the accent is the page's, else the address's, made readable, else the text's", async () => {
      const { tag, images } = await startFilms();
      images.open();
      async function colorWith(style, query) {
        const body = `<div style="${style}">${tag(`look=card&${query}`)}</div>`;
        await tab.go(await startHost({ "/": htmlPage(body) }));
        return tab.evaluate(STATE_COLOR);
      }
      expect(await colorWith("color:#123", "")).toBe("17,34,51");
      expect(await colorWith("color:#123", "accent=b4381f")).toBe("180,56,31");
      expect(await colorWith("color:#eee", "accent=b4381f")).toBe(
        [...Buffer.from(shadesOf("#b4381f").dark.slice(1), "hex")].join(),
      );
      expect(await colorWith("--movielist-accent:#060", "accent=b4381f")).toBe("0,102,0");
    });
  });
}

describe.each(LOOKS)("look=%s", (look) => {
  test("under a strict policy it is written in place, costs one request, and nothing moves", async () => {
    const { url, images, tag } = await startFilms();
    const policy = `default-src 'none'; script-src ${url}; img-src *; require-trusted-types-for 'script'`;
    const body = htmlPage(`${tag(`look=${look}&accent=b4381f`)}<p>After</p>`);
    const page = await openTab(PHONE);
    const scripts = [];
    page.on("request", (sent) => sent.url().startsWith(url) && scripts.push(sent.url()));
    await page.goto(await startHost({ "/": withPolicy(body, policy) }), {
      waitUntil: "domcontentloaded",
    });
    const before = await page.getByText("After").boundingBox();
    images.open();
    await expect
      .poll(() => page.evaluate("[...document.images].map((image) => image.naturalWidth)"))
      .toEqual([240]);
    expect(await page.getByText("After").boundingBox()).toEqual(before);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(375);
    expect(await page.getByText("Data from TMDB").getAttribute("href")).toBe(`${url}/credits`);
    expect(scripts).toHaveLength(1);
    expect(page.problems).toEqual([]);
  });

  test.each([
    ["light", "ltr", ""],
    ["dark", "rtl", "body { color: #eee; background: #17151a }"],
  ])(
    "on a %s page that runs %s, it passes axe and has a Tab for each film",
    async (_, dir, css) => {
      const { images, tag } = await startFilms();
      images.open();
      const lists = tag(`look=${look}&accent=ffcc00`) + tag(`look=${look}&format=vhs&language=de`);
      const body = `<main dir="${dir}"><h1>Soon</h1>${lists}</main>`;
      const page = await openTab(PHONE);
      await page.goto(await startHost({ "/": htmlPage(body, `<style>${css}</style>`) }));
      await expectAccessible(page);
      expect(await page.locator("p[lang=de]").textContent()).toBe(
        "Es ist noch kein Start angekündigt.",
      );
      expect(await page.evaluate("document.adoptedStyleSheets.length")).toBe(1);
      const [first] = await page.locator(".movielist-poster").all();
      expect((await first.boundingBox()).x > 187).toBe(dir === "rtl");
      for (const film of await page.locator(".movielist-film").all()) {
        await page.keyboard.press("Tab");
        expect(await film.evaluate((link) => getComputedStyle(link).outlineStyle)).toBe("solid");
      }
    },
  );

  test("it takes a theme's font, and none of its rules for lists, links and images", async () => {
    const { images, tag } = await startFilms();
    images.open();
    const font = "body { font: 19px serif }";
    const theme = `${font} #post ol { padding: 3em } #post li { margin: 2em; float: left }
      #post li::before { content: "→" } #post a { border: 5px solid } #post img { margin: 1em; height: auto }`;
    const page = await openTab(PHONE);
    async function boxesWith(css) {
      const body = `<div id="post">${tag(`look=${look}`)}</div>`;
      await page.goto(await startHost({ "/": htmlPage(body, `<style>${css}</style>`) }));
      await expectGone(page.locator("img[src$='1.png']"));
      return page
        .locator("ol, ol *")
        .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    }
    expect(await boxesWith(theme)).toEqual(await boxesWith(font));
    expect(await page.evaluate(styleOf(".movielist-title", "fontFamily"))).toBe("serif");
  });
});

test("a look takes the tag's order, locale and text for an empty list", async () => {
  const { url, images } = await startFilms();
  images.open();
  const body = `<script src="${url}/releases.js?look=card" data-order="desc" data-locale="sv"></script>
    <script src="${url}/releases.js?look=posters&format=vhs" data-empty="<b>Nothing</b>"></script>`;
  const page = await openTab();
  await page.goto(await startHost({ "/": htmlPage(body) }));
  expect(await page.locator("time").first().textContent()).toBe(
    new Date(inDays(3)).toLocaleDateString("sv", { dateStyle: "medium", timeZone: "UTC" }),
  );
  expect(await page.locator("p").textContent()).toBe("<b>Nothing</b>");
});

test("on a phone, the plain list's long title stays beside its poster and in its row", async () => {
  const { images, tag } = await startFilms();
  images.open();
  const page = await openTab(PHONE);
  await page.goto(await startHost({ "/": htmlPage(tag("show=links,posters&limit=1")) }));
  const poster = await page.locator(".movielist-poster").boundingBox();
  const lines = await page
    .getByText(LONG)
    .evaluate((title) => [...title.getClientRects()].map(({ left }) => left));
  expect(lines.length).toBeGreaterThan(1);
  expect(Math.min(...lines)).toBeGreaterThan(poster.x + poster.width);
});

test("a copy of the script that outlives its day shows no state", async () => {
  const site = await startSite();
  await site.addMovie({ title: "Ran", on: inDays(1) });
  const host = await startHost({
    "/": htmlPage(plain("/copy.js")),
    "/copy.js": (await site.get("/releases.js?look=card")).text,
  });
  const page = await openTab();
  await page.goto(host);
  expect(await page.locator("li").textContent()).toMatch(/In cinemas Tomorrow$/);
  await page.clock.setFixedTime(new Date(`${inDays(1)}T00:00:01`));
  await page.reload();
  expect(await page.locator("li").textContent()).toMatch(/In cinemas$/);
});

test("a published look works out each film's next date and state on the reader's day", async () => {
  const site = await startSite();
  const ran = await site.addMovie({ title: "Ran", on: inDays(-40), tmdb_id: 11645 });
  await site.addRelease({ movie_id: ran.id, format: "dvd", released_on: inDays(24) });
  const ikiru = await site.addMovie({ title: "Ikiru", on: inDays(1) });
  await site.addRelease({ movie_id: ikiru.id, format: "digital", released_on: inDays(30) });
  await site.addMovie({ title: "Yojimbo", on: inDays(45) });
  const folder = scratchFolder();
  const publish = (look) =>
    movielist(["publish", folder, "--db", site.path, "--limit", "2", "--look", look]);
  expect((await publish("grid")).stderr).toContain("--look must be card or posters.");
  await publish("posters");
  expect((await publish("card")).stdout).toContain("1 of 8 files");
  expect(readFileSync(join(folder, "releases.ics"), "utf8")).not.toContain("Ran (In cinemas)");

  const host = await startHost({
    "/": htmlPage(plain("/releases.js")),
    "/releases.js": readFileSync(join(folder, "releases.js")),
  });
  const page = await openTab();
  async function rowsIn(days) {
    await page.clock.setFixedTime(new Date(`${inDays(days)}T23:30`));
    await page.goto(host);
    const rows = await page.locator("li, p").allTextContents();
    return rows.map((row) => row.replace(/ \w+ \d+, \d+ ·/, ":"));
  }
  expect(await rowsIn(0)).toEqual(["Ikiru: In cinemas Tomorrow", "Ran: DVD and Blu-ray"]);
  expect(await page.getByRole("link").getAttribute("href")).toBe(
    "https://www.themoviedb.org/movie/11645",
  );
  expect(await rowsIn(3)).toEqual(["Ran: DVD and Blu-ray In 3 weeks", "Ikiru: Digital"]);
  expect(await rowsIn(31)).toEqual(["Yojimbo: In cinemas In 2 weeks"]);
  expect(await rowsIn(46)).toEqual(["No release is announced yet."]);
});
