// What a widget costs a reader on a phone, for the benchmark and for the test that guards it.
import { once } from "node:events";
import { createServer } from "node:http";
import { startProxy } from "./proxy.mjs";

const PHONE = { width: 375, height: 667 };

const LONG = "The Long and Winding Story of the Lighthouse Keeper Who Counted All the Ships";

/** Three kinds of twenty, since a long title and TMDB's credit both want more room. */
export const FILM_KINDS = {
  "short titles": { title: (n) => `Film ${n}` },
  "long titles": { title: (n) => `${LONG} ${n}` },
  "long titles from TMDB": { title: (n) => `${LONG} Again ${n}`, isFromTmdb: true },
};

export const titlesOf = ({ title }, count = 20) =>
  Array.from({ length: count }, (_, n) => title(n + 1));

/** 150 in all. */
export const FILMS = [
  ...Object.values(FILM_KINDS).flatMap((kind) =>
    titlesOf(kind).map((title) => ({ title, isFromTmdb: !!kind.isFromTmdb })),
  ),
  ...titlesOf({ title: (n) => `Other ${n}` }, 90).map((title) => ({ title, isFromTmdb: false })),
];

/** Runs in the page. */
const nextPaint = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

/** Runs in the page. */
function layoutShift() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "layout-shift", buffered: true });
  return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
}

/** The longest chain of requests in which each began after the one before had ended. */
export function roundTrips(requests) {
  const depths = [];
  for (const { start } of requests) {
    const earlier = depths.filter((_, index) => requests[index].end <= start);
    depths.push(1 + Math.max(0, ...earlier));
  }
  return Math.max(0, ...depths);
}

const article = (snippets) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>A blog</title>
  <meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
  <body style="max-width:40em;margin:1em auto;padding:0 8px">
  <h1>A blog</h1>${snippets.map((snippet) => `<p>A film to wait for.</p>${snippet}`).join("")}
  <p>${"Text below. ".repeat(300)}</p>`;

/**
 * A blog whose widgets reach `siteUrl` through a proxy. `openPage` gives a page in a new profile.
 * Each request is held for `delay` milliseconds, and until what the page has so far is painted.
 */
export async function startBlog(siteUrl, openPage, delay = 0) {
  let html = "";
  let watched;
  const proxy = await startProxy(() => new URL(siteUrl).port, {
    before: () =>
      watched &&
      Promise.all([
        new Promise((resolve) => setTimeout(resolve, delay)),
        // It fails if the page has been closed meanwhile.
        watched.evaluate(nextPaint).catch(() => {}),
      ]),
  });
  const blog = createServer((_, response) =>
    response.setHeader("Content-Type", "text/html").end(html),
  ).listen(0, "127.0.0.1");
  await once(blog, "listening");
  const url = `http://127.0.0.1:${blog.address().port}`;

  /** Ends when a frame has been painted with no request under way. */
  async function settle(page) {
    let count;
    do {
      count = proxy.requests.length;
      await Promise.all(proxy.requests.map(({ ended }) => ended));
      await page.evaluate(nextPaint);
      // A request that the page has already made reaches the proxy before this one is answered.
      await page.evaluate(() => fetch("/").then((response) => response.text()));
    } while (count < proxy.requests.length);
  }

  return {
    /** What /embed gives to paste. */
    async snippet(choices) {
      const embed = await fetch(`${siteUrl}/embed?${new URLSearchParams(choices)}`);
      const [, escaped] = /<textarea id="snippet"[^>]*>([^<]*)</.exec(await embed.text());
      const characters = { lt: "<", gt: ">", quot: '"', "#39": "'", amp: "&" };
      return escaped
        .replace(/&(lt|gt|quot|#39|amp);/g, (_, name) => characters[name])
        .replaceAll(siteUrl, proxy.url);
    },

    /** Gives the blog's storage after a login, for a profile that has nothing in its caches. */
    async logIn(managerSnippet, login, password) {
      html = article([managerSnippet]);
      const page = await openPage({ viewport: PHONE });
      const press = (name) => page.getByRole("button", { name, exact: true }).click();
      await page.goto(url);
      await press("Log in");
      await page.getByLabel("Username").fill(login);
      await page.getByLabel("Password").fill(password);
      await press("Log in");
      await press("Allow");
      await page.getByRole("combobox", { name: "Add a movie" }).waitFor();
      const state = await page.context().storageState();
      await page.close();
      return state;
    },

    /** A first visit, which is over once each locator of `awaited(page)` is there. */
    async visit(snippets, awaited, storageState, viewport = PHONE) {
      html = article(snippets);
      const page = await openPage({ viewport, storageState });
      const errors = [];
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("requestfailed", (request) => errors.push(`${request.url()} failed`));
      proxy.requests.length = 0;
      watched = page;
      await page.goto(url);
      for (const locator of awaited(page)) await locator.waitFor();
      await settle(page);
      const shift = await page.evaluate(layoutShift);
      const visit = { requests: [...proxy.requests], errors: [...errors], shift };
      watched = undefined;
      await page.close();
      return visit;
    },

    close() {
      proxy.close();
      blog.close();
      blog.closeAllConnections();
    },
  };
}

const button = (page, name) => page.getByRole("button", { name, exact: true });

export async function visitButtons(blog, kind, count) {
  const titles = titlesOf(kind, count);
  const snippets = titles.map((movie) => blog.snippet({ widget: "follow", movie }));
  return blog.visit(await Promise.all(snippets), (page) => [
    ...titles.map((title) => button(page, `Follow ${title}`)),
    ...(kind.isFromTmdb ? [page.locator("[part=credit]").nth(count - 1)] : []),
  ]);
}

export const LIST_WINDOWS = { phone: PHONE, laptop: { width: 1280, height: 800 } };

export async function visitList(blog, kind, count, look, viewport) {
  const films = titlesOf(kind, count).join("\n");
  const snippet = await blog.snippet({ widget: "own", films, look });
  return blog.visit([snippet], (page) => [button(page, "Follow all")], undefined, viewport);
}

/** The user follows all of `FILMS`, and each has a release. */
export async function visitManager(blog, login, password) {
  const snippet = await blog.snippet({ widget: "manager" });
  const dated = (page) =>
    page.locator("li [part=detail]").filter({ hasText: "In cinemas" }).first();
  return blog.visit(
    [snippet],
    (page) => [page.getByRole("button", { name: /^Remove / }).first(), dated(page)],
    await blog.logIn(snippet, login, password),
  );
}

/** With `file`, that script stands in for each widget's own. */
export async function visitAllWidgets(blog, file) {
  const snippets = await Promise.all(
    ["follow", "manager", "browser"].map((widget) => blog.snippet({ widget, movie: "Film 1" })),
  );
  return blog.visit(
    snippets.map((snippet) => (file ? snippet.replace(/[\w-]+\.js/, file) : snippet)),
    (page) => [
      button(page.locator("movielist-follow"), "Follow Film 1"),
      button(page.locator("movielist-interests"), "Log in"),
      page.locator("movielist-browser [part=title]").first(),
    ],
  );
}

export const scriptsIn = (requests) => requests.filter(({ url }) => url.endsWith(".js"));
