// Every typed email address passes through `acceptAddress`, so the rest of the server can compare
// addresses as plain strings.

import { domainToASCII, domainToUnicode } from "node:url";
import { emailAddress as emailRule, isDeliverable } from "../../protocol/validation/fields.js";
import { FieldProblem } from "../../protocol/validation/problems.js";
import type { Queries } from "../database/schema.js";
import { confirmedChannels } from "../delivery/channels.js";
import { FieldsError, schemaOf } from "../errors/validation.js";

export const emailAddress = schemaOf(emailRule);

/** Folds the spellings of a domain that reach the same host, such as full-width letters or Punycode. */
export function canonicalAddress(address: string): string {
  const [name, domain = ""] = address.split("@");
  return `${name}@${domainToUnicode(domainToASCII(domain))}`;
}

/**
 * Returns the canonical form of a typed address, or throws if it can't receive mail. An address
 * that someone has confirmed evidently can, however odd it looks.
 */
export async function acceptAddress(db: Queries, typed: string): Promise<string> {
  const address = canonicalAddress(typed);
  if (isDeliverable(address) || (await confirmedChannels(db, address)).length > 0) return address;
  const problem = new FieldProblem("not_email");
  throw new FieldsError({ email: [problem.message] }, { email: problem });
}

/** Whether the address has a "+tag", which anyone can vary without end. */
export const isTagged = (address: string): boolean => /.\+.*@/.test(address);

/** Mail to "ann+1@" and "ann+2@" reaches the same person, so limits and blocks treat them as one mailbox. */
export function mailboxOf(address: string): string {
  const [name = "", host = ""] = address.replace(/(?<=.)\+.*@/, "@").split("@");
  const isGmail = host === "gmail.com" || host === "googlemail.com";
  return isGmail ? `${name.replaceAll(".", "")}@gmail.com` : `${name}@${host}`;
}
