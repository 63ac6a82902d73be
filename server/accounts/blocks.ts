// Mailboxes that have said "Never mail me again", and addresses that have bounced. Both are stored
// only as hashes.

import { domainToASCII } from "node:url";
import { hasRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { channelsAt, confirmedChannels, getsNews } from "../delivery/channels.js";
import { disableChannel, PRIORITY } from "../delivery/outbox.js";
import { fromNow, now, timestamps } from "../util/days.js";
import { isTagged, mailboxOf } from "./email-address.js";
import { digest, LIFETIME_SECONDS } from "./keys.js";

/** Release 1.2 hashed a domain as it was typed, which may have been in Punycode. */
const hashesOf = (address: string): string[] => {
  const mailbox = mailboxOf(address);
  return [address, mailbox, mailbox.replace(/(?<=@).*/, domainToASCII)].map(digest);
};

/** A block turns the address's alerts off, so if they are on again, its owner has opted back in. */
export async function isBlocked(db: Queries, address: string): Promise<boolean> {
  const rows = db.selectFrom("mailboxes").where("hash", "in", hashesOf(address));
  if (!(await hasRows(rows.where("is_blocked", "=", 1)))) return false;
  return !(await confirmedChannels(db, address)).some(getsNews);
}

/**
 * Decides whether an address may be sent a link to confirm it, and records that. The link is the
 * only way back from a block, so a blocked mailbox gets one at a time, at its untagged address.
 */
export async function claimConfirmation(db: Queries, address: string): Promise<boolean> {
  if (!(await isBlocked(db, address))) return true;
  if (isTagged(address)) return false;
  const expired = fromNow(-LIFETIME_SECONDS.confirmation * 1000);
  return !!(await db
    .updateTable("mailboxes")
    .set({ confirmation_sent_at: now() })
    .where("hash", "in", hashesOf(address))
    .where((eb) => eb("confirmation_sent_at", "is", null).or("confirmation_sent_at", "<", expired))
    .returning("id")
    .executeTakeFirst());
}

/** Blocks a mailbox, or with a tagged address only that address. */
export async function block(db: Queries, addressOrMailbox: string): Promise<void> {
  await db
    .insertInto("mailboxes")
    .values({ hash: digest(addressOrMailbox), is_blocked: 1, ...timestamps() })
    .onConflict((conflict) =>
      conflict.column("hash").doUpdateSet({ is_blocked: 1, updated_at: now() }),
    )
    .execute();
}

/** Ends all mail to an address that has bounced, except the codes and links that its owner asks for. */
export async function recordBounce(db: Queries, address: string): Promise<void> {
  await block(db, address);
  for (const { id } of await channelsAt(db, address).execute())
    await disableChannel(db, id, { code: "bounced" });
  await db
    .deleteFrom("outbox")
    .where("address", "=", address)
    .where("priority", "!=", PRIORITY.access)
    .execute();
}
