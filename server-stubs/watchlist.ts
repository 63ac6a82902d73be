import { TableError } from "../protocol/tables/error.js";
import { tableRows } from "../protocol/tables/table.js";
import { sniffEncoding } from "../protocol/tables/text.js";
import { MovieIndex } from "../protocol/titles/movie-index.js";
import type { ImportReport, MovieSuggestion } from "../protocol/types.js";
import {
  isSettled,
  MAX_WATCHLIST_ROWS,
  matchEntries,
  toEntry,
  toGuessedMovie,
  type WatchlistEntry,
} from "../protocol/watchlists/watchlist.js";
import { WATCHLIST_COLUMNS } from "../protocol/watchlists/watchlist-cells.js";
import type { Records } from "./records.js";
import { json } from "./responses.js";
import { storeMovie, tmdbCandidates } from "./tmdb.js";

function decode(bytes: Uint8Array): string {
  const encoding = sniffEncoding(bytes);
  if (encoding?.startsWith("utf-32"))
    throw new TableError("The stubs can't read UTF-32.", { code: "file_encoding" });
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, Node 20 decodes windows-1252 as Latin-1.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

function readEntries(bytes: Uint8Array, { today }: Records): WatchlistEntry[] {
  try {
    const rows = [...tableRows([decode(bytes)], WATCHLIST_COLUMNS, MAX_WATCHLIST_ROWS)];
    return rows.map((row) => toEntry(row, Number(today.slice(0, 4))));
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const { message, problem } = error;
    throw problem.code === "too_many_rows"
      ? json({ message, ...problem }, 413)
      : json({ message, errors: { base: [message] }, ...problem }, 422);
  }
}

/** Follows the entries' movies, and counts each entry in the report. */
function followEntries(
  records: Records,
  userId: number,
  entries: WatchlistEntry[],
  report: ImportReport,
): void {
  const index = new MovieIndex([...records.candidates(), ...tmdbCandidates(records)]);
  const { movieIds, unknown, ambiguous, not_movies, guessed, seen } = matchEntries(entries, index);
  const own = records.interests.rows.filter(({ user_id }) => user_id === userId);
  const followedIds = new Set(own.map(({ followed }) => followed));
  const storedIds = new Map<number, number>();
  for (const id of movieIds) {
    const followed = id > 0 ? id : (storeMovie(records, -id)?.id ?? 0);
    storedIds.set(id, followed);
    report[followedIds.has(followed) ? "already_followed" : "added"]++;
    if (!followedIds.has(followed)) records.interests.add({ user_id: userId, followed });
    followedIds.add(followed);
  }
  for (const film of ambiguous.flatMap(({ candidates }) => candidates)) {
    if (Number(film.movie_id) < 0) film.movie_id = null;
  }
  report.unknown.push(...unknown);
  report.ambiguous.push(...ambiguous);
  report.not_movies.push(...not_movies);
  for (const { movie, ...row } of guessed) {
    const stored = records.movies.find(storedIds.get(movie.id) ?? 0);
    if (stored) report.guessed?.push({ ...row, movie: toGuessedMovie(stored) });
  }
  if (seen.length > 0) report.seen = seen;
}

/**
 * Imports a watchlist. If lookups are enabled, the rows that need one stay pending until the report
 * is requested.
 */
export function importWatchlist(records: Records, userId: number, bytes: Uint8Array): ImportReport {
  const entries = readEntries(bytes, records);
  const index = new MovieIndex(records.candidates());
  const needsNoLookup = (entry: WatchlistEntry) => !records.hasLookups || isSettled(entry, index);
  const pending = entries.filter((entry) => !needsNoLookup(entry));
  const report: ImportReport = {
    added: 0,
    already_followed: 0,
    pending: pending.length,
    unknown: [],
    ambiguous: [],
    not_movies: [],
    guessed: [],
  };
  followEntries(records, userId, entries.filter(needsNoLookup), report);
  const lastInterestId = records.interests.rows.at(-1)?.id ?? 0;
  records.watchlists.set(userId, { report, pending, lastInterestId });
  return report;
}

export function latestReport(records: Records, userId: number): ImportReport | undefined {
  const watchlist = records.watchlists.get(userId);
  if (!watchlist) return undefined;
  const { report, pending, lastInterestId } = watchlist;
  if (!records.isTmdbUnavailable) followEntries(records, userId, pending.splice(0), report);

  const own = records.interests.rows.filter(({ user_id }) => user_id === userId);
  const followedIds = new Set(own.map(({ followed }) => followed));
  const guessed = report.guessed?.filter(({ movie }) => followedIds.has(movie.id));
  const since = own
    .filter(({ id }) => id > lastInterestId)
    .flatMap(({ followed }) => records.movies.find(followed) ?? []);
  const isFollowed = ({ movie_id, tmdb_id }: MovieSuggestion) =>
    since.some((movie) => movie.id === movie_id || (tmdb_id && movie.tmdb_id === tmdb_id));
  const ambiguous = report.ambiguous.filter(({ candidates }) => !candidates.some(isFollowed));
  const added = report.added + report.ambiguous.length - ambiguous.length;
  return { ...report, added, ambiguous, guessed, pending: pending.length };
}
