import { expect, test } from "vitest";
import { saveServerRegions } from "../../../server/catalogue/regions.js";
import { inDays, startSite } from "../../support/site.js";

const DAYS = { US: inDays(5), GB: inDays(15), DE: inDays(25) };
const PAGES = ["/", "/movies/1", "/people/1"];

async function siteWithFilm(regions) {
  const site = await startSite();
  if (regions) await site.database.write((db) => saveServerRegions(db, regions));
  await site.addMovie({ title: "Salt & Sea" });
  await site.addPerson({ name: "Agnès Varda" });
  await site.addRole({ movie_id: 1, person_id: 1, name: "director" });
  for (const [region, released_on] of Object.entries(DAYS))
    await site.addRelease({ movie_id: 1, region, released_on });
  const read = async (path, language, headers) =>
    (await site.get(path, { headers: { "Accept-Language": language, ...headers } })).text;
  return { site, read };
}

/** Apart from those that a film's page lists as other countries'. */
function shown(page) {
  const own = page.replace(/<details class="countries".*<\/details>/, "");
  return Object.keys(DAYS).filter((at) => own.includes(`datetime="${DAYS[at]}"`));
}
const links = (page, start) =>
  [...page.matchAll(/href="([^"]*)"/g)]
    .map(([, href]) => href.replaceAll("&amp;", "&"))
    .filter((href) => href.startsWith(start));

test("a guest starts from the browser's country, which the address outranks", async () => {
  const { site, read } = await siteWithFilm(["US"]);
  const cookie = await site.cookieOf(await site.addUser({ login: "gwen" }));
  const cases = {
    "en-GB,en;q=0.9": "GB",
    "de,de-DE;q=0.9": "DE",
    "de,en-GB;q=0.7": "DE",
    "es-419": "US",
    "*": "US",
  };
  for (const path of PAGES) {
    for (const [language, region] of Object.entries(cases))
      expect(shown(await read(path, language)), `${path} ${language}`).toEqual([region]);
    expect(await read(path, "en-GB")).toContain("(United Kingdom)");
    expect(await read(path, "en-GB")).toMatch(/<option value="GB" selected/);
    expect(shown(await read(`${path}?region=DE`, "en-GB"))).toEqual(["DE"]);
    expect(shown(await read(`${path}?region=all`, "en-GB"))).toEqual(["US", "GB", "DE"]);
    expect(shown(await read(path, "en-GB", cookie))).toEqual(["US"]);
  }
  expect(links(await read("/?region=DE", "en"), "/movies/1")).toEqual(["/movies/1?region=DE"]);
  expect(links(await read("/", "en-GB"), "webcal")[0]).toContain("region=GB");
});

test("a server with no regions shows everything, and asks for no country", async () => {
  const { read } = await siteWithFilm();
  for (const path of PAGES) {
    const page = await read(path, "en-GB");
    expect(shown(page)).toEqual(["US", "GB", "DE"]);
    expect(page).not.toContain('name="region"');
  }
});

test("the film's page offers the country's next date, and an undated film its calendar", async () => {
  const { site, read } = await siteWithFilm(["US"]);
  const page = await read("/movies/1?region=GB", "en", { "User-Agent": "Mobile Safari" });
  const google = new URL(links(page, "https://calendar.google.com/")[0]).searchParams;
  expect(google.get("text")).toBe("Salt & Sea (In cinemas)");
  expect(google.get("dates")).toBe(`${DAYS.GB}/${inDays(16)}`.replaceAll("-", ""));
  const outlook = new URL(links(page, "https://outlook.live.com/calendar/0/deeplink/")[0]);
  expect(outlook.searchParams.get("startdt")).toBe(DAYS.GB);
  expect(outlook.searchParams.get("subject")).toBe("Salt ＆ Sea (In cinemas)");
  expect(links(page, "/movies/1/releases")).toEqual(["/movies/1/releases.ics?region=GB"]);

  const undated = await read("/movies/1", "fr-FR");
  expect(links(undated, "https://calendar.google.com/")).toEqual([
    `https://calendar.google.com/calendar/u/0/r?cid=${encodeURIComponent(links(undated, "webcal")[0])}`,
  ]);
  expect(links(undated, "webcal")).toEqual([
    `${site.url.replace("http", "webcal")}/movies/1/releases.ics?region=FR&language=fr-FR`,
  ]);
});
