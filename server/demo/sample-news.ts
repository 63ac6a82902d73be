import { proveAddress, replaceChannel } from "../accounts/channels.js";
import { createRelease, deleteRelease, updateRelease } from "../catalogue/release-changes.js";
import { listReleases } from "../catalogue/releases.js";
import type { Queries } from "../database/schema.js";
import { channelOf } from "../delivery/channels.js";
import { enqueueForChannels, PRIORITY } from "../delivery/outbox.js";
import { addDays, startOf, today } from "../util/days.js";

/** Creates one news item of each kind for the sample user, and queues the email about them. */
export async function addSampleNews(db: Queries, userId: number): Promise<void> {
  const since = startOf(addDays(today(), -7));
  await db.deleteFrom("news").execute();
  await db.updateTable("interests").set({ created_at: since }).execute();

  const [first, second, third, fourth] = await listReleases(db, { followerId: userId });
  if (!first || !second || !third || !fourth) return;
  const disc = { movie_id: fourth.movie_id, format: "digital", released_on: addDays(today(), 45) };
  const dropped = await createRelease(db, disc);
  await replaceChannel(db, userId, "email", "sample@example.com");
  const channel = await channelOf(db, userId, "email");
  if (!channel) return;
  await proveAddress(db, userId, channel.address);
  await deleteRelease(db, dropped);
  await createRelease(db, { ...disc, movie_id: third.movie_id, format: "dvd", note: "4K Blu-ray" });
  await updateRelease(db, second, { released_on: addDays(second.released_on, 14) });
  await createRelease(db, { movie_id: first.movie_id, format: "digital", released_on: today() });

  await enqueueForChannels(db, { kind: "news", priority: PRIORITY.news }, [channel]);
}
