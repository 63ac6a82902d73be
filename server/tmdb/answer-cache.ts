import { LRUCache } from "lru-cache";
import type * as v from "valibot";
import { unlessAborted } from "../background/tasks.js";
import { type Query, type Tmdb, type TmdbClient, TmdbError } from "./client.js";
import type { Priority } from "./request-queue.js";

/** An add must have its answer within five seconds. */
export const MAX_LOOKUP_MS = 4000;
/** A film's answer holds every country's offers, which can be 100 KB. */
const MAX_CACHED_RESPONSES = 200;

/** TMDB's answers, shared for some minutes between those who ask the same. */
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
   * TMDB for one request. Past `timeout` milliseconds, it fails as if away. `countRequest` is
   * called for each answer that is not kept, and throws to refuse it.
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
