import type { ContentfulStatusCode } from "hono/utils/http-status";
import {
  CredentialsError,
  FileError,
  NotFoundError,
  RateLimitError,
  TooLargeError,
  UnavailableError,
  UserFacingError,
  ValidationError,
} from "../errors/errors.js";
import { because, type Reason } from "../errors/reason.js";

/**
 * An error with an HTTP status, for middleware and routes. Lower layers throw errors that are
 * independent of HTTP.
 */
export class HttpError extends UserFacingError {
  constructor(
    readonly status: ContentfulStatusCode,
    /**
     * A string is shown untranslated, so for a page it must already be in the reader's language.
     */
    why: string | Reason,
    readonly headers: Record<string, string> = {},
    options?: ErrorOptions,
  ) {
    super(why, options);
  }
}

const STATUSES = [
  [CredentialsError, 401],
  [NotFoundError, 404],
  [TooLargeError, 413],
  [ValidationError, 422],
  [FileError, 422],
  [UnavailableError, 503],
] as const;

export function toHttpError(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof RateLimitError) {
    const headers = { "Retry-After": `${error.retryAfterSeconds}` };
    return new HttpError(429, error.message, headers, { cause: error });
  }
  for (const [kind, status] of STATUSES) {
    if (error instanceof kind) return new HttpError(status, error.message, {}, { cause: error });
  }
  return new HttpError(500, because("server_failed"));
}
