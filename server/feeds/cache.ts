import { setImmediate as nextTurn } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { ChangeReader } from "../database/changes.js";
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

/** "" for an address that is no feed's, or that has an unreadable value. */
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

/** Finished feeds. Each is dropped at a write that changes it, by any process, and at its owner's midnight. */
export class FeedCache {
  readonly #database: Database;
  readonly #readChanges: ChangeReader;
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
  /** The names of the entries in each scope. */
  readonly #scopes = new Map<string, Set<string>>();
  readonly #builds = new Map<string, { scope: string; building: Promise<Entry> }>();
  /** By address, which spares a busy feed's requests their validation. */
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
    // A build that is under way may have read the old data, so nobody else may join it.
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

  /** Asking the database is half of a request's cost, so those that arrive together share one check. */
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
    // Asked first, so that a build which runs past midnight is not kept for the new day.
    const expiresAt = await nextMidnight(this.#database.read, request);
    return { scope: scopeOf(request), expiresAt, response: await build() };
  }

  /** The kept answer to a request's path and query, if there is one. */
  async readyFor(url: string): Promise<CachedResponse | undefined> {
    const key = this.#keysByUrl.get(url) ?? cacheKeyOfUrl(url);
    if (!this.#entries.has(key)) return undefined;
    try {
      await this.#catchUp();
      const response = this.#unexpired(key);
      if (response && !this.#keysByUrl.has(url)) this.#keysByUrl.set(url, key);
      return response;
    } catch {
      // The route meets the same fault, and answers it properly.
      return undefined;
    }
  }

  /** The kept answer, or else a new one. Requests for the same missing feed share one build. */
  async answer(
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
      return requestedAt < expiresAt ? response : this.answer(request, build);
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
