import { setImmediate as yieldToEventLoop } from "node:timers/promises";
import type { Database } from "../database/database.js";
import { hasRows } from "../database/records.js";
import { channels } from "../delivery/channels.js";
import { enqueueForChannels, PRIORITY } from "../delivery/outbox.js";
import { digestsFor } from "./digest.js";
import { isObsoleteKnownDate } from "./known-dates.js";
import { oldestNewsTime } from "./oldest-news.js";

const CHANNEL_BATCH_SIZE = 100;

/** Queues a message for each channel that has news due. Running it again adds no duplicates. */
export async function enqueueDueNews(
  { read, write }: Database,
  signal: AbortSignal,
): Promise<void> {
  for (let lastId = 0; !signal.aborted; await yieldToEventLoop()) {
    const batch = await channels(read)
      .where("id", ">", lastId)
      .where(({ not, exists, selectFrom }) =>
        not(
          exists(
            selectFrom("outbox")
              .select("outbox.id")
              .whereRef("channel_id", "=", "channels.id")
              .where("outbox.kind", "=", "news"),
          ),
        ),
      )
      .orderBy("id")
      .limit(CHANNEL_BATCH_SIZE)
      .execute();
    const last = batch.at(-1);
    if (!last) return;
    lastId = last.id;
    const ids = (await digestsFor(read, batch)).map(({ channel }) => channel.id);
    if (ids.length === 0) continue;
    await write(async (db) => {
      // A channel may have been removed since it was read.
      const left = await db
        .selectFrom("channels")
        .select(["id", "kind"])
        .where("id", "in", ids)
        .execute();
      await enqueueForChannels(db, { kind: "news", priority: PRIORITY.news }, left);
    });
  }
}

export async function dropOldNews({ read, write }: Database): Promise<void> {
  if (await hasRows(read.selectFrom("known_dates").where(isObsoleteKnownDate)))
    await write((db) => db.deleteFrom("known_dates").where(isObsoleteKnownDate).execute());
  const oldest = oldestNewsTime();
  for (const table of ["news", "told_arrivals"] as const) {
    const first = await read
      .selectFrom(table)
      .select("created_at")
      .orderBy("id")
      .limit(1)
      .executeTakeFirst();
    if (first && first.created_at < oldest)
      await write((db) => db.deleteFrom(table).where("created_at", "<", oldest).execute());
  }
}
