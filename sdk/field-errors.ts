import { CANDIDATES_HEADER, ERRORS_HEADER } from "../protocol/api/errors.js";
import { isObject, parseJson } from "../protocol/util/json.js";
import type { FieldError, MovieListError } from "./error.js";

/** Rails puts the field's name before a message that starts with one of these. */
const SENTENCE_ABOUT_FIELD = /^(\w+(?: \w+)??) ((?:can't|is|has|must) .*)/;

/**
 * For one field, and in an error's message. Each sentence repeats its field's name and is looked
 * for in the message, so with no limit the work would grow as the square of an answer's size.
 */
const MAX_MESSAGES = 20;

const fieldError = (message: string, field = "base", code = message): FieldError => ({
  field,
  code: /missing_field|blank|required/.test(code) ? "missing_field" : "invalid",
  message,
});

/** `key` is the entry's field in a map, or its index in a list. */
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

/** Reads a Rails field map, a list of sentences, and GitHub's list of `{ field, code }`. */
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

/** Fills in `errors` and `fullMessages` after a 413 or a 422. */
export function addFieldErrors(error: MovieListError): void {
  // The body of a refused add is the unchanged list, so its errors come in a header.
  const header = (name: string) => parseJson(error.headers?.get(name));
  const { status, body } = error;
  const candidates = header(CANDIDATES_HEADER);
  if (Array.isArray(candidates)) error.candidates = candidates;
  // A file that is too large is refused with one sentence.
  error.errors = parseFieldErrors(
    status === 413 && isObject(body) ? { base: body.message } : (header(ERRORS_HEADER) ?? body),
  );
  error.fullMessages = error.errors.map(fullMessage);
  for (const sentence of error.fullMessages.slice(0, MAX_MESSAGES)) {
    if (!error.message.includes(sentence)) error.message += `; ${sentence}`;
  }
}
