import { setTimeout as sleep } from "node:timers/promises";
import * as v from "valibot";
import { UnavailableError } from "../errors/errors.js";
import { type Priority, RequestQueue } from "./request-queue.js";

export const TMDB_API = "https://api.themoviedb.org/3";

/** TMDB allows about 40 requests per second. This interval results in 33. */
const REQUEST_INTERVAL_MS = 30;
const MAX_ATTEMPTS: Record<Priority, number> = { visitor: 2, following: 3, sync: 5 };
const TIMEOUT_MS = 20_000;
const MAX_RETRY_DELAY_MS = 60_000;

export class TmdbError extends UnavailableError {
  constructor(
    message: string,
    /** True if TMDB is reachable but retrying the same request would not help. */
    readonly isPermanent = false,
  ) {
    super(message);
  }
}

export type Query = Record<string, string>;

export interface Tmdb {
  /** Returns the parsed response body, or undefined for a 404. */
  get<Schema extends v.GenericSchema>(
    path: string,
    query: Query,
    schema: Schema,
  ): Promise<v.InferOutput<Schema> | undefined>;
}

export interface RequestOptions {
  priority?: Priority;
  signal?: AbortSignal;
}

/**
 * HTTP client for TMDB, with rate limiting and retries. Error messages never include the full URL,
 * because it can contain the API key.
 */
export class TmdbClient implements Tmdb {
  readonly #api: string;
  readonly #token: string;
  readonly #queue: RequestQueue;

  constructor(api: string, token: string, intervalMs = REQUEST_INTERVAL_MS) {
    this.#api = api.replace(/\/+$/, "");
    this.#token = token;
    this.#queue = new RequestQueue(intervalMs);
  }

  async get<Schema extends v.GenericSchema>(
    path: string,
    query: Query,
    schema: Schema,
    { priority = "sync", signal = new AbortController().signal }: RequestOptions = {},
  ): Promise<v.InferOutput<Schema> | undefined> {
    for (let attempt = 1; ; attempt++) {
      await this.#queue.take(priority, signal);
      const { response, body } = await this.#request(path, query, signal);
      signal.throwIfAborted();
      const status = response?.status ?? 0;
      if (status === 404) return undefined;
      if (status === 401) {
        throw new TmdbError("TMDB refused TMDB_TOKEN (401). Give a read token or an API key.");
      }
      const parsed = response?.ok ? v.safeParse(schema, body) : undefined;
      if (parsed?.success) return parsed.output;

      const retryAfterMs = Number(response?.headers.get("Retry-After")) * 1000;
      const wait = Math.min(retryAfterMs || 125 * 2 ** attempt, MAX_RETRY_DELAY_MS);
      // The rate limit applies to all requests, so pause the whole queue.
      if (status === 429) this.#queue.pause(wait);
      const isRefused = status === 400 || status === 422;
      if (isRefused || attempt >= MAX_ATTEMPTS[priority]) {
        const problem = !response ? "no answer" : response.ok ? "an unreadable answer" : status;
        const isMalformed = !!parsed && body !== undefined;
        throw new TmdbError(`TMDB gave ${problem} for ${path}.`, isRefused || isMalformed);
      }
      await sleep(wait, undefined, { signal }).catch(() => {});
    }
  }

  async #request(
    path: string,
    query: Query,
    signal: AbortSignal,
  ): Promise<{ response?: Response; body?: unknown }> {
    const isApiKey = /^[0-9a-f]{32}$/i.test(this.#token);
    const search = new URLSearchParams(isApiKey ? { ...query, api_key: this.#token } : query);
    const attempt = new AbortController();
    const giveUp = (): void => attempt.abort();
    const timer = setTimeout(giveUp, TIMEOUT_MS);
    signal.addEventListener("abort", giveUp);
    try {
      signal.throwIfAborted();
      const response = await fetch(`${this.#api}${path}?${search}`, {
        headers: isApiKey ? {} : { Authorization: `Bearer ${this.#token}` },
        signal: attempt.signal,
      });
      return { response, body: await response.json().catch(() => undefined) };
    } catch {
      return {};
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", giveUp);
    }
  }
}
