import { NEW_FOR_DAYS } from "../../protocol/releases/film-state.js";
import { addDays } from "../../protocol/util/days.js";
import { inParallel } from "../background/tasks.js";
import { moviesWith } from "../catalogue/movies.js";
import { type PersonRow, people } from "../catalogue/people.js";
import { isRejected, rejectedRoles } from "../catalogue/rejected-roles.js";
import { ensureRole, ensureRolesQuietly } from "../catalogue/roles.js";
import type { Database } from "../database/database.js";
import { lock } from "../database/locks.js";
import { exists, hasRows, loadInBatches, remove, updateRow } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { now, today } from "../util/days.js";
import { Absences } from "./absences.js";
import type { Failures } from "./failures.js";
import { type Film, fetchFilm } from "./films.js";
import {
  type FilmographyEntry,
  fetchFilmography,
  fetchPerson,
  type TmdbPerson,
  tmdbPeopleNamed,
} from "./people.js";
import { isBlockedFilm, type SyncCounts, saveFilm } from "./save.js";
import { ownPerson, savePerson } from "./save-people.js";
import { TMDB_IMAGE_BASE_URL } from "./shapes.js";
import type { Source } from "./source.js";

const CONCURRENCY = 4;

export const followedPeople = (db: Queries) =>
  people(db).where("id", "in", db.selectFrom("person_interests").select("person_id"));

/**
 * Finds a stored person on TMDB. A person without a TMDB id is matched only if exactly one person
 * there has the name.
 */
async function identify(
  db: Queries,
  tmdb: Source,
  own: PersonRow,
): Promise<TmdbPerson | undefined> {
  if (own.tmdb_id) return fetchPerson(tmdb, own.tmdb_id);
  const [only, another] = await tmdbPeopleNamed(tmdb, own.name);
  return only && !another && (await ownPerson(db, only))?.id === own.id ? only : undefined;
}

/** Returns the stored movies' ids, keyed by TMDB id. */
async function storedFilms(
  db: Queries,
  work: FilmographyEntry[],
): Promise<Map<number | null, number>> {
  const filmIds = work.map(({ filmId }) => filmId);
  const movies = await loadInBatches(filmIds, (batch) => moviesWith(db, "tmdb_id", batch));
  return new Map(movies.map(({ id, tmdb_id }) => [tmdb_id, id]));
}

async function saveRoles(
  db: Queries,
  person: PersonRow,
  work: FilmographyEntry[],
  absences: Absences,
  isNews: boolean,
): Promise<void> {
  const person_id = person.id;
  const movieIds = await storedFilms(db, work);
  const rejected = await rejectedRoles(db, [...movieIds.values()]);
  const current = new Set(work.map(({ filmId, role }) => `${movieIds.get(filmId)} ${role}`));
  const roles = work.flatMap(({ filmId, role: name }) => {
    const movie_id = movieIds.get(filmId);
    return movie_id && !isRejected(rejected, movie_id, { ...person, role: name })
      ? { movie_id, person_id, name, source: "filmography" as const }
      : [];
  });
  if (isNews) for (const role of roles) await ensureRole(db, role);
  else await ensureRolesQuietly(db, person_id, roles);
  const fetched = await db
    .selectFrom("roles")
    .select(["id", "movie_id", "name", "source"])
    .where("person_id", "=", person_id)
    .where("source", "is not", null)
    .execute();
  for (const { id, movie_id, name, source } of fetched) {
    // Absences are recorded for roles from film credits too, so that removing one does not take a
    // third sync after the film drops it.
    const isGone = !current.has(`${movie_id} ${name}`) && absences.isGone(`role ${id}`);
    if (isGone && source === "filmography") await remove(db, "roles", id);
  }
}

const wasFollowedAtLastFetch = (db: Queries, { id, work_synced_at }: PersonRow) =>
  hasRows(
    db
      .selectFrom("person_interests")
      .where("person_id", "=", id)
      .where("created_at", "<=", work_synced_at ?? ""),
  );

function hasUpcomingRelease({ isUpcoming, dates }: Film, { countsTv = true } = {}): boolean {
  const coming = dates.filter(({ released_on }) => released_on >= today());
  return isUpcoming || coming.some(({ format }) => countsTv || format !== "tv");
}

const isNewlyOut = ({ dates }: Film): boolean =>
  dates.some(({ released_on }) => released_on > addDays(today(), -NEW_FOR_DAYS));

interface Run {
  failures: Failures;
  syncId?: string;
  counts?: SyncCounts;
}

/** Fetches and stores a person's upcoming and newly released films that are not in the catalogue yet. */
async function fetchMissingFilms(
  { read, write }: Database,
  tmdb: Source,
  own: PersonRow,
  work: FilmographyEntry[],
  isCatchingUp: boolean,
  { failures, syncId, counts }: Run,
): Promise<void> {
  const stored = await storedFilms(read, work);
  const missing = work.filter(({ filmId, isRecent }) => isRecent && !stored.has(filmId));
  await inParallel(new Set(missing.map(({ filmId }) => filmId)), CONCURRENCY, (id) =>
    failures.attempt(own.name, async () => {
      const film = await fetchFilm(tmdb, id);
      if (!film || !(hasUpcomingRelease(film) || isNewlyOut(film))) return;
      // An earlier version skipped films whose only upcoming release was a TV premiere.
      const wasSkipped = !own.has_tv_dates && !hasUpcomingRelease(film, { countsTv: false });
      const cause = { syncId, newlyFollowedId: isCatchingUp || wasSkipped ? own.id : undefined };
      await write(async (db) => {
        await lock(db, "catalogue");
        if (!(await isBlockedFilm(db, film))) await saveFilm(db, film, { counts, cause });
      });
    }),
  );
}

/** Refreshes a person and their filmography from TMDB. */
export async function refreshPerson(
  database: Database,
  tmdb: Source,
  own: PersonRow,
  run: Run,
): Promise<void> {
  const { read, write } = database;
  const person = await identify(read, tmdb, own);
  const work = person ? await fetchFilmography(tmdb, person.tmdb_id) : [];
  const isCatchingUp = !(await wasFollowedAtLastFetch(read, own));
  await fetchMissingFilms(database, tmdb, own, work, isCatchingUp, run);
  if (run.failures.isDown) return;
  await write(async (db) => {
    await lock(db, "catalogue");
    if (!(await exists(db, "people", own.id))) return;
    const absences = new Absences(own.absences, own.work_synced_at, run.syncId);
    if (person) await savePerson(db, person);
    await saveRoles(db, own, work, absences, !isCatchingUp);
    const hasPhoto = own.tmdb_id && own.image_url?.startsWith(TMDB_IMAGE_BASE_URL);
    const isPhotoGone = !person && hasPhoto && absences.isGone("photo");
    const syncColumns = {
      work_synced_at: now(),
      has_tv_dates: 1,
      absences: absences.toStored(),
      ...(isPhotoGone && { image_url: null }),
    } as const;
    await updateRow(db, "people", own.id, syncColumns);
  });
}
