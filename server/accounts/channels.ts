import type { Queries } from "../database/schema.js";
import type { Channel } from "../delivery/channels.js";
import { updateChannel } from "../delivery/channels.js";
import { enqueue, enqueueLetter } from "../delivery/enqueue.js";
import { resetKnownDates } from "../news/known-dates.js";
import { now, timestamps } from "../util/days.js";
import { newSecret } from "./keys.js";
import { revokeCodes } from "./mailed-codes.js";
import { findUser, type UserRow } from "./users.js";

/** Returns the users who have confirmed this email address, oldest account first. */
export const usersWithAddress = (db: Queries, address: string): Promise<UserRow[]> =>
  db
    .selectFrom("users")
    .innerJoin("channels", "channels.user_id", "users.id")
    .selectAll("users")
    .where((eb) => eb.and({ kind: "email", address }))
    .where("started_at", "is not", null)
    .orderBy("users.id")
    .execute();

/** Activates a channel, which then receives only the news that happens from now on. */
export async function startChannel(db: Queries, id: number): Promise<void> {
  await updateChannel(db, id, { started_at: now() });
  await resetKnownDates(db, id);
}

/**
 * Deletes a channel with its queued messages, and returns it. For an email channel, this also
 * revokes the links and codes that were mailed to the address.
 */
export async function removeChannel(
  db: Queries,
  user_id: number,
  kind: Channel["kind"],
): Promise<Channel | undefined> {
  const removed = await db
    .deleteFrom("channels")
    .where((eb) => eb.and({ user_id, kind }))
    .returningAll()
    .executeTakeFirst();
  if (removed?.kind === "email") {
    await revokeCodes(db, user_id, removed.address);
    await db
      .deleteFrom("keys")
      .where((eb) => eb.and({ user_id, label: removed.address }))
      .where("kind", "in", ["confirmation", "reset"])
      .execute();
  }
  return removed;
}

/**
 * Notifies a confirmed email address of its removal, because the change may have been made by an
 * intruder who has the password.
 */
export async function notifyFormerAddress(db: Queries, former: Channel | undefined): Promise<void> {
  if (former?.kind !== "email" || !former.started_at) return;
  const { login } = await findUser(db, former.user_id);
  await enqueueLetter(db, { kind: "address_removed", address: former.address, login });
}

/**
 * Replaces the user's channel of this kind, and returns the new channel's id. A webhook is active
 * immediately, and an email address once it is confirmed.
 */
export async function replaceChannel(
  db: Queries,
  user_id: number,
  kind: Channel["kind"],
  address: string,
  key_id: number | null = null,
): Promise<number> {
  const old = await removeChannel(db, user_id, kind);
  if (old?.address !== address) await notifyFormerAddress(db, old);
  const { id } = await db
    .insertInto("channels")
    .values({
      user_id,
      kind,
      address,
      key_id,
      token: newSecret(),
      started_at: kind === "webhook" ? now() : null,
      frequency: old?.frequency === "weekly" ? "weekly" : "daily",
      formats: old?.formats ?? "",
      ...timestamps(),
    })
    .returning("id")
    .executeTakeFirstOrThrow();
  if (kind === "email") await enqueue(db, "confirmation", [id]);
  else await resetKnownDates(db, id);
  return id;
}

/**
 * Starts a change of email address for a passwordless account. The old address stays in use until
 * the new one is confirmed, so that a typo can't lock the user out.
 */
export async function proposeAddress(db: Queries, user: UserRow, address: string): Promise<void> {
  const letter = { kind: "new_address", login: user.login } as const;
  await db
    .deleteFrom("letters")
    .where((eb) => eb.and(letter))
    .execute();
  await db
    .deleteFrom("keys")
    .where((eb) => eb.and({ user_id: user.id, kind: "confirmation" }))
    .execute();
  await enqueueLetter(db, { ...letter, address });
}

/** Replaces the user's email address with a proposed one that has just been confirmed. */
export async function adoptAddress(db: Queries, userId: number, address: string): Promise<void> {
  const id = await replaceChannel(db, userId, "email", address);
  await db.deleteFrom("outbox").where("channel_id", "=", id).execute();
  await startChannel(db, id);
}
