import { block } from "../accounts/blocks.js";
import { removeChannel } from "../accounts/channels.js";
import { canonicalAddress, mailboxOf } from "../accounts/email-address.js";
import { digest } from "../accounts/keys.js";
import type { Queries } from "../database/schema.js";
import { channelsAt, updateChannel } from "../delivery/channels.js";
import { now, timestamps } from "../util/days.js";

/** Identifies a reminder's recipient without the plain email address. */
export interface Addressee {
  mailbox_id: number;
  address_hash: string;
}

/** Creates or locks the address's mailbox row, which serializes the transactions for one mailbox. */
export async function lockMailbox(db: Queries, address: string): Promise<Addressee> {
  const { id } = await db
    .insertInto("mailboxes")
    .values({ hash: digest(mailboxOf(address)), ...timestamps() })
    .onConflict((conflict) => conflict.column("hash").doUpdateSet({ updated_at: now() }))
    .returning("id")
    .executeTakeFirstOrThrow();
  return { mailbox_id: id, address_hash: digest(address) };
}

/** Blocks mail to a mailbox, deletes its pending reminders, and turns off the address's alerts. */
export async function blockMailbox(db: Queries, id: number, linkAddress: string): Promise<void> {
  // A link from release 1.2 may spell the domain in another way.
  const address = canonicalAddress(linkAddress);
  await block(db, mailboxOf(address));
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
