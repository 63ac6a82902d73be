import { LRUCache } from "lru-cache";
import type * as v from "valibot";
import { unlessAborted } from "../background/tasks.js";
import { type Query, type Tmdb, type TmdbClient, TmdbError } from "./client.js";
import type { Priority } from "./request-queue.js";

/** An add must have its answer within five seconds. */
export const LONGEST_LOOKUP = 4000;
/** A film's answer holds every country's offers, which can be 100 KB. */
const MOST_ANSWERS = 200;

/** TMDB's answers, shared for some minutes between those who ask the same. */
export class AnswerCache {
  readonly #client: TmdbClient;
  readonly #priority: Priority;
  readonly #answers: LRUCache<string, Promise<unknown>>;

  constructor(client: TmdbClient, priority: Priority, minutes: number) {
    this.#client = client;
    this.#priority = priority;
    this.#answers = new LRUCache({ max: MOST_ANSWERS, ttl: minutes * 60_000 });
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
          return await unlessAborted(this.#answer(countRequest, path, query, schema), deadline);
        } catch (error) {
          const isLate = error instanceof DOMException && error.name === "TimeoutError";
          throw isLate ? new TmdbError("TMDB gave no answer in time.") : error;
        }
      },
    };
  }

  async #answer<Schema extends v.GenericSchema>(
    countRequest: () => Promise<void>,
    path: string,
    query: Query,
    schema: Schema,
  ): Promise<v.InferOutput<Schema> | undefined> {
    const name = `${path}?${new URLSearchParams(query)}`.toLowerCase();
    if (!this.#answers.has(name)) await countRequest();
    const kept = this.#answers.get(name);
    if (kept) return kept;

    const signal = AbortSignal.timeout(LONGEST_LOOKUP);
    const answer = this.#client.get(path, query, schema, { priority: this.#priority, signal });
    this.#answers.set(name, answer);
    answer.catch(() => this.#answers.delete(name));
    return answer;
  }
}
