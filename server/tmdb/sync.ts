import { randomUUID } from "node:crypto";
import type { ExpressionBuilder } from "kysely";
import { inParallel } from "../background/tasks.js";
import { moviesWith } from "../catalogue/movies.js";
import type { Database } from "../database/database.js";
import { follows } from "../database/follows.js";
import { lock } from "../database/locks.js";
import type { Queries, Tables } from "../database/schema.js";
import { forgetOffersBefore } from "../providers/save-offers.js";
import { addDays, today } from "../util/days.js";
import type { Tmdb } from "./client.js";
import { Failures } from "./failures.js";
import { filmWithImdbId, identifyFilm } from "./film-search.js";
import { followedPeople, refreshPerson } from "./filmography.js";
import { fetchFilm, listFilms } from "./films.js";
import { withRegions } from "./first-region.js";
import {
  followMerge,
  forgetFilm,
  isBlockedFilm,
  movieOf,
  noCounts,
  recordMissingFilm,
  type SyncCounts,
  saveFilm,
} from "./save.js";
import { dropUnrefreshedPhotos } from "./save-people.js";
import { type Source, withSettings } from "./source.js";
import { storedLanguagesKey } from "./translations.js";

export const DEFAULT_DAYS = 180;
/** TMDB's terms allow its data to be stored for six months. */
const MAX_RETENTION_DAYS = 180;
/**
 * Leaves a month for a sync to run, and another month for a second response to confirm an absence.
 */
const REFRESH_AFTER_DAYS = 120;
/** Limit on the movies that one run fetches only because they lack a language. */
const MAX_UNTRANSLATED_PER_RUN = 1000;
const CONCURRENCY = 6;

export interface SyncResult extends SyncCounts {
  regions: string[];
  isCutOff: boolean;
  /** Summary of the failed requests, or null if there were none. */
  failure: string | null;
  /** Whether the run stopped early because TMDB was down. */
  isStopped: boolean;
}

/**
 * Returns the movies that are followed, have an upcoming date that may have moved, have old data or
 * unconfirmed absences, or lack a language.
 */
function moviesToRefresh(db: Queries, languages: string) {
  const dated = db
    .selectFrom("releases")
    .select("movie_id")
    .where("source", "=", "tmdb")
    .where("released_on", ">=", today());
  // A followed person's old films are not worth a daily request.
  const isFollowed = (eb: ExpressionBuilder<Tables, "movies">) => {
    const isRecent = eb("year", "is", null).or("year", ">=", new Date().getFullYear() - 2);
    const followed = db.selectFrom(follows(db, {})).select("follows.movie_id").distinct();
    return eb("id", "in", followed.where("person_id", "is", null)).or(
      eb.and([eb("tmdb_id", "is not", null), isRecent, eb("id", "in", followed)]),
    );
  };
  const untranslated = db
    .selectFrom("movies")
    .select("id")
    .where("synced_at", "is not", null)
    .where("translated_into", "is distinct from", languages)
    .orderBy("synced_at")
    .limit(MAX_UNTRANSLATED_PER_RUN);
  const old = addDays(today(), -REFRESH_AFTER_DAYS);
  return db
    .selectFrom("movies")
    .select(["title", "year", "imdb_id", "tmdb_id"])
    .where((eb) =>
      eb("id", "in", dated)
        .or("synced_at", "<", old)
        .or("absences", "is not", null)
        .or("id", "in", untranslated)
        .or(isFollowed(eb)),
    )
    .execute();
}

/** Fetches a film by its id or, if TMDB has merged it into another, the surviving film. */
async function fetchSurvivor(db: Queries, tmdb: Source, id: number) {
  const film = await fetchFilm(tmdb, id);
  if (film) return film;
  const [own] = await moviesWith(db, "tmdb_id", [id]);
  const survivor = own?.imdb_id && (await filmWithImdbId(tmdb, own.imdb_id));
  return survivor && survivor.id !== id ? fetchFilm(tmdb, survivor.id) : undefined;
}

