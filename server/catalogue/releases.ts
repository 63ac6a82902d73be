import { DATE_FIELD_NAMES, dateFieldsOf } from "../../protocol/releases/release-fields.js";
import type { Day, Release } from "../../protocol/types.js";
import { DATE_FIELDS, RELEASE_FIELDS } from "../../protocol/validation/fields.js";
import { followedBy } from "../database/follows.js";
import { inBatches, type Window } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { notFound } from "../errors/errors.js";
import { entriesOf, fields } from "../errors/validation.js";
import { toMovie } from "./movies.js";
import { listRows } from "./query-cache.js";
import { type ReaderLanguage, translateMovies } from "./translate.js";
import { isMovieVisible, type Viewer } from "./visibility.js";

export const releaseFields = fields(entriesOf(RELEASE_FIELDS));

/** A release's fields without `movie_id`, for routes whose path identifies the movie. */
export const datedFields = fields(entriesOf(DATE_FIELDS));

export interface ReleaseFilter {
  ids?: number[];
  movieId?: number;
  movieIds?: number[];
  personId?: number;
  from?: Day;
  to?: Day;
  formats?: string[];
  /** Only releases in this region, and releases that have no region. */
  region?: string;
  /** Only movies that this user follows, directly or through a person. */
  followerId?: number;
  /** Only movies that are on the public lists. */
  isListed?: boolean;
  /** With `isListed`, also includes the unlisted movies that this viewer may see. */
  viewer?: Viewer;
  /**
   * Selects the most popular films, each with its earliest matching release. Offset and limit then
   * count films instead of releases.
   */
  isPopular?: boolean;
  /** Language of the movies' titles and descriptions. */
  language?: ReaderLanguage;
}

export interface RevisedRelease {
  release: Release;
  revision: number;
}

export function matchingReleases(db: Queries, filter: ReleaseFilter) {
  const { ids, movieId, movieIds, personId, from, to, formats, region, followerId } = filter;
  let query = db.selectFrom("releases");
  if (ids) query = query.where("releases.id", "in", ids);
  if (movieId !== undefined) query = query.where("movie_id", "=", movieId);
  if (movieIds) query = query.where("movie_id", "in", movieIds);
  if (personId !== undefined) {
    const work = db.selectFrom("roles").select("movie_id").where("person_id", "=", personId);
    query = query.where("movie_id", "in", work);
  }
  if (from) query = query.where("released_on", ">=", from);
  if (to) query = query.where("released_on", "<=", to);
  if (formats?.length) query = query.where("format", "in", formats);
  if (region) query = query.where((eb) => eb("region", "is", null).or("region", "=", region));
  if (followerId !== undefined) query = query.where("movie_id", "in", followedBy(db, followerId));
  return query;
}

/** Like `matchingReleases`, but joins the movies, and so can also apply `isListed`. */
export const releasesWithMovies = (db: Queries, filter: ReleaseFilter) =>
  matchingReleases(db, filter)
    .innerJoin("movies", "movies.id", "releases.movie_id")
    .$if(!!filter.isListed, (query) => query.where(isMovieVisible(db, filter.viewer ?? null)));

/**
 * Selects the ids of the most popular films. Films that the operator created have no popularity
 * score, and rank first.
 */
const mostPopular = (db: Queries, filter: ReleaseFilter, { offset, limit }: Window) =>
  releasesWithMovies(db, filter)
    .select("movies.id")
    .groupBy("movies.id")
    .orderBy("movies.popularity", (order) => order.desc().nullsFirst())
    .orderBy((eb) => eb.fn.min("released_on"))
    .orderBy("movies.id")
    .limit(limit)
    .offset(offset);

/** Returns the matching releases, earliest first. Every release list and feed uses this query. */
export async function listRevisedReleases(
  db: Queries,
  filter: ReleaseFilter,
  window?: Window,
): Promise<RevisedRelease[]> {
  let query = releasesWithMovies(db, filter)
    .selectAll("movies")
    .select([
      "releases.id as release_id",
      "releases.created_at as release_created_at",
      "releases.updated_at as release_updated_at",
      ...DATE_FIELD_NAMES,
      "revision",
    ])
    .orderBy("released_on")
    .orderBy("releases.id");
  if (window) {
    query = filter.isPopular
      ? query.where("movie_id", "in", mostPopular(db, filter, window))
      : query.limit(window.limit).offset(window.offset);
  }
  const seen = new Set<number>();
  const rows = (await listRows(db, filter, query)).filter(
    ({ id }) => !filter.isPopular || (!seen.has(id) && seen.add(id)),
  );
  return (await translateMovies(db, rows, filter.language)).map((row) => ({
    revision: row.revision,
    release: {
      id: row.release_id,
      movie_id: row.id,
      ...dateFieldsOf(row),
      created_at: row.release_created_at,
      updated_at: row.release_updated_at,
      movie: toMovie(row),
    },
  }));
}

/**
 * Like `listRevisedReleases`, but yields all matching releases in batches. The ids are read first,
 * so a release whose date changes in the meantime is still yielded exactly once.
 */
export async function* releasesInBatches(
  db: Queries,
  filter: ReleaseFilter,
  signal?: AbortSignal,
): AsyncGenerator<RevisedRelease[]> {
  const all = await matchingReleases(db, filter)
    .select("id")
    .orderBy("released_on")
    .orderBy("id")
    .execute();
  for (const ids of inBatches(
    all.map(({ id }) => id),
    250,
  )) {
    signal?.throwIfAborted();
    yield listRevisedReleases(db, { ids, isListed: filter.isListed, language: filter.language });
  }
}

export async function listReleases(
  db: Queries,
  filter: ReleaseFilter,
  window?: Window,
): Promise<Release[]> {
  return (await listRevisedReleases(db, filter, window)).map(({ release }) => release);
}

/** For a list that is empty in its country, returns the first release that it has in another. */
export async function firstReleaseElsewhere(
  db: Queries,
  { region, ...everywhere }: ReleaseFilter,
): Promise<Release | undefined> {
  const [first] = region ? await listReleases(db, everywhere, { offset: 0, limit: 1 }) : [];
  return first?.region && first.region !== region ? first : undefined;
}

export async function findRelease(
  db: Queries,
  id: number,
  movieId?: number,
  language?: ReaderLanguage,
): Promise<Release> {
  const [release] = await listReleases(db, { ids: [id], movieId, language });
  return release ?? notFound("release");
}
