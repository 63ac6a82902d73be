import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { saveServerRegions } from "../../../server/catalogue/regions.js";
import {
  buttonIn,
  expectAccessible,
  expectShown,
  expectText,
  focused,
  htmlPage,
  openTab,
  startHost,
  typePassword,
} from "../../support/browser.js";
import { movielist } from "../../support/command.js";
import { readProjectFile, scratchFolder } from "../../support/files.js";
import { variants } from "../../support/full-run.js";
import { inDays, startSite } from "../../support/site.js";

const MARKUP = `<img src=x onerror="alert(1)"> & Co's`;
const BLUE = "rgb(0, 80, 160)";

async function openEmbed(query = "", options = {}) {
  const site = await startSite({ prefix: "/movies-here" });
  await site.database.write((db) => saveServerRegions(db, ["US", "FR"]));
  for (const [index, title] of [MARKUP, "Rashomon", "Ikiru"].entries()) {
    const { id } = await site.addMovie({ title, year: 2026 });
    const add = (region, format, days) =>
      site.addRelease({ movie_id: id, region, format, released_on: inDays(days + index) });
    await add("US", "theater", 2);
    await add("DE", index ? "theater" : "dvd", 12);
    await add("JP", "theater", -90);
  }
  await site.follow(await site.addUser({ login: "gwen", public: true }), { id: 1 });
  const page = await openTab(options);
  await page.goto(`${site.url}/embed${query}`);
  const snippet = () => page.locator("#snippet").inputValue();
  return {
    site,
    page,
    snippet,
    /** Sets controls by their labels, and waits for the page to follow. */
    async choose(choices) {
      for (const [label, value] of Object.entries(choices)) {
        const [before, control] = [page.url(), page.getByLabel(label, { exact: true })];
        const isSelect = await control.evaluate((element) => !!element.options);
        if (value === true) await control.check();
        else await (isSelect ? control.selectOption(value) : control.fill(value));
        await expect.poll(() => page.url()).not.toBe(before);
      }
    },
  };
}

async function blogWith(html, files) {
  const blog = await openTab();
  await blog.goto(await startHost({ "/": htmlPage(`<meta charset="utf-8">${html}`), ...files }));
  return blog;
}

/** A list's look, and each row's words and colours. */
async function listIn(scope) {
  const list = scope.locator(".movielist-releases");
  await list.waitFor();
  return list.evaluate((element) => {
    // One colour can be written in several ways, but is painted in one.
    const canvas = document.createElement("canvas").getContext("2d");
    canvas.fillStyle = getComputedStyle(element.querySelector(".movielist-state") ?? element).color;
    canvas.fillRect(0, 0, 1, 1);
    return {
      look: element.dataset.look,
      rows: [...element.children].map((row) => row.textContent),
      hasAccent: `${canvas.getImageData(0, 0, 1, 1).data}` === "0,80,160,255",
    };
  });
}

const optionsOf = (page, label) =>
  page.getByLabel(label, { exact: true }).locator("option").allTextContents();
const GERMAN = { "Language of the widget": "de", "Country for the dates": "DE" };

test("it starts with the card beside the controls, and offers only what has dates", async () => {
  const { page, choose } = await openEmbed();
  expect(await listIn(page)).toMatchObject({ look: "card", rows: { length: 3 } });
  const form = await page.locator("#choices").boundingBox();
  const preview = await page.locator("#preview").boundingBox();
  expect(preview.x).toBeGreaterThan(form.x + form.width);
  expect(preview.y).toBeLessThan(form.y + 150);
  expect(await optionsOf(page, "Country for the dates")).toEqual(["Germany", "United States"]);
  expect(await optionsOf(page, "Format")).toEqual(["All", "In cinemas"]);
  await choose({ "Country for the dates": "DE" });
  expect(await optionsOf(page, "Format")).toEqual(["All", "In cinemas", "DVD and Blu-ray"]);
  await expectAccessible(page);
  expect(page.problems).toEqual([]);
});

test("the keyboard reaches each control that counts, and no other", async () => {
  const { page, choose } = await openEmbed();
  await choose({ "Where is your page?": "static" });
  await page.getByLabel("Where is your page?").focus();
  const reached = [];
  while (reached.at(-1) !== "Copy the tag" && reached.length < 30) {
    await page.keyboard.press("Tab");
    if (!(await page.locator("a:focus").count())) reached.push(await focused(page));
  }
  expect(reached).toEqual([
    "Look",
    "Use an accent colour",
    "Accent colour",
    "Language of the widget",
    "Country for the dates",
    "How many",
    "Text when empty",
    "1. Commands",
    "Copy",
    "2. Tag",
    "Copy the tag",
  ]);
});

test.each(
  variants([
    ["card", { "Accent colour": "#0050a0" }],
    ["posters", { Look: "posters", "Accent colour": "#0050a0" }],
    [undefined, { Look: "plain", "Show each format": true }],
  ]),
)("the look %s is the same in the preview, on a blog and on a static site", async (look, style) => {
  const { site, page, snippet, choose } = await openEmbed();
  await choose({ ...style, ...GERMAN, "How many": "2" });
  const shown = await listIn(page);
  expect(shown).toMatchObject({ look, hasAccent: !!look, rows: { length: 2 } });
  expect(shown.rows[0]).toContain(MARKUP);
  expect(shown.rows[0]).toContain(inDays(12).split("-").reverse().join("."));
  expect(await listIn(await blogWith(await snippet()))).toEqual(shown);

  // What a static list can't do is dropped from its preview too.
  await choose({ Format: "dvd", "Where is your page?": "static" });
  expect(await listIn(page)).toEqual(shown);
  const [install, command] = (await snippet()).split("\n");
  expect(readProjectFile("docs/installing.md")).toContain(`\n${install}\n`);
  const folder = scratchFolder();
  const watchlist = join(folder, "watchlist.csv");
  const names = [MARKUP, "Rashomon", "Ikiru"].map(
    (title) => `"${title.replaceAll('"', '""')}",2026`,
  );
  writeFileSync(watchlist, `Name,Year\n${names.join("\n")}\n`);
  const paths = { "public/films": join(folder, "films"), "watchlist.csv": watchlist };
  const words = command.replace("npx movielist ", "").split(" ");
  await movielist([...words.map((word) => paths[word] ?? word), "--db", site.path]);
  const files = { "/films/releases.js": readFileSync(join(folder, "films/releases.js"), "utf8") };
  const blog = await blogWith(await page.locator("#tag").inputValue(), files);
  expect(await listIn(blog)).toEqual(shown);
  expect(page.problems).toEqual([]);
});

