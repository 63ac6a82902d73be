import { once } from "node:events";
import { copyFileSync } from "node:fs";
import { createServer } from "node:http";
import Sqlite from "better-sqlite3";
import { databaseOf } from "./catalogue.mjs";
import { report } from "./figures.mjs";
import { beside, residentMegabytes } from "./load.mjs";
import { CLI, scratch, start } from "./processes.mjs";

const FILMS = 5000;
const USERS_REGIONS = ["GB", "DE", "FR", "JP"];
const LETTERS = [..."BCDEFGHJKLM"];
/** As many as a film has that is out everywhere. */
const COUNTRIES = ["US", ...USERS_REGIONS, ...LETTERS.flatMap((a) => LETTERS.map((b) => a + b))];

function offersOf(id, country) {
  const providers = (first, count) =>
    Array.from({ length: count }, (_, index) => {
      const provider_id = first + ((id + index) % 40);
      return {
        logo_path: `/${`${provider_id}`.padStart(27, "x")}.jpg`,
        provider_id,
        provider_name: `Service ${provider_id}`,
        display_priority: index,
      };
    });
  return {
    link: `https://www.themoviedb.org/movie/${id}/watch?locale=${country}`,
    flatrate: providers(100, 2),
    rent: providers(200, 1),
    buy: providers(200, 1),
  };
}

const filmOf = (id) => ({
  id,
  title: `Film ${id}`,
  release_date: "2020-01-01",
  release_dates: { results: [] },
  "watch/providers": {
    results: Object.fromEntries(COUNTRIES.map((country) => [country, offersOf(id, country)])),
  },
});

/** Every film is TMDB's and is followed, and the users live in four more countries than the server's. */
function followedFilms() {
  const path = scratch("sync.db");
  copyFileSync(databaseOf({ movies: FILMS, users: 500 }), path);
  const db = new Sqlite(path);
  db.exec(`update movies set tmdb_id = id;
    insert or ignore into interests (created_at, updated_at, user_id, movie_id)
    select created_at, updated_at, 1, id from movies`);
  for (const [index, region] of USERS_REGIONS.entries())
    db.prepare("update users set region = ? where id = ?").run(region, index + 1);
  db.close();
  return path;
}

export async function measureSync() {
  let requests = 0;
  const tmdb = createServer((incoming, outgoing) => {
    requests++;
    const id = Number(/^\/movie\/(\d+)/.exec(incoming.url)?.[1]);
    outgoing.end(JSON.stringify(id ? filmOf(id) : { results: [] }));
  });
  await once(tmdb.listen(0, "127.0.0.1"), "listening");
  const path = followedFilms();
  const api = `http://127.0.0.1:${tmdb.address().port}`;
  const { child, ended } = start(process.execPath, [CLI, "sync", "--db", path, "--api", api], {
    TMDB_TOKEN: "made-up",
  });
  child.stdout.resume();
  let peak = 0;
  const watchMemory = () => {
    peak = Math.max(peak, residentMegabytes(child.pid));
  };
  const [code] = await beside(2, watchMemory, () => ended).finally(() => tmdb.close());
  if (code !== 0) throw new Error("The sync failed.");

  const db = new Sqlite(path);
  const offers = db.prepare("select count(*) from offers").pluck().get();
  db.close();
  if (offers !== FILMS * 4 * (USERS_REGIONS.length + 1))
    throw new Error(`${offers} offers were stored`);
  // One for each film, and one page of discovery.
  report("requests in a sync of 5,000 followed films", requests, { most: FILMS + 1 });
  report("peak resident MB meanwhile", peak, { most: 300, detail: `${offers} offers` });
}
