// Made-up films and users, the same on every run.
import { execFileSync } from "node:child_process";
import { hash } from "node:crypto";
import { existsSync, writeFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { CLI, scratch } from "./processes.mjs";

/** About as many films as a century of American cinema. */
export const FILMS = 36_273;
export const SMALL = { movies: FILMS, users: 10_000 };
export const LARGE = { movies: FILMS * 10, users: 100_000 };
const INTERESTS_EACH = 10;

/** Gives a function for whole numbers below its argument. */
export function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((state / 2_147_483_647) * below);
  };
}

/** As in real titles, a few words are very common and most are rare. */
function titleMaker(pick) {
  const from = (letters) => letters[pick(letters.length)];
  const syllable = () =>
    from("bcdfghjklmnprssttvwz") + from("aaeeeiiouy") + from(["", "", "n", "r", "s", "t"]);
  const words = Array.from({ length: 30_000 }, () =>
    Array.from({ length: 1 + pick(3) }, syllable).join(""),
  );
  const word = () =>
    words[Math.floor(words.length ** (pick(1e6) / 1e6))].replace(/./, (first) =>
      first.toUpperCase(),
    );
  return () =>
    (pick(4) ? "" : "The ") + Array.from({ length: 1 + pick(2) + pick(3) }, word).join(" ");
}

/** One film in ten has a release in the coming year. */
export function filmFile(count) {
  const path = scratch(`films-${count}.csv`);
  if (existsSync(path)) return path;
  const pick = seeded(1895);
  const title = titleMaker(pick);
  const day = () => new Date(Date.now() + (2 + pick(365)) * 86_400_000).toISOString().slice(0, 10);
  const release = () => `${["theater", "digital", "dvd"][pick(3)]},${day()}`;
  const row = (_, n) =>
    `${title()},${1900 + pick(127)},tt${1_000_000 + n},${n % 10 ? "," : release()}\n`;
  writeFileSync(
    path,
    `title,year,imdb_id,format,released_on\n${Array.from({ length: count }, row).join("")}`,
  );
  return path;
}

export const importFile = (file, path) =>
  execFileSync(process.execPath, [CLI, "import", file, "--db", path]);

export const keyOf = (user) => ({ Authorization: `Bearer key-${user}` });

/** Users share their lists, but for the last. Half of what each follows has a release. */
export function databaseOf({ movies, users }) {
  const path = scratch(`movies-${movies}.db`);
  if (existsSync(path)) return path;
  importFile(filmFile(movies), path);
  const db = new Sqlite(path);
  const now = `'${new Date().toISOString()}'`;
  const insert = (table, ...columns) =>
    db.prepare(
      `insert or ignore into ${table} (created_at, updated_at, ${columns}) values (${now}, ${now}, ${columns.map(() => "?")})`,
    );
  const addUser = insert("users", "login", "login_key", "password_hash", "feed_key", "public");
  const addKey = insert("keys", "user_id", "kind", "label", "hash");
  const addInterest = insert("interests", "user_id", "movie_id");
  const pick = seeded(1927);
  db.transaction(() => {
    for (let user = 1; user <= users; user++) {
      addUser.run(`sample${user}`, `sample${user}`, "", `feed-${user}`, Number(user < users));
      addKey.run(user, "api", "", hash("sha256", `key-${user}`, "base64url"));
      for (let added = 0; added < INTERESTS_EACH; ) {
        added += addInterest.run(
          user,
          added % 2 ? 1 + pick(movies) : 1 + 10 * pick(movies / 10),
        ).changes;
      }
    }
    // One person for every ten films, and two releases in three have a country.
    db.exec(`insert into people (created_at, updated_at, name, search_key, search_words)
        select created_at, updated_at, title, search_key, search_words from movies where id % 10 = 1;
      insert into roles (created_at, updated_at, movie_id, person_id, name)
        select created_at, updated_at, id, (id + 9) / 10, 'director' from movies;
      update releases set region = case id % 3 when 1 then 'US' when 2 then 'DE' end`);
  })();
  db.close();
  return path;
}

export function titlesIn(path) {
  const db = new Sqlite(path);
  const titles = db.prepare("select title from movies order by id").pluck().all();
  db.close();
  return titles;
}

/** One letter dropped, doubled, swapped with the next, or wrong. */
export function withSlip(title, pick) {
  const places = [...title.matchAll(/[\p{L}\p{N}]/gu)].map(({ index }) => index);
  const at = places[pick(places.length)] ?? 0;
  const [letter, next] = [title.slice(at, at + 1), title.slice(at + 1, at + 2)];
  const wrong = [..."abcdefghijklmnopqrstuvwxyz"].filter((other) => other !== letter.toLowerCase())[
    pick(25)
  ];
  const slips = [next, letter + letter + next, next + letter, wrong + next];
  return title.slice(0, at) + slips[pick(4)] + title.slice(at + 2);
}

/** What a field sends as one types: in turns the start of a title, and a title with a slip. */
export function typedQuery(titles, pick, turn) {
  const title = titles[pick(titles.length)];
  const query = turn % 2 ? withSlip(title, pick) : title.slice(0, 1 + pick(title.length));
  return `/movies.json?limit=8&query=${encodeURIComponent(query)}`;
}
