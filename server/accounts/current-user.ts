import type { Context } from "hono";
import type { CurrentUser } from "../../protocol/types.js";
import type { Queries } from "../database/schema.js";
import type { Channel } from "../delivery/channels.js";
import { channels, getsNews } from "../delivery/channels.js";
import { servicesOf } from "../providers/user-services.js";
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

function channelFields(userChannels: Channel[]): Partial<CurrentUser> {
  const email = userChannels.find(({ kind }) => kind === "email");
  const webhook = userChannels.find(({ kind }) => kind === "webhook");
  return {
    email: email?.address ?? null,
    email_confirmed: !!email?.started_at,
    webhook_url: webhook?.address ?? null,
    webhook_kind: webhook?.webhook_kind ?? null,
  };
}

/** Returns the caller's up-to-date account details, limited to what their key may see. */
export async function currentUser(c: Context): Promise<CurrentUser> {
  const { database, delivery, caller, tmdb } = c.var;
  const user = await findUser(database.read, caller.user.id);
  const userChannels = await channels(database.read).where("user_id", "=", user.id).execute();
  const alerts = userChannels.filter(
    (each) => getsNews(each) && (each.kind !== "email" || delivery.hasMail),
  );
  return {
    id: user.id,
    login: user.login,
    public: !!user.public,
    feed_key: await revealFeedKey(database, caller.key),
    region: user.region,
    language: user.language,
    time_zone: user.time_zone,
    services: await servicesOf(database.read, user.id),
    has_lookups: !!tmdb,
    is_importing: !!tmdb && (await isImporting(database.read, user.id)),
    has_alerts: alerts.length > 0,
    has_email_alerts: alerts.some(({ kind }) => kind === "email"),
    has_ended_alerts: userChannels.some(({ failure }) => failure),
    ...(caller.key.kind !== "site" && { name: user.name, ...channelFields(userChannels) }),
  };
}
