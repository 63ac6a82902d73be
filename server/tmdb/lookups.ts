import { LRUCache } from "lru-cache";
import type * as v from "valibot";
import { unlessAborted } from "../background.js";
import type { Database } from "../database/database.js";
import { LIMITS } from "../limits.js";
import { logError } from "../log.js";
import { MemoryCounters, RateLimiter } from "../rate-limiter.js";
import { type Query, type Tmdb, type TmdbClient, TmdbError } from "./client.js";
import { type Source, withSettings } from "./source.js";

/** An add must have its answer within five seconds. */
const LONGEST_LOOKUP = 4000;
const KEPT_FOR = 600_000;

/** What logged-in users ask of TMDB. Answers are shared between them for ten minutes. */
export class Lookups {
  readonly #client: TmdbClient;
  readonly #unfinished = new Set<Promise<unknown>>();
  readonly #database: Database;
  readonly #limiter = new RateLimiter(
    new MemoryCounters(),
    LIMITS.lookupsPerUser,
    5,
    "lookups at TMDB",
  );
  readonly #answers = new LRUCache<string, Promise<unknown>>({ max: 500, ttl: KEPT_FOR });

  constructor(database: Database, client: TmdbClient) {
    this.#database = database;
    this.#client = client;
  }

  /** TMDB for one request of a user's. Past `timeout` milliseconds, it fails as if away. */
  async for(userId: number, timeout = LONGEST_LOOKUP): Promise<Source> {
    const deadline = AbortSignal.timeout(timeout);
    const get: Tmdb["get"] = (path, query, schema) =>
      unlessAborted(this.#answer(userId, path, query, schema), deadline).catch((error: unknown) => {
        const isLate = error instanceof DOMException && error.name === "TimeoutError";
        throw isLate ? new TmdbError("TMDB gave no answer in time.") : error;
      });
    return { ...(await withSettings(this.#database.read, { get })), userId };
  }

  /** Lets work go on after its request has been answered. A failure is only logged. */
  later(work: Promise<unknown>): void {
    const running = work
      .catch((error: unknown) => logError("lookup", error))
      .finally(() => this.#unfinished.delete(running));
    this.#unfinished.add(running);
  }

  async finish(): Promise<void> {
    await Promise.all(this.#unfinished);
  }

  async #answer<Schema extends v.GenericSchema>(
    userId: number,
    path: string,
    query: Query,
    schema: Schema,
  ): Promise<v.InferOutput<Schema> | undefined> {
    const name = `${path}?${new URLSearchParams(query)}`.toLowerCase();
    if (!this.#answers.has(name)) await this.#limiter.take(`${userId}`);
    const kept = this.#answers.get(name);
    if (kept) return kept;

    const signal = AbortSignal.timeout(LONGEST_LOOKUP);
    const answer = this.#client.get(path, query, schema, { priority: "visitor", signal });
    this.#answers.set(name, answer);
    answer.catch(() => this.#answers.delete(name));
    return answer;
  }
}
