import type { Context } from "hono";
import type { CurrentUser } from "../../protocol/types.js";
import type { Queries } from "../database/schema.js";
import { channelOf } from "./channels.js";
import { revealFeedKey } from "./feed-keys.js";
import { findUser } from "./users.js";

const isImporting = async (db: Queries, userId: number): Promise<boolean> =>
  !!(await db
    .selectFrom("watchlists")
    .innerJoin("watchlist_rows", "watchlist_id", "watchlists.id")
    .select("watchlist_id")
    .where("user_id", "=", userId)
    .where("state", "=", "pending")
    .limit(1)
    .executeTakeFirst());

async function channelsOf(db: Queries, userId: number): Promise<Partial<CurrentUser>> {
  const email = await channelOf(db, userId, "email");
  const webhook = await channelOf(db, userId, "webhook");
  return {
    email: email?.address ?? null,
    email_confirmed: !!email?.started_at,
    webhook_url: webhook?.address ?? null,
  };
}

/** The caller as they now stand, as far as their key may see. */
export async function currentUser(c: Context): Promise<CurrentUser> {
  const { database, caller, tmdb } = c.var;
  const user = await findUser(database.read, caller.user.id);
  return {
    id: user.id,
    login: user.login,
    public: !!user.public,
    feed_key: await revealFeedKey(database, caller.key),
    region: user.region,
    language: user.language,
    time_zone: user.time_zone,
    has_lookups: !!tmdb,
    is_importing: !!tmdb && (await isImporting(database.read, user.id)),
    ...(caller.key.kind !== "site" && (await channelsOf(database.read, user.id))),
  };
}
