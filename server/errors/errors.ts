import type { FileProblem } from "../../protocol/tables/error.js";
import { inEnglish, isReasonCode, type Reason } from "./reason.js";

/** An error whose message is meant for a person, in an HTTP response or as a command's output. */
export class UserFacingError extends Error {
  /** Lets a page show the error in its reader's language. `message` is always in English. */
  reason: Reason | undefined;

  constructor(why: string | Reason, options?: ErrorOptions) {
    super(typeof why === "string" ? why : inEnglish(why), options);
    if (typeof why !== "string") this.reason = why;
  }
}

export class NotFoundError extends UserFacingError {}

export function notFound(what: string): never {
  const code = `no_such_${what}`;
  throw new NotFoundError(isReasonCode(code) ? { code, values: {} } : `There is no such ${what}.`);
}

export type FieldErrors = Record<string, string[]>;

export class ValidationError extends UserFacingError {
  constructor(
    readonly errors: FieldErrors,
    reason?: Reason,
  ) {
    const sentences = Object.entries(errors).flatMap(([field, messages]) => {
      const label = field.replace(/^(movie|person)_id$/, "$1").replaceAll("_", " ");
      return messages.map((message) => `${label[0]?.toUpperCase()}${label.slice(1)} ${message}`);
    });
    super(sentences.join(", "));
    this.reason = reason;
  }
}

/** A file that can't be parsed in the expected format. */
export class FileError extends UserFacingError {
  constructor(
    message: string,
    readonly problem: FileProblem = { code: "file_damaged" },
  ) {
    super(message);
  }
}

/** Input that exceeds a size limit. */
export class TooLargeError extends UserFacingError {
  constructor(
    message: string,
    readonly problem: FileProblem = { code: "too_large" },
  ) {
    super(message);
  }
}

export class RateLimitError extends UserFacingError {
  constructor(
    why: string | Reason,
    readonly retryAfterSeconds: number,
    /** The row of `RATE_LIMITS` that refused, if it was one of those. */
    readonly limit?: string,
  ) {
    super(why);
  }
}

/** A wrong password, or a key or code that is wrong, expired or revoked. */
export class CredentialsError extends UserFacingError {}

/** A dependency, such as the disk, is temporarily unavailable. */
export class UnavailableError extends UserFacingError {}

/** Returns the `code` of an error from Node or a database driver, or "" if it has none. */
export const codeOf = (error: unknown): string =>
  error instanceof Error && "code" in error ? String(error.code) : "";
