import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import { CredentialsError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import type { Key } from "./keys.js";
import type { UserRow } from "./users.js";

// Time passes between checking a password or key and the write that it authorizes: hashing is slow,
// and a client can hold its request open. The credential is therefore checked again inside the
// transaction.

type Work<T> = (db: Queries) => Promise<T>;

/**
 * Locks a user's row and returns it. This serializes one user's transactions without blocking other
 * users'.
 */
export function lockUser(db: Queries, id: number): Promise<UserRow | undefined> {
  const unchanged = db.updateTable("users").set((eb) => ({ updated_at: eb.ref("updated_at") }));
  return unchanged.where("id", "=", id).returningAll().executeTakeFirst();
}

/** Runs `work` in a transaction, or throws if the key has been revoked. */
export function writeWithKey<T>(database: Database, key: Key, work: Work<T>): Promise<T> {
  return database.write(async (db) => {
    await lockUser(db, key.user_id);
    const stored = db.selectFrom("keys").select("id").where("id", "=", key.id);
    if (await stored.executeTakeFirst()) return work(db);
    throw new CredentialsError(because("wrong_key"));
  });
}

/** Runs `work` in a transaction, or throws if the password has changed since `user` was read. */
export function writeWithPassword<T>(database: Database, user: UserRow, work: Work<T>): Promise<T> {
  return database.write(async (db) => {
    if ((await lockUser(db, user.id))?.password_hash === user.password_hash) return work(db);
    throw new CredentialsError(because("password_changed"));
  });
}
