import { CANDIDATES_HEADER, ERRORS_HEADER } from "../protocol/api/errors.js";
import { isObject, parseJson } from "../protocol/util/json.js";
import type { FieldError, MovieListError } from "./error.js";

/** Splits a Rails message such as "Title can't be blank" into the field's name and the rest. */
const SENTENCE_ABOUT_FIELD = /^(\w+(?: \w+)??) ((?:can't|is|has|must) .*)/;

/**
 * Limits the messages per field, and the messages appended to `error.message`. Each repeats its
 * field's name and is searched for in `error.message`, so without a limit the work would be
 * quadratic in the size of the response.
 */
const MAX_MESSAGES = 20;

const fieldError = (message: string, field = "base", code = message): FieldError => ({
  field,
  code: /missing_field|blank|required/.test(code) ? "missing_field" : "invalid",
  message,
});

/** Parses one error entry. `key` is the entry's field name in a map, or its index in a list. */
function parseEntry(entry: unknown, key: string): FieldError | [] {
  if (typeof entry === "string") {
    const isInList = +key >= 0;
    const [, field, message = entry] = isInList
      ? (SENTENCE_ABOUT_FIELD.exec(entry) ?? [])
      : [entry, key];
    return fieldError(message, field?.toLowerCase().replace(" ", "_"));
  }
  if (!isObject(entry) || !entry.code) return [];
  const defaultMessage = entry.code === "missing_field" ? "can't be blank" : "is invalid";
  return fieldError(
    `${entry.message ?? defaultMessage}`,
    `${entry.field ?? "base"}`,
    `${entry.code}`,
  );
}

/** Parses a Rails field map, a list of sentences, or a GitHub-style list of `{ field, code }`. */
function parseFieldErrors(body: unknown): FieldError[] {
  const given = isObject(body) && (body.errors || body.message) ? body.errors : body;
  return Object.entries(isObject(given) ? given : [given]).flatMap(([key, entries]) =>
    [entries]
      .flat()
      .slice(0, MAX_MESSAGES)
      .flatMap((entry) => parseEntry(entry, key)),
  );
}

function fullMessage({ field, message }: FieldError): string {
  const label = field.replace(/_id$/, "").replace(/_/g, " ");
  const sentence = field === "base" ? message : `${label} ${message}`;
  return sentence.replace(/./, (first) => first.toUpperCase());
}

/** Fills in `errors`, `fullMessages` and `candidates` from a 413 or 422 response. */
export function addFieldErrors(error: MovieListError): void {
  // The body of a rejected add is the unchanged list, so its errors are sent in a header.
  const header = (name: string) => parseJson(error.headers?.get(name));
  const { status, body } = error;
  const candidates = header(CANDIDATES_HEADER);
  if (Array.isArray(candidates)) error.candidates = candidates;
  // The response to an oversized file has a single message instead of field errors.
  error.errors = parseFieldErrors(
    status === 413 && isObject(body) ? { base: body.message } : (header(ERRORS_HEADER) ?? body),
  );
  error.fullMessages = error.errors.map(fullMessage);
  for (const sentence of error.fullMessages.slice(0, MAX_MESSAGES)) {
    if (!error.message.includes(sentence)) error.message += `; ${sentence}`;
  }
}
