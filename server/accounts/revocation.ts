import { remove } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { channelOf } from "../delivery/channels.js";
import { cancelAddressChange, proveAddress, removeChannel, revokeMailedCodes } from "./channels.js";
import { replaceOwnFeedKey, siteGrantsOf } from "./feed-keys.js";
import { keysOf } from "./keys.js";
import { discardAdminWork, findUser, updateUser } from "./users.js";

// Revoking a key or a site also removes what was set up with it, and invalidates the feed key that
// it has seen. Logging out does neither.

/** Revokes a site's grant and all of its keys, of which there may be one for each browser. */
async function revokeOrigin(db: Queries, user_id: number, origin: string): Promise<void> {
  await db
    .deleteFrom("keys")
    .where((eb) => eb.and({ user_id, label: origin }))
    .where("kind", "in", ["site", "code"])
    .execute();
  await db
    .deleteFrom("site_grants")
    .where((eb) => eb.and({ user_id, origin }))
    .execute();
  if ((await findUser(db, user_id)).sites_know_feed_key) await replaceOwnFeedKey(db, user_id);
}

export async function revokeSite(db: Queries, userId: number, grantId: number): Promise<void> {
  const grant = (await siteGrantsOf(db, userId)).find(({ id }) => id === grantId);
  if (grant) await revokeOrigin(db, userId, grant.origin);
}

export async function revokeKey(db: Queries, userId: number, keyId: number): Promise<void> {
  const key = (await keysOf(db, userId)).find(({ id }) => id === keyId);
  if (!key) return;
  if (key.kind === "site") return revokeOrigin(db, userId, key.label);
  await remove(db, "keys", key.id);
  await db
    .deleteFrom("channels")
    .where((eb) => eb.and({ user_id: userId, key_id: key.id }))
    .execute();
  if (key.knows_feed_key) await replaceOwnFeedKey(db, userId);
}

/**
 * Revokes all keys, grants and feed URLs except the keys in `keptKeyIds`. This follows a change of
 * whatever opens the account, because anyone who could get in before may have created them.
 */
export async function revokeOtherAccess(
  db: Queries,
  userId: number,
  keptKeyIds: (number | null | undefined)[],
): Promise<void> {
  const kept = keptKeyIds.map((id) => id ?? 0);
  const email = await channelOf(db, userId, "email");
  await revokeMailedCodes(db, userId, email);
  if (email?.pending_address && !keptKeyIds.some((id) => id && id === email.pending_key_id))
    await cancelAddressChange(db, email);
  await db
    .deleteFrom("keys")
    .where("user_id", "=", userId)
    .where("id", "not in", kept)
    // A confirmation link logs nobody in, and is revoked when its email address is removed.
    .where("kind", "!=", "confirmation")
    .execute();
  await db.deleteFrom("site_grants").where("user_id", "=", userId).execute();
  await discardAdminWork(db, userId);
  await replaceOwnFeedKey(db, userId);
}

export async function setPassword(
  db: Queries,
  userId: number,
  password_hash: string,
  keptKeyId?: number,
): Promise<void> {
  await updateUser(db, userId, { password_hash });
  await revokeOtherAccess(db, userId, [keptKeyId]);
}

/**
 * Sets the password of a user who was locked out. An intruder may have added any channel, so all
 * are removed except `provenAddress`, the email address that received the reset link.
 */
export async function resetPassword(
  db: Queries,
  userId: number,
  password_hash: string,
  provenAddress?: string,
): Promise<void> {
  await setPassword(db, userId, password_hash);
  await removeChannel(db, userId, "webhook");
  // Whoever used a mailed link has the mailbox, and is now the only one who knows the password.
  if (!(provenAddress && (await proveAddress(db, userId, provenAddress))))
    await removeChannel(db, userId, "email");
}
