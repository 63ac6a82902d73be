import { once } from "node:events";
import { createServer } from "node:http";
import Sqlite from "better-sqlite3";
import { filmFile, importFile } from "./catalogue.mjs";
import { report, timed } from "./figures.mjs";
import { CLI, scratch, start } from "./processes.mjs";

const FOLLOWERS = 100_000;
const TV_DATES = 5;

const tvDate = (_, index) => ({
  type: 6,
  release_date: new Date(Date.now() + (30 + index) * 86_400_000).toISOString(),
});

const FILM = {
  id: 1,
  title: "Harbour",
  release_dates: {
    results: [{ iso_3166_1: "US", release_dates: Array.from({ length: TV_DATES }, tvDate) }],
  },
};

/** One film, last synced by a release that stored no TV dates. Every user follows it by email. */
function followedFilm() {
  const path = scratch("followers.db");
  importFile(filmFile(1), path);
  const db = new Sqlite(path);
  db.exec(`update movies set tmdb_id = 1, synced_at = '2020-01-01T00:00:00.000Z', has_tv_dates = 0;
    insert into users (created_at, updated_at, login, login_key, password_hash, feed_key)
    with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${FOLLOWERS})
    select created_at, updated_at, 'sample' || n, 'sample' || n, '', 'feed-' || n from numbers, movies;
    insert into channels (created_at, updated_at, user_id, kind, address, token, started_at, frequency, formats)
    select created_at, updated_at, id, 'email', login || '@example.test', login, created_at, 'daily', '' from users;
    insert into interests (created_at, updated_at, user_id, movie_id)
    select created_at, updated_at, id, 1 from users`);
  db.close();
  return path;
}

export async function measureFollowers() {
  const path = followedFilm();
  const tmdb = createServer((incoming, outgoing) =>
    outgoing.end(JSON.stringify(incoming.url.startsWith("/movie/1?") ? FILM : { results: [] })),
  );
  await once(tmdb.listen(0, "127.0.0.1"), "listening");
  const api = `http://127.0.0.1:${tmdb.address().port}`;
  const time = await timed(() => {
    const flags = ["--db", path, "--api", api];
    const sync = start(process.execPath, [CLI, "sync", ...flags], { TMDB_TOKEN: "made-up" });
    sync.child.stdout.resume();
    return sync.ended;
  }).finally(() => tmdb.close());

  const db = new Sqlite(path);
  const known = db.prepare("select count(*) from known_dates where format = 'tv'").pluck().get();
  db.close();
  if (known !== FOLLOWERS * TV_DATES) throw new Error(`${known} dates were stored as known`);
  // The target is a third of the time after which other writes give up.
  report("seconds to sync 5 old dates for 100,000 followers", time / 1000, { most: 10 });
}
