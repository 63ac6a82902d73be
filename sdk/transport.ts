import { withDeadline } from "./deadline.js";
import { type ErrorKind, MovieListError } from "./error.js";
import { isObject, parseJson, type Reader } from "./shapes.js";

export interface ClientOptions {
  /** The server's address. It may have a path prefix. */
  site: string;
  /** Sent as Bearer, to `site` only. */
  apiKey?: string | undefined;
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

export interface Call<T> extends CallOptions {
  method?: "GET" | "POST" | "PUT" | "DELETE";
  query?: object;
  /** Stands in for path and query. It must be on the site's origin. */
  url?: string;
  form?: Record<string, string>;
  json?: object;
  file?: Blob | string;
  /** The result of a retried removal that finds the record gone. */
  whenGone?: () => T | Promise<T>;
}

/** Sends one call to `SITE/path.json`. */
export type Send = <T>(path: string, read: Reader<T>, call?: Call<T>) => Promise<T>;

const KINDS: Record<number, ErrorKind> = {
  401: "unauthenticated",
  403: "forbidden",
  404: "not_found",
  405: "unsupported",
  406: "unsupported",
  408: "timeout",
  429: "rate_limited",
};
const OPEN_TO_ANYONE = /^(GET (?!user)|GET user\/.+\/notifications|POST (users|session)$)/;
const LONGEST_WAIT = 30_000;

function kindOf(status: number, route: string): ErrorKind {
  if (status === 406 && !OPEN_TO_ANYONE.test(route)) return "unauthenticated";
  return KINDS[status] ?? (status > 499 ? "server" : status > 399 ? "invalid" : "bad_response");
}

function retryDelay(attempt: number, response?: Response): number {
  const asked = response?.headers.get("Retry-After") ?? "";
  const backoff = 2 ** attempt * (200 + Math.random() * 100);
  return Math.max(backoff, +asked * 1000 || Date.parse(asked) - Date.now() || 0);
}

/** `explain` reads the details of a 422. The widgets pass less of it, to stay small. */
export function createTransport(
  { site, apiKey, timeout = 10_000, retries = 2, fetch: ownFetch }: ClientOptions,
  explain: (error: MovieListError, response: Response) => void,
): Send {
  return async (path, read, { method = "GET", query, form, json, file, ...call } = {}) => {
    const address = `${site}/${path}.json`;
    const fail = (kind: ErrorKind, why: string, status?: number, cause?: unknown) =>
      new MovieListError(kind, `${method} ${address}: ${why}`, status, { cause });

    const search = Object.entries({ ...query, _method: method === "PUT" ? "put" : null })
      .filter(([, value]) => value != null)
      .map(([name, value]) => `${name}=${encodeURIComponent(`${value}`)}`)
      .join("&");
    const url = call.url ?? (search ? `${address}?${search}` : address);
    const headers: Record<string, string> = { Accept: "application/json" };
    if (apiKey) headers.Authorization = `Bearer ${apiKey}`;
    if (method === "DELETE") form = { _method: "delete" };
    if (form) headers["Content-Type"] = "application/x-www-form-urlencoded";
    if (json) headers["Content-Type"] = "application/json";
    const body = form ? `${new URLSearchParams(form)}` : json ? JSON.stringify(json) : file;

    const allowed = timeout || Infinity;
    const endsAt = Date.now() + allowed;
    const timedOut = () => fail("timeout", `no answer in ${timeout} ms`);
    return withDeadline(allowed, call.signal, timedOut, async (signal) => {
      for (let attempt = 0; ; attempt++) {
        let response: Response | undefined;
        let text: string | undefined;
        let cause: unknown;
        try {
          const init = { method: method === "GET" ? method : "POST", headers, body, signal };
          // Called bare, since browsers refuse a fetch that has another `this`.
          response = await (ownFetch ?? fetch)(url, init);
          text = await response.text();
        } catch (thrown) {
          cause = thrown;
        }

        const answer = parseJson(text);
        const status = response?.status ?? 0;
        if (response?.ok && (answer !== undefined || text?.trim() === "")) {
          try {
            return read(answer, response);
          } catch (thrown) {
            cause = thrown;
          }
        }
        if (status === 404 && attempt && call.whenGone) return call.whenGone();

        const said = isObject(answer) && answer.message;
        const why = response?.ok ? "not the expected JSON" : said || response?.statusText;
        const error = response
          ? fail(kindOf(status, `${method} ${path}`), `${status} ${why}`, status, cause)
          : fail("network", "no answer", 0, cause);
        error.body = answer;
        if (response && status === 422) explain(error, response);

        const delay = retryDelay(attempt, response);
        const mayPass = text === undefined || /408|429|50[0234]/.test(`${status}`);
        const isSafe = method === "GET" || method === "DELETE";
        const isInTime = delay < Math.min(LONGEST_WAIT, endsAt - Date.now());
        if (!(mayPass && isSafe && attempt < retries && isInTime) || signal.aborted) throw error;
        await new Promise((resolve, reject) => {
          const timer = setTimeout(resolve, delay);
          signal.onabort = () => reject(clearTimeout(timer));
        });
      }
    });
  };
}
