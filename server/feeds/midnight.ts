import type { Day } from "../../protocol/types.js";
import type { Queries } from "../database/schema.js";
import { addDays, startOf, type TimeZone, today } from "../util/days.js";
import type { FeedRequest } from "./request.js";

async function zoneOf(db: Queries, userId: number): Promise<TimeZone> {
  const users = db.selectFrom("users").select("time_zone");
  return (await users.where("id", "=", userId).executeTakeFirst())?.time_zone;
}

/** Returns when a day ends in a time zone, in milliseconds since the epoch. */
export const endOf = (day: Day, zone: TimeZone): number =>
  Date.parse(startOf(addDays(day, 1), zone));

/**
 * Returns the next midnight in the feed owner's time zone, or in the server's if the feed has no
 * owner, in milliseconds since the epoch.
 */
export async function nextMidnight(db: Queries, { userId }: FeedRequest): Promise<number> {
  const zone = userId === undefined ? undefined : await zoneOf(db, userId);
  return endOf(today(zone), zone);
}
