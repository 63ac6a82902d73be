// A reminder is a request to follow a film, pending until the owner of the email address confirms
// it. Any valid confirmation link for an address lists all of its pending reminders.

import { hash } from "node:crypto";
import type { Selectable } from "kysely";
import { isBlocked } from "../accounts/blocks.js";
import { isTagged } from "../accounts/email-address.js";
import { digest } from "../accounts/keys.js";
import { type ReaderLanguage, translatedTexts } from "../catalogue/translate.js";
import type { Database } from "../database/database.js";
import { hasRows } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import type { AddressedMail } from "../delivery/composers.js";
import { enqueueMail, PRIORITY } from "../delivery/outbox.js";
import { RateLimitError } from "../errors/errors.js";
import { because } from "../errors/reason.js";
import { LIMITS } from "../limits/limits.js";
import { fromNow, now, timestamps } from "../util/days.js";
import { groupBy } from "../util/group-by.js";
import type { Requester } from "./allowances.js";
import { forgetOrigins, needsMail } from "./allowances.js";
import { type Addressee, lockMailbox } from "./mailboxes.js";

export type Reminder = Selectable<Tables["reminders"]>;
export type Film = Pick<Reminder, "movie_id" | "tmdb_id" | "tmdb_title" | "is_out">;
export type Settings = Pick<Reminder, "region" | "language" | "time_zone">;
export type TitledReminder = Reminder & { title: string };
export type LiveLink = Addressee & { address: string };

const DAY_MS = 86_400_000;
/** How many days a mail's "Never mail me again" link stays valid. */
export const BLOCK_LINK_DAYS = 60;

const expiryCutoff = (): string => fromNow(-LIMITS.reminderDays * DAY_MS);

export const pendingReminders = (db: Queries, { mailbox_id, address_hash }: Addressee) =>
  db
    .selectFrom("reminders")
    .selectAll()
    .where((eb) => eb.and({ mailbox_id, address_hash }))
    .where("updated_at", ">", expiryCutoff())
    .orderBy("id")
    .execute();

export async function withTitles(
  db: Queries,
  reminders: Reminder[],
  language: ReaderLanguage,
): Promise<TitledReminder[]> {
  const ids = reminders.flatMap(({ movie_id }) => movie_id ?? []);
  const movies = db.selectFrom("movies").select(["id", "title"]).where("id", "in", ids);
  const own = ids.length > 0 ? await movies.execute() : [];
  const translated = await translatedTexts(db, ids, language);
  return reminders.map((reminder) => {
    const movie = own.find(({ id }) => id === reminder.movie_id);
    const title = movie && (translated.get(movie.id)?.title ?? movie.title);
    return { ...reminder, title: title ?? reminder.tmdb_title ?? "" };
  });
}

export async function enqueueLink(
  db: Queries,
  addressee: Addressee,
  address: string,
  origin?: Requester,
): Promise<void> {
  const lifetimeSeconds = (LIMITS.reminderDays * DAY_MS) / 1000;
  const message_id = await enqueueMail(db, {
    kind: "reminder",
    rank: origin?.rank,
    priority: PRIORITY.reminder,
    lifetimeSeconds,
    address,
  });
  await db
    .insertInto("reminder_links")
    .values({
      ...addressee,
      message_id,
      is_tagged: isTagged(address) ? 1 : 0,
      ip_hash: origin && digest(origin.ip),
      network_hash: origin && digest(origin.network),
      ...timestamps(),
    })
    .execute();
}

/**
 * Makes room for one more of a requester's films, and returns the reminders that remain. When an
 * address's list is full, the oldest film of whoever asked for the most gives way, so that strangers
 * can't keep the owner's film out.
 */
async function makeRoom(db: Queries, pending: Reminder[], requester: string): Promise<Reminder[]> {
  const byRequester = groupBy(pending, "requester");
  if ((byRequester.get(requester)?.length ?? 0) >= LIMITS.remindersPerRequester)
    throw new RateLimitError(because("too_many_films_waiting"), DAY_MS / 1000);
  if (pending.length < LIMITS.remindersWaiting) return pending;
  const [[oldest] = []] = [...byRequester.values()].sort((a, b) => b.length - a.length);
  if (oldest) await db.deleteFrom("reminders").where("id", "=", oldest.id).execute();
  return pending.filter((each) => each !== oldest);
}

/**
 * Stores a reminder for each film, and queues one confirmation mail. It checks for neither an account
 * nor a block, so that neither the response nor its timing can reveal one.
 */
