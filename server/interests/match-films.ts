// Finds the films that a page names by title, id or URL, with their dates, for a visitor who need not
// be logged in. Follow buttons and bloggers' lists share this, so they agree about every film.

import { setImmediate } from "node:timers/promises";
import type { Context } from "hono";
import type { FoundFilm, MissingFilm } from "../../protocol/release-list/film-list.js";
import { idsIn, ownIdIn, titleIn } from "../../protocol/titles/film-url.js";
import type { Day } from "../../protocol/types.js";
import { toSuggestion } from "../../protocol/watchlists/watchlist.js";
import { currentMovieId } from "../catalogue/aliases.js";
import { toMovie } from "../catalogue/movies.js";
import {
  listRevisedReleases,
  type ReleaseFilter,
  type RevisedRelease,
} from "../catalogue/releases.js";
import { stateContextOf, statesOf } from "../catalogue/states.js";
import { translateMovies } from "../catalogue/translate.js";
import { findRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { LIMITS } from "../limits/limits.js";
import type { FilmOffers } from "../providers/save-offers.js";
import type { Film } from "../tmdb/films.js";
import type { GuestLookup } from "../tmdb/guest-films.js";
import { previewOf } from "../tmdb/preview.js";
import { groupBy } from "../util/group-by.js";
import { ownMoviesMatchingText, ownMoviesWith } from "./find-movie.js";
import { lookUpForGuest, MAX_CANDIDATES } from "./guest-match.js";

/** A movie's id, or a title, an IMDb id or a URL. */
export type WantedFilm = number | string;

export interface DatedFilm extends FoundFilm {
  /** The film's releases in the region, soonest first. */
  entries: RevisedRelease[];
  /** Set for a film that only TMDB has. */
  offers?: FilmOffers;
}

export type FilmMatch = DatedFilm | MissingFilm;

export interface MatchOptions extends Pick<ReleaseFilter, "region" | "language" | "from"> {
  /** The reader's day, which decides each film's state and next release. */
  today: Day;
  /** How long to wait for TMDB. */
  waitMs: number;
}

/** Looks for a film in the catalogue. Returns undefined for a text that TMDB may still know. */
export async function matchInCatalogue(
  c: Context,
  wanted: WantedFilm,
): Promise<{ movieId: number } | MissingFilm | undefined> {
  const { read } = c.var.database;
  if (typeof wanted === "number") return { movieId: await currentMovieId(read, wanted) };
  const ownId = ownIdIn(c.var.site.url, wanted);
  if (ownId !== undefined) return matchInCatalogue(c, ownId);
  if (wanted.length > LIMITS.queryCharacters) return { error: "no_match" };
  const ids = idsIn(wanted);
  const movies = await (ids
    ? ownMoviesWith(read, ids)
    : ownMoviesMatchingText(read, titleIn(wanted)));
  const [only, another] = movies;
  if (!another) return only && { movieId: only.id };
  const inOrder = movies.toSorted((a, b) => a.id - b.id);
  return { error: "ambiguous", candidates: inOrder.slice(0, MAX_CANDIDATES).map(toSuggestion) };
}

async function identify(
  c: Context,
  wanted: WantedFilm[],
  waitMs: number,
): Promise<Map<WantedFilm, GuestLookup>> {
  const found = new Map<WantedFilm, GuestLookup>();
  const unknown: string[] = [];
  for (const each of new Set(wanted)) {
    const own = await matchInCatalogue(c, each);
    if (own) found.set(each, own);
    else unknown.push(`${each}`);
    // SQLite queries block the event loop, so yield to other requests between entries.
    await setImmediate();
  }
  for (const [text, result] of await lookUpForGuest(c, unknown, waitMs)) {
    // Someone may have followed the film, and so stored it, since TMDB was asked.
    const tmdb_id = "film" in result && result.film.movie.tmdb_id;
    const [stored] = tmdb_id ? await ownMoviesWith(c.var.database.read, { tmdb_id }) : [];
    found.set(text, stored ? { movieId: stored.id } : result);
  }
  return found;
}

const nextOf = (entries: RevisedRelease[], today: Day) =>
  entries.find(({ release }) => release.released_on >= today)?.release ?? null;

async function loadStored(
  db: Queries,
  movieIds: number[],
  { region, language, today, from = today }: MatchOptions,
): Promise<Map<number, DatedFilm>> {
  if (movieIds.length === 0) return new Map();
  const filter = { region, language, from };
  const rows = await findRows(db, "movies", "id", movieIds);
  const movies = await translateMovies(db, rows.map(toMovie), language);
  const states = await statesOf(db, movies, stateContextOf(filter, today));
  const releases = await listRevisedReleases(db, { ...filter, movieIds });
  const entriesOf = groupBy(
    releases.map((entry) => ({ ...entry, movieId: entry.release.movie_id })),
    "movieId",
  );
  return new Map(
    movies.flatMap((movie) => {
      const [state, entries = []] = [states.get(movie.id), entriesOf.get(movie.id)];
      return state ? [[movie.id, { movie, state, entries, next: nextOf(entries, today) }]] : [];
    }),
  );
}

function describeUnstored(film: Film, options: MatchOptions): DatedFilm {
  const { region, language, today, from = today } = options;
  const { movie, releases, state } = previewOf(film, { region, language, from }, today);
  const entries = releases.map((release) => ({ release, revision: 0 }));
  return { movie, state, entries, next: nextOf(entries, today), offers: film.offers };
}

/** Returns one result for each wanted film, in the same order. Stores nothing. */
export async function matchFilms(
  c: Context,
  wanted: WantedFilm[],
  options: MatchOptions,
): Promise<FilmMatch[]> {
  const found = await identify(c, wanted, options.waitMs);
  const ids = [...found.values()].flatMap((each) => ("movieId" in each ? each.movieId : []));
  const stored = await loadStored(c.var.database.read, ids, options);
  return wanted.map((each) => {
    const result = found.get(each) ?? { error: "no_match" };
    if ("film" in result) return describeUnstored(result.film, options);
    return "movieId" in result ? (stored.get(result.movieId) ?? { error: "no_match" }) : result;
  });
}

export const isUnavailable = (match: FoundFilm | MissingFilm): boolean =>
  "error" in match && match.error === "unavailable";