test("a frame and a pasted address show the preview's frame", async () => {
  const { site, page, snippet, choose } = await openEmbed();
  const framed = (tab) => tab.frameLocator("iframe").locator("li");
  await choose({ "Where is your page?": "frame", Colours: "dark", "Accent colour": "#0050a0" });
  await choose(GERMAN);
  await expectText(framed(page), "Im Kino");
  const source = await page.locator("iframe").getAttribute("src");
  expect(source).toContain("region=DE&language=de&theme=dark&accent=0050a0");
  const blog = await blogWith(await snippet());
  expect(await framed(blog).allTextContents()).toEqual(await framed(page).allTextContents());

  const parts = (address) => [
    address.split("?")[0],
    Object.fromEntries(new URL(address).searchParams),
  ];
  async function expectSameFrame() {
    const pasted = await blog
      .goto(await snippet())
      .then(() => blog.locator('[type="application/json+oembed"]').getAttribute("href"));
    const { html } = (await site.get(pasted.replace(site.url, ""))).json;
    const embedded = /<iframe src="([^"]*)/.exec(html)[1].replaceAll("&amp;", "&");
    expect(parts(embedded)).toMatchObject(parts(await page.locator("iframe").getAttribute("src")));
  }
  await choose({ "Where is your page?": "address" });
  await expectSameFrame();
  await choose({ Widget: "follow", "Title, IMDb id or address": "ikiru" });
  expect(await snippet()).toContain("/movies/3?");
  await expectSameFrame();

  await choose({ "Title, IMDb id or address": "zzz" });
  await expectText(page.locator("#preview-note"), "No single film here fits “zzz”.");
  expect(await page.locator("#snippet").isVisible()).toBe(false);
  expect(page.problems).toEqual([]);
});

test.each([
  ["markdown", (image, link) => `[![Kommende Filmstarts](${image})](${link})`],
  ["forum", (image, link) => `[url=${link}][img]${image}[/img][/url]`],
])("%s has the preview's image and link, whatever widget was chosen", async (place, written) => {
  const { page, snippet, choose } = await openEmbed("?widget=manager");
  await choose({ "Where is your page?": place, ...GERMAN });
  const image = page.locator("#preview img");
  await expect.poll(() => image.evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
  const link = await page.locator("#preview a").getAttribute("href");
  expect(await snippet()).toBe(written(await image.getAttribute("src"), link));
  expect(link).toContain("/releases?limit=5&pick=popular&region=DE&language=de");
});

test.each(variants(["follow", "manager", "browser"]))(
  "the element %s has the chosen language and colour, in the preview and on a blog",
  async (widget) => {
    const { page, snippet, choose } = await openEmbed();
    await choose({ Widget: widget, "Language of the widget": "de", "Accent colour": "#0050a0" });
    for (const tab of [page, await blogWith(await snippet())]) {
      const element = tab.locator("[site]");
      await expectShown(element.getByRole("button", { name: /anmelden|folgen/i }).first());
      const colours = () =>
        element.evaluate(({ shadowRoot }) =>
          [...shadowRoot.querySelectorAll("*")]
            .map((part) => getComputedStyle(part))
            .flatMap(({ color, backgroundColor }) => [color, backgroundColor]),
        );
      await expect.poll(colours).toContain(BLUE);
      expect(tab.problems).toEqual([]);
    }
  },
);

test("a user's own list is offered once they log in, and the snippet is copied", async () => {
  const { site, page, choose } = await openEmbed("", { permissions: ["clipboard-read"] });
  expect(await optionsOf(page, "Widget")).not.toContain("The releases that I follow");
  await page.goto(`${site.url}/session/new?return_to=/embed`);
  await typePassword(page, "gwen");
  await choose({ Widget: "mine", "Country for the dates": "DE" });
  expect((await listIn(page)).rows).toEqual([expect.stringContaining(MARKUP)]);
  await choose({ "Text when empty": MARKUP, Format: "theater" });
  await expect.poll(() => page.locator("#preview").textContent()).toBe(MARKUP);
  await buttonIn(page, "Copy").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    `<script src="${site.url}/user/1/notifications.js?limit=5&amp;format=theater&amp;region=DE&amp;look=card"`,
  );
  expect(page.problems).toEqual([]);
});

test("it works without JavaScript, and no odd value reaches a command", async () => {
  const odd = "?region=US;ls&locale=a;ls&look=;ls&limit=-1&accent=red&has_accent=1";
  const { page, snippet } = await openEmbed(odd, { javaScriptEnabled: false });
  await page.getByLabel("Where is your page?").selectOption("static");
  await buttonIn(page, "Update the snippet").click();
  await expect.poll(snippet).toMatch(/watchlist\.csv --limit 5 --region US --look card$/);
  expect(await page.locator("#tag").inputValue()).toContain("--movielist-accent:#b4381f");
});
