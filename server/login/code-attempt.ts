import type { Context } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { proveAddress } from "../accounts/channels.js";
import { digest } from "../accounts/keys.js";
import type { CodeRequest } from "../accounts/mailed-codes.js";
import { consumeCode, loginSubject } from "../accounts/mailed-codes.js";
import { writeWithPassword } from "../accounts/transactions.js";
import type { UserRow } from "../accounts/users.js";
import { cookieOptions } from "../http/cookies.js";

/**
 * This cookie binds a code to the browser that requested it. It also holds the email address, which
 * the code's row stores only as a hash.
 */
const COOKIE = "movielist_code";

export interface CodeAttempt {
  secret: string;
  address: string;
}

export function attemptOf(c: Context): CodeAttempt | undefined {
  const [, secret, address] = /^(\w{48}):(.+)$/.exec(getCookie(c, COOKIE) ?? "") ?? [];
  return secret && address ? { secret, address } : undefined;
}

export const requestOf = ({ secret, address }: CodeAttempt): CodeRequest => ({
  subject: loginSubject(address),
  asker: digest(secret),
});

export function rememberAttempt(c: Context, { secret, address }: CodeAttempt): void {
  setCookie(c, COOKIE, `${secret}:${address}`, { ...cookieOptions(c), maxAge: 3600 });
}

export const forgetAttempt = (c: Context): void => void deleteCookie(c, COOKIE, cookieOptions(c));

/** After a login with a password: if this browser has also typed the address's code, both are proved. */
export async function proveWithAttempt(c: Context, user: UserRow): Promise<void> {
  const attempt = attemptOf(c);
  if (!attempt) return;
  await writeWithPassword(c.var.database, user, async (db) => {
    if (await consumeCode(db, requestOf(attempt))) await proveAddress(db, user.id, attempt.address);
  });
}
