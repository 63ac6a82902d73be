import { sql } from "kysely";
import { lockMovies } from "../database/locks.js";
import { remove, updateRow } from "../database/records.js";
import type { BareRelease } from "../database/release-copies.js";
import type { Queries, Tables } from "../database/schema.js";
import { appendToNewsLog, asAnnouncements, comingReleases } from "../news/log.js";
import { now } from "../util/days.js";
import { addAlias } from "./aliases.js";
import { FormerValues, SOURCED_FIELDS, type SourcedField } from "./former-values.js";
import { chooseListing, findMovieRow, type MovieRow, updateMovie } from "./movies.js";
import { type ReleaseRow, rejectDate, reviseRelease } from "./release-changes.js";
import { storedReleases } from "./schedule.js";
import { covers } from "./schedule-plan.js";
import { titlesIn, translationsOf } from "./translations.js";

/**
 * The tables whose rows a merge moves as they are, each with the columns that identify a row within
 * its movie. Offers are moved instead of fetched again, so that an arrival that has not been
 * announced yet still will be.
 */
const ROW_KEYS = {
  interests: ["user_id"],
  roles: ["person_id", "name"],
  translations: ["language"],
  other_titles: ["title"],
  offers: ["region", "service_id", "kind"],
  offer_checks: ["region"],
} as const;

const moveRows = (db: Queries, table: keyof Tables, keptId: number, duplicateId: number) =>
  db.updateTable(table).set({ movie_id: keptId }).where("movie_id", "=", duplicateId);

/** Builds the update that moves the duplicate's rows, except those that the kept movie also has. */
function moveMissingRows(
  db: Queries,
  table: keyof typeof ROW_KEYS,
  keptId: number,
  duplicateId: number,
) {
  const key = sql.join(ROW_KEYS[table].map((column) => sql.ref(column)));
  const keptKeys = sql`select ${key} from ${sql.table(table)} where movie_id = ${keptId}`;
  return moveRows(db, table, keptId, duplicateId).where(
    sql<boolean>`(${key}) not in (${keptKeys})`,
  );
}

/**
 * Copies a duplicate's URL to the kept release if it has none. Otherwise the URL is recorded as
 * replaced, so that importing the duplicate's file does not overwrite the kept one.
 */
async function absorbLink(db: Queries, kept: ReleaseRow, url: string): Promise<void> {
  if (!kept.url) return reviseRelease(db, kept, { url }, "operator");
  const replaced_url = kept.replaced_url ?? url;
  await updateRow(db, "releases", kept.id, { replaced_url });
}

async function moveReleases(db: Queries, movie_id: number, duplicateId: number): Promise<void> {
  const kept = await storedReleases(db, movie_id);
  for (const release of await storedReleases(db, duplicateId)) {
    const { id, revision, region, note, source } = release;
    const same = kept.find((other) => covers(other, release));
    if (!same) {
      const moved = { movie_id, revision: revision + 1, updated_at: now() };
      await updateRow(db, "releases", id, moved);
      continue;
    }
    if (release.url) await absorbLink(db, same, release.url);
    if (!source && (same.region !== region || same.note !== note)) {
      // Otherwise the next import would add the date again, or copy its note to the kept release.
      await rejectDate(db, { ...release, movie_id }, "operator");
    }
  }
}

/**
 * Records news for each date that only one of the movies has, since the other's followers don't
 * know it.
 */
async function announceEachOthersDates(
  db: Queries,
  keptId: number,
  duplicateId: number,
): Promise<void> {
  const [kept, duplicate] = [
    await comingReleases(db, keptId),
    await comingReleases(db, duplicateId),
  ];
  const missing = (dates: BareRelease[], others: BareRelease[]) =>
    dates.filter((date) => !others.some((other) => covers(other, date)));
  await appendToNewsLog(
    db,
    asAnnouncements([...missing(kept, duplicate), ...missing(duplicate, kept)]),
  );
}

/**
 * Moves the duplicate's history to the kept movie and records its title, ids and values, so that an
 * import or a sync does not undo the merge.
 */
async function rememberDuplicate(
  db: Queries,
  keptId: number,
  duplicate: MovieRow,
  filled: SourcedField[],
): Promise<void> {
  for (const table of [
    "news",
    "known_dates",
    "told_arrivals",
    "rejected_dates",
    "rejected_roles",
    "aliases",
    "reminders",
  ] as const)
    await moveRows(db, table, keptId, duplicate.id).execute();
  await addAlias(db, keptId, duplicate, "merged", duplicate.id);
  const former = await FormerValues.of(db, keptId);
  former.absorb(duplicate, await FormerValues.of(db, duplicate.id), filled);
  await former.save(db, keptId);
}

/**
 * Moves a duplicate's followers, releases, roles, translations and offers to the kept movie, and
 * deletes the duplicate.
 */
export async function mergeMovies(
  db: Queries,
  keptId: number,
  duplicate: MovieRow,
  filled: SourcedField[] = [],
): Promise<void> {
  await lockMovies(db, [keptId, duplicate.id]);
  await announceEachOthersDates(db, keptId, duplicate.id);
  await moveReleases(db, keptId, duplicate.id);
  // The kept movie becomes searchable by the duplicate's translated titles.
  const titles = titlesIn(await translationsOf(db, duplicate.id));
  if (titles.length > 0)
    await moveMissingRows(db, "other_titles", keptId, duplicate.id)
      .where("title", "in", titles)
      .execute();
  for (const table of ["interests", "roles", "translations", "offers", "offer_checks"] as const)
    await moveMissingRows(db, table, keptId, duplicate.id).execute();
  await rememberDuplicate(db, keptId, duplicate, filled);
  await remove(db, "movies", duplicate.id);
}

/**
 * A movie is synced with only one TMDB film. If the kept movie has none, it takes over the
 * duplicate's sync state. Otherwise the duplicate's synced releases and roles become local data.
 */
async function transferSync(db: Queries, kept: MovieRow, duplicate: MovieRow): Promise<void> {
  if (!duplicate.tmdb_id) return;
  if (kept.tmdb_id) {
    for (const table of ["releases", "roles"] as const)
      await db
        .updateTable(table)
        .set({ source: null })
        .where("movie_id", "=", duplicate.id)
        .execute();
  } else {
    const { synced_fields, synced_at, has_all_regions, has_tv_dates } = duplicate;
    await updateRow(db, "movies", kept.id, {
      synced_fields,
      synced_at,
      has_all_regions,
      has_tv_dates,
    });
  }
}

/**
 * Merges two movies for an administrator. The kept movie also fills its empty fields from the
 * duplicate.
 */
export async function absorbMovie(db: Queries, keptId: number, duplicateId: number): Promise<void> {
  const [kept, duplicate] = [await findMovieRow(db, keptId), await findMovieRow(db, duplicateId)];
  const missing = SOURCED_FIELDS.filter((field) => kept[field] === null);
  if (!kept.image_url) await moveRows(db, "images", keptId, duplicateId).execute();
  if (duplicate.listing === "listed") await chooseListing(db, keptId, "listed");
  await transferSync(db, kept, duplicate);
  await mergeMovies(db, keptId, duplicate, missing);
  await updateMovie(
    db,
    kept,
    Object.fromEntries(missing.map((field) => [field, duplicate[field]])),
  );
}
