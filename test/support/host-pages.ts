import { htmlPage, startHost } from "./browser.js";
import { readProjectFile } from "./files.js";
import { send } from "./http.js";
import { startStubSite } from "./stub-site.js";

// biome-ignore lint/suspicious/noTemplateCurlyInString: the title is meant to look like code.
const AWKWARD = 'Ocean\'s "11" </script><img src=x onerror=alert(1)> & $& \\ \u2028 `${x}`';
const ITEMS = [`02/01/2027 - ${AWKWARD}`, "01/29/2027 - Amélie 视频 🎬"];

async function startReleases(query) {
  const stubs = await startStubSite();
  stubs.state.setToday("2027-01-01");
  const add = (title, released_on) =>
    stubs.state.addRelease({ movie_id: stubs.state.addMovie({ title }).id, released_on });
  add("Amélie 视频 🎬", "2027-01-29");
  add(AWKWARD, "2027-02-01");
  const src = `${stubs.url}/releases.js${query}`;
  return { site: stubs.url, src, code: (await send(src)).text };
}

export const around = (middle, head) =>
  htmlPage(`<h1>Before</h1><div id="slot">${middle}</div><p id="after">After</p>`, head);
const inject = (setUp) =>
  `{ const tag = document.createElement("script"); ${setUp}; document.getElementById("slot").append(tag); }`;
export const afterLoad = (code) =>
  `<script>addEventListener("load", () => setTimeout(async () => ${code}))</script>`;
export const withPolicy = (body, policy) => ({
  body,
  headers: { "Content-Security-Policy": policy },
});
export const plain = (src) => `<script src="${src}"></script>`;
const withJquery = (src) =>
  `<script src="/jquery.js"></script><script>$(() => { $("#slot").html('<script src="${src}"><\\/script>'); delete window.$; delete window.jQuery; })</script>`;
/** Keeps the parser busy while an injected script arrives and runs. */
const slowScript = (outgoing) => setTimeout(() => outgoing.end(), 400);

export const HOSTS = {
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
  "put in by jQuery's .html()": ({ src }) => around("", withJquery(src)),
  "the static file, put in by jQuery's .html()": ({ site }) =>
    around("", withJquery(`${site}/widgets/releases.js`)),
  "a copy on the page's origin, put in by jQuery after a script of a like name": () =>
    around("", withJquery("/films/releases.js")).replace(
      "<h1>",
      `${plain("/js/notifications.js")}<h1>`,
    ),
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

/** Serves one of these pages, beside a server with two releases, and gives its address. */
export async function serveHostPage(pageFor, query = "") {
  const releases = await startReleases(query);
  return startHost({
    "/": pageFor(releases),
    "/blank": htmlPage(""),
    "/slow.js": slowScript,
    "/jquery.js": readProjectFile("node_modules/jquery/dist/jquery.min.js"),
    "/copy.js": releases.code,
    "/films/releases.js": releases.code,
    "/js/notifications.js": ";",
    "/bundle.js": `String(1)\n${releases.code}[1].forEach(String)`,
    "/two.js": releases.code + releases.code,
  });
}

// As a string, since some of these pages have spoilt the globals that Playwright's helpers use.
export const listsOn = (page) =>
  page
    .evaluate(`JSON.stringify([...document.querySelectorAll("ol")].map((list) => ({
    id: list.id,
    follows: list.previousElementSibling?.localName,
    isInSlot: !!list.closest("#slot"),
    items: [...list.children].map((item) => item.textContent),
  })))`)
    .then(JSON.parse);

export const FIRST = { id: "movielist-releases", follows: "script", isInSlot: true, items: ITEMS };

/** The static file has no looks. */
export const LOOK_HOSTS = Object.keys(HOSTS).filter((name) => !name.startsWith("the static file"));

export const FIRST_LOOK = {
  ...FIRST,
  items: [
    "Amélie 视频 🎬 Jan 29, 2027 · In cinemas In 4 weeks",
    `${AWKWARD} Feb 1, 2027 · In cinemas In 4 weeks`,
  ],
};
