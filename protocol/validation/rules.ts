// The kinds of field. Forms and tables send everything as text, and JSON may send a title as a number.

import { normalizeLocale } from "../language/language-tag.js";
import { isRegion } from "../language/regions.js";
import { isDay } from "../util/days.js";
import { normalize } from "../util/unicode.js";
import { FieldFault, type ProblemCode } from "./faults.js";

export interface Rule<T> {
  /** Gives the value to store, or what is wrong. */
  read(given: unknown): T | FieldFault;
  /** The value as JSON Schema, for /openapi.json. */
  schema: Record<string, unknown>;
  mayBeLeftOut?: boolean;
}

export type Rules = Record<string, Rule<unknown>>;

export type OmissibleRule<T> = Rule<T> & { mayBeLeftOut: true };

/** A rule with one more step, for a value that has passed it. */
export const refine = <From, To>(
  rule: Rule<From>,
  step: (value: From) => To | FieldFault,
  schema: Rule<To>["schema"] = rule.schema,
): Rule<To> => ({
  schema,
  read(given) {
    const value = rule.read(given);
    return value instanceof FieldFault ? value : step(value);
  },
});

export const matching = (rule: Rule<string>, pattern: RegExp, code: ProblemCode): Rule<string> =>
  refine(rule, (value) => (pattern.test(value) ? value : new FieldFault(code)), {
    ...rule.schema,
    pattern: pattern.source,
  });

export const lowerCase = (rule: Rule<string>): Rule<string> =>
  refine(rule, (value) => value.toLowerCase());

/** Never trimmed or otherwise tidied. */
export const exactText: Rule<string> = {
  schema: { type: "string", minLength: 1 },
  read: (given) =>
    typeof given === "string" ? given || new FieldFault("blank") : new FieldFault("not_text"),
};

const normalizedText: Rule<string> = {
  schema: exactText.schema,
  read(given) {
    const value = typeof given === "number" ? String(given) : (given ?? "");
    if (typeof value !== "string") return new FieldFault("not_text");
    return exactText.read(normalize(value.replace(/\p{Surrogate}|\0/gu, "\ufffd")).trim());
  },
};

export const text = (max: number): Rule<string> =>
  refine(
    normalizedText,
    (value) =>
      value.length <= max || (value.length <= 2 * max && [...value].length <= max)
        ? value
        : new FieldFault("too_long", { most: max }),
    { ...normalizedText.schema, maxLength: max },
  );

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): Rule<number> {
  const problem =
    max === Number.MAX_SAFE_INTEGER
      ? new FieldFault("not_number_from", { least: min })
      : new FieldFault("not_number_between", { least: min, most: max });
  return refine(
    normalizedText,
    (digits) =>
      /^\d+(\.0+)?$/.test(digits) && +digits >= min && +digits <= max ? +digits : problem,
    { type: "integer", minimum: min, maximum: max },
  );
}

/** A list in JSON, or ids between commas in a form. A blank one is empty. */
export function idList(max: number): Rule<number[]> {
  const id = wholeNumber(1, 2 ** 31 - 1);
  const problem = new FieldFault("not_id_list", { most: max });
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
  (value) => (isDay(value) ? value : new FieldFault("not_day")),
  {
    ...normalizedText.schema,
    format: "date",
  },
);

export const region = refine(text(50), (value) => {
  const given = value.toUpperCase();
  return isRegion(given) ? given : new FieldFault("not_region", { given });
});

/** Any language's, since dates follow it even where the words are English. */
export const language = refine(
  text(50),
  (tag) => normalizeLocale(tag) ?? new FieldFault("not_language"),
);

/** Kept as given, since Intl would put an older name for some, such as Asia/Calcutta. */
export const timeZone = refine(text(50), (name) => {
  try {
    new Intl.DateTimeFormat("en", { timeZone: name });
  } catch {
    return new FieldFault("not_time_zone");
  }
  // Only newer engines take an offset, such as +01:00, and it knows no summer time.
  return /^[a-z]/i.test(name) ? name : new FieldFault("not_time_zone");
});

export const httpUrl = refine(text(2000), (url) =>
  /^https?:\/\//i.test(url) && URL.canParse(url) ? url : new FieldFault("not_web_address"),
);

export const yesOrNo: Rule<boolean> = {
  schema: { type: "boolean" },
  read(given) {
    const word = typeof given === "object" ? "" : String(given);
    if (word === "true" || word === "1") return true;
    return word === "false" || word === "0" ? false : new FieldFault("not_boolean");
  },
};

/** A field that may be left out, but not emptied. */
export const omissible = <T>(rule: Rule<T>): OmissibleRule<T> => ({ ...rule, mayBeLeftOut: true });

export const isBlank = (given: unknown): boolean =>
  given === null || (typeof given === "string" && !given.trim());

/** A field that may be left out, or emptied. */
export const optional = <T>(rule: Rule<T>): OmissibleRule<T | null> =>
  omissible({
    schema: { anyOf: [rule.schema, { type: "null" }] },
    read: (given) => (isBlank(given) ? null : rule.read(given)),
  });
