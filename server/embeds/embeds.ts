import type { Context } from "hono";
import * as v from "valibot";
import { withFilms } from "../../protocol/release-list/film-list.js";
import type { ListContent } from "../../protocol/release-list/look-list.js";
import type { FilmState, Movie } from "../../protocol/types.js";
import { currentMovieId } from "../catalogue/aliases.js";
import { findMovie } from "../catalogue/movies.js";
import { releaseQuery } from "../catalogue/release-query.js";
import { notFound } from "../errors/errors.js";
import { loadFeed, stateForFeed } from "../feeds/build.js";
import { loadFilmList } from "../feeds/film-list.js";
import { ownerOf } from "../feeds/owner.js";
import { accentField, themeField } from "../feeds/request.js";
import { positiveNumber, withQuery } from "../http/paging.js";
import { toId } from "../http/router.js";
import { filmsIn } from "../interests/listed-films.js";
import type { Translator } from "../language/translator.js";
import { LIMITS } from "../limits/limits.js";
import { today } from "../util/days.js";

/** Ten rows fit within WordPress's maximum frame height of 1,000 pixels. */
const DEFAULT_ROWS = 10;

/**
 * An embed's parameters. There is no `key`, because an embed is public and must never contain one.
 */
export const embedQuery = v.object({
  ...releaseQuery.entries,
  theme: themeField,
  // Ignore an invalid accent, so that frames embedded before this parameter existed keep working.
  accent: v.fallback(accentField, undefined),
  limit: positiveNumber(DEFAULT_ROWS, LIMITS.pageSize),
});

export type EmbedQuery = v.InferOutput<typeof embedQuery>;

export interface Embed extends ListContent {
  t: Translator;
  title: string;
  pageUrl: string;
  frameUrl: string;
  /** Set when the embed shows a single movie. */
  movie?: Movie;
  /** The state of `movie`. Set only when it has no release to show. */
  state?: FilmState;
}

const EMBEDDABLE = /^\/(?:releases|movies\/(\d+)|users?\/(\d+)\/notifications)$/;

/** Loads the data for embedding the public page at `path` on another site. */
export async function loadEmbed(
  c: Context,
  path: string,
  query: EmbedQuery,
  parameters: URLSearchParams,
): Promise<Embed> {
  const { site } = c.var;
  const db = c.var.database.read;
  const queries = path === "/releases" ? filmsIn(parameters) : [];
  const [, movieId, userId] = EMBEDDABLE.exec(path) ?? notFound("embed");
  const movie = movieId
    ? await findMovie(db, await currentMovieId(db, toId(movieId)), query.language)
    : undefined;
  const owner = userId ? await ownerOf(db, toId(userId)) : undefined;
  const request = {
    path,
    extension: "html",
    query: { ...query, movie_id: movie?.id ?? query.movie_id, state_on: today(owner?.time_zone) },
  } as const;
  const { t, title, releases, films, region, firstElsewhere } = await (queries.length > 0
    ? loadFilmList(c, request, queries)
    : loadFeed(db, site, request, owner));
  const { theme: _theme, accent: _accent, limit: _limit, ...filters } = query;
  return {
    t,
    title: movie?.title ?? title,
    pageUrl: withFilms(withQuery(site.url + path, filters), queries),
    frameUrl: withFilms(withQuery(`${site.url}${path}/frame`, query), queries),
    releases,
    films,
    region,
    firstElsewhere,
    movie,
    state: movie && releases.length === 0 ? await stateForFeed(db, request, movie) : undefined,
  };
}
