import { type Paging, readPaging, readText } from "../http/paging.js";

export const FEED_EXTENSIONS = ["json", "js", "ics", "atom", "xml", "html"] as const;
export type FeedExtension = (typeof FEED_EXTENSIONS)[number];

/** All that an answer depends on. Any other part of the address is dropped here. */
export interface FeedRequest extends Paging {
  /** Its canonical path. */
  path: string;
  extension: FeedExtension;
  userId: number | undefined;
  key: string;
  formats: string[];
}

const FEED_PATH = /^\/(?:releases|users?\/(\d+)\/notifications)\.(\w+)$/;

export function readFormats(query: URLSearchParams): string[] {
  const given = readText(query, "format");
  if (!given) return [];
  const formats = given.toLowerCase().split(",");
  return [...new Set(formats.map((format) => format.trim()))].filter(Boolean).sort();
}

/** Gives undefined where the path is no feed's. */
export function readFeedRequest(path: string, query: URLSearchParams): FeedRequest | undefined {
  const [, user, given] = FEED_PATH.exec(path) ?? [];
  const extension = FEED_EXTENSIONS.find((known) => known === given);
  if (!extension) return undefined;
  const userId = user ? Number(user) : undefined;
  // A calendar holds everything, so it has no pages.
  const { page, limit } = extension === "ics" ? { page: 1, limit: 0 } : readPaging(query);
  return {
    path: user ? `/user/${userId}/notifications.${extension}` : path,
    extension,
    userId,
    key: user ? readText(query, "key") : "",
    formats: readFormats(query),
    page,
    limit,
  };
}
