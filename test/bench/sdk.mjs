import ky from "ky";
import { createClient } from "movielist";
import { ofetch } from "ofetch";
import { databaseOf, SMALL } from "./catalogue.mjs";
import { inTurns, median, report, timed } from "./figures.mjs";
import { call, serve } from "./processes.mjs";

const CALLS = 1000;
const site = "http://127.0.0.1:1";
const TIMEOUT = 10_000;
const TARGET = { most: 1.1 };

/** The cheapest way to a timeout: `AbortSignal.timeout` costs more, and leaves its timer running. */
async function bareFetch(url) {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), TIMEOUT);
  try {
    return await (await fetch(url, { signal: controller.signal })).json();
  } finally {
    clearTimeout(timer);
  }
}

async function compare(what, body, viaSdk) {
  const real = globalThis.fetch;
  globalThis.fetch = async () =>
    new Response(body, { headers: { "Content-Type": "application/json" } });
  const movielist = createClient({ site, timeout: TIMEOUT });
  const url = `${site}/answer.json`;
  const many = (once) => () =>
    timed(async () => {
      for (let n = 0; n < CALLS; n++) await once();
    });
  const { bare, ...others } = await inTurns(25, {
    bare: many(() => bareFetch(url)),
    SDK: many(() => viaSdk(movielist)),
    ofetch: many(() => ofetch(url, { timeout: TIMEOUT })),
    ky: many(() => ky(url, { timeout: TIMEOUT }).json()),
  });
  globalThis.fetch = real;
  for (const [name, times] of Object.entries(others)) {
    const ratio = median(times.map((time, round) => time / bare[round]));
    const detail = `${((median(times) * 1000) / CALLS).toFixed(0)} µs`;
    report(`${name}, ${what}, beside bare fetch`, ratio, { detail, ...(name === "SDK" && TARGET) });
  }
}

export async function measureSdk() {
  const server = await serve(databaseOf(SMALL));
  const [list, record] = [
    await call(`${server.url}/releases.json`),
    await call(`${server.url}/movies/1.json`),
  ];
  await server.stop();
  await compare("20 releases", `${list.bytes}`, (movielist) => movielist.releases.list());
  await compare("one movie", `${record.bytes}`, (movielist) => movielist.movies.find(1));
}
