// What each public page costs with ten times the data.
import { databaseOf, LARGE, SMALL, titlesIn } from "./catalogue.mjs";
import { inTurns, median, report, timed } from "./figures.mjs";
import { GZIP } from "./load.mjs";
import { withPostgres } from "./postgres.mjs";
import { call, serve } from "./processes.mjs";
import { publicPaths } from "./route-table.mjs";

const ROUNDS = 31;
/** The site-wide calendar takes seconds at the large size. */
const SLOW_ROUNDS = 3;

/** Routes that show nothing without a mailed token, a feature or a stored image, and so refuse. */
const REFUSING =
  /^\/(email|password|unsubscribe|reminders|session\/code|setup|images|logo)|\/reminders$/;

const FILMS = Array.from({ length: 10 }, (_, n) => `movie=/movies/${1 + 10 * n}`).join("&");

/** The queries that a route is measured with, by path. The others are measured with none. */
function queriesFor(path, { url, title }) {
  const search = `query=${encodeURIComponent(title)}`;
  if (/^\/releases(\/frame|\.\w[\w.]*)?$/.test(path)) {
    const looks = path.endsWith(".js") ? ["look=card", "look=card&pick=popular"] : [];
    const states = path === "/releases.json" ? [`state_on=${dayFromNow(0)}&region=DE`] : [];
    return ["", FILMS, ...looks, ...states];
  }
  if (/^\/((movies|people)(\.json)?)?$/.test(path)) return ["", search];
  if (path.startsWith("/roles.")) return ["movie_id=1", "person_id=1"];
  return (
    {
      "/movies/match.json": [search],
      "/movies/matches.json": ["movies=[1,11,21]"],
      "/oembed.json": [`url=${url}/releases`],
      "/embed": ["", `widget=own&films=${encodeURIComponent(title)}`],
      "/assets/accent.css": ["color=1a6b4a"],
    }[path] ?? [""]
  );
}

const dayFromNow = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

/**
 * No two requests have the same last day, so no rows or pages come from the cache. A popular list is
 * the exception, since its last day is part of what it is: it gets a new accent.
 */
const uniqueParameter = (query, round) =>
  query.includes("popular") ? `accent=${100_000 + round}` : `to=${dayFromNow(400 + round)}`;

/** Returns the median time and the size of a request's answer at each site. */
async function measure(sites, path, index) {
  const sizes = [];
  const request = (site, at) => (round) =>
    timed(async () => {
      const query = queriesFor(path, site)[index];
      const url = `${site.url}${path.replace(/:\w+/g, "1")}?${query}&${uniqueParameter(query, round)}`;
      const expected = REFUSING.test(path) ? [404] : [200];
      sizes[at] = (await call(url, { headers: GZIP, expected })).bytes.length;
    });
  const rounds = path === "/releases.ics" && index === 0 ? SLOW_ROUNDS : ROUNDS;
  const times = await inTurns(
    rounds,
    Object.fromEntries(sites.map((site, at) => [at, request(site, at)])),
  );
  return { times: Object.values(times).map(median), sizes };
}

async function measureOn(name, locations, paths) {
  // The large catalogue begins with the small one's films.
  const [title] = titlesIn(databaseOf(SMALL));
  const sites = [];
  for (const location of locations) sites.push({ ...(await serve(location)), title });
  const results = [];
  for (const path of paths) {
    for (const [index, query] of queriesFor(path, sites[0]).entries()) {
      const { times, sizes } = await measure(sites, path, index);
      // A calendar of everything shows ten times as much, so its cost is compared byte for byte.
      const growth = sizes[1] > 5 * sizes[0] ? sizes[1] / sizes[0] : 1;
      const what = `${path}${query && `?${query}`}`.slice(0, 38);
      results.push({ what, ratio: times[1] / times[0] / growth, times });
    }
  }
  report(`${name}: requests to ${paths.length} routes`, results.length);
  for (const [place, { what, ratio, times }] of results
    .sort((a, b) => b.ratio - a.ratio)
    .entries()) {
    const detail = `${times.map((time) => time.toFixed(1)).join(" and ")} ms`;
    if (place < 3 || ratio > 2) report(`${name}: ${what}`, ratio, { most: 2, detail });
  }
  const { url } = sites[1];
  const times = await inTurns(500, {
    home: () => timed(() => call(`${url}/`, { headers: GZIP })),
    film: () => timed(() => call(`${url}/movies/1.json`, { headers: GZIP })),
  });
  const [home, film] = Object.values(times).map(median);
  report(`${name}: the home page, beside a film's JSON`, home / film, {
    most: 3,
    detail: `${home.toFixed(2)} and ${film.toFixed(2)} ms`,
  });
  await Promise.all(sites.map((site) => site.stop()));
}

export async function measureRoutes() {
  const paths = await publicPaths();
  await measureOn("SQLite", [databaseOf(SMALL), databaseOf(LARGE)], paths);
  await withPostgres(async (copyOf) =>
    measureOn("PostgreSQL", [await copyOf(SMALL), await copyOf(LARGE)], paths),
  );
}
