import { inParallel } from "../background.js";
import { moviesWith } from "../catalogue/movies.js";
import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import { addDays, today } from "../days.js";
import { UnavailableError } from "../errors.js";
import type { Tmdb } from "./client.js";
import { filmWithImdbId, identifyFilm } from "./film-search.js";
import { fetchFilm, listFilms } from "./films.js";
import { withRegions } from "./first-region.js";
import { followMerge, forgetFilm, noCounts, ownMovie, type SyncCounts, saveFilm } from "./save.js";
import { dropUnrefreshedPhotos } from "./save-people.js";
import { type Source, withSettings } from "./source.js";
import { keptLanguages } from "./translations.js";
import { followedPeople, refreshPerson } from "./work.js";

export const DEFAULT_DAYS = 180;
/** TMDB's terms allow its data to be kept for six months. This leaves a month for a run. */
const REFRESH_AFTER_DAYS = 150;
/** Of the movies that only lack a language, so many are fetched in one run. */
const MOST_UNTRANSLATED = 1000;
const AT_ONCE = 6;
/** So many films that fail mean that TMDB is down, not that one of them is broken. */
export const MOST_FAILURES = 3;

export interface SyncResult extends SyncCounts {
  regions: string[];
  isCutOff: boolean;
  failures: string[];
}

/** Those that are awaited, that have a date which may have moved, whose data is old, or that lack a language. */
function moviesToRefresh(db: Queries, languages: string) {
  const followed = db.selectFrom("interests").select("movie_id");
  const dated = db
    .selectFrom("releases")
    .select("movie_id")
    .where("source", "=", "tmdb")
    .where("released_on", ">=", today());
  const byFollowedPeople = db
    .selectFrom("roles")
    .innerJoin("movies", "movies.id", "movie_id")
    .select("movie_id")
    .where("person_id", "in", db.selectFrom("person_interests").select("person_id"))
    .where("tmdb_id", "is not", null)
    .where((eb) => eb("year", "is", null).or("year", ">=", new Date().getFullYear() - 2));
  const untranslated = db
    .selectFrom("movies")
    .select("id")
    .where("synced_at", "is not", null)
    .where("translated_into", "is distinct from", languages)
    .orderBy("synced_at")
    .limit(MOST_UNTRANSLATED);
  const old = addDays(today(), -REFRESH_AFTER_DAYS);
  return db
    .selectFrom("movies")
    .select(["title", "year", "imdb_id", "tmdb_id"])
    .where((eb) =>
      eb("id", "in", followed.union(dated).union(byFollowedPeople))
        .or("synced_at", "<", old)
        .or("id", "in", untranslated),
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

/** Each film is saved in a transaction of its own, so a run that stops keeps what it has done. */
export async function syncCatalogue(
  database: Database,
  client: Tmdb,
  days: number,
  onProgress: (done: number, total: number) => void = () => {},
): Promise<SyncResult> {
  const { read, write } = database;
  const tmdb = await withRegions(database, await withSettings(read, client));
  const result: SyncResult = {
    ...noCounts(),
    regions: tmdb.regions,
    isCutOff: false,
    failures: [],
  };

  const forEach = <T>(items: Iterable<T>, work: (item: T) => Promise<void>): Promise<void> =>
    inParallel(items, AT_ONCE, async (item) => {
      if (result.failures.length >= MOST_FAILURES) return;
      await work(item).catch((error: unknown) => {
        if (!(error instanceof UnavailableError)) throw error;
        result.failures.push(error.message);
      });
    });

  const discovered = new Set<number>();
  for (const region of tmdb.regions) {
    const { ids, isCutOff } = await listFilms(tmdb, region, today(), addDays(today(), days));
    for (const id of ids) discovered.add(id);
    result.isCutOff ||= isCutOff;
  }
  const ours = new Set<number>();
  await forEach(await moviesToRefresh(read, keptLanguages(tmdb)), async (movie) => {
    const id = movie.tmdb_id ?? (await identifyFilm(tmdb, movie));
    if (id) ours.add(id);
  });

  const total = new Set([...ours, ...discovered]).size;
  const done = new Set<number>();
  async function syncFilm(id: number): Promise<void> {
    const film = await fetchSurvivor(read, tmdb, id);
    await write(async (db) => {
      if (!film) return forgetFilm(db, id, result);
      const { tmdb_id } = film.movie;
      if (tmdb_id !== id) await followMerge(db, id, tmdb_id);
      if (film.isShort && !ours.has(id) && !(await ownMovie(db, film.movie))) return;
      await saveFilm(db, film, { isDiscovered: discovered.has(tmdb_id), counts: result });
    });
    done.add(film?.movie.tmdb_id ?? id);
    onProgress(done.size, total);
  }
  // Ours go first, so that the survivor of a merge is not added as a twin.
  await forEach(ours, syncFilm);
  await forEach(
    [...discovered].filter((id) => !done.has(id) && !ours.has(id)),
    syncFilm,
  );
  await forEach(await followedPeople(read).execute(), (person) =>
    refreshPerson(database, tmdb, person, result),
  );
  await write(dropUnrefreshedPhotos);
  return result;
}
