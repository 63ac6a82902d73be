import { LRUCache } from "lru-cache";
import { cacheListQueries } from "../catalogue/query-cache.js";
import type { Database } from "../database/database.js";
import { ScopedCache } from "../database/scoped-cache.js";
import { LISTED, USERS } from "../database/scopes.js";
import type { CachedResponse } from "../http/cached-response.js";
import { nextMidnight } from "./midnight.js";
import { type FeedRequest, readFeedRequest } from "./request.js";

const scopeOf = ({ userId, query }: FeedRequest): string =>
  userId !== undefined ? `${USERS}${userId}` : query.movie_id ? `movie ${query.movie_id}` : LISTED;

const cacheKeyOf = ({ path, query }: FeedRequest): string => path + JSON.stringify(query);

/** Returns a URL's cache key, or "" if the URL is not a feed or has an invalid parameter. */
function cacheKeyOfUrl(url: string): string {
  const queryAt = url.indexOf("?");
  const [path, query] = queryAt < 0 ? [url, ""] : [url.slice(0, queryAt), url.slice(queryAt)];
  try {
    const request = readFeedRequest(path, new URLSearchParams(query));
    return request ? cacheKeyOf(request) : "";
  } catch {
    return "";
  }
}

/** Caches rendered feeds. A feed expires at midnight in its owner's time zone. */
export class FeedCache {
  readonly #database: Database;
  /** The underlying cache, which also holds the public lists' rows and the guests' home page. */
  readonly store: ScopedCache;
  /** Memoized cache keys, so that requests for a busy feed skip validation. */
  readonly #keysByUrl = new LRUCache<string, string>({
    maxSize: 1_000_000,
    sizeCalculation: (key, url) => key.length + url.length + 100,
  });

  constructor(database: Database) {
    this.#database = database;
    this.store = new ScopedCache(database);
    cacheListQueries(database.read, this.store);
  }

  /** Returns the cached response for a request's path and query string, if there is one. */
  async getCached(url: string): Promise<CachedResponse | undefined> {
    const key = this.#keysByUrl.get(url) ?? cacheKeyOfUrl(url);
    try {
      const response = await this.store.get<CachedResponse>(key);
      if (response && !this.#keysByUrl.has(url)) this.#keysByUrl.set(url, key);
      return response;
    } catch {
      // The route will hit the same error and send a proper error response.
      return undefined;
    }
  }

  /** Returns the cached response, or builds and caches it. `signal` aborts if the client hangs up. */
  getOrBuild(
    request: FeedRequest,
    build: (signal: AbortSignal) => Promise<CachedResponse>,
    signal?: AbortSignal,
  ): Promise<CachedResponse> {
    return this.store.getOrBuild({
      key: cacheKeyOf(request),
      scope: scopeOf(request),
      signal,
      build: async (abandoned) => {
        // Computed first, so that a build that runs past midnight is not cached for the new day.
        const expiresAt = await nextMidnight(this.#database.read, request);
        const value = await build(abandoned);
        return { value, size: value.size, expiresAt };
      },
    });
  }
}
