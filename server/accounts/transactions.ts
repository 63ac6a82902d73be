import type { Database } from "../database/database.js";
import type { Queries } from "../database/schema.js";
import { CredentialsError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import type { Key } from "./keys.js";
import type { UserRow } from "./users.js";

// Time passes between the check of a password or a key and the write that it allows: a hash is
// slow, and a client may hold its request open. So each is checked again inside the transaction.

type Work<T> = (db: Queries) => Promise<T>;

/** One user's transactions run in turn, and different users' side by side. */
export function lockUser(db: Queries, id: number): Promise<UserRow | undefined> {
  const unchanged = db.updateTable("users").set((eb) => ({ updated_at: eb.ref("updated_at") }));
  return unchanged.where("id", "=", id).returningAll().executeTakeFirst();
}

/** Writes if the key has not been revoked. */
export function writeWithKey<T>(database: Database, key: Key, work: Work<T>): Promise<T> {
  return database.write(async (db) => {
    await lockUser(db, key.user_id);
    const stored = db.selectFrom("keys").select("id").where("id", "=", key.id);
    if (await stored.executeTakeFirst()) return work(db);
    throw new CredentialsError(because("wrong_key"));
  });
}

/** Writes if the password that `user` was checked against is still theirs. */
export function writeWithPassword<T>(database: Database, user: UserRow, work: Work<T>): Promise<T> {
  return database.write(async (db) => {
    if ((await lockUser(db, user.id))?.password_hash === user.password_hash) return work(db);
    throw new CredentialsError(because("password_changed"));
  });
}
