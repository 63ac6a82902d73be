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
