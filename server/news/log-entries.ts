// Reads the news log (see log.ts) for a user's news feed, and adds the entries that are derived
// rather than logged: releases that are out, corrections and arrivals.

import type { Selectable } from "kysely";
import { cameOut, corrections, isNewsIn, NEWS_RETENTION_DAYS } from "../../protocol/news/news.js";
import { withoutRepeats } from "../../protocol/news/repeated-news.js";
import { bareRelease } from "../../protocol/releases/release-fields.js";
import { follows } from "../database/follows.js";
import { RELEASE_COLUMNS, releaseIn } from "../database/release-copies.js";
import type { Queries, Tables } from "../database/schema.js";
import { regionFor } from "../database/settings.js";
import { addDays, dayOf, startOf, type TimeZone, today } from "../util/days.js";
import { groupBy } from "../util/group-by.js";
import { arrivalsFor } from "./arrivals.js";
import { arrivalEntry, type DateEntry, type Entry, newestFirst } from "./entries.js";
import { oldestNewsTime } from "./oldest-news.js";

/** Who is reading a news feed. Anyone who has the secret feed URL counts as the owner. */
export type Audience = "owner" | "public";

/**
 * A subquery of the movies that a user follows, with the time since which each has been followed.
 */
const followedSince = (db: Queries, userId: number) =>
  db
    .selectFrom(follows(db, { userIds: [userId] }))
    .select((eb) => ["movie_id as followed_id", eb.fn.min("followed_at").as("since")])
    .groupBy("movie_id")
    .as("followed");

// Cross joins fix SQLite's join order, so that it starts from the follows and not from the whole
// log.

/** Returns the news log's entries for a user, grouped by movie id and newest first. */
async function readNewsLog(
  db: Queries,
  userId: number,
  region: string | undefined,
): Promise<Map<number, DateEntry[]>> {
  const people = db
    .selectFrom("person_interests")
    .select("person_id")
    .where("user_id", "=", userId);
  const movies = db.selectFrom("interests").select("movie_id").where("user_id", "=", userId);
  const rows = await db
    .selectFrom(followedSince(db, userId))
    .crossJoin("news")
    .selectAll("news")
    .whereRef("movie_id", "=", "followed_id")
    .whereRef("created_at", ">", "since")
    .where("created_at", ">", oldestNewsTime())
    .where((eb) =>
      eb("person_id", "is", null).or(
        eb("person_id", "in", people).and("movie_id", "not in", movies),
      ),
    )
    .$if(!!region, (all) =>
      all.where((eb) => eb("region", "is", null).or("region", "=", region ?? "")),
    )
    .orderBy("id", "desc")
    .execute();
  const toEntry = (row: (typeof rows)[number]): DateEntry | [] => {
    const { id, kind, created_at, was_on, except_region } = row;
    const release = releaseIn(row, created_at);
    return isNewsIn(region, { release, except_region })
      ? { id: `${kind}-${id}`, kind, created_at, release, was_on }
      : [];
  };
  return new Map(
    [...groupBy(rows, "movie_id")].map(([id, own]) => [id, withoutRepeats(own.flatMap(toEntry))]),
  );
}

/** Returns the user's upcoming releases, and those of the last `NEWS_RETENTION_DAYS`. */
const recentReleases = (db: Queries, userId: number, region: string | undefined) =>
  db
    .selectFrom(followedSince(db, userId))
    .crossJoin("releases")
    .select(["since", "dated_at"])
    .select(RELEASE_COLUMNS)
    .whereRef("movie_id", "=", "followed_id")
    .where("released_on", ">=", addDays(today(), -NEWS_RETENTION_DAYS))
    .$if(!!region, (all) =>
      all.where((eb) => eb("region", "is", null).or("region", "=", region ?? "")),
    )
    .orderBy("id", "desc")
    .execute();

type RecentRelease = Awaited<ReturnType<typeof recentReleases>>[number];

const outEntries = (past: RecentRelease[], zone: TimeZone): DateEntry[] =>
  cameOut(past, {
    datedAt: ({ dated_at, created_at }) => dated_at ?? created_at,
    dayOf: (time) => dayOf(new Date(time), zone),
    startOf: (day) => startOf(day, zone),
  })
    .filter(({ created_at, release }) => created_at > release.since)
    .map((item) => ({ ...item, release: bareRelease(item.release) }));

/**
 * Returns a user's news feed, newest first. The public feed omits arrivals, which would reveal the
 * user's streaming services.
 */
export async function findEntries(
  db: Queries,
  user: Selectable<Tables["users"]>,
  audience: Audience = "owner",
): Promise<Entry[]> {
  const region = await regionFor(db, user);
  const day = today(user.time_zone);
  const changes = await readNewsLog(db, user.id, region);
  const releases = groupBy(await recentReleases(db, user.id, region), "movie_id");
  const entries = [...new Set([...changes.keys(), ...releases.keys()])].flatMap((movieId) => {
    const [own, dates] = [changes.get(movieId) ?? [], releases.get(movieId) ?? []];
    const coming = dates.filter(({ released_on }) => released_on > day);
    const past = dates.filter(({ released_on }) => released_on <= day);
    return [
      ...outEntries(past, user.time_zone),
      ...corrections(own, coming.map(bareRelease), day).reverse(),
      ...own,
    ];
  });
  const arrivals = audience === "owner" ? await arrivalsFor(db, [user.id]) : [];
  return [...arrivals.map((each) => arrivalEntry(each, user.time_zone)), ...entries].sort(
    newestFirst,
  );
}
