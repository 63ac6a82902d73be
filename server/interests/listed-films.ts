// The `movie` parameter, with which an address names a list of films.

import type { Context, MiddlewareHandler } from "hono";
import * as v from "valibot";
import { isFound } from "../../protocol/release-list/film-list.js";
import { MAX_LIST_FILMS_PROBLEM } from "../../protocol/validation/list-limit.js";
import { UnavailableError } from "../errors/errors.js";
import { validate } from "../errors/validation.js";
import { readerRegion } from "../http/reader-region.js";
import { withSpec } from "../http/route-specs.js";
import { LIMITS } from "../limits/limits.js";
import { MAX_LOOKUP_MS } from "../tmdb/response-cache.js";
import { today } from "../util/days.js";
import { type DatedFilm, isUnavailable, matchFilms, type WantedFilm } from "./match-films.js";

const filmsQuery = v.object({
  movie: v.pipe(v.array(v.string()), v.maxLength(LIMITS.listFilms, MAX_LIST_FILMS_PROBLEM)),
});

/** Returns the titles, ids and URLs that a query string lists. Empty if it is not a list's. */
export function filmsIn(parameters: URLSearchParams): string[] {
  const movie = parameters.getAll("movie").flatMap((value) => value.trim() || []);
  return validate(filmsQuery, { movie }).movie;
}

export const listedFilms = (c: Context): string[] => filmsIn(new URL(c.req.url).searchParams);

/** Makes a route's handler answer only for a list of films, and pass other requests on. */
export const forFilmList = <C extends Context>(
  handle: (c: C, queries: string[]) => Promise<Response>,
) =>
  withSpec({ repeatedQuery: filmsQuery }, (c: C, next: Parameters<MiddlewareHandler>[1]) => {
    const queries = listedFilms(c);
    return queries.length > 0 ? handle(c, queries) : next();
  });

/** Returns the films that a form was sent for. Throws if TMDB is away, so that none is lost. */
export async function filmsToFollow(c: Context, wanted: WantedFilm[]): Promise<DatedFilm[]> {
  const matches = await matchFilms(c, wanted, {
    region: await readerRegion(c),
    language: c.var.t.locale,
    today: today(),
    waitMs: MAX_LOOKUP_MS,
  });
  if (matches.some(isUnavailable)) throw new UnavailableError(c.var.t("reminders.tmdbAway"));
  return matches.filter(isFound);
}
