import { hash } from "node:crypto";
import type { ImportReport, WatchlistEntry } from "../../protocol/types.js";
import { createUser } from "../accounts/users.js";
import { inParallel } from "../background/tasks.js";
import { findMovieRow } from "../catalogue/movies.js";
import {
  listRevisedReleases,
  type ReleaseFilter,
  type RevisedRelease,
} from "../catalogue/releases.js";
import type { Database } from "../database/database.js";
import { importWatchlist } from "../interests/import.js";
import { followedMovies } from "../interests/interests.js";
import { lookUpWatchlists } from "../interests/watchlist-job.js";
import { watchlistReport } from "../interests/watchlist-report.js";
import { completeMovie } from "../tmdb/choices.js";
import { type TmdbClient, TmdbError } from "../tmdb/client.js";
import { fetchFilm } from "../tmdb/films.js";
import { saveFilm } from "../tmdb/save.js";
import { withSettings } from "../tmdb/source.js";
import { dayAsDate, EPOCH_TIMESTAMPS, now } from "../util/days.js";

const MAX_CONCURRENT_REQUESTS = 6;

const idOf = (...facts: unknown[]): number =>
  hash("sha256", JSON.stringify(facts), "buffer").readUIntBE(0, 6);

/**
 * Derives ids, timestamps and order from the data, so that the output does not depend on the order
 * of TMDB's responses.
 */
function reproducible(entries: RevisedRelease[]): RevisedRelease[] {
  const counts = new Map<number, number>();
  return entries
    .map(({ release }) => {
      const { movie, format, region } = release;
      const movie_id = movie.tmdb_id ?? idOf(movie.imdb_id, movie.title, movie.year);
      // The id excludes the date, so that calendars treat a moved release as the same event.
      const series = idOf(movie_id, format, region, release.note);
      counts.set(series, (counts.get(series) ?? 0) + 1);
      const id = idOf(series, counts.get(series));
      return {
        revision: 0,
        release: {
          ...release,
          ...EPOCH_TIMESTAMPS,
          // The release date is the only time in the data, and it changes when the release moves.
          updated_at: dayAsDate(release.released_on).toISOString(),
          id,
          movie_id,
          movie: { ...movie, ...EPOCH_TIMESTAMPS, id: movie_id },
        },
      };
    })
    .sort(
      ({ release: a }, { release: b }) =>
        a.released_on.localeCompare(b.released_on) ||
        a.movie.title.localeCompare(b.movie.title, "en") ||
        a.id - b.id,
    );
}

/** Refetches the followed films, since the catalogue's copies may be stale or have no dates. */
async function refreshFilms(
  scratch: Database,
  client: TmdbClient,
  userId: number,
  since: string,
): Promise<void> {
  const tmdb = await withSettings(scratch.read, client);
  await inParallel(
    await followedMovies(scratch.read, userId),
    MAX_CONCURRENT_REQUESTS,
    async ({ id, tmdb_id }) => {
      const { synced_at } = await findMovieRow(scratch.read, id);
      if (!synced_at || !tmdb_id) return completeMovie(scratch, tmdb, id);
      const film = synced_at < since && (await fetchFilm(tmdb, tmdb_id));
      if (film) await scratch.write((db) => saveFilm(db, film));
    },
  );
}

/**
 * Returns the releases of a watchlist's films. Modifies `scratch`, which must be a disposable copy.
 */
export async function watchlistReleases(
  scratch: Database,
  file: Buffer,
  filter: ReleaseFilter,
  client?: TmdbClient,
): Promise<{ entries: RevisedRelease[]; report: ImportReport | undefined }> {
  const since = now();
  const { id } = await scratch.write(async (db) => {
    await db.deleteFrom("users").execute();
    await db.deleteFrom("jobs").execute();
    return createUser(db, "publish", "");
  });
  await importWatchlist(scratch, id, file, !!client);
  if (client) {
    await lookUpWatchlists(scratch, client, new AbortController().signal);
    await refreshFilms(scratch, client, id, since);
  }
  const report = await watchlistReport(scratch.read, id, !!client);
  if (report?.pending) throw new TmdbError("TMDB gave no answer for some of the watchlist's rows.");
  return {
    entries: reproducible(await listRevisedReleases(scratch.read, { ...filter, followerId: id })),
    report,
  };
}

const describeEntry = ({ title, year }: WatchlistEntry): string =>
  `"${title}"${year ? ` (${year})` : ""}`;

/** Returns a line for each unknown, ambiguous or guessed row, and one line for all seen films. */
export function reportLines(report: ImportReport | undefined): string[] {
  const { unknown = [], ambiguous = [], guessed = [], seen = [] } = report ?? {};
  return [
    ...unknown.map((row) => `No film fits ${describeEntry(row)}, so it is left out.`),
    ...ambiguous.map((row) => `Several films fit ${describeEntry(row)}, so it is left out.`),
    ...guessed.map(
      (row) => `${describeEntry(row)} is taken for ${describeEntry(row.movie)}, which is a guess.`,
    ),
    ...(seen.length > 0
      ? [`Ticked as seen, and so left out: ${seen.map(describeEntry).join(", ")}.`]
      : []),
  ];
}