/**
 * Removes TMDB data that is past the retention limit. At the end of a run, this only affects films
 * whose requests have been failing for months.
 */
async function forgetExpired(db: Queries, counts: SyncCounts): Promise<void> {
  await lock(db, "catalogue");
  const oldest = addDays(today(), -MAX_RETENTION_DAYS);
  const expired = await db
    .selectFrom("movies")
    .selectAll()
    .where("tmdb_id", "is not", null)
    .where("synced_at", "<", oldest)
    .execute();
  for (const movie of expired) await forgetFilm(db, movie, counts);
  await forgetOffersBefore(db, oldest);
}

/**
 * Syncs the catalogue with TMDB. Each film is saved in its own transaction, so an interrupted run
 * keeps its progress.
 */
export async function syncCatalogue(
  database: Database,
  client: Tmdb,
  days: number,
  onProgress: (done: number, total: number) => void = () => {},
): Promise<SyncResult> {
  const { read, write } = database;
  const tmdb = await withRegions(database, await withSettings(read, client));
  const counts = noCounts();
  const failures = new Failures(tmdb);
  const cause = { syncId: randomUUID() };
  const forEach = <T>(
    items: Iterable<T>,
    nameOf: (item: T) => string | undefined,
    work: (item: T) => Promise<void>,
  ): Promise<void> =>
    inParallel(items, CONCURRENCY, (item) => failures.attempt(nameOf(item), () => work(item)));

  const discovered = new Set<number>();
  let isCutOff = false;
  for (const region of tmdb.regions) {
    const listed = await listFilms(tmdb, region, today(), addDays(today(), days));
    for (const id of listed.ids) discovered.add(id);
    isCutOff ||= listed.isCutOff;
  }
  const movies = await moviesToRefresh(read, storedLanguagesKey(tmdb));
  /** Titles of the stored movies, keyed by TMDB id. */
  const ours = new Map<number, string>();
  for (const { tmdb_id, title } of movies) if (tmdb_id) ours.set(tmdb_id, title);
  await forEach(
    movies.filter(({ tmdb_id }) => !tmdb_id),
    ({ title }) => title,
    async (movie) => {
      const id = await identifyFilm(tmdb, movie);
      if (id) ours.set(id, movie.title);
    },
  );

  const total = new Set([...ours.keys(), ...discovered]).size;
  const done = new Set<number>();
  async function syncFilm(id: number): Promise<void> {
    const film = await fetchSurvivor(read, tmdb, id);
    await write(async (db) => {
      if (!film) return recordMissingFilm(db, id, cause, counts);
      const { tmdb_id } = film.movie;
      const isMerged = tmdb_id !== id;
      if (isMerged) await followMerge(db, id, tmdb_id);
      await lock(db, "catalogue");
      const isBlocked = await isBlockedFilm(db, film);
      if ((isBlocked || (film.isShort && !ours.has(id))) && !(await movieOf(db, film))) return;
      // A blocked film that a reader has since followed is refreshed, but stays off the public lists.
      const isDiscovered = discovered.has(tmdb_id) && !isBlocked;
      await saveFilm(db, film, { isDiscovered, isMerged, cause, counts });
    });
    done.add(film?.movie.tmdb_id ?? id);
    onProgress(done.size, total);
  }
  const titleOf = (id: number): string | undefined => ours.get(id);
  // Stored movies go first, so that the survivor of a TMDB merge is not added as a duplicate.
  await forEach(ours.keys(), titleOf, syncFilm);
  const others = [...discovered].filter((id) => !done.has(id) && !ours.has(id));
  await forEach(others, titleOf, syncFilm);
  await forEach(
    await followedPeople(read).execute(),
    ({ name }) => name,
    (person) => refreshPerson(database, tmdb, person, { ...cause, failures, counts }),
  );
  if (!failures.isDown) await write((db) => forgetExpired(db, counts));
  await write(dropUnrefreshedPhotos);
  const { regions } = tmdb;
  return { ...counts, regions, isCutOff, failure: failures.report(), isStopped: failures.isDown };
}
