import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { databaseOf, keyOf, LARGE, SMALL, seeded, titlesIn, typedQuery } from "./catalogue.mjs";
import { inTurns, median, report, timed } from "./figures.mjs";
import { call, serve } from "./processes.mjs";

const TURNS = 3000;
/** Several times as many as the server's cache holds. */
const FEEDS_TO_FILL = 30_000;

async function siteOf(size) {
  const path = databaseOf(size);
  const titles = titlesIn(path);
  const server = await serve(path);
  const pick = seeded(1968);
  const feedOf = (user) =>
    call(`${server.url}/user/${user}/notifications.js`, { headers: { "Accept-Encoding": "gzip" } });
  return {
    ...server,
    feedOf,
    // No user is asked for twice, so no feed comes from the cache.
    feed: (turn) => feedOf(1 + Math.floor((turn * size.users) / TURNS)),
    search: (turn) => call(server.url + typedQuery(titles, pick, turn)),
    add: () =>
      call(`${server.url}/user/interests.json`, {
        method: "POST",
        headers: keyOf(1 + pick(size.users)),
        body: `movie_id=${1 + pick(size.movies)}`,
        expected: [200, 201],
      }),
  };
}

/** The peak where Linux tells it, else the present size. */
function residentMegabytes(pid) {
  const status = `/proc/${pid}/status`;
  const kilobytes = existsSync(status)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))[1]
    : execFileSync("ps", ["-o", "rss=", "-p", `${pid}`]);
  return Math.round(Number(kilobytes) / 1024);
}

export async function measureScale() {
  const [small, large] = [await siteOf(SMALL), await siteOf(LARGE)];
  for (const [what, most] of Object.entries({ feed: 2, search: 3, add: 2 })) {
    const times = await inTurns(TURNS, {
      large: (turn) => timed(() => large[what](turn)),
      small: (turn) => timed(() => small[what](turn)),
    });
    const [slow, quick] = Object.values(times).map(median);
    report(`${what} at ten times the data`, slow / quick, {
      most,
      detail: `${slow.toFixed(2)} and ${quick.toFixed(2)} ms`,
    });
  }
  for (let user = 1; user <= FEEDS_TO_FILL; user++) await large.feedOf(user);
  report("resident MB at that size, with a full cache", residentMegabytes(large.pid), {
    most: 250,
  });
  await Promise.all([small.stop(), large.stop()]);
}
