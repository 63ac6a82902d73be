import type { FileFault } from "../../protocol/tables/error.js";
import { inEnglish, isReasonCode, type Reason } from "./reason.js";

/** A failure whose message is meant for a person: in an HTTP answer, or as a command's one line. */
export class UserFacingError extends Error {
  /** What a page words in its reader's language. The message is always English. */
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

/** A file that can't be read as what it should be. */
export class FileError extends UserFacingError {
  constructor(
    message: string,
    readonly fault: FileFault = { code: "file_damaged" },
  ) {
    super(message);
  }
}

/** Input past one of the limits on size. */
export class TooLargeError extends UserFacingError {
  constructor(
    message: string,
    readonly fault: FileFault = { code: "too_large" },
  ) {
    super(message);
  }
}

export class RateLimitError extends UserFacingError {
  constructor(
    why: string | Reason,
    readonly retryAfterSeconds: number,
  ) {
    super(why);
  }
}

/** A wrong password, or a key or code that is wrong, expired or revoked. */
export class CredentialsError extends UserFacingError {}

/** Something that we depend on, such as the disk, can't do its part now. */
export class UnavailableError extends UserFacingError {}

/** The `code` of an error from Node or a database driver, or "". */
export const codeOf = (error: unknown): string =>
  error instanceof Error && "code" in error ? String(error.code) : "";
