// When a logged-out visitor presses Follow, the request is saved in a cookie that only this site's
// form can set. The POST that logs them in then completes the follow, so a GET or a link never
// follows anything.

import type { Context, MiddlewareHandler } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { withFilms } from "../../protocol/release-list/film-list.js";
import { findCaller } from "../accounts/authentication.js";
import { digest, findKey, type Key } from "../accounts/keys.js";
import { writeWithKey } from "../accounts/transactions.js";
import { findUser } from "../accounts/users.js";
import { exists } from "../database/records.js";
import { UserFacingError } from "../errors/errors.js";
import { cookieOptions } from "../http/cookies.js";
import { carryLanguage } from "../http/language.js";
import { withQuery } from "../http/paging.js";
import { carryChoices } from "../http/reader-region.js";
import { redirect } from "../http/responses.js";
import { isRead, pathId, toId } from "../http/router.js";
import { isSignUpOpen } from "../http/sign-up.js";
import { type InterestKind, MOVIES, PEOPLE } from "./interests.js";
import { filmsIn, listedFilms } from "./listed-films.js";
import { followAsShown, storeListedFilms } from "./page-follows.js";

const COOKIE = "movielist_follow";
const COOKIE_MAX_AGE_SECONDS = 1800;

/**
 * Returns where a guest goes instead of the login, whose emailed code would lead a newcomer nowhere.
 * The address form's own "Log in" button sends no `return_to`, and so does reach the login.
 */
async function newcomersPath(c: Context, kind: InterestKind): Promise<string | undefined> {
  if (!c.var.delivery.hasMail || !(await isSignUpOpen(c))) return undefined;
  const page = `/${kind.table}/${pathId(c)}`;
  if (kind === PEOPLE)
    return carryLanguage(c, withQuery("/users/new", { return_to: carryChoices(c, page) }));
  return c.var.body.get("return_to") && carryChoices(c, `${page}/reminders`);
}

const remember = (c: Context, value: string): void =>
  setCookie(c, COOKIE, value, { ...cookieOptions(c), maxAge: COOKIE_MAX_AGE_SECONDS });

export const rememberFollow =
  (kind: InterestKind): MiddlewareHandler =>
  async (c, next) => {
    if (await findCaller(c)) return next();
    remember(c, `/${kind.table}/${pathId(c)}`);
    const path = await newcomersPath(c, kind);
    return path ? redirect(c, path) : next();
  };

/** A list's films may not fit in a cookie, so it holds a digest to compare the page's films with. */
const listDigest = (queries: string[]): string => digest(JSON.stringify(queries));

export const rememberListFollow: MiddlewareHandler = async (c, next) => {
  if (await findCaller(c)) return next();
  const queries = listedFilms(c);
  remember(c, listDigest(queries));
  // A row's button leads to a page with that film alone, which has the address form.
  const isFromRow = c.var.delivery.hasMail && c.var.body.get("return_to");
  return isFromRow ? redirect(c, carryChoices(c, withFilms("/releases", queries))) : next();
};

/** Returns the session key that this response sets in a cookie, whichever login form was used. */
async function newLogin(c: Context): Promise<Key | undefined> {
  for (const cookie of c.res.headers.getSetCookie()) {
    const secret = /=(\w+)/.exec(cookie)?.[1];
    const key = secret && (await findKey(c.var.database.read, secret, ["cookie"]));
    if (key) return key;
  }
  return undefined;
}

/** Follows what the cookie names, unless the login leads elsewhere and so had another reason. */
async function followRemembered(c: Context, remembered: string): Promise<void> {
  const { database, site } = c.var;
  const { pathname, searchParams } = new URL(c.res.headers.get("Location") ?? "/", site.url);
  if (pathname === `${site.prefix}/releases`) {
    const queries = filmsIn(searchParams);
    if (remembered === listDigest(queries))
      await followAsShown(c, MOVIES, await storeListedFilms(c, queries));
    return;
  }
  const [, table, digits] = /^\/(\w+)\/(\d+)$/.exec(remembered) ?? [];
  const kind = [MOVIES, PEOPLE].find((each) => each.table === table);
  const id = toId(digits);
  if (
    kind &&
    pathname === site.prefix + remembered &&
    (await exists(database.read, kind.table, id))
  )
    await followAsShown(c, kind, [id]);
}

export const finishFollow: MiddlewareHandler = async (c, next) => {
  await next();
  const remembered = !isRead(c) && getCookie(c, COOKIE);
  const key = remembered && (await newLogin(c));
  if (!remembered || !key) return;
  deleteCookie(c, COOKIE, cookieOptions(c));

  const { database } = c.var;
  const user = await findUser(database.read, key.user_id);
  c.set("caller", { key, user, write: (work) => writeWithKey(database, key, work) });
  await followRemembered(c, remembered).catch((error: unknown) => {
    // The login still succeeds at the follow limit, or while TMDB is away. The page's button reports
    // the cause when it is pressed.
    if (!(error instanceof UserFacingError)) throw error;
  });
};
