import { isDeliverable } from "../protocol/validation/fields.js";
import { FieldProblem } from "../protocol/validation/problems.js";
import { omissible, type Rule, type Rules } from "../protocol/validation/rules.js";
import { invalid } from "./responses.js";

/** Throws a 422 that lists every field with a problem, if there is any. */
export function check(problems: Record<string, string | false | undefined>): void {
  const errors = Object.entries(problems).flatMap(([field, problem]) =>
    problem ? [[field, [problem]]] : [],
  );
  if (errors.length > 0) invalid(Object.fromEntries(errors));
}

type Values<Fields extends Rules> = {
  [Name in keyof Fields]: Fields[Name] extends Rule<infer T>
    ? T | (Fields[Name] extends { isOmissible: true } ? undefined : never)
    : never;
};

/** Validates and returns the fields that have a rule. Throws a 422 if any is invalid. */
export function readFields<Fields extends Rules>(
  given: Record<string, unknown>,
  rules: Fields,
  options?: { abortEarly?: boolean },
): Values<Fields>;
export function readFields(
  given: Record<string, unknown>,
  rules: Rules,
  { abortEarly = false } = {},
): object {
  const values: Record<string, unknown> = {};
  const problems: Record<string, string> = {};
  for (const [name, rule] of Object.entries(rules)) {
    if (!(name in given) && rule.isOmissible) continue;
    const value = name in given ? rule.read(given[name]) : new FieldProblem("blank");
    if (value instanceof FieldProblem) problems[name] = value.message;
    else values[name] = value;
    if (abortEarly) check(problems);
  }
  check(problems);
  return values;
}

/** Makes every rule optional, because an update may omit any field. */
export const rulesForUpdate = (rules: Rules): Rules =>
  Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, omissible(rule)]));

export function checkAddress(address: string): void {
  if (!isDeliverable(address)) invalid({ email: [new FieldProblem("not_email").message] });
}
