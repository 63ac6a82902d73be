import type { Context } from "hono";
import { findCaller } from "../accounts/authentication.js";
import { isFeedKeyOf } from "../accounts/feed-keys.js";
import { findUser, type UserRow } from "../accounts/users.js";
import type { Queries } from "../database/schema.js";
import { notFound } from "../errors/errors.js";
import { HttpError } from "../http/errors.js";

/**
 * Returns the user whose feed is requested. A private list, a wrong feed key and a missing user all
 * throw the same 404.
 */
export async function ownerOf(db: Queries, userId: number, key = ""): Promise<UserRow> {
  const user = await findUser(db, userId);
  const mayRead = key ? await isFeedKeyOf(db, user, key) : user.public;
  return mayRead ? user : notFound("user");
}

/**
 * Returns the user if their list is private and the request is authenticated as them. An invalid
 * key is treated as no key.
 */
export async function privateOwner(
  c: Context,
  userId: number | undefined,
): Promise<UserRow | undefined> {
  if (!userId || !c.req.header("Authorization")) return undefined;
  const caller = await findCaller(c).catch((error: unknown) => {
    if (!(error instanceof HttpError)) throw error;
  });
  return caller && caller.user.id === userId && !caller.user.public ? caller.user : undefined;
}
