import type { Day } from "../../protocol/types.js";
import type { Queries } from "../database/schema.js";
import { addDays, startOf, type TimeZone, today } from "../util/days.js";
import type { FeedRequest } from "./request.js";

async function zoneOf(db: Queries, userId: number): Promise<TimeZone> {
  const users = db.selectFrom("users").select("time_zone");
  return (await users.where("id", "=", userId).executeTakeFirst())?.time_zone;
}

/** In milliseconds. */
export const endOf = (day: Day, zone: TimeZone): number =>
  Date.parse(startOf(addDays(day, 1), zone));

/** When a feed's today ends, in milliseconds: its owner's, or with none the server's. */
export async function nextMidnight(db: Queries, { userId }: FeedRequest): Promise<number> {
  const zone = userId === undefined ? undefined : await zoneOf(db, userId);
  return endOf(today(zone), zone);
}
