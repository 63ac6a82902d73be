import type { Context } from "hono";
import { channelOf } from "../delivery/channels.js";
import type { UserRow } from "./users.js";

/**
 * Shows a generated login to its owner, but only if the account has no email address, because the
 * login is then the only way to log in.
 */
export async function usernameNotice(c: Context, user: UserRow) {
  const { t, database } = c.var;
  if (!user.has_generated_login || (await channelOf(database.read, user.id, "email"))) return null;
  return <p>{t.parts("codes.yourUsername", { login: <strong>{user.login}</strong> })}</p>;
}
