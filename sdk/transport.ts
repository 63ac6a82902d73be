import { DEFAULT_TIMEOUT_MS, timeLimit, withDeadline } from "./deadline.js";
import { httpError, networkError, timeoutError } from "./failures.js";
import { buildInit, buildUrl, type RequestOptions } from "./request.js";
import type { ResponseParser } from "./shapes.js";

export interface ClientOptions {
  /** The server's address. It may have a path prefix. */
  site: string;
  /** Sent as Bearer, to `site` only. */
  apiKey?: string | undefined;
  /** A tag such as "de". Films then have their titles in that language, where the server knows them. */
  language?: string | undefined;
  /** Milliseconds for a whole call, retries and body included; 0 for none. @default 10000 */
  timeout?: number | undefined;
  /** How often a read or a removal is sent again. @default 2 */
  retries?: number | undefined;
  /** @default the global `fetch` at the time of each call */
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

/** Sends each request once, whatever `retries` says. */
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
        // Called bare, since browsers refuse a fetch that has another `this`.
        response = await (customFetch ?? fetch)(url, init);
        text = await response.text();
      } catch (cause) {
        throw networkError(route, response, cause);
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
