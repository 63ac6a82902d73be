import { errors } from "../../locales/en/errors.js";
import { interpolateParts, periodIn, type ValuesFor } from "../../locales/message.js";

export type ReasonCode = keyof typeof errors;

/**
 * Why a request was refused, as a key of the message catalogue and the values of its placeholders.
 */
export interface Reason {
  code: ReasonCode;
  values: Readonly<Record<string, string | number>>;
}

export function because<Code extends ReasonCode>(
  code: Code,
  ...values: ValuesFor<(typeof errors)[Code]>
): Reason;
export function because(code: ReasonCode, values: Reason["values"] = {}): Reason {
  return { code, values };
}

export const isReasonCode = (text: string): text is ReasonCode => Object.hasOwn(errors, text);

/** Formats a reason in English, for the API and the command line. */
export const inEnglish = ({ code, values }: Reason): string =>
  interpolateParts(errors[code], (name) => periodIn("en", name, values[name]) ?? values[name]).join(
    "",
  );
