// Changes that add dates to many users' lists without being news. Each function stores those dates
// as known in a fixed number of statements, since a film or a person may have very many followers.
// `withoutNews` in known-dates.ts does the same for one user's own changes.

import { type Expression, type RawBuilder, sql } from "kysely";
import { DATE_FIELD_NAMES } from "../../protocol/releases/release-fields.js";
import { follows } from "../database/follows.js";
import type { BareRelease } from "../database/release-copies.js";
import type { Queries } from "../database/schema.js";
import { primaryServerRegion } from "../database/settings.js";
import { now, today } from "../util/days.js";
import { earliestNewsDay } from "./known-dates.js";

/** A subquery that selects distinct pairs of `user_id` and `movie_id`. */
type Followed = Expression<{ user_id: number; movie_id: number }>;

const followedPairs = (db: Queries, filter: Parameters<typeof follows>[1]) =>
  db.selectFrom(follows(db, filter)).select(["follows.user_id", "follows.movie_id"]).distinct();

/** Whether a row of the `dates` table applies to the row of `users`. */
const isInUsersRegion = (dates: string, serverRegion: string) =>
  sql`(${sql.ref(`${dates}.region`)} is null
    or coalesce(users.region, ${serverRegion}) in ('', ${sql.ref(`${dates}.region`)}))`;

/** Builds an SQL expression for today's date in the time zone of a row of `users`. */
async function usersToday(db: Queries, followed: Followed) {
  const { rows } = await sql<{ time_zone: string }>`select distinct time_zone
    from ${followed} as followed cross join users
    where users.id = followed.user_id and time_zone is not null`.execute(db);
  const zones = rows.map(({ time_zone }) => time_zone);
  const cases = [...new Set(zones.map(today))].map(
    (day) =>
      sql`when users.time_zone in (${sql.join(zones.filter((zone) => today(zone) === day))}) then ${day}`,
  );
  return cases.length > 0
    ? sql`case ${sql.join(cases, sql` `)} else ${today()} end`
    : sql`${today()}`;
}

/**
 * Whether the row of `releases` is on the user's list, and the row of `channels` does not know it
 * yet, or does not know it to be out. This is `untoldDates` of known-dates.ts in SQL.
 */
const isUntold = (serverRegion: string, day: RawBuilder<unknown>) =>
  sql`(${isInUsersRegion("releases", serverRegion)} and not exists (
    select 1 from known_dates as known
    where known.channel_id = channels.id and known.movie_id = releases.movie_id
      and known.format = releases.format and known.released_on = releases.released_on
      and (known.region is null or releases.region is null or known.region = releases.region)
      and ${isInUsersRegion("known", serverRegion)}
      and (known.is_out = 1 or releases.released_on > ${day})))`;

/**
 * Stores the followed movies' releases as known to the followers' started channels, where
 * `condition` holds. The condition gets today's date for the user.
 */
async function storeAsKnown(
  db: Queries,
  followed: Followed,
  condition: (day: RawBuilder<unknown>) => RawBuilder<unknown>,
): Promise<void> {
  const day = await usersToday(db, followed);
  const time = now();
  const columns = sql.join(DATE_FIELD_NAMES.map((name) => sql.ref(name)));
  const values = sql.join(DATE_FIELD_NAMES.map((name) => sql.ref(`releases.${name}`)));
  // Cross joins fix SQLite's join order, so that it starts from the follows and not from all dates.
  await sql`insert into known_dates
      (created_at, updated_at, channel_id, movie_id, release_id, release_created_at, ${columns}, is_out)
    select ${time}, ${time}, channels.id, releases.movie_id, releases.id, releases.created_at, ${values},
      case when releases.released_on <= ${day} then 1 else 0 end
    from ${followed} as followed cross join channels cross join users cross join releases
    where channels.user_id = followed.user_id and channels.started_at is not null
      and users.id = followed.user_id and releases.movie_id = followed.movie_id
      and releases.released_on >= ${earliestNewsDay()} and ${condition(day)}`.execute(db);
}

