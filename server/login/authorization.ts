import type { MiddlewareHandler } from "hono";
import type * as v from "valibot";
import { type AuthorizationRequest, parseAuthorization } from "../../protocol/api/authorization.js";
import type { Session } from "../../protocol/types.js";
import { digest, findKey, issueKey } from "../accounts/keys.js";
import { lockUser } from "../accounts/transactions.js";
import { findUser } from "../accounts/users.js";
import type { Database } from "../database/database.js";
import { remove } from "../database/records.js";
import { CredentialsError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { fields, text } from "../errors/validation.js";
import { HttpError } from "../http/errors.js";

// The authorization code flow with PKCE, by which a widget on another site gets its key.

declare module "hono" {
  interface ContextVariableMap {
    authorizationRequest: AuthorizationRequest;
  }
}

export const readAuthorizationRequest: MiddlewareHandler = (c, next) => {
  const request = parseAuthorization(new URL(c.req.url).searchParams);
  if (typeof request === "string") {
    // The detailed message is meant for the site's developer, and exists only in English.
    throw new HttpError(400, c.var.t.language === "en" ? request : because("bad_authorization"));
  }
  c.set("authorizationRequest", request);
  return next();
};

export const tokenFields = fields({ code: text(200), code_verifier: text(200) });

export async function redeemCode(
  database: Database,
  { code, code_verifier }: v.InferOutput<typeof tokenFields>,
  origin: string | undefined,
): Promise<Session> {
  const session = await database.write(async (db) => {
    const found = await findKey(db, code, ["code"]);
    // Look the code up again under the lock, since it may have been revoked or used concurrently.
    const grant =
      found && (await lockUser(db, found.user_id)) && (await findKey(db, code, ["code"]));
    if (!grant) return undefined;
    // Any attempt uses up the code, so that the verifier can't be guessed by repeated attempts.
    await remove(db, "keys", grant.id);
    const { user_id, label, challenge, session_id } = grant;
    if (challenge !== digest(code_verifier) || label !== origin) return undefined;
    const { id, login } = await findUser(db, user_id);
    return { id, login, api_key: await issueKey(db, { user_id, kind: "site", label, session_id }) };
  });
  if (!session) throw new CredentialsError("This code is wrong, used or expired. Log in again.");
  return session;
}
