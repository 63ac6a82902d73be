import type { MovieListError } from "./error.js";
import { isObject, parseJson } from "./shapes.js";

const SENTENCE_ABOUT_FIELD =
  /^(title|year|description|rating|name|biography|format|released on|login|password|movie(?: title)?) (.+)/i;

/**
 * Fills in an error's `errors` and `fullMessages` from a 422. It reads a Rails field map, a list
 * of sentences, and GitHub's list of `{ field, code }`.
 */
export function addFieldErrors(error: MovieListError, response: Response): void {
  const add = (field: unknown, text: unknown, code?: unknown): void => {
    const name = `${field || "base"}`;
    const message = `${text}`;
    const isMissing = code ? code === "missing_field" : /blank|required/.test(message);
    const label = name.replace(/_id$/, "").replace(/_/g, " ");
    const sentence = name === "base" ? message : `${label} ${message}`;
    error.errors.push({ field: name, code: isMissing ? "missing_field" : "invalid", message });
    error.fullMessages.push(sentence.replace(/./, (first) => first.toUpperCase()));
  };

  // The body of a refused add is the unchanged list, so its errors come in a header.
  const body = parseJson(response.headers.get("MovieList-Errors")) ?? error.body;
  const given = isObject(body) && (body.errors || body.message) ? body.errors : body;
  if (Array.isArray(given) || typeof given === "string") {
    for (const entry of [given].flat()) {
      if (typeof entry === "string") {
        const [, field, message = entry] = SENTENCE_ABOUT_FIELD.exec(entry) ?? [];
        add(field?.toLowerCase().replace(" ", "_"), message);
      } else if (entry?.code || entry?.message) {
        const usual = entry.code === "missing_field" ? "can't be blank" : "is invalid";
        add(entry.field, entry.message ?? usual, entry.code);
      }
    }
  } else if (isObject(given)) {
    for (const [field, messages] of Object.entries(given)) {
      for (const message of [messages].flat()) add(field, message);
    }
  }
  if (error.errors[0] && !(isObject(error.body) && error.body.message)) {
    error.message += `: ${error.fullMessages.join(", ")}`;
  }
}
