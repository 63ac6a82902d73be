// Queues messages. A message's text is composed later, each time that it is about to be sent.

import type { Insertable } from "kysely";
import type { Queries, Tables } from "../database/schema.js";
import { now, timestamps } from "../util/days.js";
import type { MessageKind } from "./queued-messages.js";

/** Queues one message for each channel, unless one of this kind is already waiting there. */
export async function enqueue(db: Queries, kind: MessageKind, channelIds: number[]): Promise<void> {
  if (channelIds.length === 0) return;
  const row = { kind, due_at: now(), ...timestamps() };
  await db
    .insertInto("outbox")
    .values(channelIds.map((channel_id) => ({ ...row, channel_id })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Queues a mail to an address that need not be anyone's channel. Returns the letter's id. */
export async function enqueueLetter(
  db: Queries,
  letter: Omit<Insertable<Tables["letters"]>, "due_at" | "created_at" | "updated_at">,
): Promise<number> {
  const { id } = await db
    .insertInto("letters")
    .values({ ...letter, due_at: now(), ...timestamps() })
    .returning("id")
    .executeTakeFirstOrThrow();
  return id;
}
