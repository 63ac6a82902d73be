// Writes the record that the news feeds are read from. Mails and webhooks go by what their readers know.

import type { Change } from "../../protocol/news/news.js";
import { followersOf } from "../database/follows.js";
import { type BareRelease, copyOf } from "../database/release-copies.js";
import type { Queries } from "../database/schema.js";
import { timestamps, today } from "../util/days.js";
import { startedChannels } from "./known-dates.js";

/** With a person, it is news only to those who follow them. */
export async function recordNews(
  db: Queries,
  changes: Change<BareRelease>[],
  person_id: number | null = null,
): Promise<void> {
  const stamps = timestamps();
  const rows = changes.map(({ release, except_region = null, ...change }) => ({
    ...change,
    ...copyOf(release),
    except_region,
    person_id,
    ...stamps,
  }));
  if (rows.length > 0) await db.insertInto("news").values(rows).execute();
}

export const comingReleases = (db: Queries, movieId: number): Promise<BareRelease[]> =>
  db
    .selectFrom("releases")
    .selectAll()
    .where("movie_id", "=", movieId)
    .where("released_on", ">=", today())
    .execute();

export const announcing = (releases: BareRelease[]): Change<BareRelease>[] =>
  releases.map((release) => ({ kind: "announced", release, was_on: null }));

const followersOfPeople = (db: Queries) => db.selectFrom("person_interests").select("user_id");

/** A film's dates are news to the followers of someone who has just joined it. */
export async function recordJoining(
  db: Queries,
  { movie_id, person_id }: { movie_id: number; person_id: number },
): Promise<void> {
  const isFollowed = await followersOfPeople(db)
    .where("person_id", "=", person_id)
    .limit(1)
    .executeTakeFirst();
  if (isFollowed) await recordNews(db, announcing(await comingReleases(db, movie_id)), person_id);
}

export const readersOfPerson = (db: Queries, personId: number) =>
  startedChannels(db).where(
    "user_id",
    "in",
    followersOfPeople(db).where("person_id", "=", personId),
  );

export const readersOfMovies = (db: Queries, movieIds: number[]) =>
  startedChannels(db).where("user_id", "in", followersOf(db, movieIds));
