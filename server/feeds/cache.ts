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
  answer: CachedResponse;
}

const nameOf = ({ path, query }: FeedRequest): string => path + JSON.stringify(query);

/** "" for an address that is no feed's, or that has an unreadable value. */
function nameOfAddress(url: string): string {
  const queryAt = url.indexOf("?");
  const [path, query] = queryAt < 0 ? [url, ""] : [url.slice(0, queryAt), url.slice(queryAt)];
  try {
    const request = readFeedRequest(path, new URLSearchParams(query));
    return request ? nameOf(request) : "";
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
    sizeCalculation: ({ answer }, name) => answer.size + 2 * name.length,
    onInsert: ({ scope }, name) =>
      this.#scopes.set(scope, (this.#scopes.get(scope) ?? new Set<string>()).add(name)),
    dispose: ({ scope }, name) => {
      const names = this.#scopes.get(scope);
      if (names?.delete(name) && names.size === 0) this.#scopes.delete(scope);
    },
  });
  /** The names of the entries in each scope. */
  readonly #scopes = new Map<string, Set<string>>();
  readonly #builds = new Map<string, { scope: string; building: Promise<Entry> }>();
  /** By address, which spares a busy feed's requests their validation. */
  readonly #names = new LRUCache<string, string>({
    maxSize: 1_000_000,
    sizeCalculation: (name, url) => name.length + url.length + 100,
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
      for (const name of this.#scopes.get(scope) ?? []) this.#entries.delete(name);
    }
    // A build that is under way may have read the old data, so nobody else may join it.
    for (const [name, { scope }] of this.#builds) if (isOutdated(scope)) this.#builds.delete(name);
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

  #kept(name: string): CachedResponse | undefined {
    const entry = this.#entries.get(name);
    if (!entry || Date.now() < entry.expiresAt) return entry?.answer;
    this.#entries.delete(name);
    return undefined;
  }

  async #buildEntry(request: FeedRequest, build: () => Promise<CachedResponse>): Promise<Entry> {
    // Asked first, so that a build which runs past midnight is not kept for the new day.
    const expiresAt = await nextMidnight(this.#database.read, request);
    return { scope: scopeOf(request), expiresAt, answer: await build() };
  }

  /** The kept answer to a request's path and query, if there is one. */
  async readyFor(url: string): Promise<CachedResponse | undefined> {
    const name = this.#names.get(url) ?? nameOfAddress(url);
    if (!this.#entries.has(name)) return undefined;
    try {
      await this.#catchUp();
      const answer = this.#kept(name);
      if (answer && !this.#names.has(url)) this.#names.set(url, name);
      return answer;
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
    const name = nameOf(request);
    const kept = this.#kept(name);
    if (kept) return kept;
    const shared = this.#builds.get(name);
    if (shared) {
      const askedAt = Date.now();
      const { answer, expiresAt } = await shared.building;
      return askedAt < expiresAt ? answer : this.answer(request, build);
    }

    const own = { scope: scopeOf(request), building: this.#buildEntry(request, build) };
    const isCurrent = () => this.#builds.get(name) === own;
    this.#builds.set(name, own);
    try {
      const entry = await own.building;
      if (isCurrent()) this.#entries.set(name, entry);
      return entry.answer;
    } finally {
      if (isCurrent()) this.#builds.delete(name);
    }
  }
}
