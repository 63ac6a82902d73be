// A sensitive change to an account requires the password, or a fresh mailed code if there is none.

import type { Context } from "hono";
import * as v from "valibot";
import { CODE_FIELDS, CONFIRMATION_FIELDS } from "../../protocol/validation/fields.js";
import type { Queries } from "../database/schema.js";
import { channelOf } from "../delivery/channels.js";
import { notFound, ValidationError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { entriesOf, fields, validate } from "../errors/validation.js";
import { clientAddress, clientOrigin } from "../http/origin.js";
import { proveAddress } from "./channels.js";
import { checkOwnOrigin } from "./guards.js";
import {
  accountSubject,
  type CodeRequest,
  consumeCode,
  queueCode,
  verifyCode,
} from "./mailed-codes.js";
import { passwordMatches } from "./passwords.js";
import { writeWithPassword } from "./transactions.js";
import { findUser, hasPassword, loginKey, removeUser, type UserRow } from "./users.js";

export const codeFields = fields(entriesOf(CODE_FIELDS));
const passwordFields = fields(entriesOf(CONFIRMATION_FIELDS));

/** Proof of ownership. The account determines which of the two fields is required and validated. */
export const proofFields = fields({
  current_password: v.optional(v.unknown()),
  code: v.optional(v.unknown()),
});

export type Proof = v.InferOutput<typeof proofFields>;

function requestOf(c: Context): CodeRequest {
  const { user, key } = c.var.caller;
  return { subject: accountSubject(user.id), asker: key.hash };
}

/**
 * Mails a code to the caller, and returns the email address that it goes to. The code is valid only
 * with the cookie or key that requested it.
 */
export async function mailCode(c: Context): Promise<string> {
  const { t, database, caller, throttle, delivery } = c.var;
  const { user } = caller;
  if (hasPassword(user))
    throw new ValidationError({ code: ["is not needed"] }, because("code_not_needed"));
  if (!delivery.hasMail)
    throw new ValidationError({ code: ["can't be mailed"] }, because("no_mail_for_code"));
  const { address } = (await channelOf(database.read, user.id, "email")) ?? notFound("address");
  const request = requestOf(c);
  await throttle.code(clientAddress(c), request.subject);
  const rank = await throttle.rank(clientOrigin(c));
  await caller.write((db) =>
    queueCode(db, request, { address, login: user.login, rank }, t.locale),
  );
  delivery.wake();
  return address;
}

export async function checkPassword(c: Context, user: UserRow, proof: Proof): Promise<void> {
  const given = validate(passwordFields, { current_password: proof.current_password ?? "" });
  checkOwnOrigin(c);
  const isValid = await c.var.throttle.login(clientAddress(c), loginKey(user.login), () =>
    passwordMatches(given.current_password, user.password_hash),
  );
  if (!isValid)
    throw new ValidationError({ current_password: ["is wrong"] }, because("wrong_password"));
}

async function checkCode(c: Context, proof: Proof): Promise<void> {
  const { database, caller } = c.var;
  const { code } = validate(codeFields, { code: proof.code ?? "" });
  checkOwnOrigin(c);
  const request = requestOf(c);
  const isValid =
    (await verifyCode(database, request, code)) &&
    (await caller.write(async (db) => {
      if (!(await consumeCode(db, request))) return false;
      // A code from the mailbox, typed with a key to the account, proves both.
      const email = await channelOf(db, caller.user.id, "email");
      return !!email && proveAddress(db, caller.user.id, email.address);
    }));
  if (!isValid)
    throw new ValidationError({ code: ["is wrong, used or expired"] }, because("wrong_code"));
}

/**
 * Verifies the caller's password or code. Returns the user row that was checked, to be passed to
 * `writeWithPassword`.
 */
export async function confirmOwner(c: Context, proof: Proof): Promise<UserRow> {
  const user = await findUser(c.var.database.read, c.var.caller.user.id);
  await (hasPassword(user) ? checkPassword(c, user, proof) : checkCode(c, proof));
  return user;
}

/**
 * Deletes the caller's own account. Without a password it always takes a code, since a code login
 * can make itself an API key. With one, released API clients send no proof, so only the account page asks.
 */
export async function deleteOwnAccount(
  c: Context,
  proof: Proof,
  { asksForPassword = false } = {},
): Promise<void> {
  const { database, caller } = c.var;
  const remove = (db: Queries) => removeUser(db, caller.user.id);
  if (hasPassword(caller.user) && !asksForPassword) return caller.write(remove);
  await writeWithPassword(database, await confirmOwner(c, proof), remove);
}

/** Deletes any account, for an administrator. Their own is no exception to the rule above. */
export const deleteAccount = (c: Context, userId: number): Promise<void> =>
  userId === c.var.caller.user.id
    ? deleteOwnAccount(c, {})
    : c.var.caller.write((db) => removeUser(db, userId));
