import * as v from "valibot";
import { describeEmptyList } from "../../protocol/release-list/look-list.js";
import type { FilmState, Movie, Release } from "../../protocol/types.js";
import { currentMovieId } from "../catalogue/aliases.js";
import { findMovie } from "../catalogue/movies.js";
import { releaseQuery } from "../catalogue/release-query.js";
import type { Queries } from "../database/schema.js";
import { notFound } from "../errors/errors.js";
import { loadFeed, stateForFeed } from "../feeds/build.js";
import { ownerOf } from "../feeds/owner.js";
import { accentField, themeField } from "../feeds/request.js";
import { positiveNumber, withQuery } from "../http/paging.js";
import { toId } from "../http/router.js";
import type { Site } from "../http/site.js";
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

export interface Embed {
  t: Translator;
  title: string;
  pageUrl: string;
  frameUrl: string;
  releases: Release[];
  emptyText: string;
  /** Set when the embed shows a single movie. */
  movie?: Movie;
  /** The state of `movie`. Set only when it has no release to show. */
  state?: FilmState;
}

const EMBEDDABLE = /^\/(?:releases|movies\/(\d+)|users?\/(\d+)\/notifications)$/;

/** Loads the data for embedding the public page at `path` on another site. */
export async function loadEmbed(
  db: Queries,
  site: Site,
  path: string,
  query: EmbedQuery,
): Promise<Embed> {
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
  const feed = await loadFeed(db, site, request, owner);
  const { t, title, releases } = feed;
  const { theme: _theme, accent: _accent, limit: _limit, ...filters } = query;
  return {
    t,
    title: movie?.title ?? title,
    pageUrl: withQuery(site.url + path, filters),
    frameUrl: withQuery(`${site.url}${path}/frame`, query),
    releases,
    emptyText: describeEmptyList(feed, t),
    movie,
    state: movie && releases.length === 0 ? await stateForFeed(db, request, movie) : undefined,
  };
}
