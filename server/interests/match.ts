import type { Context } from "hono";
import * as v from "valibot";
import { isFound } from "../../protocol/release-list/film-list.js";
import type { MovieMatch, MovieSuggestion } from "../../protocol/types.js";
import { toSuggestion } from "../../protocol/watchlists/watchlist.js";
import { findMovie } from "../catalogue/movies.js";
import { languageQuery, releaseQuery, toFilter } from "../catalogue/release-query.js";
import type { Database } from "../database/database.js";
import { notFound, ValidationError } from "../errors/errors.js";
import { day, unlessBlank, wholeNumber } from "../errors/validation.js";
import { CACHING, CachedResponse } from "../http/cached-response.js";
import { HttpError } from "../http/errors.js";
import { queryText } from "../http/paging.js";
import type { WithQuery } from "../http/validators.js";
import { LIMITS } from "../limits/limits.js";
import { providersOf } from "../providers/offers.js";
import { previewProviders } from "../providers/preview.js";
import { readersDay } from "../util/days.js";
import { SHORT_LOOKUP_MS, unlessBusy } from "./lookups.js";
import {
  type FilmMatch,
  isUnavailable,
  matchFilms,
  matchInCatalogue,
  type WantedFilm,
} from "./match-films.js";

export const matchQuery = v.object({
  query: queryText,
  movie_id: unlessBlank(wholeNumber(1)),
  ...languageQuery.entries,
});

export const matchesQuery = v.object({
  movies: v.pipe(
    v.optional(v.string(), ""),
    v.parseJson(undefined, "must be a list in JSON"),
    v.array(v.unknown(), "must be a list in JSON"),
    v.maxLength(LIMITS.matchEntries, `is over the limit of ${LIMITS.matchEntries} entries`),
  ),
  region: releaseQuery.entries.region,
  today: unlessBlank(day),
  ...languageQuery.entries,
});

const entrySchema = v.union([
  v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
  v.pipe(queryText, v.nonEmpty()),
]);

/** A film that TMDB may have. It can be followed by its text, which is then looked up. */
const notLookedUp = (text: string): MovieSuggestion => ({
  ...toSuggestion({ id: 0, title: text }),
  movie_id: null,
});

const cachedJson = (c: Context, value: object, caching = CACHING.catalogue): Response =>
  new CachedResponse(JSON.stringify(value), "json", caching).respond(c);

/** Responds with the one movie that matches a title, an id or a URL. Needs no login. */
export async function showMatch(c: WithQuery<typeof matchQuery>): Promise<Response> {
  const { query, movie_id, language } = c.req.valid("query");
  if (!movie_id && !query) throw new ValidationError({ query: ["can't be blank"] });
  const found = await matchInCatalogue(c, movie_id ?? query);
  if (!found) return cachedJson(c, c.var.tmdb ? notLookedUp(query) : notFound("movie"));
  if ("error" in found) throw new HttpError(422, `“${query}” fits several movies. Add its year.`);
  return cachedJson(c, toSuggestion(await findMovie(c.var.database.read, found.movieId, language)));
}

async function toMovieMatch(
  database: Database,
  wanted: WantedFilm,
  match: FilmMatch,
  region: string | undefined,
): Promise<MovieMatch> {
  if (!isFound(match))
    return match.error === "unavailable"
      ? { movie: notLookedUp(`${wanted}`), next: null }
      : { error: match.error };
  const { movie, next, state, offers } = match;
  const providers = movie.id
    ? (await providersOf(database.read, [movie.id], region)).get(movie.id)
    : region
      ? await unlessBusy(previewProviders(database, offers, region))
      : undefined;
  return {
    movie: { ...toSuggestion(movie), movie_id: movie.id || null },
    next,
    state,
    providers,
    trailer_url: movie.trailer_url ?? undefined,
    runtime: movie.runtime ?? undefined,
  };
}

/**
 * Like `showMatch`, but for all of a page's follow buttons in one request, each with its next
 * release.
 */
export async function listMatches(c: WithQuery<typeof matchesQuery>): Promise<Response> {
  const { database } = c.var;
  const { movies, language, today, ...query } = c.req.valid("query");
  const { region } = await toFilter(database.read, query, {});
  const entries = movies.map((entry) =>
    v.parse(v.fallback(v.optional(entrySchema), undefined), entry),
  );
  const wanted = [...new Set(entries)].filter((entry) => entry !== undefined);
  const options = { region, language, today: readersDay(today), waitMs: SHORT_LOOKUP_MS };
  const matches = await matchFilms(c, wanted, options);
  const results = new Map<unknown, MovieMatch>();
  for (const [index, match] of matches.entries()) {
    const entry = wanted[index] ?? "";
    results.set(entry, await toMovieMatch(database, entry, match, region));
  }
  return cachedJson(
    c,
    entries.map((entry) => results.get(entry) ?? { error: "invalid" }),
    matches.some(isUnavailable) ? CACHING.personal : CACHING.catalogue,
  );
}
