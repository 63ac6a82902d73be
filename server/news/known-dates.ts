// What each channel's reader knows. They learn a date from a message, or by seeing it for themselves:
// when they follow its film, change their region or start the channel.

import type { ExpressionBuilder, Selectable } from "kysely";
import { GRACE_DAYS, isSameDate } from "../../protocol/news/differences.js";
import { NEWS_DAYS } from "../../protocol/news/news.js";
import type { Day } from "../../protocol/types.js";
import { follows } from "../database/follows.js";
import { inBatches } from "../database/records.js";
import { type BareRelease, copyOf, RELEASE_COLUMNS } from "../database/release-copies.js";
import type { Queries, Tables } from "../database/schema.js";
import { serverRegions } from "../database/settings.js";
import { addDays, timestamps, today } from "../util/days.js";
import { groupBy } from "../util/group-by.js";

export type KnownDate = Selectable<Tables["known_dates"]>;

/** A release on the list of a channel's user. */
export type ListedDate = BareRelease & { channel_id: number; time_zone: string | null };

/** Which channels, and which of their movies if not all. */
export interface Scope {
  channelIds: number[];
  movieIds?: number[] | undefined;
}

/** Nothing earlier can become news. The margin is for the readers' time zones. */
export const earliestNewsDay = (): Day => addDays(today(), -GRACE_DAYS - 2);

/** "" where the server has none, and a user without one gets all. */
export const primaryServerRegion = async (db: Queries): Promise<string> =>
  (await serverRegions(db))[0] ?? "";

/** The distinct pairs of user and movie that these channels' users follow. */
function followedMovies(db: Queries, { channelIds, movieIds }: Scope) {
  const userIds = db
    .selectFrom("channels")
    .select("channels.user_id")
    .where("channels.id", "in", channelIds);
  return db
    .selectFrom(follows(db, { userIds, movieIds }))
    .select(["follows.user_id as follower_id", "follows.movie_id as followed_id"])
    .distinct()
    .as("followed");
}

type Regions = { users: { region: string | null }; dates: { region: string | null } };

function isInUsersRegion(eb: ExpressionBuilder<Regions, keyof Regions>, defaultRegion: string) {
  const wanted = eb.fn.coalesce("users.region", eb.val(defaultRegion));
  return eb("dates.region", "is", null).or(wanted, "=", "").or(wanted, "=", eb.ref("dates.region"));
}

// Cross joins fix SQLite's join order, so that it starts from the follows and not from all dates.

export async function listedDates(
  db: Queries,
  scope: Scope,
  from = earliestNewsDay(),
): Promise<ListedDate[]> {
  const region = await primaryServerRegion(db);
  return db
    .selectFrom(followedMovies(db, scope))
    .crossJoin("releases as dates")
    .crossJoin("users")
    .crossJoin("channels")
    .select(["channels.id as channel_id", "time_zone"])
    .select(RELEASE_COLUMNS.map((column) => `dates.${column}` as const))
    .whereRef("movie_id", "=", "followed_id")
    .whereRef("users.id", "=", "follower_id")
    .whereRef("channels.user_id", "=", "follower_id")
    .where("channels.id", "in", scope.channelIds)
    .where("released_on", ">=", from)
    .where((eb) => isInUsersRegion(eb, region))
    .orderBy("dates.id")
    .execute();
}

const knownDatesStillListed = (db: Queries, scope: Scope, region: string) =>
  db
    .selectFrom(followedMovies(db, scope))
    .crossJoin("channels")
    .crossJoin("known_dates as dates")
    .crossJoin("users")
    .whereRef("channels.user_id", "=", "follower_id")
    .whereRef("channel_id", "=", "channels.id")
    .whereRef("movie_id", "=", "followed_id")
    .whereRef("users.id", "=", "follower_id")
    .where("channels.id", "in", scope.channelIds)
    .where((eb) => isInUsersRegion(eb, region));

/** Only of the movies and the region that the reader still has. */
export const knownDates = async (db: Queries, scope: Scope): Promise<KnownDate[]> =>
  knownDatesStillListed(db, scope, await primaryServerRegion(db))
    .selectAll("dates")
    .orderBy("dates.id")
    .execute();

/** `day` is the readers' today, if it is not now. */
export async function addKnownDates(db: Queries, dates: ListedDate[], day?: Day): Promise<void> {
  for (const batch of inBatches(dates)) {
    const rows = batch.map((date) => ({
      ...copyOf(date),
      channel_id: date.channel_id,
      is_out: date.released_on <= (day ?? today(date.time_zone)) ? (1 as const) : (0 as const),
      ...timestamps(),
    }));
    await db.insertInto("known_dates").values(rows).execute();
  }
}

/** From here on, a channel gets only what changes. */
export async function resetKnownDates(db: Queries, channelId: number): Promise<void> {
  await db.deleteFrom("known_dates").where("channel_id", "=", channelId).execute();
  await addKnownDates(db, await listedDates(db, { channelIds: [channelId] }));
}

/** What was known of a film that is no longer followed, or in another region, is out of date. */
export async function forgetUnlisted(db: Queries, scope: Scope): Promise<void> {
  await db
    .deleteFrom("known_dates")
    .where("channel_id", "in", scope.channelIds)
    .$if(!!scope.movieIds, (all) => all.where("movie_id", "in", scope.movieIds ?? []))
    .where(
      "id",
      "not in",
      knownDatesStillListed(db, scope, await primaryServerRegion(db)).select("dates.id"),
    )
    .execute();
}

/** The listed dates that their reader does not know, or does not know to have come. */
async function untoldDates(db: Queries, scope: Scope): Promise<ListedDate[]> {
  const known = groupBy(await knownDates(db, scope), "movie_id");
  const isKnownAs = (date: ListedDate, old: KnownDate): boolean =>
    old.channel_id === date.channel_id &&
    isSameDate(old, date) &&
    (!!old.is_out || date.released_on > today(date.time_zone));
  return (await listedDates(db, scope)).filter(
    (date) => !known.get(date.movie_id)?.some((old) => isKnownAs(date, old)),
  );
}

/** The channels that have started, to be narrowed to some users'. */
export const startedChannels = (db: Queries) =>
  db.selectFrom("channels").select("channels.id").where("started_at", "is not", null);

/** Makes a change whose additions to these channels' lists are no news. With `movieIds`, it adds only to those. */
export async function withoutNews<T>(
  db: Queries,
  channels: ReturnType<typeof startedChannels>,
  movieIds: number[] | undefined,
  change: () => Promise<T>,
): Promise<T> {
  const ids = (await channels.execute()).map(({ id }) => id);
  const scopes = [...inBatches(ids, 100)].map((channelIds) => ({ channelIds, movieIds }));
  const keyOf = ({ channel_id, id }: ListedDate): string => `${channel_id} ${id}`;
  const alreadyUntold = new Set<string>();
  for (const scope of scopes) {
    await forgetUnlisted(db, scope);
    for (const date of await untoldDates(db, scope)) alreadyUntold.add(keyOf(date));
  }
  const result = await change();
  for (const scope of scopes) {
    const added = (await untoldDates(db, scope)).filter((date) => !alreadyUntold.has(keyOf(date)));
    await addKnownDates(db, added);
  }
  return result;
}

/** What can no longer make a difference. An untold "is out" waits as long as news is kept. */
export const isObsoleteKnownDate = (eb: ExpressionBuilder<Tables, "known_dates">) =>
  eb("released_on", "<", earliestNewsDay()).and(
    eb("is_out", "=", 1).or("released_on", "<", addDays(today(), -NEWS_DAYS)),
  );
