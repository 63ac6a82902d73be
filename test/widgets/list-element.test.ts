import { expect, test } from "vitest";
import {
  expectAccessible,
  expectShown,
  expectText,
  htmlPage,
  openTab,
  startHost,
} from "../support/browser.js";
import { readProjectFile } from "../support/files.js";
import { expectTitles, LIST, listTags, startListSite } from "../support/film-list.js";
import { variants } from "../support/full-run.js";
import { around, withPolicy } from "../support/host-pages.js";
import { gate } from "../support/http.js";
import { inDays } from "../support/site.js";

const SHOWN = ["Narnia", "Harbour", "Heat", "Zardoz", "Ran", "Dune"];

async function openPost(bodyFor, tab) {
  const list = await startListSite();
  const files = { "/": htmlPage(`<main><h1>Post</h1>${bodyFor(list.site.url)}</main>`) };
  const page = await openTab(tab);
  const [requests, warnings] = [[], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  const url = await startHost(files);
  return {
    ...list,
    page,
    warnings,
    go: () => page.goto(url),
    asked: () =>
      requests
        .filter((each) => each.startsWith(list.site.url))
        .map((each) => new URL(each).pathname),
    change: (code) =>
      page.evaluate(`{ const list = document.querySelector("movielist-releases"); ${code} }`),
  };
}

test.each(["card", "posters"])(
  "as %s, it draws the films in order in two requests, in the page's language and the reader's country",
  async (look) => {
    const { page, go, asked, warnings } = await openPost(
      (site) => `<div lang="de">${listTags(site, `follow look="${look}"`)}</div>`,
      { locale: "de-DE" },
    );
    await go();
    await expectTitles(page, SHOWN);
    const rows = page.locator("[part=item]");
    await expectText(rows.nth(0), "Noch kein Termin");
    await expectText(rows.nth(1), "12.01.2090");
    await expectText(rows.nth(2), "1995");
    await expectShown(page.getByRole("link", { name: "Deutschland" }));
    expect(
      await page
        .getByRole("button")
        .evaluateAll((all) => all.map((each) => each.ariaLabel ?? each.textContent)),
    ).toEqual(["Narnia folgen", "Harbour folgen", "Heat folgen", "Ran folgen", "Allen folgen"]);
    expect(asked()).toEqual(["/widgets/list.js", "/releases.look.json"]);
    expect(warnings).toEqual([
      expect.stringMatching(/"Zardoz".*Check the spelling/),
      expect.stringMatching(/"Dune".*Add its year.*Dune \(1984\)/),
    ]);
    expect(await page.evaluate('document.querySelector("ol").textContent')).toBe(LIST.join(""));
    await expectAccessible(page);
  },
);

test("an item's film is its data-movie, else a link to a film, else its text", async () => {
  const { page, go } = await openPost(
    (site) => `<script src="${site}/widgets/list.js"></script><movielist-releases><ul>
      <li data-movie="Heat (1995)"><a href="https://www.imdb.com/title/tt0000010/">That one</a></li>
      <li>At last: <a href="https://www.imdb.com/title/tt0000010/">the boats</a><ul><li>Ran</li></ul></li>
      <li><a href="/my-review">Narnia</a><ul><li>At last</li></ul></li>
      <li><a href="${site}/movies/1">Lear</a></li>
      <li data-movie="tt9999999"><a href="/lost">A &lt;lost&gt; film</a></li>
    </ul></movielist-releases>`,
  );
  await go();
  await expectTitles(page, ["Heat", "Harbour", "Narnia", "Ran", "A <lost> film"]);
  expect(await page.getByRole("link", { name: "A <lost> film" }).getAttribute("href")).toMatch(
    /\/lost$/,
  );
});

test("the blogger's markup shows until the answer, and stays while the server is away", async () => {
  const { page, go, warnings } = await openPost((site) => listTags(site));
  const answered = gate();
  await page.route("**/releases.look.json*", (route) => answered.opened.then(() => route.abort()));
  await go();
  await page.waitForFunction('document.querySelector("movielist-releases").shadowRoot');
  await expectShown(page.getByText("Heat (1995)"));
  answered.open();
  await expect.poll(() => warnings).toEqual([expect.stringContaining("got no list")]);
  await expectShown(page.getByText("Heat (1995)"));
});

test("a film that TMDB has not answered for is filled in later", async () => {
  const { page, go, tmdb } = await openPost((site) => listTags(site, "", ["Ran", "harbour"]));
  tmdb.fault = () => [401];
  await go();
  await expectTitles(page, ["Ran", "harbour"]);
  tmdb.fault = () => undefined;
  await expectTitles(page, ["Ran", "Harbour"]);
});

test("it follows changes to its children, attributes and properties, and a move", async () => {
  const { page, go, change } = await openPost((site) => listTags(site, "", ["Ran"]));
  await go();
  await expectTitles(page, ["Ran"]);
  await change('list.firstChild.insertAdjacentHTML("afterbegin", "<li>narnia</li>")');
  await expectTitles(page, ["Narnia", "Ran"]);
  await change('list.querySelector("li").dataset.movie = "Heat"');
  await expectTitles(page, ["Heat", "Ran"]);
  await change('list.movies = ["tt0000010", 2]; list.follow = true');
  await expectTitles(page, ["Harbour", "Narnia"]);
  await change('list.remove(); list.setAttribute("look", "posters"); document.body.append(list)');
  await expectShown(
    page.locator("[data-look=posters]").getByRole("button", { name: "Follow Narnia" }),
  );
  await change("list.movies = undefined");
  await expectTitles(page, ["Heat", "Ran"]);
});

test("without films it shows everyone's releases, or one user's", async () => {
  const { page, go, site, change, warnings } = await openPost((url) =>
    listTags(url, 'limit="2" region="UK" look="fancy"', null),
  );
  const soon = await site.addMovie({ title: "Soon", on: inDays(1), format: "dvd" });
  await site.addMovie({ title: "Later", on: inDays(20) });
  const gwen = await site.addUser({ login: "gwen" });
  await site.follow(gwen, { id: 1 });
  await go();
  await expectTitles(page, [soon.title, "Ran"]);
  expect(warnings.join()).toMatch(/region.*write GB/);
  expect(warnings.join()).toMatch(/look, which must be card or posters/);
  await change('list.format = "theater"');
  await expectTitles(page, ["Ran", "Later"]);
  await change(`list.user = ${gwen.id}; list.feedKey = "${gwen.feed_key}"`);
  await expectTitles(page, ["Ran"]);
});

test("it waits for children that the parser has not reached yet", async () => {
  const { site } = await startListSite();
  const rest = gate();
  const page = await openTab();
  const asked = [];
  page.on(
    "request",
    (request) => request.url().includes(".look.json") && asked.push(request.url()),
  );
  const host = await startHost({
    "/": async (response) => {
      response.writeHead(200, { "Content-Type": "text/html" });
      response.write(
        `<!doctype html><script src="${site.url}/widgets/list.js"></script><movielist-releases>`,
      );
      await rest.opened;
      response.end("<ol><li>Narnia</li></ol></movielist-releases>");
    },
  });
  await page.goto(host, { waitUntil: "commit" });
  await page.waitForFunction('document.querySelector("movielist-releases")?.shadowRoot');
  rest.open();
  await expectTitles(page, ["Narnia"]);
  expect(asked).toHaveLength(1);
});

const tags = (site) =>
  listTags(site, "follow").replace(" async", ' async=""').replace("follow", 'follow=""');
const HOSTILE_PAGES = {
  "a strict CSP with Trusted Types": (site) =>
    withPolicy(
      around(tags(site)),
      `default-src 'none'; script-src ${site}; connect-src ${site}; require-trusted-types-for 'script'; trusted-types 'none'`,
    ),
  "a CSP with nonces": (site) =>
    withPolicy(around(tags(site).replace("<script", '<script nonce="n"')), "script-src 'nonce-n'"),
  XHTML: (site) => ({
    body: `<html xmlns="http://www.w3.org/1999/xhtml"><head><title>Host</title></head><body>${tags(site)}</body></html>`,
    headers: { "Content-Type": "application/xhtml+xml" },
  }),
  "a sandbox with scripts only": (site) => withPolicy(around(tags(site)), "sandbox allow-scripts"),
  "Cross-Origin-Embedder-Policy": (site) => ({
    body: around(tags(site)),
    headers: { "Cross-Origin-Embedder-Policy": "require-corp" },
  }),
  "globals of the page's own": (site) =>
    around(
      tags(site),
      `<script>const ${[..."abcdefghijklmnopqrstuvwxyz$_", "self", "name", "Date", "Intl"].map((name) => `${name} = null`)}</script>`,
    ),
  "Prototype 1.7": (site) => around(tags(site), '<script src="/prototype.js"></script>'),
  RequireJS: (site) => around(tags(site), '<script src="/require.js"></script>'),
  "a theme that styles everything": (site) =>
    around(
      tags(site),
      "<style>:empty, li, button { display: none !important } * { white-space: pre; text-indent: 9em }</style>",
    ),
  "the script twice": (site) =>
    around(`${tags(site)}<script src="${site}/widgets/elements.js"></script>`),
};

test.each(variants(Object.keys(HOSTILE_PAGES)))("it draws and follows under %s", async (name) => {
  const { site } = await startListSite();
  const page = await openTab();
  await page.goto(
    await startHost({
      "/": HOSTILE_PAGES[name](site.url),
      "/prototype.js": readProjectFile("node_modules/prototype-js-core/prototype.js"),
      "/require.js": readProjectFile("node_modules/requirejs/require.js"),
    }),
  );
  await expectTitles(page, SHOWN);
  await page.getByRole("button", { name: "Follow all" }).click();
  await expect
    .poll(async () => [await page.getByLabel("Your email address").isVisible(), ...page.problems])
    .toEqual([true]);
});

test("films that are not list items stay as written, with a warning", async () => {
  const { page, go, warnings } = await openPost((site) =>
    listTags(site, "", null).replace("></movielist", ">Heat<br>Narnia</movielist"),
  );
  await go();
  await expect.poll(() => warnings).toEqual([expect.stringContaining("must be <li> items")]);
  await expectShown(page.getByText("Narnia"));
});