export async function addReminders(
  db: Queries,
  address: string,
  films: Film[],
  settings: Settings,
  origin: Requester,
): Promise<void> {
  const addressee = await lockMailbox(db, address);
  let pending = await pendingReminders(db, addressee);
  // Enough to tell one address's requesters apart, and too little to identify a network.
  const requester = digest(`${origin.network} ${address}`).slice(0, 3);
  const time = now();
  for (const film of films) {
    const same = pending.find(
      ({ movie_id, tmdb_id }) => movie_id === film.movie_id && tmdb_id === film.tmdb_id,
    );
    if (same) {
      await db
        .updateTable("reminders")
        // The reader may have changed the country since, and the latest one is what they were shown.
        .set({ ...film, ...(same.requester === requester && settings), updated_at: time })
        .where("id", "=", same.id)
        .execute();
    } else {
      pending = await makeRoom(db, pending, requester);
      const row = { ...addressee, ...film, ...settings, requester, ...timestamps(time) };
      pending.push(...(await db.insertInto("reminders").values(row).returningAll().execute()));
    }
  }
  if (await needsMail(db, addressee, address, origin))
    await enqueueLink(db, addressee, address, origin);
}

/**
 * Activates the links of a mail that is about to be sent, or returns undefined if the mail should no
 * longer be. The tokens derive from the message's secret, so a second copy has the same links.
 */
export async function issueLink(db: Queries, { id, address, secret }: AddressedMail) {
  const addressee = await lockMailbox(db, address);
  const reminders = await pendingReminders(db, addressee);
  if (reminders.length === 0 || (await isBlocked(db, address))) return undefined;
  const derive = (purpose: string): string => hash("sha256", `${purpose} ${secret}`).slice(0, 48);
  const token = derive("confirm");
  // The block token contains the email address, so that it can still turn off alerts after the
  // address has been erased from the link's row.
  const blockToken = `${derive("block")}.${Buffer.from(address).toString("base64url")}`;
  const link = await db
    .updateTable("reminder_links")
    .set({ address, hash: digest(token), block_hash: digest(blockToken), updated_at: now() })
    .where((eb) => eb.and({ message_id: id, is_used: 0 }))
    .returning("id")
    .executeTakeFirst();
  return link && { token, blockToken, reminders };
}

export async function findLink(db: Queries, token: string): Promise<LiveLink | undefined> {
  const link = await db
    .selectFrom("reminder_links")
    .select(["mailbox_id", "address_hash", "address"])
    .where("hash", "=", digest(token))
    .where("updated_at", ">", expiryCutoff())
    .executeTakeFirst();
  return link?.address ? { ...link, address: link.address } : undefined;
}

/** Whether a link's reminders have been answered, through this link or another to the address. */
export const isAnswered = (db: Queries, token: string): Promise<boolean> =>
  hasRows(
    db.selectFrom("reminder_links").where("hash", "=", digest(token)).where("is_used", "=", 1),
  );

/**
 * Finds the mailbox that a token can block. Both of a mail's tokens work, because the confirmation
 * page has a block button too.
 */
export async function findBlockable(db: Queries, token: string) {
  const link = await db
    .selectFrom("reminder_links")
    .select("mailbox_id")
    .where("block_hash", "=", digest(token))
    .executeTakeFirst();
  if (!link) return findLink(db, token);
  return { ...link, address: Buffer.from(token.split(".")[1] ?? "", "base64url").toString() };
}

/**
 * Invalidates all of an address's confirmation links, and deletes the reminders that the page
 * listed.
 */
export async function consumeLinks(
  db: Queries,
  addressee: Addressee,
  listed: Reminder[],
): Promise<void> {
  const { mailbox_id, address_hash } = addressee;
  await db
    .updateTable("reminder_links")
    .set({ is_used: 1, address: null })
    .where((eb) => eb.and({ mailbox_id, address_hash }))
    .execute();
  const ids = listed.map(({ id }) => id);
  if (ids.length > 0) await db.deleteFrom("reminders").where("id", "in", ids).execute();
}

export function dropExpiredReminders(database: Database): Promise<void> {
  return database.write(async (db) => {
    await forgetOrigins(db);
    const blockLinkCutoff = fromNow(-BLOCK_LINK_DAYS * DAY_MS);
    await db.deleteFrom("reminders").where("updated_at", "<=", expiryCutoff()).execute();
    await db
      .updateTable("reminder_links")
      .set({ address: null, hash: null })
      .where("address", "is not", null)
      .where("updated_at", "<=", expiryCutoff())
      .execute();
    await db.deleteFrom("reminder_links").where("updated_at", "<=", blockLinkCutoff).execute();
    await db
      .deleteFrom("mailboxes")
      .where("is_blocked", "=", 0)
      .where("updated_at", "<=", blockLinkCutoff)
      .execute();
  });
}
