import { setImmediate as nextTurn } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { unlessAborted } from "../background/tasks.js";
import { LIMITS } from "../limits/limits.js";
import type { ChangePoller } from "./changes.js";
import type { Database } from "./database.js";
import { outdatedScopes, USERS } from "./scopes.js";

export interface Built<Value> {
  value: Value;
  /** Approximate memory use in bytes. */
  size: number;
  /** In milliseconds since the epoch. By default, a value lasts until its data changes. */
  expiresAt?: number;
}

export interface CacheRequest<Value> {
  /** Equal keys must mean equal values, of the same type. */
  key: string;
  scope: string;
  /** Builds the value. `signal` aborts once every caller that waits for it has given up. */
  build(signal: AbortSignal): Promise<Built<Value>>;
  /** Aborts when this caller no longer needs the value. */
  signal?: AbortSignal;
}

interface Build {
  scope: string;
  result: Promise<Built<unknown>>;
  callers: number;
  controller: AbortController;
}

const isFresh = ({ expiresAt = Infinity }: Built<unknown>, time: number): boolean =>
  time < expiresAt;

/**
 * Caches query results and what is rendered from them. A value is invalidated when any process writes
 * data in its scope. Both kinds share one cache, so that a feed is never rebuilt from stale rows.
 */
export class ScopedCache {
  readonly #database: Database;
  readonly #readChanges: ChangePoller;
  readonly #entries = new LRUCache<string, Built<unknown> & { scope: string }>({
    maxSize: LIMITS.cacheBytes,
    sizeCalculation: ({ size }, key) => size + 2 * key.length,
    onInsert: ({ scope }, key) =>
      this.#scopes.set(scope, (this.#scopes.get(scope) ?? new Set<string>()).add(key)),
    dispose: ({ scope }, key) => {
      const keys = this.#scopes.get(scope);
      if (keys?.delete(key) && keys.size === 0) this.#scopes.delete(scope);
    },
  });
  /** The cache keys of the entries in each scope. */
  readonly #scopes = new Map<string, Set<string>>();
  readonly #builds = new Map<string, Build>();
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

  #unexpired(key: string): Built<unknown> | undefined {
    const entry = this.#entries.get(key);
    if (!entry || isFresh(entry, Date.now())) return entry;
    this.#entries.delete(key);
    return undefined;
  }

  #start({ key, scope, build }: CacheRequest<unknown>): Build {
    const controller = new AbortController();
    const isCurrent = () => this.#builds.get(key) === own;
    const result = build(controller.signal)
      .then((built) => {
        if (isCurrent()) this.#entries.set(key, { ...built, scope });
        return built;
      })
      .finally(() => isCurrent() && this.#builds.delete(key));
    const own: Build = { scope, result, callers: 0, controller };
    this.#builds.set(key, own);
    return own;
  }

  /** Returns the cached value, if there is one. */
  async get<Value>(key: string): Promise<Value | undefined> {
    if (!this.#entries.has(key)) return undefined;
    await this.#catchUp();
    return this.#unexpired(key)?.value as Value | undefined;
  }

  /** Returns the cached value, or builds and caches it. Concurrent callers share one build. */
  async getOrBuild<Value>(request: CacheRequest<Value>): Promise<Value> {
    const { key, signal } = request;
    await this.#catchUp();
    const cached = this.#unexpired(key);
    if (cached) return cached.value as Value;
    signal?.throwIfAborted();
    const requestedAt = Date.now();
    const shared = this.#builds.get(key);
    const build = shared ?? this.#start(request);
    build.callers++;
    try {
      const built = await (signal ? unlessAborted(build.result, signal) : build.result);
      if (!shared || isFresh(built, requestedAt)) return built.value as Value;
    } finally {
      if (--build.callers === 0 && signal?.aborted) {
        if (this.#builds.get(key) === build) this.#builds.delete(key);
        build.controller.abort(signal.reason);
      }
    }
    // The shared build began before midnight, and this request came after.
    return this.getOrBuild(request);
  }
}
