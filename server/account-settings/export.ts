import type { Context } from "hono";
import { siteGrantsOf } from "../accounts/feed-keys.js";
import { keysOf } from "../accounts/keys.js";
import type { UserRow } from "../accounts/users.js";
import type { Queries } from "../database/schema.js";
import { channelOf } from "../delivery/channels.js";

const followedMovies = (db: Queries, userId: number) =>
  db
    .selectFrom("interests")
    .innerJoin("movies", "movies.id", "movie_id")
    .select(["movies.id", "title", "year", "imdb_id", "tmdb_id"])
    .select("interests.created_at as followed_at")
    .where("user_id", "=", userId)
    .orderBy("interests.id")
    .execute();

const followedPeople = (db: Queries, userId: number) =>
  db
    .selectFrom("person_interests")
    .innerJoin("people", "people.id", "person_id")
    .select(["people.id", "name", "tmdb_id", "person_interests.created_at as followed_at"])
    .where("user_id", "=", userId)
    .orderBy("person_interests.id")
    .execute();

const chosenServices = (db: Queries, userId: number) =>
  db
    .selectFrom("user_services")
    .innerJoin("services", "services.id", "service_id")
    .select(["services.id", "name"])
    .where("user_id", "=", userId)
    .orderBy("name")
    .execute();

/** Everything that a user has entered or chosen. Passwords, keys and secret links are left out. */
async function accountData(db: Queries, user: UserRow) {
  const { id, login, name, region, language, time_zone, created_at } = user;
  const email = await channelOf(db, id, "email");
  const webhook = await channelOf(db, id, "webhook");
  return {
    account: { id, login, name, public: !!user.public, region, language, time_zone, created_at },
    email: email
      ? {
          address: email.address,
          confirmed: !!email.started_at,
          pending_address: email.pending_address,
          frequency: email.frequency,
          formats: email.formats ? email.formats.split(",") : null,
        }
      : null,
    webhook: webhook ? { url: webhook.address, kind: webhook.webhook_kind } : null,
    movies: await followedMovies(db, id),
    people: await followedPeople(db, id),
    services: await chosenServices(db, id),
    sites: (await siteGrantsOf(db, id)).map(({ origin, created_at }) => ({ origin, created_at })),
    api_keys: (await keysOf(db, id))
      .filter(({ kind }) => kind === "api")
      .map(({ label, created_at }) => ({ name: label, created_at })),
  };
}

export async function exportAccount(c: Context): Promise<Response> {
  const data = await accountData(c.var.database.read, c.var.caller.user);
  return c.body(`${JSON.stringify(data, null, 2)}\n`, 200, {
    "Content-Type": "application/json; charset=utf-8",
    "Content-Disposition": 'attachment; filename="account.json"',
  });
}
