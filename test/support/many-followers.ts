// Writes that affect every follower of a film or person, for any number of followers.
import { sql } from "kysely";
import { parse } from "valibot";
import { deletePerson } from "../../server/catalogue/edits.js";
import { absorbMovie } from "../../server/catalogue/merge.js";
import { mergePeople } from "../../server/catalogue/merge-people.js";
import { saveServerRegions } from "../../server/catalogue/regions.js";
import {
  createRelease,
  deleteRelease,
  reviseRelease,
} from "../../server/catalogue/release-changes.js";
import { storedReleases } from "../../server/catalogue/schedule.js";
import { remove } from "../../server/database/records.js";
import { fetchFilm } from "../../server/tmdb/films.js";
import { saveFilm } from "../../server/tmdb/save.js";
import { addDays, now, today } from "../../server/util/days.js";
import { tmdbFilm } from "./tmdb.js";

const inDays = (days) => addDays(today(), days);
const actor = (id) => ({ id, name: `Actor ${id}`, order: id, profile_path: null });

/** Saves a film as the sync does. `cast` has the TMDB ids of its actors. */
export async function syncFilm(db, id, dates, { cast = [], cause = { syncId: "run" } } = {}) {
  const credits = { cast: cast.map(actor), crew: [] };
  const details = tmdbFilm({ id, title: `Film ${id}`, dates, credits });
  const get = async (_path, _query, schema) => parse(schema, details);
  return saveFilm(db, await fetchFilm({ get, language: "", regions: ["US"] }, id), { cause });
}

const HOME = [3, inDays(20)];

/**
 * Stores films 1 to 3 and actors 1 and 2, who play in films 1 and 3. Every user has a webhook and
 * follows film 1 and actor 1, and every second user follows film 2 too. They know the US dates.
 */
export async function addFollowers(db, count) {
  await saveServerRegions(db, ["US"]);
  await syncFilm(db, 1, { US: [HOME], DE: [[3, inDays(21)]] }, { cast: [1] });
  await syncFilm(db, 2, { US: [[3, inDays(30)]] });
  await syncFilm(db, 3, { US: [[3, inDays(40)]] }, { cast: [2] });
  const time = `'${now()}'`;
  const [stamps, times] = ["created_at, updated_at", `${time}, ${time}`];
  for (const statement of [
    `insert into users (${stamps}, login, login_key, password_hash, feed_key)
      with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${count})
      select ${times}, 'user' || n, 'user' || n, '', 'key' || n from numbers`,
    `insert into channels (${stamps}, user_id, kind, address, token, started_at, frequency, formats)
      select ${times}, id, 'webhook', 'http://127.0.0.1/' || login, login, ${time}, 'daily', '' from users`,
    `insert into interests (${stamps}, user_id, movie_id)
      select ${times}, id, 1 from users union all select ${times}, id, 2 from users where id % 2 = 0`,
    `insert into person_interests (${stamps}, user_id, person_id) select ${times}, id, 1 from users`,
    `insert into known_dates (${stamps}, channel_id, movie_id, release_id, release_created_at, format, region, released_on, is_out)
      select ${times}, channels.id, movie_id, releases.id, releases.created_at, format, region, released_on, 0
      from channels join interests using (user_id) join releases using (movie_id) where region = 'US'`,
  ])
    await sql.raw(statement).execute(db);
}

/** Syncs film 1 for the first time after an upgrade, which finds these TV dates and countries. */
export async function firstSync(db, tvDates, countries = []) {
  await db.updateTable("movies").set({ has_tv_dates: 0, has_all_regions: 0 }).execute();
  const onTv = Array.from({ length: tvDates }, (_, index) => [6, inDays(50 + index)]);
  const abroad = Object.fromEntries(countries.map((country) => [country, [HOME]]));
  await syncFilm(db, 1, { US: [HOME, ...onTv], DE: [[3, inDays(21)]], ...abroad }, { cast: [1] });
}

export const WRITES = {
  "the first sync after an upgrade": (db) => firstSync(db, 5),
  "a newly followed person's film": (db) =>
    syncFilm(db, 3, { US: [[3, inDays(40)]] }, { cast: [1, 2], cause: { newlyFollowedId: 1 } }),
  "a new date": (db) => createRelease(db, { movie_id: 1, released_on: inDays(60) }),
  "a change of a release's region": async (db) =>
    reviseRelease(db, (await storedReleases(db, 1))[1], { region: "GB" }, "operator"),
  "a change of the server's region": (db) => saveServerRegions(db, ["DE"]),
  "a merge of films": (db) => absorbMovie(db, 2, 1),
  "a merge of people": (db) => mergePeople(db, 2, 1),
  "the deletion of a release": (db) => deleteRelease(db, { id: 1 }),
  "the deletion of a film": (db) => remove(db, "movies", 1),
  "the deletion of a person": (db) => deletePerson(db, { id: 1 }),
};
