import type { Context } from "hono";
import * as v from "valibot";
import {
  CONFIRMATION_FIELDS,
  LOGIN_FIELDS,
  PASSWORD_CHANGE_FIELDS,
  SIGN_UP_FIELDS,
} from "../../protocol/fields.js";
import type { Credentials } from "../../protocol/types.js";
import { CredentialsError, ValidationError } from "../errors.js";
import { clientAddress } from "../http/origin.js";
import { because } from "../reason.js";
import { entriesOf, fields, yesOrNo } from "../validation.js";
import { channelOf, removeChannel, tellFormerAddress, updateChannel } from "./channels.js";
import { checkOwnOrigin } from "./guards.js";
import { issueKey, type Key } from "./keys.js";
import { hashPassword, passwordFits } from "./passwords.js";
import { setPassword } from "./revocation.js";
import type { Throttle } from "./throttle.js";
import { writeWithPassword } from "./transactions.js";
import { createUser, loginKey, type UserRow, userByLogin } from "./users.js";

// All that takes a password, for the pages and the JSON routes alike.

declare module "hono" {
  interface ContextVariableMap {
    throttle: Throttle;
  }
}

export const signUpFields = fields(entriesOf(SIGN_UP_FIELDS));
export const loginFields = fields(entriesOf(LOGIN_FIELDS));
export const confirmationFields = fields(entriesOf(CONFIRMATION_FIELDS));
export const passwordChangeFields = fields(entriesOf(PASSWORD_CHANGE_FIELDS));
/** The account page also asks about each channel. */
export const passwordFormFields = fields({
  ...passwordChangeFields.entries,
  keep_email: v.optional(yesOrNo),
  keep_webhook: v.optional(yesOrNo),
});

function tryPassword(c: Context, login: string, password: string): Promise<UserRow | undefined> {
  checkOwnOrigin(c);
  const { throttle, database } = c.var;
  return throttle.login(clientAddress(c), loginKey(login), async () => {
    const user = await userByLogin(database.read, login);
    return (await passwordFits(password, user?.password_hash)) ? user : undefined;
  });
}

export async function logIn(c: Context, { login, password }: Credentials): Promise<UserRow> {
  const user = await tryPassword(c, login, password);
  if (!user) throw new CredentialsError(because("wrong_credentials"));
  return user;
}

/** The key for someone who has just logged in or signed up. */
export const issueLoginKey = (
  c: Context,
  user: UserRow,
  key: Pick<Key, "kind" | "label">,
): Promise<string> =>
  writeWithPassword(c.var.database, user, (db) => issueKey(db, { user_id: user.id, ...key }));

export async function signUp(
  c: Context,
  { login, password, ...settings }: v.InferOutput<typeof signUpFields>,
): Promise<UserRow> {
  checkOwnOrigin(c);
  await c.var.throttle.signUp(clientAddress(c));
  const hash = await hashPassword(password);
  return c.var.database.write((db) => createUser(db, login, hash, settings));
}

/** Gives the caller's user as it was checked, for `writeWithPassword`. */
export async function confirmPassword(c: Context, password: string): Promise<UserRow> {
  const user = await tryPassword(c, c.var.caller.user.login, password);
  if (!user)
    throw new ValidationError({ current_password: ["is wrong"] }, because("wrong_password"));
  return user;
}

/** Where nobody was asked, a channel stays, unless one of the keys that this revokes had set it. */
export async function changePassword(
  c: Context,
  {
    password,
    current_password,
    keep_email,
    keep_webhook,
  }: v.InferOutput<typeof passwordFormFields>,
): Promise<void> {
  const user = await confirmPassword(c, current_password);
  const hash = await hashPassword(password);
  const { database, caller, delivery } = c.var;
  await writeWithPassword(database, user, async (db) => {
    await setPassword(db, user.id, hash, caller.key.id);
    if (keep_email === false)
      await tellFormerAddress(db, await removeChannel(db, user.id, "email"));
    const webhook = await channelOf(db, user.id, "webhook");
    if (!webhook) return;
    const isOwn = webhook.key_id === null || webhook.key_id === caller.key.id;
    if (!(keep_webhook ?? isOwn)) await removeChannel(db, user.id, "webhook");
    else if (!isOwn) await updateChannel(db, webhook.id, { key_id: null });
  });
  delivery.wake();
}
