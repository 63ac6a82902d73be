// The known dates: for each channel, the release dates that its user already knows. Mails and
// webhooks go by them. digest.ts compares them with the current releases, so that an alert reports
// only what is still true and new to that channel.
//
// The news feeds make a different promise, that entries stay as they were published, and so they
// show the news log instead (see log.ts).
//
// A date becomes known when an alert is delivered, or when the user sees it for themselves: by
// following its film, changing their region or starting the channel.

import type { ExpressionBuilder, Selectable } from "kysely";
import { GRACE_DAYS, isSameDate } from "../../protocol/news/differences.js";
import { NEWS_RETENTION_DAYS } from "../../protocol/news/news.js";
import type { Day } from "../../protocol/types.js";
import { follows } from "../database/follows.js";
import { insertRows } from "../database/records.js";
import { type BareRelease, copyOf, RELEASE_COLUMNS } from "../database/release-copies.js";
import type { Queries, Tables } from "../database/schema.js";
import { primaryServerRegion } from "../database/settings.js";
import { addDays, today } from "../util/days.js";
import { groupBy } from "../util/group-by.js";

export type KnownDate = Selectable<Tables["known_dates"]>;

/** A current release of a film that a channel's user follows, in that user's region. */
export type ListedDate = BareRelease & { channel_id: number; time_zone: string | null };

/** The channels that a query covers, optionally limited to some movies. */
export interface Scope {
  channelIds: number[];
  movieIds?: number[] | undefined;
}

/**
 * Returns the earliest release day that can still become news, with a margin for users' time zones.
 */
export const earliestNewsDay = (): Day => addDays(today(), -GRACE_DAYS - 2);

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

/**
 * Returns the channels' known dates, limited to the movies that their users still follow and to
 * their current regions.
 */
export const knownDates = async (db: Queries, scope: Scope): Promise<KnownDate[]> =>
  knownDatesStillListed(db, scope, await primaryServerRegion(db))
    .selectAll("dates")
    .orderBy("dates.id")
    .execute();

/**
 * Stores dates as known. `day` decides which of them count as out, and defaults to today in each
 * user's time zone.
 */
export async function addKnownDates(db: Queries, dates: ListedDate[], day?: Day): Promise<void> {
  const rows = dates.map((date) => ({
    ...copyOf(date),
    channel_id: date.channel_id,
    is_out: date.released_on <= (day ?? today(date.time_zone)) ? (1 as const) : (0 as const),
  }));
  await insertRows(db, "known_dates", rows);
}

/**
 * Replaces a channel's known dates with the current ones, so that it is sent only later changes.
 */
export async function resetKnownDates(db: Queries, channelId: number): Promise<void> {
  await db.deleteFrom("known_dates").where("channel_id", "=", channelId).execute();
  await addKnownDates(db, await listedDates(db, { channelIds: [channelId] }));
}

/** Deletes the known dates of films that are no longer followed, and those of other regions. */
export async function deleteUnlistedKnownDates(db: Queries, scope: Scope): Promise<void> {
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

/** Returns the listed dates that a channel does not know yet, or does not know to be out. */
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

/** Returns the ids of a user's channels that have started. */
export async function startedChannelIds(db: Queries, userId: number): Promise<number[]> {
  const own = db.selectFrom("channels").select("id").where("user_id", "=", userId);
  return (await own.where("started_at", "is not", null).execute()).map(({ id }) => id);
}

/**
 * Runs `change`, and stores the dates that it adds to one user's list as known, so that they cause
 * no alert. Pass `movieIds` if the change can affect only those movies. For changes that affect
 * many users, see quiet-changes.ts.
 */
export async function withoutNews<T>(
  db: Queries,
  userId: number,
  movieIds: number[] | undefined,
  change: () => Promise<T>,
): Promise<T> {
  const scope = { channelIds: await startedChannelIds(db, userId), movieIds };
  if (scope.channelIds.length === 0) return change();
  const keyOf = ({ channel_id, id }: ListedDate): string => `${channel_id} ${id}`;
  await deleteUnlistedKnownDates(db, scope);
  const alreadyUntold = new Set((await untoldDates(db, scope)).map(keyOf));
  const result = await change();
  const added = (await untoldDates(db, scope)).filter((date) => !alreadyUntold.has(keyOf(date)));
  await addKnownDates(db, added);
  return result;
}

/**
 * Matches the known dates that can no longer affect an alert. A date whose "is out" has not been
 * sent is kept for `NEWS_RETENTION_DAYS`.
 */
export const isObsoleteKnownDate = (eb: ExpressionBuilder<Tables, "known_dates">) =>
  eb("released_on", "<", earliestNewsDay()).and(
    eb("is_out", "=", 1).or("released_on", "<", addDays(today(), -NEWS_RETENTION_DAYS)),
  );
