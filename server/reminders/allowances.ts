// The limits on reminder mails. They count only unanswered mails, so a Confirm gives the allowance
// back, and a request that causes no mail costs nothing.

import { isTagged } from "../accounts/email-address.js";
import { digest } from "../accounts/keys.js";
import type { Queries } from "../database/schema.js";
import type { ClientOrigin } from "../http/origin.js";
import type { RateLimitName } from "../limits/limits.js";
import { LIMITS, RATE_LIMITS } from "../limits/limits.js";
import { rateLimitError } from "../limits/rate-limiter.js";
import { fromNow, now } from "../util/days.js";
import type { Addressee } from "./mailboxes.js";

export interface Requester extends ClientOrigin {
  /** The server's ceiling on unanswered mails in an hour. */
  serverCeiling: number;
  /** The mail's place among those of other networks. */
  rank: number;
}

const MINUTE_MS = 60_000;

const windowStart = (name: RateLimitName): string =>
  fromNow(-RATE_LIMITS[name].minutes * MINUTE_MS);

const recentMails = (db: Queries, name: RateLimitName) =>
  db
    .selectFrom("reminder_links")
    .select(["created_at", "is_used", "address_hash", "ip_hash", "network_hash"])
    .where("created_at", ">", windowStart(name))
    .orderBy("created_at");

/** Refuses until the `oldest` mail that counts has left the limit's window. */
const refusal = (name: RateLimitName, oldest: { created_at: string } | undefined) =>
  rateLimitError(
    name,
    Math.max(
      1,
      Math.ceil((Date.parse(oldest?.created_at ?? now()) - Date.parse(windowStart(name))) / 1000),
    ),
  );

/** Returns false if the mailbox has had its share, but an earlier mail's page will list the film. */
async function mailboxHasRoom(
  db: Queries,
  addressee: Addressee,
  address: string,
  { network }: Requester,
): Promise<boolean> {
  const daily = await recentMails(db, "reminderMailsDaily")
    .where((eb) => eb.and({ mailbox_id: addressee.mailbox_id, is_used: 0 }))
    // Mails to "+tags" don't count against the plain address, or a stranger could use up its share.
    .$if(!isTagged(address), (all) => all.where("is_tagged", "=", 0))
    .execute();
  const hourly = daily.filter(({ created_at }) => created_at > windowStart("reminderMailsHourly"));
  const isDayFull = daily.length >= RATE_LIMITS.reminderMailsDaily.max;
  if (!isDayFull && hourly.length < RATE_LIMITS.reminderMailsHourly.max) return true;
  if (daily.some(({ address_hash }) => address_hash === addressee.address_hash)) return false;
  // A stranger has used up the mailbox under other spellings, as Gmail's dots allow. Another
  // network still gets one mail, within twice the day's limit.
  const isNewcomer = !daily.some(({ network_hash }) => network_hash === digest(network));
  if (isNewcomer && !isTagged(address) && daily.length < 2 * RATE_LIMITS.reminderMailsDaily.max)
    return true;
  throw isDayFull
    ? refusal("reminderMailsDaily", daily[0])
    : refusal("reminderMailsHourly", hourly[0]);
}

/** Each confirmed mail earns room for another, since many honest readers can share one address. */
async function checkNetwork(db: Queries, { ip, network }: Requester): Promise<void> {
  const ofNetwork = await recentMails(db, "remindersPerNetwork")
    .where("network_hash", "=", digest(network))
    .execute();
  const ipHash = digest(ip);
  const ofIp = ofNetwork.filter(({ ip_hash }) => ip_hash === ipHash);
  for (const [name, mails] of [
    ["remindersPerIp", ofIp],
    ["remindersPerNetwork", ofNetwork],
  ] as const) {
    const unanswered = mails.filter(({ is_used }) => !is_used);
    const earned = Math.min(mails.length - unanswered.length, LIMITS.earnedReminders);
    if (unanswered.length >= RATE_LIMITS[name].max + earned) throw refusal(name, unanswered[0]);
  }
}

async function checkServer(db: Queries, { serverCeiling }: Requester): Promise<void> {
  const unanswered = recentMails(db, "remindersPerServer").where("is_used", "=", 0);
  const last = await unanswered
    .clearOrderBy()
    .orderBy("created_at", "desc")
    .limit(1)
    .offset(serverCeiling - 1)
    .executeTakeFirst();
  if (last) throw refusal("remindersPerServer", last);
}

/** Returns whether a reminder needs a mail of its own. Throws if it does, but a limit forbids it. */
export async function needsMail(
  db: Queries,
  addressee: Addressee,
  address: string,
  requester: Requester,
): Promise<boolean> {
  if (!(await mailboxHasRoom(db, addressee, address, requester))) return false;
  await checkNetwork(db, requester);
  await checkServer(db, requester);
  return true;
}

/** Erases the hashed IP addresses that no limit counts any more. */
export async function forgetOrigins(db: Queries): Promise<void> {
  await db
    .updateTable("reminder_links")
    .set({ ip_hash: null, network_hash: null })
    .where("network_hash", "is not", null)
    .where("created_at", "<=", windowStart("remindersPerNetwork"))
    .execute();
}
