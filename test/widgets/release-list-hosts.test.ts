import { expect, test } from "vitest";
import { htmlPage, openTab, startHost } from "../support/browser.js";
import { send } from "../support/http.js";
import { startStubSite } from "../support/stub-site.js";

// biome-ignore lint/suspicious/noTemplateCurlyInString: the title is meant to look like code.
const AWKWARD = 'Ocean\'s "11" </script><img src=x onerror=alert(1)> & $& \\ \u2028 `${x}`';
const ITEMS = [`02/01/2027 - ${AWKWARD}`, "01/29/2027 - Amélie 视频 🎬"];

async function startReleases() {
  const stubs = await startStubSite();
  stubs.state.setToday("2027-01-01");
  const add = (title, released_on) =>
    stubs.state.addRelease({ movie_id: stubs.state.addMovie({ title }).id, released_on });
  add("Amélie 视频 🎬", "2027-01-29");
  add(AWKWARD, "2027-02-01");
  const src = `${stubs.url}/releases.js`;
  return { site: stubs.url, src, code: (await send(src)).text };
}

const around = (middle, head) =>
  htmlPage(`<h1>Before</h1><div id="slot">${middle}</div><p id="after">After</p>`, head);
const inject = (setUp) =>
  `{ const tag = document.createElement("script"); ${setUp}; document.getElementById("slot").append(tag); }`;
const afterLoad = (code) =>
  `<script>addEventListener("load", () => setTimeout(async () => ${code}))</script>`;
const withPolicy = (body, policy) => ({ body, headers: { "Content-Security-Policy": policy } });
const plain = (src) => `<script src="${src}"></script>`;
/** Keeps the parser busy while an injected script arrives and runs. */
const slowScript = (outgoing) => setTimeout(() => outgoing.end(), 400);

const HOSTS = {
  plain: ({ src }) => around(plain(src)),
  async: ({ src }) => around(`<script src="${src}" async></script>`),
  defer: ({ src }) => around(`<script src="${src}" defer></script>`),
  "a module": ({ src }) => around(`<script src="${src}" type="module"></script>`),
  "added with async=false while the page parses": ({ src }) =>
    around(`<script>${inject(`tag.src = "${src}"; tag.async = false`)}</script>`).replace(
      "</body>",
      `${plain("/slow.js")}</body>`,
    ),
  "added inline while the page parses": ({ code }) =>
    around(`<script>${inject(`tag.text = ${JSON.stringify(code)}`)}</script>`),
  "written by another script": ({ src }) =>
    around(`<script>document.write('<script src="${src}"><\\/script>')</script>`),
  "added after load": ({ src }) => around("", afterLoad(inject(`tag.src = "${src}"`))),
  "fetched and run inline after load": ({ src }) =>
    around("", afterLoad(inject(`tag.text = await (await fetch("${src}")).text()`))),
  "pasted inline": ({ code }) => around(`<script>${code}</script>`),
  "followed by its old output, as a page cache saves it": ({ src }) =>
    around(`${plain(src)}<ol id="movielist-releases" class="movielist-releases"><li>Old</li></ol>`),
  "inside a paragraph": ({ src }) => around(`<p>Soon: ${plain(src)} and more</p>`),
  "inside a table cell": ({ src }) => around(`<table><tr><td>${plain(src)}</td></tr></table>`),
  "a copy with no charset on a windows-1252 page": () =>
    around(plain("/copy.js")).replace("utf-8", "windows-1252"),
  "in an optimiser's bundle": () => around(plain("/bundle.js")),
  "under default-src 'none'": ({ src, site }) =>
    withPolicy(around(plain(src)), `default-src 'none'; script-src ${site}`),
  "under Trusted Types": ({ src }) =>
    withPolicy(around(plain(src)), "require-trusted-types-for 'script'"),
  "in XHTML": ({ src }) => ({
    body: `<html xmlns="http://www.w3.org/1999/xhtml"><head><title>Host</title></head><body><h1>Before</h1><div id="slot">${plain(src)}</div><p id="after">After</p></body></html>`,
    headers: { "Content-Type": "application/xhtml+xml" },
  }),
  "sandboxed with scripts only": ({ src }) =>
    withPolicy(around(plain(src)), "sandbox allow-scripts"),
  "under Cross-Origin-Embedder-Policy": ({ src }) => ({
    body: around(`<script src="${src}" crossorigin></script>`),
    headers: { "Cross-Origin-Embedder-Policy": "require-corp" },
  }),
  "beside globals of the page's own": ({ src }) =>
    around(
      plain(src),
      `<script>const ${[..."abcdefghijklmnopqrstuvwxyz$_", "releases", "list", "self", "name", "Date", "Intl"].map((name) => `${name} = null`)}</script>`,
    ),
  "the static file": ({ site }) => around(`<script src="${site}/widgets/releases.js"></script>`),
  "the static file as a module": ({ site }) =>
    around(
      `<script src="${site}/widgets/releases.js" type="module" data-site="${site}/"></script>`,
    ),
};