/** Call after adding releases that are new only to this database. */
export async function recordQuietReleases(db: Queries, releases: BareRelease[]): Promise<void> {
  const recent = releases.filter(({ released_on }) => released_on >= earliestNewsDay());
  if (recent.length === 0) return;
  const movieIds = [...new Set(recent.map(({ movie_id }) => movie_id))];
  const region = await primaryServerRegion(db);
  const isAdded = sql`releases.id in (${sql.join(recent.map(({ id }) => id))})`;
  await storeAsKnown(
    db,
    followedPairs(db, { movieIds }),
    (day) => sql`${isAdded} and ${isUntold(region, day)}`,
  );
}

/** Call when the server's first region changes. That affects the users who have none of their own. */
export async function recordServerRegion(db: Queries, from: string, to: string): Promise<void> {
  const userIds = db
    .selectFrom("channels")
    .innerJoin("users", "users.id", "channels.user_id")
    .select("users.id")
    .where("started_at", "is not", null)
    .where("users.region", "is", null);
  const ownFollows = follows(db, {
    userIds: [sql<number>`users.id`],
    movieIds: [sql<number>`known_dates.movie_id`],
  });
  // Dates that were known when the server last had the new region would be reported as moved.
  await sql`delete from known_dates where exists (
    select 1 from channels cross join users
    where channels.id = known_dates.channel_id and channels.started_at is not null
      and users.id = channels.user_id and users.region is null
      and not (${isInUsersRegion("known_dates", from)} and exists (select 1 from ${ownFollows})))`.execute(
    db,
  );
  await storeAsKnown(
    db,
    followedPairs(db, { userIds }),
    (day) => sql`${isUntold(to, day)} and not ${isUntold(from, day)}`,
  );
}

/**
 * Pairs each follower of these people with each of the movies that they don't follow yet. Only
 * movies with rows in `table` are included, since most of a filmography is long past.
 */
function gainedMovies(
  db: Queries,
  personIds: number[],
  movieIds: number[],
  table: "known_dates" | "releases" | "offers",
): Followed {
  const userIds = db
    .selectFrom("person_interests")
    .select("user_id")
    .where("person_id", "in", personIds);
  const rows = db
    .selectFrom(table)
    .select(`${table}.id`)
    .where("movie_id", "=", sql<number>`movies.id`)
    .$if(table === "releases", (all) => all.where("released_on", ">=", earliestNewsDay()));
  const movies = db
    .selectFrom("movies")
    .select("movies.id as movie_id")
    .where("movies.id", "in", movieIds)
    .where((eb) => eb.exists(rows));
  return db
    .selectFrom(movies.as("credited"))
    .crossJoin("person_interests")
    .select(["user_id", "movie_id"])
    .where("person_id", "in", personIds)
    .except(followedPairs(db, { userIds, movieIds: movies }));
}

/** Call before these people's followers gain these movies, although nothing has happened to those. */
export async function recordGainedDates(
  db: Queries,
  personIds: number[],
  movieIds: number[],
): Promise<void> {
  if (movieIds.length === 0) return;
  // Dates that were known when the user last followed a movie would be reported as moved.
  await sql`delete from known_dates where (channel_id, movie_id) in (
    select channels.id, movie_id
    from ${gainedMovies(db, personIds, movieIds, "known_dates")} as gained cross join channels
    where channels.user_id = gained.user_id and started_at is not null)`.execute(db);
  const region = await primaryServerRegion(db);
  await storeAsKnown(db, gainedMovies(db, personIds, movieIds, "releases"), () =>
    isInUsersRegion("releases", region),
  );
}

/**
 * Call before people are merged. Each one's followers are about to gain the other's movies, so those
 * movies' dates and arrivals are stored as known.
 */
export async function recordMergedPeople(db: Queries, personIds: number[]): Promise<void> {
  const roles = db.selectFrom("roles").select("movie_id").where("person_id", "in", personIds);
  const movieIds = (await roles.distinct().execute()).map(({ movie_id }) => movie_id);
  await recordGainedDates(db, personIds, movieIds);
  const time = now();
  await sql`insert into told_arrivals (created_at, updated_at, channel_id, movie_id, service_id)
    select distinct ${time}, ${time}, channels.id, offers.movie_id, service_id
    from ${gainedMovies(db, personIds, movieIds, "offers")} as gained cross join channels cross join offers
    where channels.user_id = gained.user_id and started_at is not null
      and offers.movie_id = gained.movie_id and arrived_at is not null and gone_at is null`.execute(
    db,
  );
}
