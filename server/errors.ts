import type { FileFault } from "../protocol/tables/error.js";

/** A failure whose message is meant for a person: in an HTTP answer, or as a command's one line. */
export class UserFacingError extends Error {}

export class NotFoundError extends UserFacingError {}

export function notFound(what: string): never {
  throw new NotFoundError(`There is no such ${what}.`);
}

export type FieldErrors = Record<string, string[]>;

export class ValidationError extends UserFacingError {
  constructor(readonly errors: FieldErrors) {
    const sentences = Object.entries(errors).flatMap(([field, messages]) => {
      const label = field.replace(/^(movie|person)_id$/, "$1").replaceAll("_", " ");
      return messages.map((message) => `${label[0]?.toUpperCase()}${label.slice(1)} ${message}`);
    });
    super(sentences.join(", "));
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
    message: string,
    readonly retryAfterSeconds: number,
  ) {
    super(message);
  }
}

/** A wrong password, or a key or code that is wrong, expired or revoked. */
export class CredentialsError extends UserFacingError {}

/** Something that we depend on, such as the disk, can't do its part now. */
export class UnavailableError extends UserFacingError {}

/** The `code` of an error from Node or a database driver, or "". */
export const codeOf = (error: unknown): string =>
  error instanceof Error && "code" in error ? String(error.code) : "";
