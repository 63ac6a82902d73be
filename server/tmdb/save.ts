import { titleKey } from "../../protocol/titles/titles.js";
import { whichFilm } from "../../protocol/titles/which-film.js";
import type { MovieFields } from "../../protocol/types.js";
import { addAlias } from "../catalogue/aliases.js";
import { findDeletedMovies } from "../catalogue/deleted-movies.js";
import { FormerValues } from "../catalogue/former-values.js";
import { loadKnownMovies } from "../catalogue/known-movies.js";
import { mergeMovies } from "../catalogue/merge.js";
import {
  createMovie,
  type MovieRow,
  moviesWith,
  movieWithExternalId,
  touchReleases,
  updateMovie,
} from "../catalogue/movies.js";
import { replaceOtherTitles } from "../catalogue/other-titles.js";
import { applySchedule, noChanges, type ScheduleCounts } from "../catalogue/schedule.js";
import type { ReleaseDate } from "../catalogue/schedule-plan.js";
import { syncedFields } from "../catalogue/translate.js";
import { replaceTranslations } from "../catalogue/translations.js";
import { lock } from "../database/locks.js";
import { findRow, updateRow } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { forgetOffers, saveOffers } from "../providers/save-offers.js";
import { now } from "../util/days.js";
import { Absences, ImmediateAbsences } from "./absences.js";
import type { Film } from "./films.js";
import { withPreviousTexts } from "./previous-texts.js";
import { adoptRegion, type FetchCause, newsRule } from "./save-dates.js";
import { saveCredits } from "./save-people.js";

export interface SyncCounts {
  added: number;
  refreshed: number;
  missing: number;
  releases: ScheduleCounts;
}

export const noCounts = (): SyncCounts => ({
  added: 0,
  refreshed: 0,
  missing: 0,
  releases: noChanges(),
});

const haveOtherDirectors = (a: string[], b: string[]): boolean =>
  a.length > 0 && b.length > 0 && !a.some((name) => b.map(titleKey).includes(titleKey(name)));

/** Finds the stored movie for a TMDB film: by TMDB or IMDb id, or else by title and year. */
export async function ownMovie(
  db: Queries,
  film: MovieFields,
  otherTitles: string[] = [],
  directors: string[] = [],
  otherYears: number[] = [],
) {
  const [byTmdb] = await moviesWith(db, "tmdb_id", [film.tmdb_id ?? null]);
  const [byImdb] = await moviesWith(db, "imdb_id", [film.imdb_id ?? null]);
  const isMergedDuplicate = byImdb && byImdb.imdb_id !== film.imdb_id;
  if (byTmdb || isMergedDuplicate || (byImdb && !byImdb.tmdb_id)) return byTmdb ?? byImdb;
  // If another TMDB film already has this IMDb id, the id can't identify this one.
  const wanted = {
    ...film,
    imdb_id: byImdb ? null : film.imdb_id,
    year: film.year ?? null,
    earliestYear: new Date().getFullYear(),
    otherTitles,
    directors,
  };
  const interpretations = [wanted, ...otherYears.map((year) => ({ ...wanted, year }))];
  const known = await loadKnownMovies(db, interpretations);
  for (const interpretation of interpretations) {
    const isOwnYear = interpretation === wanted;
    const candidates = known
      .candidatesFor(interpretation)
      .filter((movie) => isOwnYear || !haveOtherDirectors(directors, movie.directors));
    // Nobody reviews the sync's matches, so a year that is off by one is not accepted.
    const { movies, guess } = whichFilm(
      interpretation,
      candidates,
      (kind) => isOwnYear && (kind === "yearless" || (kind === "spelling" && !!film.year)),
    );
    const [only, another] = movies;
    if (another || guess === "namesake") return undefined;
    if (only) return findRow(db, "movies", only.id);
  }
  return undefined;
}

/**
 * Like `ownMovie`, but for a film's full details, which add directors, other titles and other
 * years.
 */
export function movieOf(db: Queries, { movie, otherTitles, credits = [], otherYears }: Film) {
  const directors = credits.filter(({ role }) => role === "director").map(({ name }) => name);
  return ownMovie(db, movie, otherTitles, directors, otherYears);
}

/** Whether an administrator has deleted the film with "Don't add it again". */
export async function isBlockedFilm(db: Queries, { movie, otherTitles }: Film): Promise<boolean> {
  const wanted = { ...movie, otherTitles, earliestYear: new Date().getFullYear() };
  return !!(await findDeletedMovies(db, [wanted]))(wanted);
}

