// The feeds of a list of films that its address names: `/releases.EXT?movie=…&movie=…`.

import type { Context, Env } from "hono";
import {
  filmWarnings,
  isFound,
  type ListedFilm,
  withFilms,
} from "../../protocol/release-list/film-list.js";
import type { RevisedRelease } from "../catalogue/releases.js";
import { notFound, UnavailableError } from "../errors/errors.js";
import { CACHING } from "../http/cached-response.js";
import { loadPage } from "../http/paging.js";
import { isUnavailable, matchFilms } from "../interests/match-films.js";
import type { Translator } from "../language/translator.js";
import { MAX_LOOKUP_MS } from "../tmdb/response-cache.js";
import { readersDay, timestamps } from "../util/days.js";
import { emptyFeed, filterFor, type Request, renderFeed } from "./build.js";
import type { Feed } from "./feed.js";
import { withWarnings } from "./ignored-parameters.js";
import { endOf } from "./midnight.js";
import { type FeedQuery, feedAt, ignoredBy } from "./request.js";

/** Programs and calendar apps are patient, and don't ask again soon, unlike a reader's page. */
const SUBSCRIPTION_WAIT_MS = 15_000;

export type FilmList = Feed & { films: ListedFilm[] };

/** Names a list after its first film, since the address has no title that we could trust. */
export function listTitle(
  t: Translator,
  films: { movie: { title: string } }[],
  rows = films.length,
): string {
  const [first] = films;
  if (!first) return t("feeds.unnamedList");
  const { title } = first.movie;
  return rows > 1 ? t("feeds.filmList", { title, count: rows - 1 }) : title;
}

/** A release that is not stored has no history, so feed readers get its day as its date. */
const withDate = ({ release, revision }: RevisedRelease): RevisedRelease => ({
  release: release.id
    ? release
    : { ...release, ...timestamps(`${release.released_on}T00:00:00.000Z`) },
  revision,
});

/** Loads a list's films in their order, and their releases that match the query in order of date. */
export async function loadFilmList(
  c: Context,
  request: Request,
  queries: string[],
  waitMs = MAX_LOOKUP_MS,
): Promise<FilmList> {
  const { site, database } = c.var;
  const query = { ...request.query, pick: undefined };
  const today = query.state_on ?? readersDay(query.today);
  const filter = await filterFor(database.read, { ...request, query });
  const { region, language, formats, from = today, to } = filter;
  // Each film's next date is needed too, even if the query starts later.
  const options = { region, language, today, from: [from, today].sort()[0], waitMs };
  const matches = await matchFilms(c, queries, options);
  const found = matches.filter(isFound);
  // Two entries may name the same film.
  const distinct = new Map(found.map((film) => [`${film.movie.id} ${film.movie.tmdb_id}`, film]));
  const entries = [...distinct.values()]
    .flatMap(({ entries, state }) =>
      entries.map(({ release, revision }) => ({
        release: query.state_on ? { ...release, state } : release,
        revision,
      })),
    )
    .filter(({ release: { released_on } }) => released_on >= from && (!to || released_on <= to))
    .filter(({ release }) => !formats?.length || formats.includes(release.format))
    .sort((a, b) => a.release.released_on.localeCompare(b.release.released_on))
    .map(withDate);
  const feed = emptyFeed(site.url, request);
  return {
    ...feed,
    title: listTitle(feed.t, found, queries.length),
    id: withFilms(feed.id, queries),
    selfUrl: withFilms(feed.selfUrl, queries),
    films: matches.map((match, index) => ({ ...match, query: queries[index] ?? "" })),
    entries,
    releases: entries.map(({ release }) => release),
    region,
    statesEndAt: endOf(today, undefined),
  };
}

/** A list that lacks a film only because TMDB is away must not be cached. */
export const cachingOf = ({ films }: Pick<Feed, "films">): string =>
  films?.some(isUnavailable) ? CACHING.personal : CACHING.feed;

/** Returns one page of a list's releases. Without `limit` or `page`, a list is always whole. */
async function requestedPage(c: Context, list: FilmList, query: FeedQuery, url: string) {
  if (!c.req.query("limit") && !c.req.query("page")) return list;
  const { records, headers } = await loadPage(
    url,
    { ...query, page: query.page ?? 1 },
    async ({ offset, limit }) => list.releases.slice(offset, offset + limit),
  );
  return { ...list, releases: records, headers };
}

export async function showFilmListFeed(
  c: Context<Env, string, { out: { query: FeedQuery } }>,
  queries: string[],
): Promise<Response> {
  const query = c.req.valid("query");
  const request = { ...(feedAt(c.req.path) ?? notFound("feed")), query };
  const { path, extension } = request;
  const isSubscription = ["ics", "atom", "json", "xml"].includes(extension);
  const list = await loadFilmList(
    c,
    request,
    queries,
    isSubscription ? SUBSCRIPTION_WAIT_MS : undefined,
  );
  // A calendar app deletes every event that a response lacks, but keeps them all after an error.
  if (extension === "ics" && list.films.some(isUnavailable))
    throw new UnavailableError("TMDB can't be asked about some of these films just now.");
  const isWhole = !!query.look || extension === "svg" || extension === "ics";
  const feed = isWhole
    ? list
    : await requestedPage(c, list, query, withFilms(c.var.site.url + path, queries));
  const warnings =
    extension === "js"
      ? [...ignoredBy("js", c.req.query()), ...filmWarnings(list.siteUrl, list.films)]
      : [];
  return withWarnings(renderFeed(feed, extension, cachingOf(list)), warnings).respond(c);
}
