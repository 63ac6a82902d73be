// A film's arrival on a streaming service is news to users who, at that time, already followed the
// film, had the service and were in the region. Arrivals are derived from the current offers, not
// from the news log, so an arrival that is no longer true is never reported.

import type { Arrival } from "../../protocol/news/arrivals.js";
import { follows } from "../database/follows.js";
import { findRows, insertRows } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { primaryServerRegion } from "../database/settings.js";
import type { Channel } from "../delivery/channels.js";
import { groupBy } from "../util/group-by.js";
import { oldestNewsTime } from "./oldest-news.js";

export interface UserArrival extends Arrival {
  user_id: number;
  service_id: number;
}

/** Returns the arrivals that are news to these users. Pass at most a few hundred ids. */
export async function arrivalsFor(db: Queries, userIds: number[]): Promise<UserArrival[]> {
  const serverRegion = await primaryServerRegion(db);
  const subscribers = db
    .selectFrom("user_services")
    .select("user_services.user_id")
    .where("user_services.user_id", "in", userIds);
  // Cross joins fix SQLite's join order, so that it starts from the follows and not from all
  // offers.
  return db
    .selectFrom(follows(db, { userIds: subscribers }))
    .crossJoin("offers")
    .crossJoin("user_services as subscriptions")
    .crossJoin("users")
    .crossJoin("services")
    .select(["follows.user_id", "offers.id as offer_id", "offers.movie_id", "offers.region"])
    .select(["offers.service_id", "services.name as service", "offers.arrived_at"])
    .distinct()
    .whereRef("offers.movie_id", "=", "follows.movie_id")
    .whereRef("subscriptions.user_id", "=", "follows.user_id")
    .whereRef("subscriptions.service_id", "=", "offers.service_id")
    .whereRef("users.id", "=", "follows.user_id")
    .whereRef("services.id", "=", "offers.service_id")
    .where((eb) => eb("offers.region", "=", eb.fn.coalesce("users.region", eb.val(serverRegion))))
    .where("offers.kind", "=", "stream")
    .where("offers.gone_at", "is", null)
    .where("offers.arrived_at", ">", oldestNewsTime())
    .whereRef("offers.arrived_at", ">", "followed_at")
    .whereRef("offers.arrived_at", ">", "joined_at")
    .whereRef("offers.arrived_at", ">", "subscriptions.created_at")
    .where((eb) => eb("offers.arrived_at", ">", eb.fn.coalesce("region_changed_at", eb.val(""))))
    .orderBy("service")
    .orderBy("offer_id")
    .$narrowType<{ arrived_at: string }>()
    .execute();
}

/**
 * Returns, by channel id, the arrivals since each channel started that it has not been sent yet.
 */
export async function untoldArrivals(
  db: Queries,
  channels: Channel[],
): Promise<Map<number, UserArrival[]>> {
  const userIds = channels.map(({ user_id }) => user_id);
  const arrivals = groupBy(await arrivalsFor(db, userIds), "user_id");
  const ids = channels.filter(({ user_id }) => arrivals.has(user_id)).map(({ id }) => id);
  if (ids.length === 0) return new Map();
  const told = groupBy(await findRows(db, "told_arrivals", "channel_id", ids), "channel_id");
  const untoldTo = ({ id, user_id, started_at }: Channel): UserArrival[] => {
    const toldOf = groupBy(told.get(id) ?? [], "movie_id");
    const isTold = ({ movie_id, service_id, arrived_at }: UserArrival) =>
      toldOf
        .get(movie_id)
        ?.some((row) => row.service_id === service_id && row.created_at >= arrived_at);
    return (arrivals.get(user_id) ?? []).filter(
      (arrival) => !!started_at && arrival.arrived_at > started_at && !isTold(arrival),
    );
  };
  return new Map(channels.map((channel) => [channel.id, untoldTo(channel)]));
}

/**
 * Records that a channel was sent these arrivals. The offers are read again, because a movie may
 * have been merged or deleted while the message was being sent.
 */
export async function recordToldArrivals(
  db: Queries,
  channel_id: number,
  told: Arrival[],
): Promise<void> {
  const ids = told.map(({ offer_id }) => offer_id);
  const offers = await findRows(db, "offers", "id", ids);
  const rows = offers.map(({ movie_id, service_id }) => ({ movie_id, service_id, channel_id }));
  await insertRows(db, "told_arrivals", rows);
}

/** Returns the time of the latest arrival, as a cheap way to detect new ones. */
export async function latestArrivalTime(db: Queries): Promise<string | null | undefined> {
  const latest = await db
    .selectFrom("offers")
    .select("arrived_at")
    .where("arrived_at", "is not", null)
    .orderBy("arrived_at", "desc")
    .limit(1)
    .executeTakeFirst();
  return latest?.arrived_at;
}
