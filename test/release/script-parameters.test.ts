import { format } from "node:util";
import { JSDOM, VirtualConsole } from "jsdom";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WRITERS } from "../../server/feeds/writers.js";
import { send } from "../support/http.js";
import { inDays, startSite } from "../support/site.js";
import { startStubSite } from "../support/stub-site.js";

const FILMS = [
  ["Ran", "theater"],
  ["Ikiru", "dvd"],
  ["Yojimbo", "dvd"],
];

async function startServer() {
  const site = await startSite();
  const gwen = await site.addUser({ login: "gwen" });
  for (const [index, [title, format]] of FILMS.entries())
    await site.follow(gwen, await site.addMovie({ title, format, on: inDays(index + 1) }));
  return { url: site.url, gwen };
}

async function startStubs() {
  const { url, state } = await startStubSite();
  const gwen = state.addUser({ login: "gwen" });
  for (const [index, [title, format]] of FILMS.entries()) {
    const { id } = state.addMovie({ title });
    state.addRelease({ movie_id: id, format, released_on: inDays(index + 1) });
    state.addInterest("gwen", id);
  }
  return { url, gwen };
}

/** What a page shows and logs with the script written into it, where a stray tag would do most harm. */
async function run(address) {
  const { status, text } = await send(address);
  expect(status, address).toBe(200);
  const logged = [];
  const virtualConsole = new VirtualConsole()
    .on("warn", (...parts) => logged.push(format(...parts, "").trimEnd()))
    .on("jsdomError", (error) => logged.push(error));
  const { window } = new JSDOM(`<body><script data-order="asc">${text}</script>`, {
    runScripts: "dangerously",
    virtualConsole,
  });
  const rows = [...window.document.querySelectorAll("li")];
  return { titles: rows.map((row) => row.textContent.split(" - ")[1]), logged };
}

const ALL = FILMS.map(([title]) => title);

describe.each([
  ["the server", startServer, ["time", "release_format"]],
  ["the stubs", startStubs, []],
])("a script from %s", (_, start, classicNames) => {
  test("ignores an unreadable value of each parameter that is newer than 1.0, and warns", async () => {
    const { url, gwen } = await start();
    const own = `/user/${gwen.id}/notifications.js?key=${gwen.feed_key}&`;
    for (const path of ["/releases.js?", own]) {
      // First, so that the server has a kept script that it could send in its place.
      expect(await run(url + path)).toEqual({ titles: ALL, logged: [] });
      for (const name of [
        "from",
        "to",
        "region",
        "movie_id",
        "pick",
        "show",
        "look",
        "accent",
        ...classicNames,
      ]) {
        expect(await run(`${url}${path}${name}=${"blog".repeat(1000)}`)).toEqual({
          titles: ALL,
          logged: [expect.stringContaining(`ignored ${name}="${"blog".repeat(25)}…": it `)],
        });
      }
    }
  });

  test("still heeds the values that it can read, and pages without the others", async () => {
    const { url } = await start();
    const address = `${url}/releases.js?region=UK&from=blog&format=dvd&limit=1`;
    expect(await run(address)).toEqual({
      titles: ["Ikiru"],
      logged: [
        'MovieList ignored from="blog": it must be a day, YYYY-MM-DD.',
        `MovieList ignored region="UK": it is not a country's code (UK); write GB.`,
      ],
    });
    const { headers } = await fetch(address);
    expect(headers.get("Link")).toBe(`<${url}/releases.js?format=dvd&page=2&limit=1>; rel="next"`);
  });

  test("keeps the value text", async () => {
    const { url } = await start();
    const value = `%c%s");throw 1//</script><li>x - y<!--\\\n\u2028é$&`;
    const address = `${url}/releases.js?from=${encodeURIComponent(value)}`;
    expect(await run(address)).toEqual({
      titles: ALL,
      logged: [`MovieList ignored from=${JSON.stringify(value)}: it must be a day, YYYY-MM-DD.`],
    });
    expect((await send(address)).text).toMatch(/^[\n -~]+$/);
  });

  test("has no warning's code unless it warns, and what 1.0 refused is still refused", async () => {
    const { url } = await start();
    const plain = (await send(`${url}/releases.js`)).text;
    expect(plain).not.toContain("ignored");
    expect((await send(`${url}/releases.js?from=&time=1700000000&utm=blog`)).text).toBe(plain);
    for (const rest of ["js?limit=blog", "js?from=blog&page=0", "json?from=blog"])
      expect((await send(`${url}/releases.${rest}`)).status, rest).toBe(422);
  });
});

test("unreadable values share one kept script, and each answer has its own tag", async () => {
  const { url, gwen } = await startServer();
  const writes = vi.spyOn(WRITERS, "js");
  onTestFinished(() => writes.mockRestore());
  const tags = new Set();
  for (const query of ["from=a", "from=b", "to=c&show=d", ""])
    tags.add((await fetch(`${url}/releases.js?${query}`)).headers.get("ETag"));
  expect([writes.mock.calls.length, tags.size]).toEqual([1, 4]);

  const secret = await fetch(`${url}/user/${gwen.id}/notifications.js?key=${gwen.feed_key}&to=x`);
  expect(secret.headers.get("Cache-Control")).toBe("private, no-cache");
});
