import type { Context } from "hono";
import * as v from "valibot";
import type { Credentials } from "../../protocol/types.js";
import {
  LOGIN_FIELDS,
  PASSWORD_CHANGE_FIELDS,
  SIGN_UP_FIELDS,
} from "../../protocol/validation/fields.js";
import type { Queries } from "../database/schema.js";
import { channelOf, updateChannel } from "../delivery/channels.js";
import { CredentialsError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { entriesOf, fields, yesOrNo } from "../errors/validation.js";
import { clientAddress, clientOrigin } from "../http/origin.js";
import { notifyFormerAddress, removeChannel, replaceChannel } from "./channels.js";
import { acceptAddress, canonicalAddress } from "./email-address.js";
import { checkOwnOrigin } from "./guards.js";
import { issueKey, type Key } from "./keys.js";
import { looksLikeEmail } from "./names.js";
import { hashPassword, passwordMatches } from "./passwords.js";
import { confirmOwner, proofFields } from "./proof.js";
import { setPassword } from "./revocation.js";
import type { Throttle } from "./throttle.js";
import { writeWithPassword } from "./transactions.js";
import { createUser, loginKey, newPassword, type UserRow, userByLogin } from "./users.js";

// Login, sign-up and password changes, shared by the pages and the JSON routes.

declare module "hono" {
  interface ContextVariableMap {
    throttle: Throttle;
  }
}

export const signUpFields = fields(entriesOf(SIGN_UP_FIELDS));
export const loginFields = fields(entriesOf(LOGIN_FIELDS));
export const passwordChangeFields = fields(entriesOf(PASSWORD_CHANGE_FIELDS));
/** Fields of the account page's password form, which also asks whether to keep each channel. */
export const passwordFormFields = fields({
  password: newPassword,
  ...proofFields.entries,
  keep_email: v.optional(yesOrNo),
  keep_webhook: v.optional(yesOrNo),
});

/** A user whose login was generated types their email address in its place. */
const generatedLoginUserByEmail = (db: Queries, address: string): Promise<UserRow | undefined> =>
  db
    .selectFrom("users")
    .innerJoin("channels", "channels.user_id", "users.id")
    .selectAll("users")
    .where((eb) => eb.and({ kind: "email", address, has_generated_login: 1 }))
    .where("password_hash", "!=", "")
    .orderBy("is_proved", "desc")
    .orderBy((eb) => eb("started_at", "is", null))
    .orderBy("users.id")
    .executeTakeFirst();

function tryPassword(c: Context, login: string, password: string): Promise<UserRow | undefined> {
  checkOwnOrigin(c);
  const { throttle, database } = c.var;
  return throttle.login(clientAddress(c), loginKey(login), async () => {
    const user = await userByLogin(database.read, login);
    if (await passwordMatches(password, user?.password_hash)) return user;
    if (!looksLikeEmail(login)) return undefined;
    const owner = await generatedLoginUserByEmail(database.read, canonicalAddress(loginKey(login)));
    return (await passwordMatches(password, owner?.password_hash)) ? owner : undefined;
  });
}

export async function logIn(c: Context, { login, password }: Credentials): Promise<UserRow> {
  const user = await tryPassword(c, login, password);
  if (!user) throw new CredentialsError(because("wrong_credentials"));
  return user;
}

/** Issues the key for a user who has just logged in or signed up, and returns its secret. */
export const issueLoginKey = (
  c: Context,
  user: UserRow,
  key: Pick<Key, "kind" | "label">,
): Promise<string> =>
  writeWithPassword(c.var.database, user, (db) => issueKey(db, { user_id: user.id, ...key }));

export async function signUp(
  c: Context,
  { login, password, ...settings }: v.InferOutput<typeof signUpFields> & { region?: string },
  typedEmail?: string | null,
): Promise<UserRow> {
  checkOwnOrigin(c);
  const { throttle, database, delivery } = c.var;
  const email = typedEmail && (await acceptAddress(database.read, typedEmail));
  await throttle.signUp(clientAddress(c));
  // A sign-up that fails on a taken username must not count against this address's mail limit.
  if (email && !(await userByLogin(database.read, login)))
    await throttle.confirmation(clientOrigin(c), email);
  const rank = email ? await throttle.rank(clientOrigin(c)) : 0;
  const hash = await hashPassword(password);
  const user = await database.write(async (db) => {
    const created = await createUser(db, login, hash, settings);
    if (email) await replaceChannel(db, created.id, "email", email, { rank });
    return created;
  });
  if (email) delivery.wake();
  return user;
}

/**
 * Changes the caller's password, which revokes their other keys. Unless `keep_email` or
 * `keep_webhook` says otherwise, channels are kept, except for a webhook that a revoked key set up.
 */
export async function changePassword(
  c: Context,
  { password, keep_email, keep_webhook, ...proof }: v.InferOutput<typeof passwordFormFields>,
): Promise<void> {
  const user = await confirmOwner(c, proof);
  const hash = await hashPassword(password);
  const { database, caller, delivery } = c.var;
  await writeWithPassword(database, user, async (db) => {
    await setPassword(db, user.id, hash, caller.key.id);
    if (keep_email === false)
      await notifyFormerAddress(db, await removeChannel(db, user.id, "email"));
    const webhook = await channelOf(db, user.id, "webhook");
    if (!webhook) return;
    const isTrusted = webhook.key_id === null || webhook.key_id === caller.key.id;
    if (!(keep_webhook ?? isTrusted)) await removeChannel(db, user.id, "webhook");
    else if (!isTrusted) await updateChannel(db, webhook.id, { key_id: null });
  });
  delivery.wake();
}
