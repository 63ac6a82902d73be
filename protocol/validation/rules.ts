// Validation rules for each type of field. They coerce their input, because forms and tables send
// everything as text, and JSON may send a title as a number.

import { normalizeLocale } from "../language/language-tag.js";
import { isRegion } from "../language/regions.js";
import { isDay } from "../util/days.js";
import { normalize } from "../util/unicode.js";
import { FieldProblem, type ProblemCode } from "./problems.js";

export interface Rule<T> {
  /** Returns the value to store, or the validation problem. */
  read(given: unknown): T | FieldProblem;
  /** The value's JSON Schema, for /openapi.json. */
  schema: Record<string, unknown>;
  isOmissible?: boolean;
}

export type Rules = Record<string, Rule<unknown>>;

export type OmissibleRule<T> = Rule<T> & { isOmissible: true };

/** Extends a rule with another step, which runs only on values that have passed the rule. */
export const refine = <From, To>(
  rule: Rule<From>,
  step: (value: From) => To | FieldProblem,
  schema: Rule<To>["schema"] = rule.schema,
): Rule<To> => ({
  schema,
  read(given) {
    const value = rule.read(given);
    return value instanceof FieldProblem ? value : step(value);
  },
});

export const matching = (rule: Rule<string>, pattern: RegExp, code: ProblemCode): Rule<string> =>
  refine(rule, (value) => (pattern.test(value) ? value : new FieldProblem(code)), {
    ...rule.schema,
    pattern: pattern.source,
  });

export const lowerCase = (rule: Rule<string>): Rule<string> =>
  refine(rule, (value) => value.toLowerCase());

/** Non-empty text that is never trimmed or normalized. */
export const exactText: Rule<string> = {
  schema: { type: "string", minLength: 1 },
  read: (given) =>
    typeof given === "string" ? given || new FieldProblem("blank") : new FieldProblem("not_text"),
};

const normalizedText: Rule<string> = {
  schema: exactText.schema,
  read(given) {
    const value = typeof given === "number" ? String(given) : (given ?? "");
    if (typeof value !== "string") return new FieldProblem("not_text");
    return exactText.read(normalize(value.replace(/\p{Surrogate}|\0/gu, "\ufffd")).trim());
  },
};

export const text = (max: number): Rule<string> =>
  refine(
    normalizedText,
    (value) =>
      value.length <= max || (value.length <= 2 * max && [...value].length <= max)
        ? value
        : new FieldProblem("too_long", { most: max }),
    { ...normalizedText.schema, maxLength: max },
  );

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): Rule<number> {
  const problem =
    max === Number.MAX_SAFE_INTEGER
      ? new FieldProblem("not_number_from", { least: min })
      : new FieldProblem("not_number_between", { least: min, most: max });
  return refine(
    normalizedText,
    (digits) =>
      /^\d+(\.0+)?$/.test(digits) && +digits >= min && +digits <= max ? +digits : problem,
    { type: "integer", minimum: min, maximum: max },
  );
}

/**
 * Accepts a JSON array of ids, or comma-separated ids from a form. A blank value is an empty list.
 */
export function idList(max: number): Rule<number[]> {
  const id = wholeNumber(1, 2 ** 31 - 1);
  const problem = new FieldProblem("not_id_list", { most: max });
  return {
    schema: { type: "array", items: id.schema, maxItems: max },
    read(given) {
      if (isBlank(given)) return [];
      const items: unknown = typeof given === "string" ? given.split(",") : given;
      if (!Array.isArray(items) || items.length > max) return problem;
      const ids = items.map(id.read);
      return ids.every((each) => typeof each === "number") ? [...new Set(ids)] : problem;
    },
  };
}

export const day = refine(
  normalizedText,
  (value) => (isDay(value) ? value : new FieldProblem("not_day")),
  {
    ...normalizedText.schema,
    format: "date",
  },
);

export const region = refine(text(50), (value) => {
  const given = value.toUpperCase();
  return isRegion(given) ? given : new FieldProblem("not_region", { given });
});

/** Accepts any language tag, because dates are formatted for it even if the text is in English. */
export const language = refine(
  text(50),
  (tag) => normalizeLocale(tag) ?? new FieldProblem("not_language"),
);

/**
 * An IANA time zone, stored as given, because Intl would replace some names with older ones such as
 * Asia/Calcutta.
 */
export const timeZone = refine(text(50), (name) => {
  try {
    new Intl.DateTimeFormat("en", { timeZone: name });
  } catch {
    return new FieldProblem("not_time_zone");
  }
  // Offsets such as +01:00 are rejected: only newer engines accept them, and they ignore daylight
  // saving time.
  return /^[a-z]/i.test(name) ? name : new FieldProblem("not_time_zone");
});

/** A time zone that a browser has reported. One that can't be read, such as "Etc/Unknown", is ignored. */
export const reportedTimeZone: Rule<string | null> = {
  schema: timeZone.schema,
  read(given) {
    const name = timeZone.read(given);
    return name instanceof FieldProblem ? null : name;
  },
};

export const httpUrl = refine(text(2000), (url) =>
  /^https?:\/\//i.test(url) && URL.canParse(url) ? url : new FieldProblem("not_web_address"),
);

export const yesOrNo: Rule<boolean> = {
  schema: { type: "boolean" },
  read(given) {
    const word = typeof given === "object" ? "" : String(given);
    if (word === "true" || word === "1") return true;
    return word === "false" || word === "0" ? false : new FieldProblem("not_boolean");
  },
};

/** Makes a field omissible: it may be left out, but not cleared. */
export const omissible = <T>(rule: Rule<T>): OmissibleRule<T> => ({ ...rule, isOmissible: true });

export const isBlank = (given: unknown): boolean =>
  given === null || (typeof given === "string" && !given.trim());

/** Makes a field optional: it may be left out, or cleared with null or blank text. */
export const optional = <T>(rule: Rule<T>): OmissibleRule<T | null> =>
  omissible({
    schema: { anyOf: [rule.schema, { type: "null" }] },
    read: (given) => (isBlank(given) ? null : rule.read(given)),
  });
