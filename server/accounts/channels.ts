import type { Queries } from "../database/schema.js";
import type { Channel } from "../delivery/channels.js";
import { channelOf, confirmedChannels, updateChannel } from "../delivery/channels.js";
import { enqueueForChannels, enqueueMail, PRIORITY } from "../delivery/outbox.js";
import { resetKnownDates } from "../news/known-dates.js";
import { now, timestamps } from "../util/days.js";
import { claimConfirmation } from "./blocks.js";
import { LIFETIME_SECONDS, newSecret } from "./keys.js";
import { revokeCodes } from "./mailed-codes.js";
import { findUser } from "./users.js";

/**
 * Returns the accounts that an email address may open by itself, oldest first. Confirming is not
 * enough for that, since the owner of a mailbox may have confirmed a stranger's sign-up.
 */
export const provedChannels = async (db: Queries, address: string): Promise<Channel[]> =>
  (await confirmedChannels(db, address)).filter(({ is_proved }) => is_proved);

/**
 * Records that one person has shown that they hold both the account and the mailbox. Does nothing,
 * and returns false, if the account's address is another one.
 */
export async function proveAddress(db: Queries, userId: number, address: string): Promise<boolean> {
  const channel = await channelOf(db, userId, "email");
  if (channel?.address !== address) return false;
  if (!channel.started_at) await startChannel(db, channel.id);
  await updateChannel(db, channel.id, { is_proved: 1 });
  return true;
}

/** Revokes a user's mailed codes. Login codes are per address, so only a proved holder's end them. */
export const revokeMailedCodes = (
  db: Queries,
  userId: number,
  email: Channel | undefined,
): Promise<void> => revokeCodes(db, userId, email?.is_proved ? email.address : undefined);

/** Revokes the codes and links that were mailed to an address that the user no longer has. */
async function revokeMailedSecrets(db: Queries, former: Channel): Promise<void> {
  await revokeMailedCodes(db, former.user_id, former);
  await db
    .deleteFrom("keys")
    .where((eb) => eb.and({ user_id: former.user_id, label: former.address }))
    .where("kind", "in", ["confirmation", "reset"])
    .execute();
}

const CONFIRMATION_MAIL = {
  priority: PRIORITY.confirmation,
  lifetimeSeconds: LIFETIME_SECONDS.confirmation,
};

/** Queues the link that confirms a channel's own address. Earlier links stay valid. */
export async function queueConfirmation(
  db: Queries,
  id: number,
  address: string,
  rank?: number,
): Promise<void> {
  if (await claimConfirmation(db, address))
    await enqueueForChannels(db, { kind: "confirmation", ...CONFIRMATION_MAIL, rank }, [
      { id, kind: "email" },
    ]);
}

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
  if (removed?.kind === "email") await revokeMailedSecrets(db, removed);
  return removed;
}

/**
 * Notifies a confirmed email address of its removal, because the change may have been made by an
 * intruder who has the password.
 */
export async function notifyFormerAddress(db: Queries, former: Channel | undefined): Promise<void> {
  if (former?.kind !== "email" || !former.started_at) return;
  const { login } = await findUser(db, former.user_id);
  await enqueueMail(db, {
    kind: "address_removed",
    priority: PRIORITY.confirmation,
    address: former.address,
    login,
  });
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
  { key_id = null, rank }: { key_id?: number | null; rank?: number } = {},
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
      frequency: old?.frequency ?? "daily",
      formats: old?.formats ?? "",
      ...timestamps(),
    })
    .returning("id")
    .executeTakeFirstOrThrow();
  if (kind === "webhook") await resetKnownDates(db, id);
  else await queueConfirmation(db, id, address, rank);
  return id;
}

/** Cancels a change of address. Its link then matches no address of the user's, and is dead. */
export async function cancelAddressChange(db: Queries, { id }: Channel): Promise<void> {
  await updateChannel(db, id, { pending_address: null, pending_key_id: null });
  await db
    .deleteFrom("outbox")
    .where((eb) => eb.and({ channel_id: id, kind: "new_address" }))
    .execute();
}

/**
 * Starts the change of a confirmed address. The old address stays in use until the new one is
 * confirmed, so that a typo loses no news and can't lock the user out.
 */
export async function proposeAddress(
  db: Queries,
  channel: Channel,
  address: string,
  { keyId, rank }: { keyId: number; rank: number },
): Promise<void> {
  await cancelAddressChange(db, channel);
  await updateChannel(db, channel.id, { pending_address: address, pending_key_id: keyId });
  // The proved owner of a blocked or bounced address can always have the link that restarts it.
  const isOwner = channel.is_proved && address === channel.address;
  if (isOwner || (await claimConfirmation(db, address)))
    await enqueueMail(db, {
      rank,
      kind: "new_address",
      ...CONFIRMATION_MAIL,
      channel_id: channel.id,
      address,
    });
}

/** Moves a channel to its newly confirmed address. Its preferences and its untold news stay. */
export async function adoptAddress(db: Queries, channel: Channel, address: string): Promise<void> {
  const { id } = channel;
  await cancelAddressChange(db, channel);
  if (channel.failure) {
    await updateChannel(db, id, { failure: null });
    await startChannel(db, id);
  }
  if (address === channel.address) return;
  await revokeMailedSecrets(db, channel);
  await notifyFormerAddress(db, channel);
  await updateChannel(db, id, { address, token: newSecret(), is_proved: 0 });
  // The old address's failures must not count against the new one, so the news is queued afresh.
  const queued = await db
    .deleteFrom("outbox")
    .where("channel_id", "=", id)
    .returning("kind")
    .execute();
  if (queued.some(({ kind }) => kind === "news"))
    await enqueueForChannels(db, { kind: "news", priority: PRIORITY.news }, [channel]);
}
