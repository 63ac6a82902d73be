import { fileURLToPath } from "node:url";
import autocannon from "autocannon";
import { databaseOf, SMALL } from "./catalogue.mjs";
import { inTurns, median, report } from "./figures.mjs";
import { call, serve, startListener } from "./processes.mjs";

const headers = { "Accept-Encoding": "gzip" };
const CONNECTIONS = 10;

/** Requests a second. Pipelined, so that the load generator is not what is measured. */
async function rate(url, paths) {
  const requests = paths.map((path) => ({ path }));
  const result = await autocannon({
    url,
    requests,
    headers,
    connections: CONNECTIONS,
    pipelining: 10,
    duration: 3,
  });
  if (result.errors + result.non2xx > 0) throw new Error(`${url}: some requests failed`);
  return result.requests.average;
}

export async function measureThroughput() {
  const server = await serve(databaseOf(SMALL));
  const recorded = await call(`${server.url}/releases.js`, { headers });
  const { date: _date, connection: _connection, "keep-alive": _keep, ...own } = recorded.headers;
  const bare = await startListener(
    fileURLToPath(new URL("bare-server.mjs", import.meta.url)),
    JSON.stringify(own),
    recorded.bytes.toString("base64"),
  );
  const userFeeds = Array.from({ length: 1000 }, (_, n) => `/user/${n + 1}/notifications.js`);

  const rates = await inTurns(5, {
    bare: () => rate(bare.url, ["/releases.js"]),
    releases: () => rate(server.url, ["/releases.js"]),
    users: () => rate(server.url, userFeeds),
  });
  const [limit, releases, users] = Object.values(rates).map((each) => Math.round(median(each)));
  report("/releases.js, beside bare node:http", releases / limit, {
    least: 0.6,
    detail: `${releases} and ${limit} a second`,
  });
  report("1,000 users' feeds, beside /releases.js", users / releases, {
    least: 0.3,
    detail: `${users} a second`,
  });
  await Promise.all([server.stop(), bare.stop()]);
}
