import type { Context, MiddlewareHandler } from "hono";
import { lock } from "../database/locks.js";
import { because } from "../errors/reason.js";
import { HttpError } from "../http/errors.js";
import { carryLanguage, forceEnglish } from "../http/language.js";
import { isFromOwnOrigin } from "../http/origin.js";
import { redirect } from "../http/responses.js";
import { withSpec } from "../http/route-specs.js";
import { isPage, isRead } from "../http/router.js";
import { isSignUpOpen } from "../http/sign-up.js";
import { type Caller, findCaller } from "./authentication.js";
import { findUser, type UserRow } from "./users.js";

declare module "hono" {
  interface ContextVariableMap {
    /** Set by `requireUser`, `requireOwnKey` and `requireAdmin`. */
    caller: Caller;
    /** Set by `loadViewer`. */
    viewer: UserRow | null;
  }
}

type Right = "following" | "account" | "administration";

/** The default destination after logging in. */
export const AFTER_LOGIN = "/user/interests";

export const isOwnPath = (url: string): boolean => /^\/(?![/\\])[!-~]*$/.test(url);

function loginPath(c: Context): string {
  const { path, url } = c.req;
  // A form's action URL does not accept GET, so return to the page that the form was on.
  const page = isRead(c)
    ? path
    : path.replace(/(?<=.)\/[a-z_]+(\/\d+)?$/, "").replace(/^\/users\/\d+$/, "/users");
  const { searchParams } = new URL(url);
  const return_to = searchParams.size > 0 ? `${page}?${searchParams}` : page;
  if (return_to === AFTER_LOGIN) return "/session/new";
  return `/session/new?${new URLSearchParams({ return_to })}`;
}

export function checkRight({ user, key }: Caller, right: Right): void {
  if (right !== "following" && key.kind === "site") {
    throw new HttpError(403, "A site's key covers interests, notifications and sharing only.");
  }
  if (right === "administration" && !user.admin) {
    throw new HttpError(403, because("not_administrator"));
  }
}

/**
 * Makes the caller's transactions take the catalogue lock. An administrator's writes check and then
 * insert, as imports and the sync do, so none of them may run concurrently.
 */
const withCatalogueLock = (caller: Caller): Caller => ({
  ...caller,
  write: (work) =>
    caller.write(async (db) => {
      // The user may have been demoted while the request was in flight.
      checkRight({ ...caller, user: await findUser(db, caller.user.id) }, "administration");
      await lock(db, "catalogue");
      return work(db);
    }),
});

const requireRight = (right: Right): MiddlewareHandler =>
  withSpec<MiddlewareHandler>({ right }, async (c, next) => {
    const caller = await findCaller(c);
    if (!caller && isPage(c.req.path)) return redirect(c, carryLanguage(c, loginPath(c)));
    if (!caller) throw new HttpError(406, "Log in, or send an API key.");
    checkRight(caller, right);
    if (right === "administration") forceEnglish(c);
    c.set("caller", right === "administration" ? withCatalogueLock(caller) : caller);
    return next();
  });

/** Accepts any of a user's keys, including one that was issued to another site. */
export const requireUser = requireRight("following");

/** Accepts the session cookie or an API key, but not a site's key. */
export const requireOwnKey = requireRight("account");

export const requireAdmin = requireRight("administration");

/** Returns the caller's user, without administrator rights if the key is a site's. */
export const viewerOf = ({ user, key }: Caller): UserRow =>
  key.kind === "site" ? { ...user, admin: 0 } : user;

/** Sets `viewer` on a public route, where an invalid key is treated as no key. */
export const loadViewer: MiddlewareHandler = async (c, next) => {
  const caller = await findCaller(c).catch((error: unknown) => {
    if (error instanceof HttpError && error.status === 401) return undefined;
    throw error;
  });
  c.set("viewer", caller ? viewerOf(caller) : null);
  await next();
};

export const requireOpenSignUp: MiddlewareHandler = async (c, next) => {
  if (await isSignUpOpen(c)) return next();
  throw new HttpError(403, because("sign_up_closed"));
};

export function checkOwnOrigin(c: Context): void {
  if (isFromOwnOrigin(c)) return;
  throw new HttpError(403, because("cross_site_password"));
}

/**
 * Looks up the logged-in user on every page, so that public pages and 404 pages also use their
 * language.
 */
export const recognizeReader: MiddlewareHandler = (c, next) =>
  isPage(c.req.path) ? findCaller(c).then(next) : next();
