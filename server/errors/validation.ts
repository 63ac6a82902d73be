import * as v from "valibot";
import { FieldProblem } from "../../protocol/validation/problems.js";
import * as rules from "../../protocol/validation/rules.js";
import { type FieldErrors, ValidationError } from "./errors.js";

// Builds valibot schemas from the validation rules in protocol/, which the stubs share.

const BLANK = new FieldProblem("blank");

export const schemaOf = <T>(rule: rules.Rule<T>): v.GenericSchema<unknown, T> =>
  v.pipe(
    v.unknown(),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      const value = rule.read(dataset.value);
      if (!(value instanceof FieldProblem)) return value;
      addIssue({ message: value.message, input: value });
      return NEVER;
    }),
    v.metadata(rule.schema),
  );

type EntriesOf<Fields extends rules.Rules> = {
  [Name in keyof Fields]: Fields[Name] extends rules.OmissibleRule<infer T>
    ? v.OptionalSchema<v.GenericSchema<unknown, T>, undefined>
    : Fields[Name] extends rules.Rule<infer T>
      ? v.GenericSchema<unknown, T>
      : never;
};

export function entriesOf<Fields extends rules.Rules>(fieldRules: Fields): EntriesOf<Fields>;
export function entriesOf(fieldRules: rules.Rules): v.ObjectEntries {
  return Object.fromEntries(
    Object.entries(fieldRules).map(([name, rule]) => [
      name,
      rule.isOmissible ? v.optional(schemaOf(rule)) : schemaOf(rule),
    ]),
  );
}

export const text = (maxLength: number) => schemaOf(rules.text(maxLength));
export const wholeNumber = (min: number, max?: number) => schemaOf(rules.wholeNumber(min, max));
export const day = schemaOf(rules.day);
export const region = schemaOf(rules.region);
export const language = schemaOf(rules.language);
export const yesOrNo = schemaOf(rules.yesOrNo);

/** Makes a field optional. A blank value becomes null, which clears the field. */
export const optional = <T>(schema: v.GenericSchema<unknown, T>) =>
  v.optional(
    v.pipe(
      v.unknown(),
      v.transform((value) => (rules.isBlank(value) ? null : value)),
      v.nullable(schema),
    ),
  );

/** Makes a query parameter optional, and treats a blank value as omitted. */
export const unlessBlank = <T>(schema: v.GenericSchema<unknown, T>) =>
  v.optional(
    v.pipe(
      v.string(),
      v.transform((value): unknown => value.trim() || undefined),
      v.optional(schema),
    ),
  );

/** Builds an object schema that drops unknown fields. */
export const fields = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.object(entries, BLANK.message);

/**
 * A validation error that also has each field's problem as a code and parameters, for translation.
 */
export class FieldsError extends ValidationError {
  constructor(
    errors: FieldErrors,
    readonly problems: Record<string, FieldProblem>,
  ) {
    super(errors);
  }
}

export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  { abortEarly = false } = {},
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { abortEarly, abortPipeEarly: true });
  if (result.success) return result.output;
  const errors: FieldErrors = {};
  const problems: Record<string, FieldProblem> = {};
  for (const issue of result.issues) {
    const field = v.getDotPath(issue) ?? "base";
    const problem = issue.path?.at(-1)?.origin === "key" ? BLANK : issue.input;
    errors[field] = [issue.message];
    if (problem instanceof FieldProblem) problems[field] = problem;
  }
  throw new FieldsError(errors, problems);
}
