// When a logged-out visitor presses Follow, the request is saved in a cookie that only this site's
// form can set. The POST that logs them in then completes the follow, so a GET or a link never
// follows anything.

import type { Context, MiddlewareHandler } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { findCaller } from "../accounts/authentication.js";
import { findKey, type Key } from "../accounts/keys.js";
import { writeWithKey } from "../accounts/transactions.js";
import { fillRegion, findUser } from "../accounts/users.js";
import { exists } from "../database/records.js";
import { cookieOptions } from "../http/cookies.js";
import { carryLanguage } from "../http/language.js";
import { withQuery } from "../http/paging.js";
import { carryChoices, readerRegion } from "../http/reader-region.js";
import { redirect } from "../http/responses.js";
import { isRead, pathId, toId } from "../http/router.js";
import { isSignUpOpen } from "../http/sign-up.js";
import { follow, type InterestKind, MOVIES, PEOPLE, TooManyInterestsError } from "./interests.js";
import { fetchFollowed } from "./targets.js";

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

export const rememberFollow =
  (kind: InterestKind): MiddlewareHandler =>
  async (c, next) => {
    if (await findCaller(c)) return next();
    const options = { ...cookieOptions(c), maxAge: COOKIE_MAX_AGE_SECONDS };
    setCookie(c, COOKIE, `/${kind.table}/${pathId(c)}`, options);
    const path = await newcomersPath(c, kind);
    return path ? redirect(c, path) : next();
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

export const finishFollow: MiddlewareHandler = async (c, next) => {
  await next();
  const path = !isRead(c) && getCookie(c, COOKIE);
  const key = path && (await newLogin(c));
  if (!path || !key) return;
  deleteCookie(c, COOKIE, cookieOptions(c));

  const { database, site } = c.var;
  const [, table, digits] = /^\/(\w+)\/(\d+)$/.exec(path) ?? [];
  const kind = [MOVIES, PEOPLE].find((each) => each.table === table);
  const id = toId(digits);
  // A login that redirects elsewhere was started for another reason.
  const redirectsBack = c.res.headers.get("Location")?.split("?")[0] === site.prefix + path;
  if (!kind || !redirectsBack || !(await exists(database.read, kind.table, id))) return;

  const user = await findUser(database.read, key.user_id);
  c.set("caller", { key, user, write: (work) => writeWithKey(database, key, work) });
  try {
    const region = await readerRegion(c);
    await c.var.caller.write(async (db) => {
      await fillRegion(db, user.id, region);
      await follow(db, kind, user.id, [id]);
    });
    await fetchFollowed(c, kind, id);
  } catch (error) {
    // At the follow limit, the login still succeeds. The page's Follow button reports the limit
    // when pressed.
    if (!(error instanceof TooManyInterestsError)) throw error;
  }
};
