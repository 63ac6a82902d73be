import type { Context } from "hono";
import { channelOf } from "../delivery/channels.js";
import type { UserRow } from "./users.js";

/** A generated login is shown only once the address is gone, when nothing else lets its owner in. */
export async function usernameNotice(c: Context, user: UserRow) {
  const { t, database } = c.var;
  if (!user.has_generated_login || (await channelOf(database.read, user.id, "email"))) return null;
  return <p>{t.parts("codes.yourUsername", { login: <strong>{user.login}</strong> })}</p>;
}