async function visit(pageFor) {
  const releases = await startReleases();
  const host = await startHost({
    "/": pageFor(releases),
    "/blank": htmlPage(""),
    "/slow.js": slowScript,
    "/copy.js": releases.code,
    "/bundle.js": `String(1)\n${releases.code}[1].forEach(String)`,
    "/two.js": releases.code + releases.code,
  });
  const page = await openTab();
  const globals = () => page.evaluate("Object.getOwnPropertyNames(window)");
  await page.goto(`${host}/blank`);
  const usual = await globals();
  await page.goto(host);
  return {
    page,
    newGlobals: async () => (await globals()).filter((name) => !usual.includes(name)),
  };
}

// As a string, since some of these pages have spoilt the globals that Playwright's helpers use.
const listsOn = (page) =>
  page
    .evaluate(`JSON.stringify([...document.querySelectorAll("ol")].map((list) => ({
    id: list.id,
    follows: list.previousElementSibling?.localName,
    isInSlot: !!list.closest("#slot"),
    items: [...list.children].map((item) => item.textContent),
  })))`)
    .then(JSON.parse);

const FIRST = { id: "movielist-releases", follows: "script", isInSlot: true, items: ITEMS };

test.each(Object.keys(HOSTS))("the list appears once at its tag: %s", async (name) => {
  const { page, newGlobals } = await visit(HOSTS[name]);
  await expect.poll(() => listsOn(page)).toEqual([FIRST]);
  expect(await page.evaluate("document.body.innerText")).toMatch(/^Before.*After$/s);
  expect(await newGlobals()).toEqual([]);
  expect(page.problems).toEqual([]);
});

test("a plain tag uses document.write, and costs one request", async () => {
  const spy =
    "<script>{ const write = document.write.bind(document); document.write = (text) => { document.title = 'written'; write(text); } }</script>";
  const { page } = await visit(({ src }) => around(plain(src), spy));
  expect(await page.title()).toBe("written");
  expect(await listsOn(page)).toEqual([FIRST]);
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  expect(fetched.filter((name) => name.includes("localhost"))).toHaveLength(1);
});

test.each([
  ["plain", (src) => plain(src) + plain(src)],
  ["the later one first", (src) => `<script src="${src}" defer></script>${plain(src)}`],
  ["modules", (src) => `<script src="${src}" type="module"></script>`.repeat(2)],
])("two tags give two lists, and the first has the id: %s", async (_name, tags) => {
  const { page } = await visit(({ src }) => around(tags(src)));
  await expect.poll(() => listsOn(page)).toEqual([FIRST, { ...FIRST, id: "" }]);
});

test("two scripts in one bundle give two lists", async () => {
  const { page } = await visit(() => around(plain("/two.js")));
  expect((await listsOn(page)).map(({ id }) => id)).toEqual(["movielist-releases", ""]);
});

test("run again over a copy of its old output, as Turbo does on Back, it leaves one list", async () => {
  const { page } = await visit(HOSTS.plain);
  await page.evaluate(async () => {
    document.body.replaceWith(document.body.cloneNode(true));
    document.querySelector("li").textContent = "Old";
    const old = document.querySelector("script");
    const tag = Object.assign(document.createElement("script"), { src: old.src, async: false });
    old.replaceWith(tag);
    await new Promise((resolve) => tag.addEventListener("load", resolve));
  });
  expect(await listsOn(page)).toEqual([FIRST]);
});

test("where the page allows no Trusted Types policy of ours, the list is inserted", async () => {
  const policy = "require-trusted-types-for 'script'; trusted-types 'none'";
  const { page } = await visit(({ src }) => withPolicy(around(plain(src)), policy));
  expect(await listsOn(page)).toEqual([FIRST]);
});

test.each([
  ["in the head", ({ src }) => around("", plain(src))],
  [
    "under eval",
    ({ src }) => around("", afterLoad(`(0, eval)(await (await fetch("${src}")).text())`)),
  ],
])("with no place of its own, the list goes to the end of the body: %s", async (_name, pageFor) => {
  const { page } = await visit(pageFor);
  await expect.poll(() => listsOn(page)).toEqual([{ ...FIRST, follows: "p", isInSlot: false }]);
  expect(page.problems).toEqual([]);
});
