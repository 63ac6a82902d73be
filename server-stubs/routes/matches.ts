import { idsIn, titleIn } from "../../protocol/titles/film-url.js";
import { moviesMatchingText } from "../../protocol/titles/which-film.js";
import type { Day, Movie, MovieMatch, MovieSuggestion, Release } from "../../protocol/types.js";
import { addDays } from "../../protocol/util/days.js";
import { parseJson } from "../../protocol/util/json.js";
import * as rules from "../../protocol/validation/rules.js";
import { toSuggestion } from "../../protocol/watchlists/watchlist.js";
import type { Call, Routes } from "../call.js";
import { stateFor } from "../film-state.js";
import type { Offer } from "../offer-records.js";
import { offersOf, providersFrom, toOffer } from "../offers.js";
import { QueryParser } from "../query-parser.js";
import { BLANK_MOVIE, type Records, storedDate } from "../records.js";
import { isInRegion, regionOf } from "../release-list.js";
import { invalid, json, notFound } from "../responses.js";
import { hasIds } from "../targets.js";
import { tmdbCandidates } from "../tmdb.js";

const MAX_MATCHES = 100;

type MatchError = Extract<MovieMatch, { error: string }>["error"];

/** Finds the movie for a number (its id) or for text (a title, another site's id or a URL). */
function movieFor(records: Records, wanted: string | number): MovieSuggestion | MatchError {
  const all = records.candidates();
  if (typeof wanted === "number") {
    if (!Number.isSafeInteger(wanted) || wanted < 1) return "invalid";
    const movie = all.find(({ id }) => id === wanted);
    return movie ? toSuggestion(movie) : "no_match";
  }
  const text = wanted.trim();
  if (!text) return "invalid";
  const ids = idsIn(text);
  const [only, another] = ids
    ? all.filter((movie) => hasIds(movie, ids))
    : moviesMatchingText(all, titleIn(text));
  if (another) return "ambiguous";
  if (only) return toSuggestion(only);
  if (!records.hasLookups) return "no_match";
  return { ...toSuggestion({ id: 0, title: text }), movie_id: null };
}

function matchOne(call: Call): Response {
  const { records, query } = call;
  call.readLanguage();
  const text = query.get("query")?.trim() ?? "";
  const found = movieFor(records, Number(query.get("movie_id")) || text);
  if (found === "invalid") invalid({ query: ["can't be blank"] });
  if (found === "ambiguous") invalid({ base: [`“${text}” fits several movies. Add its year.`] });
  return found === "no_match" ? notFound("movie") : json(found);
}

/**
 * Returns the `today` parameter if it is within one day of the UTC date, or of the date from
 * `setToday`. Otherwise returns the stubs' own day.
 */
function readersDay({ query, records }: Call): Day {
  const today = new QueryParser(query).read("today", rules.day);
  const near = records.fixedToday ?? new Date().toISOString().slice(0, 10);
  return today && today >= addDays(near, -1) && today <= addDays(near, 1) ? today : records.today;
}

const EPOCH = new Date(0).toISOString();
const UNSTORED = { id: 0, created_at: EPOCH, updated_at: EPOCH };

function matchAtTmdb(
  records: Records,
  text: string,
  matchOf: (
    movie: MovieSuggestion,
    releases: Release[],
    offers: Offer[],
    film?: Movie,
  ) => MovieMatch,
): MovieMatch {
  const ids = idsIn(text);
  const all = tmdbCandidates(records);
  const [only, another] = ids
    ? all.filter((film) => hasIds(film, ids))
    : moviesMatchingText(all, titleIn(text));
  if (!only || another) return { error: only ? "ambiguous" : "no_match" };
  const { releases = [], offers = [], upcoming: _upcoming, ...fields } = only;
  const movie: Release["movie"] = { ...BLANK_MOVIE, ...fields, ...UNSTORED, source: "tmdb" };
  const dates = releases.map((date) => ({ ...UNSTORED, movie_id: 0, ...storedDate(date), movie }));
  dates.sort((a, b) => a.released_on.localeCompare(b.released_on));
  return matchOf(
    { ...toSuggestion(movie), movie_id: null },
    dates,
    offers.map((offer) => toOffer(records, offer)),
    movie,
  );
}

function matchMany(call: Call): Response {
  const { records, query } = call;
  const entries = parseJson(query.get("movies") ?? "");
  if (!Array.isArray(entries)) invalid({ movies: ["must be a list in JSON"] });
  if (entries.length > MAX_MATCHES)
    invalid({ movies: [`is over the limit of ${MAX_MATCHES} entries`] });
  const [region, today] = [regionOf(call), readersDay(call)];
  function matchOf(
    movie: MovieSuggestion,
    all: Release[],
    offers: Offer[],
    film?: Movie,
  ): MovieMatch {
    const releases = all.filter((release) => isInRegion(region, release));
    const next = releases.find(({ released_on }) => released_on >= today) ?? null;
    const providers = providersFrom(records, offers, region, movie.tmdb_id);
    return {
      movie,
      next,
      providers,
      state: stateFor(call, { id: movie.movie_id, year: movie.year, releases }, today),
      trailer_url: film?.trailer_url ?? undefined,
      runtime: film?.runtime ?? undefined,
    };
  }
  const stored = records.datedReleases();
  call.readLanguage();
  const matches = entries.map((entry: unknown): MovieMatch => {
    const isReadable = typeof entry === "string" || typeof entry === "number";
    const movie = isReadable ? movieFor(records, entry) : "invalid";
    if (typeof movie === "string") return { error: movie };
    if (!movie.movie_id)
      return records.isTmdbUnavailable
        ? { movie, next: null }
        : matchAtTmdb(records, movie.title, matchOf);
    return matchOf(
      movie,
      stored.filter(({ movie_id }) => movie_id === movie.movie_id),
      offersOf(records, movie.movie_id),
      records.movies.find(movie.movie_id),
    );
  });
  return json(matches);
}

export const matchRoutes: Routes = {
  "/movies/match.json": { GET: matchOne },
  "/movies/matches.json": { GET: matchMany },
};
