import type { MiddlewareHandler } from "hono";
import type * as v from "valibot";
import type { Session } from "../../protocol/types.js";
import type { Database } from "../database/database.js";
import { remove } from "../database/records.js";
import { CredentialsError } from "../errors.js";
import { HttpError } from "../http/errors.js";
import { fields, text } from "../validation.js";
import { digest, findKey, issueKey } from "./keys.js";
import { lockUser } from "./transactions.js";
import { findUser } from "./users.js";

// The authorization code flow with PKCE, by which a widget on another site gets its key.

/** DNS allows no more. */
const LONGEST_HOST = 253;

export interface AuthorizationRequest {
  returnTo: URL;
  /** As S256. */
  challenge: string;
  state: string;
  /** The widget is in a frame, and waits for a message from this window. */
  isPopup: boolean;
}

declare module "hono" {
  interface ContextVariableMap {
    authorizationRequest: AuthorizationRequest;
  }
}

export const readAuthorizationRequest: MiddlewareHandler = (c, next) => {
  c.set("authorizationRequest", parseRequest(new URL(c.req.url).searchParams));
  return next();
};

function parseRequest(query: URLSearchParams): AuthorizationRequest {
  const address = query.get("redirect_uri") ?? "";
  if (!/^https?:\/\//.test(address) || !URL.canParse(address)) {
    throw new HttpError(
      400,
      "The widget's page needs an http(s) origin of its own (redirect_uri). " +
        "A file, or a frame sandboxed without allow-same-origin, has none.",
    );
  }
  const returnTo = new URL(address);
  if (returnTo.hostname.length > LONGEST_HOST)
    throw new HttpError(
      400,
      `A site's name has at most ${LONGEST_HOST} characters (redirect_uri).`,
    );
  const challenge = query.get("code_challenge") ?? "";
  const method = query.get("code_challenge_method");
  // Browsers give no SHA-256 to pages on plain http.
  const isPlain = method === "plain" && returnTo.protocol === "http:";
  if (!/^[\w.~-]{43,128}$/.test(challenge) || !(method === "S256" || isPlain)) {
    throw new HttpError(400, "The login needs a PKCE code_challenge, with the method S256.");
  }
  return {
    returnTo,
    challenge: isPlain ? digest(challenge) : challenge,
    state: query.get("state") ?? "",
    isPopup: query.get("response_mode") === "web_message",
  };
}

/** Appended as text, so that the widget can cut it off and have the very same address again. */
export function addressWithCode({ returnTo, state }: AuthorizationRequest, code: string): string {
  const answer = new URLSearchParams({ movielist_code: code, movielist_state: state });
  return returnTo.href.replace(
    /^[^#]*/,
    (page) => page + (page.includes("?") ? "&" : "?") + answer,
  );
}

export const tokenFields = fields({ code: text(200), code_verifier: text(200) });

export async function redeemCode(
  database: Database,
  { code, code_verifier }: v.InferOutput<typeof tokenFields>,
  origin: string | undefined,
): Promise<Session> {
  const session = await database.write(async (db) => {
    const found = await findKey(db, code, ["code"]);
    // Read again under the lock, since a revocation or another attempt may have come between.
    const grant =
      found && (await lockUser(db, found.user_id)) && (await findKey(db, code, ["code"]));
    if (!grant) return undefined;
    // Spent by any attempt, so that the verifier can't be guessed at.
    await remove(db, "keys", grant.id);
    const { user_id, label, challenge } = grant;
    if (challenge !== digest(code_verifier) || label !== origin) return undefined;
    const { id, login } = await findUser(db, user_id);
    return { id, login, api_key: await issueKey(db, { user_id, kind: "site", label }) };
  });
  if (!session) throw new CredentialsError("This code is wrong, used or expired. Log in again.");
  return session;
}
