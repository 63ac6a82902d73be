import type { Context } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import type { Database } from "../database/database.js";
import { cookieOptions } from "../http/cookies.js";
import { HttpError } from "../http/errors.js";
import { followUserLanguage } from "../http/language.js";
import { isFromOwnOrigin, requestOrigin } from "../http/origin.js";
import { isPage } from "../http/router.js";
import { findKey, type Key, LIFETIME_SECONDS } from "./keys.js";
import { writeWithKey } from "./transactions.js";
import { findUser, type UserRow } from "./users.js";

export interface Caller {
  user: UserRow;
  key: Key;
  /** Runs a transaction, unless the key has been revoked since it was checked. */
  write: Database["write"];
}

declare module "hono" {
  interface ContextVariableMap {
    /** Cached by `findCaller`, so that a page request looks up its user only once. */
    pageCaller: Caller | undefined;
  }
}

const COOKIE = "movielist_session";

export function setSessionCookie(c: Context, secret: string): void {
  setCookie(c, COOKIE, secret, { ...cookieOptions(c), maxAge: LIFETIME_SECONDS.cookie });
}

export function clearSessionCookie(c: Context): void {
  deleteCookie(c, COOKIE, cookieOptions(c));
}

function mayUseCookie(c: Context): boolean {
  const { method, path } = c.req;
  if (path.endsWith(".js")) return false;
  // A top-level navigation to one of our pages reveals nothing to the site that links to it.
  const isLink = method === "GET" && isPage(path) && c.req.header("Sec-Fetch-Dest") === "document";
  return isLink || isFromOwnOrigin(c);
}

async function cookieKey(c: Context): Promise<Key | undefined> {
  const secret = mayUseCookie(c) && getCookie(c, COOKIE);
  return secret ? findKey(c.var.database.read, secret, ["cookie"]) : undefined;
}

async function headerKey(c: Context, authorization: string): Promise<Key> {
  const [, scheme = "", value = ""] = /^(bearer|basic) +(\S+)$/i.exec(authorization) ?? [];
  const isBasic = scheme.toLowerCase() === "basic";
  const secret = isBasic ? Buffer.from(value, "base64").toString().replace(/:.*/s, "") : value;
  const key = await findKey(c.var.database.read, secret, ["api", "site"]);
  const unauthorized = (why: string) => new HttpError(401, why, { "WWW-Authenticate": "Bearer" });
  if (!key) throw unauthorized("This key is wrong, expired or revoked.");
  if (key.kind === "site" && key.label !== requestOrigin(c)) {
    throw unauthorized("This key is good only from the site that it was made for.");
  }
  return key;
}

/**
 * Authenticates the request by its Authorization header or its session cookie. Pages accept only
 * the cookie, and switch to the user's language.
 */
export async function findCaller(c: Context): Promise<Caller | undefined> {
  const cached = c.get("pageCaller");
  if (cached) return cached;
  const authorization = !isPage(c.req.path) && c.req.header("Authorization");
  const key = await (authorization ? headerKey(c, authorization) : cookieKey(c));
  if (!key) return undefined;
  const { database } = c.var;
  const user = await findUser(database.read, key.user_id);
  const caller: Caller = { key, user, write: (work) => writeWithKey(database, key, work) };
  if (isPage(c.req.path)) {
    c.set("pageCaller", caller);
    followUserLanguage(c, user);
  }
  return caller;
}
