import { removeChannel } from "../accounts/channels.js";
import { digest } from "../accounts/keys.js";
import type { Queries } from "../database/schema.js";
import type { Channel } from "../delivery/channels.js";
import { channels, updateChannel } from "../delivery/channels.js";
import { now, timestamps } from "../util/days.js";

/** Identifies a reminder's recipient without the plain email address. */
export interface Addressee {
  mailbox_id: number;
  address_hash: string;
}

/**
 * Normalizes an email address to its mailbox. Mail to "ann+1@" and "ann+2@" reaches the same
 * person, so limits and blocks treat them as one.
 */
function mailboxOf(address: string): string {
  const [name = "", host = ""] = address.replace(/(?<=.)\+.*@/, "@").split("@");
  const isGmail = host === "gmail.com" || host === "googlemail.com";
  return isGmail ? `${name.replaceAll(".", "")}@gmail.com` : `${name}@${host}`;
}

/**
 * Creates or locks the address's mailbox row, which serializes the transactions for one mailbox.
 */
export async function lockMailbox(db: Queries, address: string): Promise<Addressee> {
  const { id } = await db
    .insertInto("mailboxes")
    .values({ hash: digest(mailboxOf(address)), ...timestamps() })
    .onConflict((conflict) => conflict.column("hash").doUpdateSet({ updated_at: now() }))
    .returning("id")
    .executeTakeFirstOrThrow();
  return { mailbox_id: id, address_hash: digest(address) };
}

const channelsAt = (db: Queries, address: string) =>
  channels(db).where("kind", "=", "email").where("address", "=", address);

/** Returns the email channel of the oldest account that has confirmed this address. */
export const confirmedChannel = (db: Queries, address: string): Promise<Channel | undefined> =>
  channelsAt(db, address).where("started_at", "is not", null).orderBy("user_id").executeTakeFirst();

/**
 * Whether reminder mails to this address are blocked. Blocking turns the address's alerts off, so
 * if they are on again, its owner has opted back in.
 */
export async function isBlocked(db: Queries, mailboxId: number, address: string): Promise<boolean> {
  const mailbox = db.selectFrom("mailboxes").select("is_blocked").where("id", "=", mailboxId);
  if (!(await mailbox.executeTakeFirst())?.is_blocked) return false;
  const own = await channelsAt(db, address).execute();
  return !own.some(({ started_at, frequency }) => started_at && frequency !== "never");
}

/**
 * Blocks reminder mails to a mailbox, deletes its pending reminders, and turns off the address's
 * alerts.
 */
export async function blockMailbox(db: Queries, id: number, address: string): Promise<void> {
  await db
    .updateTable("mailboxes")
    .set({ is_blocked: 1, updated_at: now() })
    .where("id", "=", id)
    .execute();
  await db.deleteFrom("reminders").where("mailbox_id", "=", id).execute();
  await db
    .updateTable("reminder_links")
    .set({ address: null, hash: null })
    .where("mailbox_id", "=", id)
    .execute();
  for (const channel of await channelsAt(db, address).execute()) {
    if (channel.started_at) await updateChannel(db, channel.id, { frequency: "never" });
    else await removeChannel(db, channel.user_id, "email");
  }
}
