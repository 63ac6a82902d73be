import { titleKey } from "../../protocol/titles/titles.js";
import { whichFilm } from "../../protocol/titles/which-film.js";
import type { MovieFields } from "../../protocol/types.js";
import { addAlias } from "../catalogue/aliases.js";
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
import {
  applySchedule,
  noChanges,
  type ReleaseDate,
  type ScheduleCounts,
} from "../catalogue/schedule.js";
import { syncedFields } from "../catalogue/translate.js";
import { replaceTranslations } from "../catalogue/translations.js";
import { lock } from "../database/locks.js";
import type { Queries } from "../database/schema.js";
import { forgetOffers, saveOffers } from "../providers/save-offers.js";
import { now } from "../util/days.js";
import { Absences, ImmediateAbsences } from "./absences.js";
import type { Film } from "./films.js";
import { withPreviousTexts } from "./last-texts.js";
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

/** The movie that we already have for a film: by either id, else by title and year. */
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
  // Where another of TMDB's films holds the IMDb id, it tells nothing about this one.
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
    // Nobody reads a report of the sync, so it makes no guess at a year.
    const { movies, guess } = whichFilm(
      interpretation,
      candidates,
      (kind) => isOwnYear && (kind === "yearless" || (kind === "spelling" && !!film.year)),
    );
    const [only, another] = movies;
    if (another || guess === "namesake") return undefined;
    if (only)
      return db.selectFrom("movies").selectAll().where("id", "=", only.id).executeTakeFirst();
  }
  return undefined;
}

/** The same for a film's details, which tell more than a list does. */
export function movieOf(db: Queries, { movie, otherTitles, credits = [], otherYears }: Film) {
  const directors = credits.filter(({ role }) => role === "director").map(({ name }) => name);
  return ownMovie(db, movie, otherTitles, directors, otherYears);
}

/** The fields that nobody has edited since TMDB gave them. An empty one counts at first. */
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
  /** Discovery found it. Any other new film came in for a follower, and stays off public lists. */
  isDiscovered?: boolean;
  /** Left out for a copy that is thrown away, where an answer is taken at its word. */
  cause?: FetchCause;
  /** TMDB has just merged another film into it, whose dates its own replace. */
  isMerged?: boolean;
  counts?: SyncCounts;
}

const absencesOf = (own: MovieRow, { syncId }: FetchCause): Absences =>
  new Absences(own.absences, own.synced_at, syncId);

async function saveAbsences(db: Queries, id: number, absences: Absences): Promise<void> {
  await db
    .updateTable("movies")
    .set({ absences: absences.toStored() })
    .where("id", "=", id)
    .execute();
}

/** Makes or updates the movie, and gives its id and its title here. */
async function saveFields(db: Queries, film: Film, own: MovieRow | undefined) {
  // Two of TMDB's films can claim one IMDb id. The first keeps it.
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
  await db.updateTable("movies").set(syncColumns).where("id", "=", id).execute();
  return { id, title: changes.title ?? title };
}

/** Discovery lists a film, and takes that back if it turns out short. A choice made here stays. */
async function saveListing(
  db: Queries,
  id: number,
  film: Film,
  own: MovieRow | undefined,
  isDiscovered: boolean,
): Promise<void> {
  if (own && !(isDiscovered && (own.listing === "followed" || own.is_listed_by_sync))) return;
  const isListed = isDiscovered && !film.isShort;
  await db
    .updateTable("movies")
    .set({ listing: isListed ? "listed" : "followed", is_listed_by_sync: isListed ? 1 : 0 })
    .where("id", "=", id)
    .execute();
}

/** Where the title was set here, TMDB's is one more to be found by. */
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
  // A language that is merely new here would mark every event in every calendar as changed.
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

/** Gives the movie's id. */
export async function saveFilm(
  db: Queries,
  film: Film,
  options: SaveOptions = {},
): Promise<number> {
  const { isDiscovered = false, cause, counts = noCounts() } = options;
  await lock(db, "catalogue");
  const own = await movieOf(db, film);
  if (own?.tmdb_id && own.tmdb_id !== film.movie.tmdb_id) {
    // The film was merged into a movie that follows another of TMDB's, and has only its listing to give.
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

/** For a film that TMDB has merged into another. Our movie stays, and takes in any twin. */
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
  await db.updateTable("movies").set(changes).where("id", "=", own.id).execute();
}

/** Of two films that were merged here, TMDB may drop the one that we follow and keep the other. */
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

/** Removes what TMDB gave. The title stays, since people may follow it. */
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
  await db.updateTable("movies").set(syncColumns).where("id", "=", own.id).execute();
  await replaceOtherTitles(db, own.id, []);
  await replaceTranslations(db, own.id, []);
  await forgetOffers(db, own.id);
  await applySchedule(db, own.id, [], "tmdb", counts.releases);
  await saveCredits(db, own.id, [], new ImmediateAbsences());
}

/** For a film that TMDB says it does not have. */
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
