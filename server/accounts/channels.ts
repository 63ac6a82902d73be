import type { Insertable, Selectable, Updateable } from "kysely";
import type { Queries, Tables } from "../database/schema.js";
import { now, timestamps } from "../days.js";
import { newSecret } from "./keys.js";
import { startKnowing } from "./known-dates.js";
import { findUser } from "./users.js";

/** A user's email address or webhook. */
export type Channel = Selectable<Tables["channels"]>;
export type MessageKind = Tables["outbox"]["kind"];

export const channels = (db: Queries) => db.selectFrom("channels").selectAll();

export const channelOf = (
  db: Queries,
  user_id: number,
  kind: Channel["kind"],
): Promise<Channel | undefined> =>
  channels(db)
    .where((eb) => eb.and({ user_id, kind }))
    .executeTakeFirst();

export async function updateChannel(
  db: Queries,
  id: number,
  changes: Updateable<Tables["channels"]>,
): Promise<void> {
  await db
    .updateTable("channels")
    .set({ ...changes, updated_at: now() })
    .where("id", "=", id)
    .execute();
}

/** The channel gets the news from now on. */
export async function startChannel(db: Queries, id: number): Promise<void> {
  await updateChannel(db, id, { started_at: now() });
  await startKnowing(db, id);
}

/** What waits in the outbox goes with it, and so do the links that were mailed to an address. */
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
    await db
      .deleteFrom("keys")
      .where((eb) => eb.and({ user_id, label: removed.address }))
      .where("kind", "in", ["confirmation", "reset"])
      .execute();
  }
  return removed;
}

/** A confirmed address is told, since the change may be the work of someone who has the password. */
export async function tellFormerAddress(db: Queries, former: Channel | undefined): Promise<void> {
  if (former?.kind !== "email" || !former.started_at) return;
  const { login } = await findUser(db, former.user_id);
  await enqueueLetter(db, { kind: "address_removed", address: former.address, login });
}

/** For an address that is no channel. Its text is written when it is sent, in news/letters.ts. */
export async function enqueueLetter(
  db: Queries,
  letter: Omit<Insertable<Tables["letters"]>, "due_at" | "created_at" | "updated_at">,
): Promise<void> {
  await db
    .insertInto("letters")
    .values({ ...letter, due_at: now(), ...timestamps() })
    .execute();
}

/** A webhook starts at once, and an address when it is confirmed. Gives the new id. */
export async function replaceChannel(
  db: Queries,
  user_id: number,
  kind: Channel["kind"],
  address: string,
  key_id: number | null = null,
): Promise<number> {
  const old = await removeChannel(db, user_id, kind);
  if (old?.address !== address) await tellFormerAddress(db, old);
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
  else await startKnowing(db, id);
  return id;
}

/** A channel has one message of a kind waiting at most. Its text is written when it is sent. */
export async function enqueue(db: Queries, kind: MessageKind, channelIds: number[]): Promise<void> {
  if (channelIds.length === 0) return;
  const row = { kind, due_at: now(), ...timestamps() };
  await db
    .insertInto("outbox")
    .values(channelIds.map((channel_id) => ({ ...row, channel_id })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
