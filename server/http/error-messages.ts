import type { FieldProblem } from "../../protocol/validation/problems.js";
import { UserFacingError } from "../errors/errors.js";
import { because, isReasonCode, type Reason } from "../errors/reason.js";
import { FieldsError } from "../errors/validation.js";
import type { Translator } from "../language/translator.js";
import type { HttpError } from "./errors.js";

/**
 * Translates a reason. The call is untyped because `because` has already checked the values against
 * the message.
 */
const translateReason = (t: Translator, { code, values }: Reason): string =>
  Reflect.apply(t, undefined, [`errors.${code}`, values]);

function fieldMessage(t: Translator, name: string, problem: FieldProblem | undefined): string {
  const label = `field_${name}`;
  // A field without a label is a query parameter, and is shown under its name in the URL.
  const field = isReasonCode(label) ? translateReason(t, { code: label, values: {} }) : name;
  const code = `fault_${problem?.code}`;
  return problem && isReasonCode(code)
    ? translateReason(t, { code, values: { ...problem.parameters, field } })
    : translateReason(t, because("fault_other", { field }));
}

function fieldsMessage(t: Translator, { errors, problems, message }: FieldsError): string {
  const names = Object.keys(errors);
  const isExact = (name: string) => name in problems && isReasonCode(`field_${name}`);
  if (t.language === "en" && !names.every(isExact)) return message;
  return names.map((name) => fieldMessage(t, name, problems[name])).join(" ");
}

/**
 * Returns the message that a page shows for an error. If the error has only English text, other
 * languages get a generic message for its status.
 */
export function errorMessage(t: Translator, error: HttpError): string {
  const { cause, status, message } = error;
  if (cause instanceof FieldsError) return fieldsMessage(t, cause);
  const reason = cause instanceof UserFacingError ? cause.reason : error.reason;
  if (reason) return translateReason(t, reason);
  if (!cause || t.language === "en") return message;
  const code = `any_${status}`;
  return translateReason(t, { code: isReasonCode(code) ? code : "any_422", values: {} });
}

export function errorTitle(t: Translator, { status }: HttpError): string {
  const code = `title_${status}`;
  return translateReason(t, { code: isReasonCode(code) ? code : "title_other", values: {} });
}
