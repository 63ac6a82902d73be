import type { Interest, PersonInterest } from "../../protocol/types.js";
import { type ReaderLanguage, translatedTexts } from "../catalogue/translate.js";
import { countRows, inBatches, loadInBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { notFound, ValidationError } from "../errors/errors.js";
import { LIMITS } from "../limits/limits.js";
import { deleteUnlistedKnownDates, startedChannelIds, withoutNews } from "../news/known-dates.js";
import { timestamps } from "../util/days.js";

/** Describes a kind of record that can be followed: movies or people. */
export interface InterestKind<Item = Interest | PersonInterest> {
  resource: "interest" | "person_interest";
  table: "movies" | "people";
  noun: "movie" | "person";
  textField: "movie_title" | "person_name";
  /** Returns the user's interests, or only the one with the given `id`. */
  list(db: Queries, userId: number, id?: number, language?: ReaderLanguage): Promise<Item[]>;
}

/** The start of a query for the movies that a user follows directly. */
export const interestsWithMovies = (db: Queries, userId: number) =>
  db
    .selectFrom("interests")
    .innerJoin("movies", "movies.id", "movie_id")
    .where("user_id", "=", userId);

export const MOVIES: InterestKind<Interest> = {
  resource: "interest",
  table: "movies",
  noun: "movie",
  textField: "movie_title",
  async list(db, userId, id, language) {
    const interests = await interestsWithMovies(db, userId)
      .select(["interests.id", "user_id", "movie_id", "title as movie_title", "year as movie_year"])
      .select(["interests.created_at", "interests.updated_at"])
      .$if(id !== undefined, (all) => all.where("interests.id", "=", id ?? 0))
      .orderBy("interests.id")
      .execute();
    if (!language) return interests;
    const texts = await translatedTexts(
      db,
      interests.map(({ movie_id }) => movie_id),
      language,
    );
    return interests.map((interest) => ({
      ...interest,
      movie_title: texts.get(interest.movie_id)?.title ?? interest.movie_title,
    }));
  },
};

export const PEOPLE: InterestKind = {
  resource: "person_interest",
  table: "people",
  noun: "person",
  textField: "person_name",
  list: (db, userId, id) =>
    db
      .selectFrom("person_interests")
      .innerJoin("people", "people.id", "person_id")
      .select(["person_interests.id", "user_id", "person_id", "name as person_name"])
      .select(["person_interests.created_at", "person_interests.updated_at"])
      .where("user_id", "=", userId)
      .$if(id !== undefined, (all) => all.where("person_interests.id", "=", id ?? 0))
      .orderBy("person_interests.id")
      .execute(),
};

/** Returns the ids, out of `ids`, of the movies or people that the user follows directly. */
export async function followedAmong(
  db: Queries,
  { resource, noun }: InterestKind,
  userId: number | undefined,
  ids: number[],
): Promise<Set<number>> {
  if (userId === undefined) return new Set();
  const column = `${noun}_id` as const;
  const own = db.selectFrom(`${resource}s`).select(column).where("user_id", "=", userId);
  const rows = await loadInBatches(ids, (batch) => own.where(column, "in", batch).execute());
  return new Set(rows.map((row) => row[column]));
}

export class TooManyInterestsError extends ValidationError {
  constructor() {
    super({ interests: [`would pass the limit of ${LIMITS.interestsPerUser}`] });
  }
}

/**
 * Follows the movies or people that the user doesn't follow yet, and returns the new interests'
 * ids.
 */
export async function follow(
  db: Queries,
  kind: InterestKind,
  user_id: number,
  ids: number[],
): Promise<number[]> {
  const { resource, noun } = kind;
  const table = `${resource}s` as const;
  const own = db.selectFrom(table).where("user_id", "=", user_id);
  const followed = await followedAmong(db, kind, user_id, ids);
  const fresh = [...new Set(ids)].filter((id) => !followed.has(id));
  if ((await countRows(own)) + fresh.length > LIMITS.interestsPerUser)
    throw new TooManyInterestsError();
  const added: number[] = [];
  for (const batch of inBatches(fresh)) {
    const values = batch.map((id) => ({ user_id, [`${noun}_id`]: id, ...timestamps() }));
    // Conflicts are ignored, because a merge may have created one of these interests since the
    // check.
    const insert = db
      .insertInto(table)
      .values(values)
      .onConflict((conflict) => conflict.doNothing())
      .returning("id");
    const inserted = await withoutNews(db, user_id, noun === "movie" ? batch : undefined, () =>
      insert.execute(),
    );
    added.push(...inserted.map(({ id }) => id));
  }
  return added;
}

export async function unfollow(
  db: Queries,
  { resource }: InterestKind,
  userId: number,
  id: number,
): Promise<void> {
  const own = db.deleteFrom(`${resource}s`).where("user_id", "=", userId);
  const { numDeletedRows } = await own.where("id", "=", id).executeTakeFirstOrThrow();
  if (!numDeletedRows) notFound("interest");
  // Forget the announced dates, so that they are news again if a followed person later joins the
  // film.
  const channelIds = await startedChannelIds(db, userId);
  if (channelIds.length > 0) await deleteUnlistedKnownDates(db, { channelIds });
}

/** Returns the id of the user's interest in a movie or person, if there is one. */
export async function interestIn(
  db: Queries,
  { resource, noun }: InterestKind,
  userId: number,
  id: number,
): Promise<number | undefined> {
  const own = db.selectFrom(`${resource}s`).select("id").where("user_id", "=", userId);
  return (await own.where(`${noun}_id`, "=", id).executeTakeFirst())?.id;
}

export const followedMovies = (db: Queries, userId: number) =>
  interestsWithMovies(db, userId)
    .select(["movies.id", "title", "year", "imdb_id", "tmdb_id"])
    .orderBy("interests.id")
    .execute();