/**
 * Returns the `fields` that have not been edited locally since the last sync. Before the first
 * sync, only empty fields qualify.
 */
async function uneditedFields(
  db: Queries,
  movie: MovieRow,
  fields: Partial<MovieFields>,
): Promise<Partial<MovieFields>> {
  const former = await FormerValues.of(db, movie.id);
  const last = syncedFields(movie);
  return Object.fromEntries(
    Object.entries(fields).filter(
      ([field]) => !former.isEdited(field) && Reflect.get(movie, field) === (last[field] ?? null),
    ),
  );
}

interface SaveOptions {
  /**
   * Whether the sync's discovery found the film. Any other new film was added for a follower, and
   * stays off the public lists.
   */
  isDiscovered?: boolean;
  /**
   * Why the film was fetched. Omitted for a temporary database, where missing data is deleted
   * immediately.
   */
  cause?: FetchCause;
  /**
   * Whether TMDB has just merged another film into this one, whose dates then replace the other's.
   */
  isMerged?: boolean;
  counts?: SyncCounts;
}

const absencesOf = (own: MovieRow, { syncId }: FetchCause): Absences =>
  new Absences(own.absences, own.synced_at, syncId);

const saveAbsences = (db: Queries, id: number, absences: Absences): Promise<void> =>
  updateRow(db, "movies", id, { absences: absences.toStored() });

/** Creates or updates the movie, and returns its id and its stored title. */
async function saveFields(db: Queries, film: Film, own: MovieRow | undefined) {
  // Two TMDB films can have the same IMDb id. The one that was stored first keeps it.
  const holder = await movieWithExternalId(db, "imdb_id", film.movie.imdb_id);
  const fields = holder && holder.id !== own?.id ? { ...film.movie, imdb_id: null } : film.movie;
  const { id, title } = own ?? (await createMovie(db, fields));
  const changes = own ? await uneditedFields(db, own, fields) : {};
  if (own) await updateMovie(db, own, changes);
  const syncColumns = {
    synced_fields: JSON.stringify(fields),
    synced_at: now(),
    has_all_regions: 1,
    has_tv_dates: 1,
    ...(film.translations && { translated_into: film.translatedInto }),
    popularity: own?.popularity === null ? null : film.popularity,
  } as const;
  await updateRow(db, "movies", id, syncColumns);
  return { id, title: changes.title ?? title };
}

/**
 * Lists a discovered film, and unlists it again if it turns out to be a short. An administrator's
 * choice is preserved.
 */
async function saveListing(
  db: Queries,
  id: number,
  film: Film,
  own: MovieRow | undefined,
  isDiscovered: boolean,
): Promise<void> {
  if (own && !(isDiscovered && (own.listing === "followed" || own.is_listed_by_sync))) return;
  const isListed = isDiscovered && !film.isShort;
  await updateRow(db, "movies", id, {
    listing: isListed ? "listed" : "followed",
    is_listed_by_sync: isListed ? 1 : 0,
  });
}

/** Returns a film's other titles. If the title was set locally, TMDB's title is included. */
const otherTitlesOf = ({ movie, otherTitles }: Film, title: string): string[] =>
  title === movie.title ? otherTitles : [movie.title, ...otherTitles];

async function saveTitles(
  db: Queries,
  id: number,
  title: string,
  film: Film,
  own: MovieRow | undefined,
): Promise<void> {
  await replaceOtherTitles(db, id, otherTitlesOf(film, title));
  if (!film.translations) return;
  const isInFeeds = await replaceTranslations(db, id, film.translations);
  // Skip this if the set of languages has changed, which would mark every event in every calendar
  // as changed.
  if (isInFeeds && own?.translated_into === film.translatedInto) await touchReleases(db, id);
}

async function saveDates(
  db: Queries,
  id: number,
  film: Film,
  own: MovieRow | undefined,
  absences: Absences,
  { cause = {}, isMerged = false, counts = noCounts() }: SaveOptions,
): Promise<void> {
  if (!own?.has_all_regions) await adoptRegion(db, id);
  const isReplaced = ({ region, format }: ReleaseDate): boolean =>
    isMerged && film.dates.some((date) => date.region === region && date.format === format);
  await applySchedule(db, id, film.dates, "tmdb", counts.releases, {
    isNews: await newsRule(db, own, cause),
    isGone: (release) => isReplaced(release) || absences.isGone(`release ${release.id}`),
  });
}

