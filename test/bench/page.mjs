import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import Sqlite from "better-sqlite3";
import { chromium } from "playwright-core";
import { findBrowser } from "../../scripts/find-browser.mjs";
import {
  FILM_KINDS,
  FILMS,
  LIST_WINDOWS,
  roundTrips,
  scriptsIn,
  startBlog,
  visitAllWidgets,
  visitButtons,
  visitList,
  visitManager,
} from "../support/page-load.mjs";
import { importFile } from "./catalogue.mjs";
import { report } from "./figures.mjs";
import { call, scratch, serve } from "./processes.mjs";

const DELAY = 300;
const MOST_SHIFT = 0.02;
const USER = { login: "sample", password: "sample password" };

async function serveFilms() {
  const [file, path] = [scratch("page.csv"), scratch("page.db")];
  const day = (n) => new Date(Date.now() + (2 + n) * 86_400_000).toISOString().slice(0, 10);
  const rows = FILMS.map(({ title }, n) => `${title},2001,${day(n)}\n`);
  const csv = `title,year,released_on\n${rows.join("")}`;
  writeFileSync(file, csv);
  importFile(file, path);
  const db = new Sqlite(path);
  const markSynced = db.prepare("update movies set synced_at = created_at where title = ?");
  for (const { title, isFromTmdb } of FILMS) if (isFromTmdb) markSynced.run(title);
  db.close();

  const server = await serve(path);
  const post = (route, body, headers) =>
    call(server.url + route, { method: "POST", body, headers, expected: [200, 201] });
  const form = `${new URLSearchParams(USER)}`;
  await post("/users.json", `${form}&time_zone=UTC`);
  const { api_key } = JSON.parse((await post("/session.json", form)).bytes);
  const { bytes } = await post("/user/interests/import.json", csv, {
    Authorization: `Bearer ${api_key}`,
  });
  if (JSON.parse(bytes).added !== FILMS.length) throw new Error(`Not all are followed: ${bytes}`);
  return server;
}

const reportShift = (what, { shift }) =>
  report(`layout shift, ${what}`, shift, { most: MOST_SHIFT, detail: shift.toFixed(4) });

const kilobytes = (scripts) => scripts.reduce((sum, { bytes }) => sum + bytes, 0) / 1000;

async function measureList(blog) {
  const { requests } = await visitList(blog, FILM_KINDS["short titles"], 10, "card");
  report("requests, a list of ten films with Follow", requests.length, { most: 2 });
  const script = readFileSync(new URL("../../dist/widgets/list.js", import.meta.url));
  report("bytes of gzip, list.js", gzipSync(script, { level: 9 }).length, { most: 7168 });
  for (const look of ["card", "posters"])
    for (const [window, viewport] of Object.entries(LIST_WINDOWS)) {
      const shifts = [];
      // Under a short list the text is in view, which is the harder case.
      for (const kind of Object.values(FILM_KINDS))
        for (const count of [3, 10])
          shifts.push((await visitList(blog, kind, count, look, viewport)).shift);
      reportShift(`worst list as ${look} on a ${window}`, { shift: Math.max(...shifts) });
    }
}

async function measure(blog) {
  await measureList(blog);
  const short = FILM_KINDS["short titles"];
  const one = await visitButtons(blog, short, 1);
  report("round trips, one button, logged out", roundTrips(one.requests), { most: 2 });
  report("errors in the console meanwhile", one.errors.length, { most: 0 });
  const twenty = await visitButtons(blog, short, 20);
  report("requests, twenty buttons", twenty.requests.length, { most: 3 });

  const { requests } = await visitManager(blog, USER.login, USER.password);
  report("requests, the manager with 150 films", requests.length, { most: 4 });
  report("round trips, the same", roundTrips(requests), { most: 3 });

  for (const [name, kind] of Object.entries(FILM_KINDS)) {
    reportShift(`one button, ${name}`, await visitButtons(blog, kind, 1));
    reportShift(`twenty, ${name}`, await visitButtons(blog, kind, 20));
  }

  const apart = scriptsIn((await visitAllWidgets(blog)).requests);
  report("KB of Brotli, three widgets in their own files", kilobytes(apart));
  const together = scriptsIn((await visitAllWidgets(blog, "elements.js")).requests);
  report("KB of Brotli, with elements.js", kilobytes(together));
  report("scripts, with elements.js", together.length, { most: 1 });
}

export async function measurePage() {
  const server = await serveFilms();
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ["--no-proxy-server"],
  });
  const blog = await startBlog(server.url, (options) => browser.newPage(options), DELAY);
  try {
    await measure(blog);
  } finally {
    await Promise.all([browser.close(), server.stop()]);
    blog.close();
  }
}
