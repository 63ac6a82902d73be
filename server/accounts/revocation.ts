import { remove } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { replaceOwnFeedKey, siteGrantsOf } from "./feed-keys.js";
import { keysOf } from "./keys.js";
import { endAdministration, findUser, updateUser } from "./users.js";

// Whatever is revoked loses the feed key that it was told, too. A logout revokes nothing.

/** A site may hold a key for each browser, and loses them all. */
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
  if (key.knows_feed_key) await replaceOwnFeedKey(db, userId);
}

/** Whoever knew the old password may have made keys and links, so all go but the key now in use. */
export async function setPassword(
  db: Queries,
  userId: number,
  password_hash: string,
  keptKeyId = 0,
): Promise<void> {
  await updateUser(db, userId, { password_hash });
  await db.deleteFrom("keys").where("user_id", "=", userId).where("id", "!=", keptKeyId).execute();
  await db.deleteFrom("site_grants").where("user_id", "=", userId).execute();
  await endAdministration(db, userId);
  await replaceOwnFeedKey(db, userId);
}
