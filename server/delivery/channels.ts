import type { Selectable, Updateable } from "kysely";
import type { Queries, Tables } from "../database/schema.js";
import { now } from "../util/days.js";

/** A user's email address or webhook. */
export type Channel = Selectable<Tables["channels"]>;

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

export const channelsAt = (db: Queries, address: string) =>
  channels(db).where("kind", "=", "email").where("address", "=", address);

/** Returns the channels that have confirmed an email address: proved ones first, then by account age. */
export const confirmedChannels = (db: Queries, address: string): Promise<Channel[]> =>
  channelsAt(db, address)
    .where("started_at", "is not", null)
    .orderBy("is_proved", "desc")
    .orderBy("user_id")
    .execute();

export const getsNews = ({ started_at, failure, frequency }: Channel): boolean =>
  !!started_at && !failure && frequency !== "never";
