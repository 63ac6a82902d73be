import { inParallel } from "../background.js";
import { moviesWith } from "../catalogue/movies.js";
import { type PersonRow, people } from "../catalogue/people.js";
import { isRejected, rejectedRoles } from "../catalogue/rejected-roles.js";
import { ensureRole } from "../catalogue/roles.js";
import type { Database } from "../database/database.js";
import { lock } from "../database/locks.js";
import { inBatches, remove } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { now, today } from "../days.js";
import { fetchFilm } from "./films.js";
import { fetchPerson, fetchWork, peopleCalled, type TmdbPerson, type Work } from "./people.js";
import { type SyncCounts, saveFilm } from "./save.js";
import { ownPerson, savePerson } from "./save-people.js";
import { IMAGES } from "./shapes.js";
import type { Source } from "./source.js";

const AT_ONCE = 4;

export const followedPeople = (db: Queries) =>
  people(db).where("id", "in", db.selectFrom("person_interests").select("person_id"));

/** One of the operator's own is taken for TMDB's only if nobody else there has the name. */
async function identify(
  db: Queries,
  tmdb: Source,
  own: PersonRow,
): Promise<TmdbPerson | undefined> {
  if (own.tmdb_id) return fetchPerson(tmdb, own.tmdb_id);
  const [only, another] = await peopleCalled(tmdb, own.name);
  return only && !another && (await ownPerson(db, only))?.id === own.id ? only : undefined;
}

/** Our movies' ids by TMDB's. */
async function storedFilms(db: Queries, work: Work[]): Promise<Map<number | null, number>> {
  const ids = new Map<number | null, number>();
  for (const batch of inBatches(work.map(({ filmId }) => filmId))) {
    for (const { id, tmdb_id } of await moviesWith(db, "tmdb_id", batch)) ids.set(tmdb_id, id);
  }
  return ids;
}

async function saveRoles(db: Queries, person: PersonRow, work: Work[]): Promise<void> {
  const person_id = person.id;
  const movieIds = await storedFilms(db, work);
  const rejected = await rejectedRoles(db, [...movieIds.values()]);
  const current = new Set<string>();
  for (const { filmId, role: name } of work) {
    const movie_id = movieIds.get(filmId);
    if (movie_id && !isRejected(rejected, movie_id, { ...person, role: name }))
      await ensureRole(db, { movie_id, person_id, name, source: "filmography" });
    current.add(`${movie_id} ${name}`);
  }
  const fetched = await db
    .selectFrom("roles")
    .select(["id", "movie_id", "name"])
    .where((eb) => eb.and({ person_id, source: "filmography" }))
    .execute();
  for (const { id, movie_id, name } of fetched) {
    if (!current.has(`${movie_id} ${name}`)) await remove(db, "roles", id);
  }
}

const wasFollowedAtLastFetch = async (db: Queries, { id, work_synced_at }: PersonRow) =>
  !!(await db
    .selectFrom("person_interests")
    .select("id")
    .where("person_id", "=", id)
    .where("created_at", "<=", work_synced_at ?? "")
    .limit(1)
    .executeTakeFirst());

/** Fetches a person again, with the films of theirs that are still to come and that we lack. */
export async function refreshPerson(
  { read, write }: Database,
  tmdb: Source,
  own: PersonRow,
  counts?: SyncCounts,
): Promise<void> {
  const person = await identify(read, tmdb, own);
  const work = person ? await fetchWork(tmdb, person.tmdb_id) : [];
  const stored = await storedFilms(read, work);
  const lacking = work.filter(({ filmId, isRecent }) => isRecent && !stored.has(filmId));
  const isCatchingUp = !(await wasFollowedAtLastFetch(read, own));
  await inParallel(new Set(lacking.map(({ filmId }) => filmId)), AT_ONCE, async (id) => {
    const film = await fetchFilm(tmdb, id);
    const isAhead = film?.isToCome || film?.dates.some((date) => date.released_on >= today());
    if (film && isAhead) await write((db) => saveFilm(db, film, { counts, isCatchingUp }));
  });
  await write(async (db) => {
    await lock(db, "catalogue");
    const isPhotoGone = !person && own.tmdb_id && own.image_url?.startsWith(IMAGES);
    const mark = { work_synced_at: now(), ...(isPhotoGone && { image_url: null }) };
    const update = db.updateTable("people").set(mark).where("id", "=", own.id);
    if (!(await update.returning("id").executeTakeFirst())) return;
    if (person) await savePerson(db, person);
    await saveRoles(db, own, work);
  });
}
