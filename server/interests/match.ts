import { setImmediate } from "node:timers/promises";
import type { Context } from "hono";
import * as v from "valibot";
import { idsIn, titleIn } from "../../protocol/titles/film-url.js";
import type { Day, MovieMatch, MovieSuggestion } from "../../protocol/types.js";
import { toSuggestion } from "../../protocol/watchlists/watchlist.js";
import { currentMovieId } from "../catalogue/aliases.js";
import { findMovie } from "../catalogue/movies.js";
import { languageQuery, releaseQuery, toFilter } from "../catalogue/release-query.js";
import { listReleases, type ReleaseFilter } from "../catalogue/releases.js";
import { stateContextOf, statesOf } from "../catalogue/states.js";
import { translateSuggestions } from "../catalogue/translate.js";
import { inBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { NotFoundError, notFound, ValidationError } from "../errors/errors.js";
import { day, unlessBlank, wholeNumber } from "../errors/validation.js";
import { CACHING, CachedResponse } from "../http/cached-response.js";
import { HttpError } from "../http/errors.js";
import { clientAddress } from "../http/origin.js";
import { queryText } from "../http/paging.js";
import { toId } from "../http/router.js";
import type { WithQuery } from "../http/validators.js";
import { LIMITS } from "../limits/limits.js";
import { providersOf } from "../providers/offers.js";
import { addDays, today } from "../util/days.js";
import { ownMoviesMatchingText, ownMoviesWith } from "./find-movie.js";
import { matchAtTmdb } from "./guest-match.js";
import { ifAvailable, SHORT_LOOKUP_MS } from "./lookups.js";

/** Low enough that the first films on a long page are resolved before a rate limit is reached. */
const LOOKUP_CONCURRENCY = 10;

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

class AmbiguousTitleError extends HttpError {
  constructor(title: string) {
    super(422, `“${title}” fits several movies. Add its year.`);
  }
}

async function matchText(
  db: Queries,
  query: string,
  hasLookups: boolean,
): Promise<MovieSuggestion> {
  if (!query) throw new ValidationError({ query: ["can't be blank"] });
  const ids = idsIn(query);
  const [only, another] = await (ids
    ? ownMoviesWith(db, ids)
    : ownMoviesMatchingText(db, titleIn(query)));
  if (another) throw new AmbiguousTitleError(query);
  if (only) return toSuggestion(only);
  // TMDB may have the film, so it can still be followed.
  return hasLookups
    ? { ...toSuggestion({ id: 0, title: query }), movie_id: null }
    : notFound("movie");
}

/**
 * Finds a movie in the catalogue. A number is a movie id, and a string is a title, an external id
 * or a URL.
 */
async function match(c: Context, wanted: string | number): Promise<MovieSuggestion> {
  const { database, site, tmdb } = c.var;
  if (typeof wanted === "number")
    return toSuggestion(
      await findMovie(database.read, await currentMovieId(database.read, wanted)),
    );
  const ownPage = `${site.url}/movies/`;
  const id = wanted.startsWith(ownPage) && toId(/^\d+/.exec(wanted.slice(ownPage.length))?.[0]);
  return id ? match(c, id) : matchText(database.read, wanted, !!tmdb);
}

async function translatedMatch(
  c: Context,
  wanted: string | number,
  language: ReleaseFilter["language"],
): Promise<MovieSuggestion> {
  const movie = await match(c, wanted);
  const [translated = movie] = await translateSuggestions(c.var.database.read, [movie], language);
  return translated;
}

const cachedJson = (c: Context, value: object, caching = CACHING.catalogue): Response =>
  new CachedResponse(JSON.stringify(value), "json", caching).respond(c);

/** Responds with the one movie that matches a title, an id or a URL. Needs no login. */
export async function showMatch(c: WithQuery<typeof matchQuery>): Promise<Response> {
  const { query, movie_id, language } = c.req.valid("query");
  return cachedJson(c, await translatedMatch(c, movie_id ?? query, language));
}

async function matchEntry(c: Context, entry: unknown, filter: ReleaseFilter): Promise<MovieMatch> {
  const wanted = v.safeParse(entrySchema, entry);
  if (!wanted.success) return { error: "invalid" };
  try {
    const movie = await translatedMatch(c, wanted.output, filter.language);
    const movieId = movie.movie_id;
    if (!movieId) return { movie, next: null };
    const { read } = c.var.database;
    const [next = null] = await listReleases(read, { ...filter, movieId }, { offset: 0, limit: 1 });
    const { trailer_url, runtime } =
      next?.movie ?? (await findMovie(read, movieId, filter.language));
    const states = await statesOf(
      read,
      [{ id: movieId, year: movie.year }],
      stateContextOf(filter),
    );
    const providers = await providersOf(read, [movieId], filter.region);
    return {
      movie,
      next,
      state: states.get(movieId),
      providers: providers.get(movieId),
      trailer_url: trailer_url ?? undefined,
      runtime: runtime ?? undefined,
    };
  } catch (error) {
    if (error instanceof NotFoundError) return { error: "no_match" };
    if (error instanceof AmbiguousTitleError) return { error: "ambiguous" };
    throw error;
  }
}

/**
 * Returns the client's date if it is plausible in some time zone, and otherwise the server's, so
 * that a wrong clock does not break a button.
 */
function clientToday(given: Day | undefined): Day {
  const utc = today("UTC");
  return given && given >= addDays(utc, -1) && given <= addDays(utc, 1) ? given : today();
}

/**
 * Looks up the entries that the catalogue lacks on TMDB, and updates `matches`. Returns whether
 * every lookup succeeded.
 */
async function lookUpUnknown(
  c: Context,
  matches: Map<unknown, MovieMatch>,
  filter: ReleaseFilter,
): Promise<boolean> {
  const unknown = [...matches].flatMap(([entry, found]) =>
    "movie" in found && !found.movie.movie_id ? { entry, text: found.movie.title } : [],
  );
  if (!c.var.tmdb || unknown.length === 0) return true;
  const tmdb = await c.var.tmdb.lookups.forGuest(clientAddress(c), SHORT_LOOKUP_MS);
  let isComplete = true;
  for (const batch of inBatches(unknown, LOOKUP_CONCURRENCY)) {
    const lookups = batch.map(async ({ entry, text }) => {
      const found = await ifAvailable(matchAtTmdb(c.var.database, tmdb, text, filter));
      if (!found) isComplete = false;
      else
        matches.set(entry, typeof found === "number" ? await matchEntry(c, found, filter) : found);
    });
    await Promise.all(lookups);
    await setImmediate();
  }
  return isComplete;
}

/**
 * Like `showMatch`, but for all of a page's follow buttons in one request, each with its next
 * release.
 */
export async function listMatches(c: WithQuery<typeof matchesQuery>): Promise<Response> {
  const { movies, region, language, today: given } = c.req.valid("query");
  const from = clientToday(given);
  const filter = await toFilter(c.var.database.read, { region, language }, { from });
  const matches = new Map<unknown, MovieMatch>();
  for (const entry of new Set(movies)) {
    matches.set(entry, await matchEntry(c, entry, filter));
    // SQLite queries block the event loop, so yield to other requests between entries.
    await setImmediate();
  }
  const isComplete = await lookUpUnknown(c, matches, filter);
  return cachedJson(
    c,
    movies.map((entry) => matches.get(entry)),
    isComplete ? CACHING.catalogue : CACHING.personal,
  );
}
