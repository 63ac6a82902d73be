import * as v from "valibot";
import { ACCENT, ACCENT_PROBLEM, LOOK_PROBLEM, LOOKS } from "../../protocol/release-list/looks.js";
import {
  EXTRAS,
  EXTRAS_PROBLEM,
  type IgnoredParameter,
} from "../../protocol/release-list/release-script.js";
import { classicTime } from "../catalogue/classic-time.js";
import { listQuery, releaseQuery, wordList } from "../catalogue/release-query.js";
import { day, unlessBlank, validate, wholeNumber } from "../errors/validation.js";
import type { Extension } from "../http/cached-response.js";
import { DEFAULT_PAGE_SIZE, pagingQuery, positiveNumber, queryText } from "../http/paging.js";
import { toId } from "../http/router.js";
import { ignoredParameters, withoutIgnored } from "./ignored-parameters.js";

const MAX_ATOM_ENTRIES = 500;

export const FEED_EXTENSIONS = [
  "json",
  "js",
  "ics",
  "atom",
  "xml",
  "html",
  "svg",
  "look.json",
] as const;
export type FeedExtension = (typeof FEED_EXTENSIONS)[number];

export const fileTypeOf = (extension: FeedExtension): Extension =>
  extension === "look.json" ? "json" : extension;

/** A calendar contains every release and is not paginated. `limit` applies only with `pick`. */
const calendarQuery = v.object({
  ...releaseQuery.entries,
  alarm: unlessBlank(wholeNumber(0, 365)),
  limit: v.fallback(pagingQuery.entries.limit, DEFAULT_PAGE_SIZE),
});
export const filmCalendarQuery = v.pick(calendarQuery, ["region", "language", "format", "alarm"]);
export const themeField = unlessBlank(v.picklist(["light", "dark"], "must be light or dark"));
export const accentField = unlessBlank(
  v.pipe(v.string(), v.regex(ACCENT, ACCENT_PROBLEM), v.toLowerCase()),
);

export const jsonQuery = v.object({ ...listQuery.entries, state_on: unlessBlank(day) });
const markupQuery = v.object({
  ...listQuery.entries,
  show: v.pipe(
    wordList,
    v.everyItem((extra) => EXTRAS.includes(extra), EXTRAS_PROBLEM),
  ),
});
const scriptQuery = v.object({
  ...markupQuery.entries,
  time: classicTime,
  look: unlessBlank(v.picklist(LOOKS, LOOK_PROBLEM)),
  accent: accentField,
});
/** The parameters of the list element's data. `today` is the day in the reader's time zone. */
const elementQuery = v.object({
  ...listQuery.entries,
  look: v.optional(v.picklist(LOOKS, LOOK_PROBLEM), "card"),
  accent: accentField,
  today: unlessBlank(day),
});
const imageQuery = v.object({ ...listQuery.entries, theme: themeField });
export const usersListQuery = v.object({ ...jsonQuery.entries, key: queryText });

export type FeedQuery = v.InferOutput<typeof calendarQuery> &
  Partial<
    v.InferOutput<typeof usersListQuery> &
      v.InferOutput<typeof scriptQuery> &
      v.InferOutput<typeof imageQuery> &
      Pick<v.InferOutput<typeof elementQuery>, "today">
  >;

const QUERIES = {
  json: jsonQuery,
  xml: v.object({ ...listQuery.entries, time: classicTime }),
  atom: listQuery,
  js: scriptQuery,
  html: markupQuery,
  ics: calendarQuery,
  svg: imageQuery,
  "look.json": elementQuery,
};

type FeedSchema = v.GenericSchema<unknown, FeedQuery>;

/** Feed readers don't follow pages, so by default a user's Atom feed holds their whole list. */
const wholeListQuery = v.object({
  ...listQuery.entries,
  key: queryText,
  limit: positiveNumber(MAX_ATOM_ENTRIES),
});

const USERS_QUERIES = new Map(
  FEED_EXTENSIONS.map((extension) => [
    extension,
    v.object({ ...QUERIES[extension].entries, key: queryText }) as FeedSchema,
  ]),
);

function strictQuery(
  extension: FeedExtension,
  isOfUser: boolean,
  given: Record<string, string> = {},
): FeedSchema {
  if (isOfUser && extension === "atom" && !given.limit && !given.page) return wholeListQuery;
  return (isOfUser && USERS_QUERIES.get(extension)) || QUERIES[extension];
}

/**
 * Returns the schema of a feed's query parameters. For a script, ignorable invalid parameters are
 * dropped first.
 */
export function feedQuery(extension: FeedExtension, isOfUser: boolean): FeedSchema {
  if (extension === "atom")
    return v.lazy((given) => strictQuery(extension, isOfUser, Object(given)));
  const schema = strictQuery(extension, isOfUser);
  if (extension !== "js") return schema;
  return v.pipe(
    v.record(v.string(), v.string()),
    v.transform((given): unknown => withoutIgnored(scriptQuery.entries, given)),
    schema,
  );
}

export const ignoredBy = (
  extension: FeedExtension,
  given: Record<string, string>,
): IgnoredParameter[] => (extension === "js" ? ignoredParameters(scriptQuery.entries, given) : []);

/** Everything that a feed's response depends on. All other parts of the URL have been dropped. */
export interface FeedRequest {
  /** The feed's canonical path. */
  path: string;
  extension: FeedExtension;
  userId: number | undefined;
  query: FeedQuery;
}

const FEED_PATH = /^\/(?:releases|users?\/(\d+)\/notifications)\.([\w.]+)$/;

const FILM_CALENDAR_PATH = /^\/movies\/(\d+)\/releases\.ics$/;

export const filmCalendarPath = (movieId: number): string => `/movies/${movieId}/releases.ics`;

export const filmCalendarRequest = (
  movie_id: number,
  query: v.InferOutput<typeof filmCalendarQuery>,
): FeedRequest => ({
  path: filmCalendarPath(movie_id),
  extension: "ics",
  userId: undefined,
  query: { ...validate(calendarQuery, {}), ...query, movie_id },
});

/** Parses a feed's path. Returns undefined if the path is not a feed. */
export function feedAt(path: string): Omit<FeedRequest, "query"> | undefined {
  const [, user, given] = FEED_PATH.exec(path) ?? [];
  const extension = FEED_EXTENSIONS.find((known) => known === given);
  if (!extension) return undefined;
  if (!user) return { path, extension, userId: undefined };
  const userId = toId(user);
  return { path: `/user/${userId}/notifications.${extension}`, extension, userId };
}

/**
 * Parses a URL as the feed routes would, for the fast path that bypasses them. Throws on any
 * invalid parameter, because only the route can add a script's warning.
 */
export function readFeedRequest(
  path: string,
  parameters: URLSearchParams,
): FeedRequest | undefined {
  const feed = feedAt(path);
  const [, film] = FILM_CALENDAR_PATH.exec(path) ?? [];
  // A blogger's list of films is never in the feed cache.
  if ((!feed && !film) || parameters.has("movie")) return undefined;
  // As in Hono, the first value of a repeated parameter wins.
  const given = Object.fromEntries([...parameters].reverse());
  if (!feed) return filmCalendarRequest(toId(film), validate(filmCalendarQuery, given));
  return {
    ...feed,
    query: validate(strictQuery(feed.extension, feed.userId !== undefined, given), given),
  };
}
