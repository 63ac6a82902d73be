import { sql } from "kysely";
import { DATE_FIELD_NAMES } from "../../protocol/releases/release-fields.js";
import { follows } from "../database/follows.js";
import type { Queries } from "../database/schema.js";
import { primaryServerRegion } from "../database/settings.js";
import { now, today } from "../util/days.js";
import { earliestNewsDay } from "./known-dates.js";

/**
 * Selects each started channel of these people's followers, paired with each of these people's
 * movies that its user does not follow yet.
 */
function gainedMovies(db: Queries, personIds: number[]) {
  const userIds = db
    .selectFrom("person_interests")
    .select("user_id")
    .where("person_id", "in", personIds);
  const movieIds = db.selectFrom("roles").select("movie_id").where("person_id", "in", personIds);
  const ofUsers = db
    .selectFrom("channels")
    .where("channels.user_id", "in", userIds)
    .where("started_at", "is not", null);
  return ofUsers
    .crossJoin(movieIds.as("credited"))
    .select(["channels.id as channel_id", "credited.movie_id"])
    .except(
      ofUsers
        .innerJoin(follows(db, { userIds, movieIds }), "follows.user_id", "channels.user_id")
        .select(["channels.id as channel_id", "follows.movie_id"]),
    );
}

/** Builds an SQL expression for today's date in the time zone of a row of `users`. */
async function usersToday(db: Queries) {
  const zones = await db.selectFrom("users").select("time_zone").distinct().execute();
  const cases = [...new Set(["", ...zones.map(({ time_zone }) => time_zone ?? "")])].map(
    (zone) => sql`when ${zone} then ${today(zone || null)}`,
  );
  return sql`case coalesce(users.time_zone, '') ${sql.join(cases, sql` `)} end`;
}

/**
 * Call before people are merged. Each one's followers are about to gain the other's movies, although
 * nothing has happened to those, so their dates and arrivals are stored as known. This is
 * `withoutNews` in a fixed number of statements, since a person may have very many followers.
 */
export async function recordGainedMovies(db: Queries, personIds: number[]): Promise<void> {
  const gained = gainedMovies(db, personIds);
  const time = now();
  // Dates that were known when the user last followed a movie would be reported as moved.
  await sql`delete from known_dates where (channel_id, movie_id) in ${gained}`.execute(db);
  await sql`insert into told_arrivals (created_at, updated_at, channel_id, movie_id, service_id)
    select distinct ${time}, ${time}, channel_id, offers.movie_id, service_id
    from ${gained} as gained join offers on offers.movie_id = gained.movie_id
    where arrived_at is not null and gone_at is null`.execute(db);
  const columns = sql.join(DATE_FIELD_NAMES.map((name) => sql.ref(name)));
  const values = sql.join(DATE_FIELD_NAMES.map((name) => sql.ref(`releases.${name}`)));
  const region = sql`coalesce(users.region, ${await primaryServerRegion(db)})`;
  await sql`insert into known_dates
      (created_at, updated_at, channel_id, movie_id, release_id, release_created_at, ${columns}, is_out)
    select ${time}, ${time}, channel_id, releases.movie_id, releases.id, releases.created_at, ${values},
      case when released_on <= ${await usersToday(db)} then 1 else 0 end
    from ${gained} as gained
      join releases on releases.movie_id = gained.movie_id
      join channels on channels.id = channel_id
      join users on users.id = channels.user_id
    where released_on >= ${earliestNewsDay()}
      and (releases.region is null or ${region} in ('', releases.region))`.execute(db);
}
