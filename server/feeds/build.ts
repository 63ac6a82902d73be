import type { FilmState, Movie } from "../../protocol/types.js";
import { publicName } from "../accounts/names.js";
import type { UserRow } from "../accounts/users.js";
import { Semaphore } from "../background/tasks.js";
import { findMovie } from "../catalogue/movies.js";
import { loadReleasePage } from "../catalogue/release-page.js";
import { toFilter } from "../catalogue/release-query.js";
import {
  firstReleaseElsewhere,
  type ReleaseFilter,
  releasesInBatches,
} from "../catalogue/releases.js";
import { stateContextOf, statesOf, withStates } from "../catalogue/states.js";
import type { Queries } from "../database/schema.js";
import { UnavailableError } from "../errors/errors.js";
import { CACHING, CachedResponse } from "../http/cached-response.js";
import { collectBody } from "../http/gzipped-body.js";
import { loadPage, withQuery } from "../http/paging.js";
import type { Site } from "../http/site.js";
import { translatorFor } from "../language/translator.js";
import { LIMITS } from "../limits/limits.js";
import { addDays, readersDay, today } from "../util/days.js";
import { writeLongCalendar } from "./calendar.js";
import type { Feed } from "./feed.js";
import { feedLanguage } from "./language.js";
import { endOf } from "./midnight.js";
import { listNextReleases } from "./next-releases.js";
import { asNotifications } from "./notifications.js";
import { ownerOf } from "./owner.js";
import { type FeedExtension, type FeedRequest, fileTypeOf } from "./request.js";
import { WRITERS } from "./writers.js";

/** How long a calendar keeps showing a past release. */
export const CALENDAR_PAST_DAYS = 30;

/**
 * Builds site-wide calendars one at a time, because each can take many megabytes and anyone can
 * request unlimited variants.
 */
const builds = new Semaphore(1);

function inCalendarQueue<T>(build: () => Promise<T>, signal: AbortSignal): Promise<T> {
  if (builds.size >= LIMITS.calendarsAtOnce)
    throw new UnavailableError("The server is building too many calendars. Try again in a minute.");
  return builds.run(build, signal);
}

export type Request = Omit<FeedRequest, "userId">;

export async function filterFor(
  db: Queries,
  { extension, query }: Request,
  owner?: UserRow,
): Promise<ReleaseFilter> {
  const day = readersDay(query.today, owner?.time_zone);
  const from = extension === "ics" ? addDays(day, -CALENDAR_PAST_DAYS) : day;
  return {
    ...(await toFilter(db, query, {
      user: owner,
      from,
      language: feedLanguage(extension, query.language, owner),
    })),
    followerId: owner?.id,
    isListed: !owner && !query.movie_id,
  };
}

export function emptyFeed(
  siteUrl: string,
  { path, extension, query }: Request,
  owner?: UserRow,
): Feed {
  const { key, page: _page, limit: _limit, ...filters } = query;
  const language = feedLanguage(extension, query.language, owner);
  const t = translatorFor(language);
  const name = owner && publicName(owner);
  return {
    t,
    language,
    title: name
      ? t("feeds.followedBy", { login: name })
      : t(owner ? "feeds.followed" : "feeds.upcoming"),
    siteUrl,
    id: withQuery(siteUrl + path, filters),
    selfUrl: withQuery(siteUrl + path, { ...filters, key }),
    createdAt: owner?.created_at,
    alarmDays: query.alarm,
    show: query.show,
    look: query.look,
    accent: query.accent,
    theme: query.theme,
    entries: [],
    releases: [],
    headers: {},
  };
}

/** Returns the release state of a film that has no release in the feed. */
export async function stateForFeed(
  db: Queries,
  request: Request,
  movie: Movie,
): Promise<FilmState | undefined> {
  const context = stateContextOf(await filterFor(db, request), today());
  return (await statesOf(db, [movie], context)).get(movie.id);
}

/**
 * Loads one page of the public releases or, given an `owner`, of the releases that the owner
 * follows.
 */
export async function loadFeed(
  db: Queries,
  { url }: Pick<Site, "url">,
  request: Request,
  owner?: UserRow,
): Promise<Feed> {
  const { path, extension, query } = request;
  const filter = await filterFor(db, request, owner);
  const paged = { ...query, page: query.page ?? 1 };
  // A look shows each film once. The popular list already does, so it needs no special query.
  const { records, headers } = await (query.look && !filter.isPopular
    ? loadPage(url + path, paged, (window) => listNextReleases(db, filter, window))
    : loadReleasePage(db, url + path, paged, filter));
  const stateDay = query.look ? readersDay(query.today, owner?.time_zone) : query.state_on;
  const plain = records.map(({ release }) => release);
  const releases = stateDay ? await withStates(db, plain, stateContextOf(filter, stateDay)) : plain;
  return {
    ...emptyFeed(url, request, owner),
    entries: records,
    region: filter.region,
    firstElsewhere:
      records.length === 0 && paged.page === 1
        ? await firstReleaseElsewhere(db, filter)
        : undefined,
    statesEndAt: query.look && stateDay ? endOf(stateDay, owner?.time_zone) : undefined,
    releases:
      owner && extension === "json" ? await asNotifications(db, owner.id, releases) : releases,
    headers,
  };
}

/**
 * Builds one film's calendar. A film with no dates gets an empty calendar, so that people can
 * already subscribe.
 */
export async function buildFilmCalendar(
  db: Queries,
  site: Site,
  request: FeedRequest,
  movieId: number,
): Promise<CachedResponse> {
  const { title } = await findMovie(db, movieId, request.query.language);
  const batches = releasesInBatches(db, await filterFor(db, request));
  const body = await collectBody(
    writeLongCalendar({ ...emptyFeed(site.url, request), title }, batches),
  );
  return new CachedResponse(body, "ics", CACHING.feed);
}

/**
 * Builds a feed's response. `caller` is set when the owner of a private list has authenticated with
 * their own key. `signal` aborts when nobody is waiting for the response.
 */
export async function buildFeed(
  db: Queries,
  site: Site,
  request: FeedRequest,
  signal: AbortSignal,
  caller?: UserRow,
): Promise<CachedResponse> {
  const { extension, userId, query } = request;
  const owner = caller ?? (userId === undefined ? undefined : await ownerOf(db, userId, query.key));
  const caching = caller ? CACHING.personal : query.key ? CACHING.secret : CACHING.feed;
  if (extension === "ics" && !query.pick) {
    const batches = releasesInBatches(db, await filterFor(db, request, owner), signal);
    const write = () =>
      collectBody(writeLongCalendar(emptyFeed(site.url, request, owner), batches));
    const body = await (owner || query.movie_id ? write() : inCalendarQueue(write, signal));
    return new CachedResponse(body, "ics", caching);
  }
  const feed = await loadFeed(db, site, request, owner);
  return renderFeed(feed, extension, caching).withGzip();
}

export const renderFeed = (feed: Feed, extension: FeedExtension, caching: string): CachedResponse =>
  new CachedResponse(WRITERS[extension](feed), fileTypeOf(extension), caching, feed.headers);
