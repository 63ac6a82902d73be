import { DEFAULT_TIMEOUT_MS, timeLimit, withDeadline } from "./deadline.js";
import { MovieListError } from "./error.js";
import { httpError, networkError, timeoutError } from "./failures.js";
import { fetchWrite } from "./redirects.js";
import { buildInit, buildUrl, type RequestOptions } from "./request.js";
import type { ResponseParser } from "./shapes.js";

export interface ClientOptions {
  /** The server's base URL. It may include a path prefix. */
  site: string;
  /** The API key. It is sent as a Bearer token, and only to `site`. */
  apiKey?: string | undefined;
  /** A language tag such as "de". Film titles are returned in this language where available. */
  language?: string | undefined;
  /**
   * The time limit of a whole call in milliseconds, including retries and reading the body.
   * Use 0 for no limit.
   * @default 10000
   */
  timeout?: number | undefined;
  /**
   * The maximum number of retries for a failed read or delete.
   * @default 2
   */
  retries?: number | undefined;
  /**
   * The function that sends the requests.
   * @default the global `fetch`, looked up on each call
   */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

export interface CallOptions {
  signal?: AbortSignal | undefined;
}

/** Sends a request to `SITE/path.json`. */
export type Send = <T>(
  path: string,
  read: ResponseParser<T>,
  options?: CallOptions,
  request?: RequestOptions<T>,
) => Promise<T>;

/** Creates a `Send` function that never retries. `withRetries` applies the `retries` option. */
export function createTransport({
  site,
  apiKey,
  language,
  timeout = DEFAULT_TIMEOUT_MS,
  fetch: customFetch,
}: ClientOptions): Send {
  return (path, read, options, request = {}) => {
    const route = { site, method: request.method ?? "GET", path };

    async function exchange(signal: AbortSignal) {
      const url = buildUrl(`${site}/${path}.json`, request, language);
      const init = buildInit(request, apiKey, signal);
      let response: Response | undefined;
      let text: string;
      try {
        // Called as a plain function, because browsers throw if fetch is called on another object.
        const send = customFetch ?? fetch;
        response = await (init.method === "GET"
          ? send(url, init)
          : fetchWrite(send, route, url, init));
        text = await response.text();
      } catch (cause) {
        throw cause instanceof MovieListError ? cause : networkError(route, response, cause);
      }
      let body: unknown;
      try {
        if (text.trim()) body = JSON.parse(text);
        if (response.ok) return read(body, response);
      } catch (cause) {
        throw httpError(route, response, body, cause);
      }
      throw httpError(route, response, body);
    }

    const onTimeout = () => timeoutError(route, timeout);
    return withDeadline(timeLimit(timeout), options?.signal, onTimeout, exchange);
  };
}
