import ky from "ky";
import { createClient } from "movielist";
import { ofetch } from "ofetch";
import { databaseOf, SMALL } from "./catalogue.mjs";
import { inTurns, median, report, timed } from "./figures.mjs";
import { call, serve } from "./processes.mjs";

const CALLS = 1000;
const site = "http://127.0.0.1:1";

async function compare(what, body, viaSdk, target) {
  const real = globalThis.fetch;
  globalThis.fetch = async () =>
    new Response(body, { headers: { "Content-Type": "application/json" } });
  const movielist = createClient({ site });
  const url = `${site}/answer.json`;
  const many = (once) => () =>
    timed(async () => {
      for (let n = 0; n < CALLS; n++) await once();
    });
  const { bare, ...others } = await inTurns(25, {
    bare: many(async () => (await fetch(url)).json()),
    SDK: many(() => viaSdk(movielist)),
    ofetch: many(() => ofetch(url)),
    ky: many(() => ky(url).json()),
  });
  globalThis.fetch = real;
  for (const [name, times] of Object.entries(others)) {
    const ratio = median(times.map((time, round) => time / bare[round]));
    const detail = `${((median(times) * 1000) / CALLS).toFixed(0)} µs`;
    report(`${name}, ${what}, beside bare fetch`, ratio, { detail, ...(name === "SDK" && target) });
  }
}

export async function measureSdk() {
  const server = await serve(databaseOf(SMALL));
  const [list, record] = [
    await call(`${server.url}/releases.json`),
    await call(`${server.url}/movies/1.json`),
  ];
  await server.stop();
  await compare("20 releases", `${list.bytes}`, (movielist) => movielist.releases.list(), {
    most: 1.25,
  });
  await compare("one movie", `${record.bytes}`, (movielist) => movielist.movies.find(1), {
    most: 1.25,
  });
}
