import type { Context } from "hono";
import { clearSessionCookie } from "../accounts/authentication.js";
import { issueLoginKey, logIn, type loginFields } from "../accounts/credentials.js";
import { BUILT_IN_LABELS } from "../accounts/keys.js";
import { remove } from "../database/records.js";
import { requestOrigin } from "../http/origin.js";
import { created, noContent } from "../http/responses.js";
import type { WithBody } from "../http/validators.js";
import { redeemCode, type tokenFields } from "./authorization.js";

export async function createSession(c: WithBody<typeof loginFields>): Promise<Response> {
  const user = await logIn(c, c.req.valid("json"));
  const api_key = await issueLoginKey(c, user, { kind: "api", label: BUILT_IN_LABELS.login });
  return created(c, "/user.json", { id: user.id, login: user.login, api_key });
}

export async function destroySession(c: Context): Promise<Response> {
  const { key, write } = c.var.caller;
  await write(async (db) => {
    await remove(db, "keys", key.id);
    // Otherwise the next person at this computer could log in to the site with one click.
    if (key.session_id) await remove(db, "keys", key.session_id);
  });
  if (key.kind === "cookie") clearSessionCookie(c);
  return noContent(c);
}

export async function createToken(c: WithBody<typeof tokenFields>): Promise<Response> {
  return c.json(await redeemCode(c.var.database, c.req.valid("json"), requestOrigin(c)));
}
