import type { ContentfulStatusCode } from "hono/utils/http-status";

/** A failure whose message is meant for the user: an HTTP answer, or a command's one line. */
export class Refusal extends Error {
  constructor(
    readonly status: ContentfulStatusCode,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

export type FieldErrors = Record<string, string[]>;

export class Invalid extends Refusal {
  constructor(readonly errors: FieldErrors) {
    const sentences = Object.entries(errors).flatMap(([field, messages]) => {
      const label = field.replace(/^(movie|person)_id$/, "$1").replaceAll("_", " ");
      return messages.map((message) => `${label[0]?.toUpperCase()}${label.slice(1)} ${message}`);
    });
    super(422, sentences.join(", "));
  }
}

export function notFound(what: string): never {
  throw new Refusal(404, `There is no such ${what}.`);
}

/** The `code` of an error from Node or SQLite, or "". */
export const codeOf = (error: unknown): string =>
  error instanceof Error && "code" in error ? String(error.code) : "";
