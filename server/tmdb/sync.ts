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
import { fetchFilm, listFilms } from "./films.js";
import { withRegions } from "./first-region.js";
import {
  followMerge,
  forgetFilm,
  movieOf,
  noCounts,
  recordMissingFilm,
  type SyncCounts,
  saveFilm,
} from "./save.js";
import { dropUnrefreshedPhotos } from "./save-people.js";
import { type Source, withSettings } from "./source.js";
import { storedLanguagesKey } from "./translations.js";
import { followedPeople, refreshPerson } from "./work.js";

export const DEFAULT_DAYS = 180;
/** TMDB's terms allow its data to be kept for six months. */
const MAX_RETENTION_DAYS = 180;
/** This leaves a month for a run, and another for a second answer. */
const REFRESH_AFTER_DAYS = 120;
/** Of the movies that only lack a language, so many are fetched in one run. */
const MAX_UNTRANSLATED_PER_RUN = 1000;
const CONCURRENCY = 6;

export interface SyncResult extends SyncCounts {
  regions: string[];
  isCutOff: boolean;
  /** Names what TMDB answered badly. */
  failure: string | null;
  /** TMDB was down, so the run did not reach its end. */
  isStopped: boolean;
}

/** Those that are awaited, that have a date which may have moved, whose data is old or in doubt, or that lack a language. */
function moviesToRefresh(db: Queries, languages: string) {
  const dated = db
    .selectFrom("releases")
    .select("movie_id")
    .where("source", "=", "tmdb")
    .where("released_on", ">=", today());
  // A followed person's old films are not worth a request every day.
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

/** Fetches a film under its id, or under the id that TMDB has merged it into. */
async function fetchSurvivor(db: Queries, tmdb: Source, id: number) {
  const film = await fetchFilm(tmdb, id);
  if (film) return film;
  const [own] = await moviesWith(db, "tmdb_id", [id]);
  const survivor = own?.imdb_id && (await filmWithImdbId(tmdb, own.imdb_id));
  return survivor && survivor.id !== id ? fetchFilm(tmdb, survivor.id) : undefined;
}

/** Only a film that TMDB has answered badly for months can be this old at the end of a run. */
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

/** Each film is saved in a transaction of its own, so a run that stops keeps what it has done. */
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
  /** Our titles by TMDB's ids. */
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
      if (film.isShort && !ours.has(id) && !(await movieOf(db, film))) return;
      await saveFilm(db, film, { isDiscovered: discovered.has(tmdb_id), isMerged, cause, counts });
    });
    done.add(film?.movie.tmdb_id ?? id);
    onProgress(done.size, total);
  }
  const titleOf = (id: number): string | undefined => ours.get(id);
  // Ours go first, so that the survivor of a merge is not added as a twin.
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
