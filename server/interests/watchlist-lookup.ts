import { type Match, whichFilm } from "../../protocol/titles/which-film.js";
import type { MovieSuggestion } from "../../protocol/types.js";
import {
  MAX_CANDIDATES,
  matchFor,
  toSuggestion,
  type WatchlistEntry,
} from "../../protocol/watchlists/watchlist.js";
import { loadKnownMovies } from "../catalogue/known-movies.js";
import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import { type Choice, choicesNamed, storeChoice, storeFilm } from "../tmdb/choices.js";
import type { Source } from "../tmdb/source.js";

/**
 * The result of looking up a watchlist row: the matching movie, or the candidates if there is no
 * single match.
 */
export type Found = { movieId: number; isGuess: boolean } | MovieSuggestion[];

async function choicesFor(
  db: Queries,
  tmdb: Source,
  entry: WatchlistEntry,
): Promise<Match<Choice>> {
  const { year, otherTitles = [], shorterTitles = [] } = entry;
  const whole = [entry.title, ...otherTitles];
  for (const title of new Set([...whole, ...shorterTitles])) {
    const ofYear = year ? await choicesNamed(db, tmdb, { title, year }) : [];
    const choices = ofYear.some((choice) => choice.year === year)
      ? ofYear
      : await choicesNamed(db, tmdb, { title, year: null });
    const match = whichFilm({ title, year, earliestYear: entry.earliestYear }, choices);
    if (match.movies.length > 0)
      return whole.includes(title) ? match : { ...match, guess: "remark" };
  }
  return { movies: [] };
}

export async function lookUpRow(
  database: Database,
  tmdb: Source,
  entry: WatchlistEntry,
): Promise<Found> {
  const ids = { imdb_id: entry.imdb_id ?? undefined, tmdb_id: entry.tmdb_id ?? undefined };
  if (ids.imdb_id || ids.tmdb_id) {
    const id = await storeFilm(database, tmdb, ids);
    if (id) return { movieId: id, isGuess: false };
    // TMDB doesn't know this id, so any TMDB film with the same title is a different film. Search
    // only our catalogue, where a movie may have no id.
    const { movies, guess } = matchFor(entry, await loadKnownMovies(database.read, [entry]));
    const [only, another] = movies;
    if (only && !another) return { movieId: only.id, isGuess: !!guess };
    return movies.slice(0, MAX_CANDIDATES).map(toSuggestion);
  }
  const { movies: choices, guess } = await choicesFor(database.read, tmdb, entry);
  const [only, another] = choices;
  if (!only || another) return choices.slice(0, MAX_CANDIDATES).map(({ suggestion }) => suggestion);
  const movieId = await storeChoice(database, tmdb, only);
  return movieId ? { movieId, isGuess: !!guess } : [];
}
