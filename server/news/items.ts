import { NEWS_DAYS } from "../../protocol/news.js";
import type { NewsItem } from "../../protocol/types.js";
import { toMovie } from "../catalogue/movies.js";
import { serverRegions } from "../catalogue/regions.js";
import { translateMovies } from "../catalogue/translate.js";
import { inBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { addDays, dayOf, latest, startOf, today } from "../days.js";

/** An item for one user, without its movie. */
export interface Entry extends Omit<NewsItem, "release"> {
  user_id: number;
  release: Omit<NewsItem["release"], "movie">;
}

export const oldestNewsTime = (): string => startOf(addDays(today(), -NEWS_DAYS));

/** Each movie that these users follow, by itself or by a person, and since when. */
function followedBy(db: Queries, userIds: number[], usualRegion: string) {
  const follows = db
    .selectFrom("interests")
    .select(["user_id", "movie_id", "created_at"])
    .where("user_id", "in", userIds)
    .unionAll(
      db
        .selectFrom("person_interests")
        .innerJoin("roles", "roles.person_id", "person_interests.person_id")
        .select(["user_id", "movie_id", "person_interests.created_at"])
        .where("user_id", "in", userIds),
    );
  return db
    .selectFrom(follows.as("follows"))
    .innerJoin("users", "users.id", "user_id")
    .select((eb) => [
      "user_id",
      "movie_id as followed_id",
      eb.fn.min("follows.created_at").as("since"),
      eb.fn.coalesce("users.region", eb.val(usualRegion)).as("wanted_region"),
    ])
    .groupBy(["user_id", "movie_id", "users.region"])
    .as("followed");
}

type Followed = ReturnType<typeof followedBy>;

// A cross join makes SQLite start from what is followed, and not from all the news.
async function recorded(db: Queries, followed: Followed, after: string): Promise<Entry[]> {
  const rows = await db
    .selectFrom(followed)
    .crossJoin("news")
    .selectAll("news")
    .select("user_id")
    .whereRef("movie_id", "=", "followed_id")
    .whereRef("created_at", ">", "since")
    .where("created_at", ">", after)
    .where((eb) =>
      eb("region", "is", null)
        .or("wanted_region", "=", "")
        .or("wanted_region", "=", eb.ref("region")),
    )
    .orderBy("id", "desc")
    .execute();
  return rows.map(({ id, user_id, kind, created_at, was_on, ...release }) => ({
    id: `${kind}-${id}`,
    user_id,
    kind,
    created_at,
    was_on,
    release: {
      id: release.release_id,
      movie_id: release.movie_id,
      format: release.format,
      released_on: release.released_on,
      region: release.region,
      note: release.note,
      created_at: release.release_created_at,
      updated_at: created_at,
    },
  }));
}

/** These follow from the day alone, so no job has to run for them. */
async function cameOut(db: Queries, followed: Followed, after: string): Promise<Entry[]> {
  const rows = await db
    .selectFrom(followed)
    .crossJoin("releases")
    .select(["user_id", "since", "dated_at"])
    .select([
      "id",
      "movie_id",
      "format",
      "released_on",
      "region",
      "note",
      "created_at",
      "updated_at",
    ])
    .whereRef("movie_id", "=", "followed_id")
    .where("released_on", ">=", dayOf(new Date(after)))
    .where("released_on", "<=", today())
    .where((eb) =>
      eb("region", "is", null)
        .or("wanted_region", "=", "")
        .or("wanted_region", "=", eb.ref("region")),
    )
    .orderBy("id", "desc")
    .execute();
  return rows.flatMap(({ user_id, since, dated_at, ...release }) => {
    const datedAt = dated_at ?? release.created_at;
    const dayStart = startOf(release.released_on);
    const created_at = latest(datedAt, dayStart);
    const wasEnteredLate = dayOf(new Date(datedAt)) > release.released_on;
    if (wasEnteredLate || created_at <= since || created_at <= after) return [];
    const id = `out-${release.id}-${release.released_on}`;
    return { id, user_id, kind: "out", created_at, was_on: null, release };
  });
}

/** These users' news since a time, newest first. */
export async function findEntries(db: Queries, userIds: number[], since = ""): Promise<Entry[]> {
  const after = latest(since, oldestNewsTime());
  const followed = followedBy(db, userIds, (await serverRegions(db))[0] ?? "");
  const entries = [
    ...(await cameOut(db, followed, after)),
    ...(await recorded(db, followed, after)),
  ];
  return entries.sort(
    (a, b) => Number(a.created_at < b.created_at) - Number(a.created_at > b.created_at),
  );
}

export async function toItems(
  db: Queries,
  entries: Entry[],
  language: string | undefined,
): Promise<NewsItem[]> {
  const items: NewsItem[] = [];
  for (const batch of inBatches(entries)) {
    const ids = batch.map(({ release }) => release.movie_id);
    const rows = await db.selectFrom("movies").selectAll().where("id", "in", ids).execute();
    const translated = await translateMovies(db, rows.map(toMovie), language);
    const movies = new Map(translated.map((movie) => [movie.id, movie]));
    for (const { id, kind, created_at, release, was_on } of batch) {
      const movie = movies.get(release.movie_id);
      if (movie) items.push({ id, kind, created_at, release: { ...release, movie }, was_on });
    }
  }
  return items;
}
