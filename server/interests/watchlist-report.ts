import type { GuessedEntry, ImportReport, MovieSuggestion } from "../../protocol/types.js";
import { toSuggestion, type WatchlistEntry } from "../../protocol/watchlists/watchlist.js";
import { type ReaderLanguage, translateSuggestions } from "../catalogue/translate.js";
import { inBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { interestsWithMovies } from "./interests.js";

const latestWatchlist = (db: Queries, userId: number) =>
  db
    .selectFrom("watchlists")
    .selectAll()
    .where("user_id", "=", userId)
    .orderBy("id", "desc")
    .limit(1)
    .executeTakeFirst();

/**
 * Returns a function that checks whether the user has followed one of a row's candidates since the
 * upload.
 */
async function loadResolvedCheck(db: Queries, userId: number, since: string) {
  const followed = await interestsWithMovies(db, userId)
    .select(["movie_id", "tmdb_id"])
    .where("interests.created_at", ">", since)
    .execute();
  const movieIds = new Set<number | null>(followed.map(({ movie_id }) => movie_id));
  const tmdbIds = new Set(followed.flatMap(({ tmdb_id }) => tmdb_id ?? []));
  return (candidates: MovieSuggestion[]): boolean =>
    candidates.some(({ movie_id, tmdb_id }) => movieIds.has(movie_id) || tmdbIds.has(tmdb_id ?? 0));
}

/**
 * Returns the guessed rows whose movie the user still follows, each with the movie's current data.
 */
async function guessedRows(
  db: Queries,
  watchlist: { id: number; user_id: number },
  language?: ReaderLanguage,
): Promise<GuessedEntry[]> {
  const stored = await db
    .selectFrom("watchlist_rows")
    .select(["entry", "candidates"])
    .where("watchlist_id", "=", watchlist.id)
    .where("state", "=", "guessed")
    .orderBy("id")
    .execute();
  const rows = stored.map(({ entry, candidates }) => {
    const { title, year }: WatchlistEntry = JSON.parse(entry);
    const [{ movie_id }]: [{ movie_id: number }] = JSON.parse(candidates ?? "");
    return { title, year, id: movie_id };
  });
  const movies = new Map<number | null, MovieSuggestion>();
  for (const ids of inBatches(rows.map(({ id }) => id))) {
    const followed = await interestsWithMovies(db, watchlist.user_id)
      .select(["movies.id", "title", "year", "tmdb_id", "image_url"])
      .where("movie_id", "in", ids)
      .execute();
    for (const movie of await translateSuggestions(db, followed.map(toSuggestion), language))
      movies.set(movie.movie_id, movie);
  }
  return rows.flatMap(({ id, ...row }) => {
    const movie = movies.get(id);
    return movie ? { ...row, movie: { id, ...movie } } : [];
  });
}

/**
 * Returns the report on a user's latest upload. If TMDB lookups are disabled, pending rows are
 * reported as unknown.
 */
export async function watchlistReport(
  db: Queries,
  userId: number,
  hasLookups: boolean,
  language?: ReaderLanguage,
): Promise<ImportReport | undefined> {
  const watchlist = await latestWatchlist(db, userId);
  if (!watchlist) return undefined;
  const rows = await db
    .selectFrom("watchlist_rows")
    .select(["state", "entry", "candidates"])
    .where("watchlist_id", "=", watchlist.id)
    .where("state", "in", [
      "unknown",
      "ambiguous",
      "not_movie",
      "seen",
      ...(hasLookups ? [] : (["pending"] as const)),
    ])
    .orderBy("id")
    .execute();
  const { added, already_followed, row_count } = watchlist;
  const report: ImportReport = {
    added,
    already_followed,
    pending: Math.max(0, row_count - added - already_followed - rows.length),
    unknown: [],
    ambiguous: [],
    not_movies: [],
    guessed: await guessedRows(db, watchlist, language),
  };
  const seen: ImportReport["seen"] = [];

  const isResolved = await loadResolvedCheck(db, userId, watchlist.created_at);
  for (const row of rows) {
    const { title, year }: WatchlistEntry = JSON.parse(row.entry);
    const candidates: MovieSuggestion[] = JSON.parse(row.candidates ?? "[]");
    if (row.state === "not_movie") report.not_movies.push({ title, year });
    else if (row.state === "seen") seen.push({ title, year });
    else if (row.state !== "ambiguous") report.unknown.push({ title, year });
    else if (isResolved(candidates)) report.added++;
    else
      report.ambiguous.push({
        title,
        year,
        candidates: await translateSuggestions(db, candidates, language),
      });
  }
  return seen.length > 0 ? { ...report, seen } : report;
}