/**
 * Creates or updates the movie for a TMDB film, with all of its related data. Returns the movie's
 * id.
 */
export async function saveFilm(
  db: Queries,
  film: Film,
  options: SaveOptions = {},
): Promise<number> {
  const { isDiscovered = false, cause, counts = noCounts() } = options;
  await lock(db, "catalogue");
  const own = await movieOf(db, film);
  if (own?.tmdb_id && own.tmdb_id !== film.movie.tmdb_id) {
    // The film was merged into a movie that is synced with another TMDB film, so only the listing
    // is updated.
    if (!film.isShort) await saveListing(db, own.id, film, own, isDiscovered);
    return own.id;
  }
  const absences = own && cause ? absencesOf(own, cause) : new ImmediateAbsences();
  const completed = own ? await withPreviousTexts(db, film, own, absences) : film;
  const { id, title } = await saveFields(db, completed, own);
  await saveListing(db, id, film, own, isDiscovered);
  await saveTitles(db, id, title, completed, own);
  await saveDates(db, id, film, own, absences, options);
  await saveCredits(db, id, film.credits, absences, cause?.newlyFollowedId);
  await saveOffers(db, id, film.offers);
  await saveAbsences(db, id, absences);
  counts[own ? "refreshed" : "added"]++;
  return id;
}

/**
 * Handles a film that TMDB has merged into another. The stored movie gets the surviving TMDB id,
 * and any movie that already had that id is merged into it.
 */
export async function followMerge(
  db: Queries,
  duplicateId: number,
  survivorId: number,
): Promise<void> {
  await lock(db, "catalogue");
  const own = await movieWithExternalId(db, "tmdb_id", duplicateId);
  const duplicate = await movieWithExternalId(db, "tmdb_id", survivorId);
  if (!own) return;
  if (duplicate) await mergeMovies(db, own.id, duplicate);
  const listing = own.listing === "followed" ? duplicate?.listing : undefined;
  const changes = { tmdb_id: survivorId, listing, updated_at: now() };
  await updateRow(db, "movies", own.id, changes);
}

/**
 * Switches a movie to the TMDB id of a duplicate that was merged into it locally, because TMDB may
 * have deleted the synced film and kept the other.
 */
async function switchToMergedDuplicate(db: Queries, own: MovieRow): Promise<void> {
  const duplicate = await db
    .selectFrom("aliases")
    .select("tmdb_id")
    .where((eb) => eb.and({ movie_id: own.id, reason: "merged" }))
    .where(
      "tmdb_id",
      "not in",
      db.selectFrom("movies").select("tmdb_id").where("tmdb_id", "is not", null),
    )
    .orderBy("id")
    .executeTakeFirst();
  if (!duplicate) return;
  await addAlias(db, own.id, own, "merged");
  await updateMovie(db, own, duplicate);
}

/** Removes a movie's TMDB data. The movie and its title stay, because people may follow it. */
export async function forgetFilm(db: Queries, own: MovieRow, counts: SyncCounts): Promise<void> {
  const emptied = {
    description: null,
    rating: null,
    image_url: null,
    trailer_url: null,
    runtime: null,
  };
  await updateMovie(db, own, await uneditedFields(db, own, emptied));
  const syncColumns = {
    synced_fields: null,
    synced_at: null,
    translated_into: null,
    absences: null,
  };
  await updateRow(db, "movies", own.id, syncColumns);
  await replaceOtherTitles(db, own.id, []);
  await replaceTranslations(db, own.id, []);
  await forgetOffers(db, own.id);
  await applySchedule(db, own.id, [], "tmdb", counts.releases);
  await saveCredits(db, own.id, [], new ImmediateAbsences());
}

/**
 * Records that TMDB no longer has a film, and removes its TMDB data once the absence is confirmed.
 */
export async function recordMissingFilm(
  db: Queries,
  tmdbId: number,
  cause: FetchCause,
  counts: SyncCounts,
): Promise<void> {
  await lock(db, "catalogue");
  counts.missing++;
  const own = await movieWithExternalId(db, "tmdb_id", tmdbId);
  if (!own?.synced_at) return;
  const absences = absencesOf(own, cause);
  absences.keepEarlier();
  if (!absences.isGone("film")) return saveAbsences(db, own.id, absences);
  await forgetFilm(db, own, counts);
  await switchToMergedDuplicate(db, own);
}
