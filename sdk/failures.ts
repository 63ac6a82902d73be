import { ERROR_CODE_HEADER, type ErrorCode } from "../protocol/api/errors.js";
import { isObject } from "../protocol/util/json.js";
import { type ErrorKind, MovieListError } from "./error.js";
import { addFieldErrors } from "./field-errors.js";

/** Identifies a request, for classifying and describing its errors. */
export interface Route {
  site: string;
  method: string;
  path: string;
}

/** The `cause` of an error whose response body ended early. Such a request is worth retrying. */
export class TruncatedResponseError extends Error {}

const KINDS_BY_STATUS: Record<number, ErrorKind> = {
  401: "unauthenticated",
  403: "forbidden",
  404: "not_found",
  405: "unsupported",
  406: "unsupported",
  408: "timeout",
  429: "rate_limited",
};

/**
 * Whether a route requires a login. Anyone may read the catalogue and a user's feeds, sign up and
 * log in.
 */
const needsUser = ({ method, path }: Route): boolean =>
  method === "GET"
    ? path.startsWith("user") && !/^user\/[^/]+\/notifications/.test(path)
    : method !== "POST" || !["users", "session"].includes(path);

function errorKind(status: number, route: Route): ErrorKind {
  // A classic server responds with 406 where newer servers use 401.
  if (status === 406 && needsUser(route)) return "unauthenticated";
  if (status >= 500) return "server";
  return KINDS_BY_STATUS[status] ?? (status >= 400 ? "invalid" : "bad_response");
}

/** Accepts any code, because a newer server may send codes that this client does not know. */
const isErrorCode = (header: string | null): header is ErrorCode => !!header;

const describe = ({ site, method, path }: Route, problem: string): string =>
  `${method} ${site}/${path}.json: ${problem}`;

export const timeoutError = (route: Route, timeout: number): MovieListError =>
  new MovieListError("timeout", describe(route, `no answer in ${timeout} ms`));

/** Builds the error for a request that got no response, or only part of one. */
export function networkError(route: Route, response: Response | undefined, cause: unknown) {
  if (!response) return new MovieListError("network", describe(route, "no answer"), 0, { cause });
  return httpError(
    route,
    response,
    undefined,
    new TruncatedResponseError("The answer was cut off.", { cause }),
  );
}

export function httpError(
  route: Route,
  response: Response,
  body: unknown,
  cause?: unknown,
): MovieListError {
  const { ok, status, statusText, headers } = response;
  const serverMessage = isObject(body) && typeof body.message === "string" && body.message;
  const problem = ok ? "not the expected JSON" : serverMessage || statusText;
  const message = describe(route, `${status} ${problem}`);
  const error = new MovieListError(
    errorKind(status, route),
    message,
    status,
    cause ? { cause } : {},
  );
  const code = headers.get(ERROR_CODE_HEADER);
  if (isErrorCode(code)) error.code = code;
  error.body = body;
  // Non-enumerable, so that a logged error shows its cause instead of a long list of headers.
  Object.defineProperty(error, "headers", { value: headers, writable: true });
  if (status === 413 || status === 422) addFieldErrors(error);
  return error;
}

/** Builds the error for a write that a redirect has stopped. Its `cause` has the target. */
export function redirectError(route: Route, status: number, target: string): MovieListError {
  const redirectedTo = target.replace(/[?#].*/, "");
  const suffix = `/${route.path}.json`;
  const advice = redirectedTo.endsWith(suffix)
    ? `Use ${redirectedTo.slice(0, -suffix.length)} as the site.`
    : "Use the server's final address as the site.";
  const message = describe(
    route,
    `a write can't follow the redirect to ${redirectedTo}. ${advice}`,
  );
  return new MovieListError("bad_response", message, status, { cause: { redirectedTo } });
}
