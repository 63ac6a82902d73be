import { DEFAULT_TIMEOUT_MS, timeLimit, withDeadline } from "./deadline.js";
import { MovieListError } from "./error.js";
import { TruncatedResponseError, timeoutError } from "./failures.js";
import type { ClientOptions, Send } from "./transport.js";

const RETRY_METHODS = new Set(["GET", "DELETE"]);
const RETRY_STATUSES = new Set([408, 429, 500, 502, 503, 504]);
const MAX_RETRY_DELAY_MS = 30_000;

/** Converts a `Retry-After` header, which holds either seconds or a date, to milliseconds. */
const parseRetryAfter = (header: string): number =>
  +header * 1000 || Date.parse(header) - Date.now() || 0;

/**
 * Returns the milliseconds to wait before the next attempt, or Infinity if a retry would not help.
 */
function retryDelay(error: unknown, attempt: number): number {
  if (!(error instanceof MovieListError)) return Infinity;
  const wasInterrupted = error.kind === "network" || error.cause instanceof TruncatedResponseError;
  if (!wasInterrupted && !RETRY_STATUSES.has(error.status)) return Infinity;
  const backoff = 2 ** attempt * (200 + Math.random() * 100);
  return Math.max(backoff, parseRetryAfter(error.headers?.get("Retry-After") ?? ""));
}

const isNotFound = (error: unknown): boolean =>
  error instanceof MovieListError && error.kind === "not_found";

const sleep = (milliseconds: number, signal: AbortSignal): Promise<void> =>
  new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const timer = setTimeout(resolve, milliseconds);
    signal.onabort = () => {
      clearTimeout(timer);
      reject(signal.reason);
    };
  });

/** Retries failed GET and DELETE requests within the remainder of the call's timeout. */
export function withRetries(
  send: Send,
  { site, timeout = DEFAULT_TIMEOUT_MS, retries = 2 }: ClientOptions,
): Send {
  return (path, read, options, request) => {
    const { method = "GET", whenGone } = request ?? {};
    const deadline = Date.now() + timeLimit(timeout);
    const timeLeft = () => deadline - Date.now();

    async function retry(firstError: unknown, signal: AbortSignal) {
      let lastError = firstError;
      for (let attempt = 0; attempt < retries; attempt++) {
        const delay = retryDelay(lastError, attempt);
        if (delay > Math.min(MAX_RETRY_DELAY_MS, timeLeft())) break;
        await sleep(delay, signal);
        try {
          return await send(path, read, { signal }, request);
        } catch (error) {
          if (whenGone && isNotFound(error)) return whenGone();
          lastError = error;
        }
      }
      throw lastError;
    }

    return send(path, read, options, request).catch((error: unknown) => {
      if (!RETRY_METHODS.has(method)) throw error;
      const onTimeout = () => timeoutError({ site, method, path }, timeout);
      return withDeadline(Math.max(timeLeft(), 0), options?.signal, onTimeout, (signal) =>
        retry(error, signal),
      );
    });
  };
}
