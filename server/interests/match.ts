import * as v from "valibot";
import { idsIn, titleIn } from "../../protocol/film-address.js";
import type { MovieSuggestion } from "../../protocol/types.js";
import { toSuggestion } from "../../protocol/watchlist.js";
import { findMovie } from "../catalogue/movies.js";
import type { Queries } from "../database/schema.js";
import { notFound, ValidationError } from "../errors.js";
import { CACHING, CachedResponse } from "../http/cached-response.js";
import { HttpError } from "../http/errors.js";
import { queryText } from "../http/paging.js";
import { toId } from "../http/router.js";
import type { WithQuery } from "../http/validators.js";
import { unlessBlank, wholeNumber } from "../validation.js";
import { ownMoviesMeant, ownMoviesWith } from "./find-movie.js";

export const matchQuery = v.object({ query: queryText, movie_id: unlessBlank(wholeNumber(1)) });

async function match(db: Queries, query: string, hasLookups: boolean): Promise<MovieSuggestion> {
  if (!query) throw new ValidationError({ query: ["can't be blank"] });
  const ids = idsIn(query);
  const [only, another] = await (ids ? ownMoviesWith(db, ids) : ownMoviesMeant(db, titleIn(query)));
  if (another) throw new HttpError(422, `“${query}” fits several movies. Add its year.`);
  if (only) return toSuggestion(only);
  // Only a user causes a lookup, so the film stays unknown until someone follows it.
  return hasLookups
    ? { ...toSuggestion({ id: 0, title: query }), movie_id: null }
    : notFound("movie");
}

/** The one movie that a title, an id or an address means, for someone who is not logged in. */
export async function showMatch(c: WithQuery<typeof matchQuery>): Promise<Response> {
  const {
    database: { read },
    tmdb,
  } = c.var;
  const { query, movie_id: given } = c.req.valid("query");
  const ownPage = `${c.var.site.url}/movies/`;
  const movie_id =
    given ?? (query.startsWith(ownPage) && toId(/^\d+/.exec(query.slice(ownPage.length))?.[0]));
  const found = movie_id
    ? toSuggestion(await findMovie(read, movie_id))
    : await match(read, query, !!tmdb);
  return new CachedResponse(JSON.stringify(found), "json", CACHING.catalogue).respond(c);
}
