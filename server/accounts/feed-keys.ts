import type { Selectable } from "kysely";
import type { Database } from "../database/database.js";
import type { Queries, Tables } from "../database/schema.js";
import { CredentialsError } from "../errors/errors.js";
import { digest, type Key, newSecret } from "./keys.js";
import { findUser, type UserRow, updateUser } from "./users.js";

// A user has a feed key of their own, and one for each site that they authorized. Revoking a site
// therefore invalidates only the feed URLs that this site was given.

export type SiteGrant = Selectable<Tables["site_grants"]>;

export const siteGrantsOf = (db: Queries, userId: number): Promise<SiteGrant[]> =>
  db
    .selectFrom("site_grants")
    .selectAll()
    .where("user_id", "=", userId)
    .orderBy("id", "desc")
    .execute();

/**
 * Returns the feed key that the holder of `key` may see, and records that an API key has seen it.
 */
export async function revealFeedKey({ read, write }: Database, key: Key): Promise<string> {
  if (key.kind === "site") {
    const grant = (await siteGrantsOf(read, key.user_id)).find(
      ({ origin }) => origin === key.label,
    );
    if (grant) return grant.feed_key;
  } else {
    const { feed_key } = await findUser(read, key.user_id);
    // Check the key after reading the feed key, so that a key that is revoked concurrently never
    // learns the replacement feed key.
    const stored = await read
      .selectFrom("keys")
      .selectAll()
      .where("id", "=", key.id)
      .executeTakeFirst();
    const isFirstReveal = stored?.kind === "api" && !stored.knows_feed_key;
    if (isFirstReveal ? await write((db) => markFeedKeyRevealed(db, key.id)) : stored)
      return feed_key;
  }
  throw new CredentialsError("This key is wrong, expired or revoked.");
}

async function markFeedKeyRevealed(db: Queries, keyId: number): Promise<boolean> {
  const update = db.updateTable("keys").set({ knows_feed_key: 1 }).where("id", "=", keyId);
  return !!(await update.returning("id").executeTakeFirst());
}

export async function isFeedKeyOf(db: Queries, user: UserRow, given: string): Promise<boolean> {
  const matches = ({ feed_key }: { feed_key: string }) => digest(feed_key) === digest(given);
  return matches(user) || (await siteGrantsOf(db, user.id)).some(matches);
}

export async function replaceOwnFeedKey(db: Queries, userId: number): Promise<void> {
  await updateUser(db, userId, { feed_key: newSecret(), sites_know_feed_key: 0 });
  await db.updateTable("keys").set({ knows_feed_key: 0 }).where("user_id", "=", userId).execute();
}

/**
 * Replaces all of a user's feed keys, because the user can't be expected to know which one leaked.
 */
export async function replaceFeedKeys(db: Queries, userId: number): Promise<void> {
  await replaceOwnFeedKey(db, userId);
  for (const { id } of await siteGrantsOf(db, userId)) {
    await db
      .updateTable("site_grants")
      .set({ feed_key: newSecret() })
      .where("id", "=", id)
      .execute();
  }
}
