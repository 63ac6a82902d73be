import { LRUCache } from "lru-cache";
import type * as v from "valibot";
import { unlessAborted } from "../background/tasks.js";
import { type Query, type Tmdb, type TmdbClient, TmdbError } from "./client.js";
import type { Priority } from "./request-queue.js";

/** Low enough that a request to add a movie gets its response within five seconds. */
export const MAX_LOOKUP_MS = 4000;
/** A film's response includes every country's offers, which can take 100 KB. */
const MAX_CACHED_RESPONSES = 200;

/** Caches TMDB's responses for some minutes, so that identical lookups share one request. */
export class ResponseCache {
  readonly #client: TmdbClient;
  readonly #priority: Priority;
  readonly #responses: LRUCache<string, Promise<unknown>>;

  constructor(client: TmdbClient, priority: Priority, minutes: number) {
    this.#client = client;
    this.#priority = priority;
    this.#responses = new LRUCache({ max: MAX_CACHED_RESPONSES, ttl: minutes * 60_000 });
  }

  /**
   * Returns a TMDB client for one incoming request. After `timeout` milliseconds, its calls fail as
   * if TMDB were unavailable. `countRequest` is called on each cache miss, and throws to deny the
   * request.
   */
  within(timeout: number, countRequest: () => Promise<void>): Tmdb {
    const deadline = AbortSignal.timeout(timeout);
    return {
      get: async (path, query, schema) => {
        try {
          deadline.throwIfAborted();
          return await unlessAborted(this.#cachedGet(countRequest, path, query, schema), deadline);
        } catch (error) {
          const isTimeout = error instanceof DOMException && error.name === "TimeoutError";
          throw isTimeout ? new TmdbError("TMDB gave no answer in time.") : error;
        }
      },
    };
  }

  async #cachedGet<Schema extends v.GenericSchema>(
    countRequest: () => Promise<void>,
    path: string,
    query: Query,
    schema: Schema,
  ): Promise<v.InferOutput<Schema> | undefined> {
    const name = `${path}?${new URLSearchParams(query)}`.toLowerCase();
    if (!this.#responses.has(name)) await countRequest();
    const cached = this.#responses.get(name);
    if (cached) return cached;

    const signal = AbortSignal.timeout(MAX_LOOKUP_MS);
    const response = this.#client.get(path, query, schema, { priority: this.#priority, signal });
    this.#responses.set(name, response);
    response.catch(() => this.#responses.delete(name));
    return response;
  }
}
