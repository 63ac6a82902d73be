import { setImmediate as nextTurn } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { ChangePoller } from "../database/changes.js";
import type { Database } from "../database/database.js";
import type { CachedResponse } from "../http/cached-response.js";
import { LIMITS } from "../limits/limits.js";
import { nextMidnight } from "./midnight.js";
import { type FeedRequest, readFeedRequest } from "./request.js";
import { outdatedScopes, scopeOf, USERS } from "./scopes.js";

interface Entry {
  scope: string;
  expiresAt: number;
  response: CachedResponse;
}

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

/**
 * Caches rendered feeds. An entry is invalidated when any process writes data that affects it, and
 * expires at midnight in its owner's time zone.
 */
export class FeedCache {
  readonly #database: Database;
  readonly #readChanges: ChangePoller;
  readonly #entries = new LRUCache<string, Entry>({
    maxSize: LIMITS.cacheBytes,
    sizeCalculation: ({ response }, key) => response.size + 2 * key.length,
    onInsert: ({ scope }, key) =>
      this.#scopes.set(scope, (this.#scopes.get(scope) ?? new Set<string>()).add(key)),
    dispose: ({ scope }, key) => {
      const keys = this.#scopes.get(scope);
      if (keys?.delete(key) && keys.size === 0) this.#scopes.delete(scope);
    },
  });
  /** The cache keys of the entries in each scope. */
  readonly #scopes = new Map<string, Set<string>>();
  readonly #builds = new Map<string, { scope: string; building: Promise<Entry> }>();
  /** Memoized cache keys, so that requests for a busy feed skip validation. */
  readonly #keysByUrl = new LRUCache<string, string>({
    maxSize: 1_000_000,
    sizeCalculation: (key, url) => key.length + url.length + 100,
  });
  #lastCheck: Promise<unknown> | undefined;
  #nextCheck: Promise<void> | undefined;

  constructor(database: Database) {
    this.#database = database;
    this.#readChanges = database.readChanges();
  }

  #drop(scopes: string[] | "all"): void {
    if (scopes === "all") {
      this.#entries.clear();
      this.#builds.clear();
      return;
    }
    const outdated = new Set(scopes);
    const isOutdated = (scope: string) =>
      outdated.has(scope) || (outdated.has(USERS) && scope.startsWith(USERS));
    for (const scope of outdated.has(USERS)
      ? [...this.#scopes.keys()].filter(isOutdated)
      : outdated) {
      for (const key of this.#scopes.get(scope) ?? []) this.#entries.delete(key);
    }
    // A build in progress may have read the old data, so later requests must not share it.
    for (const [key, { scope }] of this.#builds) if (isOutdated(scope)) this.#builds.delete(key);
  }

  async #dropOutdated(): Promise<void> {
    try {
      const changes = await this.#readChanges();
      if (changes.some(({ kind }) => kind === "all")) this.#drop("all");
      else if (changes.length > 0) this.#drop(await outdatedScopes(this.#database.read, changes));
    } catch (error) {
      this.#drop("all");
      throw error;
    }
  }

  /**
   * Invalidates the entries that recent writes affect. Polling the database is half of a request's
   * cost, so concurrent requests share one check.
   */
  #catchUp(): Promise<void> {
    this.#nextCheck ??= Promise.allSettled([nextTurn(), this.#lastCheck]).then(() => {
      this.#lastCheck = this.#nextCheck;
      this.#nextCheck = undefined;
      return this.#dropOutdated();
    });
    return this.#nextCheck;
  }

  #unexpired(key: string): CachedResponse | undefined {
    const entry = this.#entries.get(key);
    if (!entry || Date.now() < entry.expiresAt) return entry?.response;
    this.#entries.delete(key);
    return undefined;
  }

  async #buildEntry(request: FeedRequest, build: () => Promise<CachedResponse>): Promise<Entry> {
    // Computed before building, so that a build that runs past midnight is not cached for the new
    // day.
    const expiresAt = await nextMidnight(this.#database.read, request);
    return { scope: scopeOf(request), expiresAt, response: await build() };
  }

  /** Returns the cached response for a request's path and query string, if there is one. */
  async getCached(url: string): Promise<CachedResponse | undefined> {
    const key = this.#keysByUrl.get(url) ?? cacheKeyOfUrl(url);
    if (!this.#entries.has(key)) return undefined;
    try {
      await this.#catchUp();
      const response = this.#unexpired(key);
      if (response && !this.#keysByUrl.has(url)) this.#keysByUrl.set(url, key);
      return response;
    } catch {
      // The route will hit the same error and send a proper error response.
      return undefined;
    }
  }

  /**
   * Returns the cached response, or builds and caches it. Concurrent requests for the same feed
   * share one build.
   */
  async getOrBuild(
    request: FeedRequest,
    build: () => Promise<CachedResponse>,
  ): Promise<CachedResponse> {
    await this.#catchUp();
    const key = cacheKeyOf(request);
    const cached = this.#unexpired(key);
    if (cached) return cached;
    const shared = this.#builds.get(key);
    if (shared) {
      const requestedAt = Date.now();
      const { response, expiresAt } = await shared.building;
      return requestedAt < expiresAt ? response : this.getOrBuild(request, build);
    }

    const own = { scope: scopeOf(request), building: this.#buildEntry(request, build) };
    const isCurrent = () => this.#builds.get(key) === own;
    this.#builds.set(key, own);
    try {
      const entry = await own.building;
      if (isCurrent()) this.#entries.set(key, entry);
      return entry.response;
    } finally {
      if (isCurrent()) this.#builds.delete(key);
    }
  }
}
