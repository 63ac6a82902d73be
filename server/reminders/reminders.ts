// A reminder is a request to follow a film, pending until the owner of the email address confirms
// it. Any valid confirmation link for an address lists all of its pending reminders.

import type { Selectable } from "kysely";
import { digest, newSecret } from "../accounts/keys.js";
import { type ReaderLanguage, translatedTexts } from "../catalogue/translate.js";
import type { Database } from "../database/database.js";
import type { Queries, Tables } from "../database/schema.js";
import { enqueueLetter } from "../delivery/enqueue.js";
import { RateLimitError } from "../errors/errors.js";
import { LIMITS, RATE_LIMITS } from "../limits/limits.js";
import { now, timestamps } from "../util/days.js";
import { type Addressee, isBlocked, lockMailbox } from "./mailboxes.js";

export type Reminder = Selectable<Tables["reminders"]>;
export type Film = Pick<Reminder, "movie_id" | "tmdb_id" | "tmdb_title">;
export type Settings = Pick<Reminder, "region" | "language" | "time_zone">;
export type TitledReminder = Reminder & { title: string };
export type LiveLink = Addressee & { address: string };

const MINUTE_MS = 60_000;
const DAY_MS = 1440 * MINUTE_MS;
/** How many days a mail's "Never mail me again" link stays valid. */
export const BLOCK_LINK_DAYS = 60;

const ago = (milliseconds: number): string => new Date(Date.now() - milliseconds).toISOString();
const expiryCutoff = (): string => ago(LIMITS.reminderDays * DAY_MS);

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
): Promise<void> {
  const letter_id = await enqueueLetter(db, { kind: "reminder", address, login: "" });
  await db
    .insertInto("reminder_links")
    .values({ ...addressee, letter_id, ...timestamps() })
    .execute();
}

/**
 * Queues a confirmation mail if the mailbox's rate limits allow it. Only unconfirmed mails count,
 * so confirming one makes room for the next.
 */
async function mailIfAllowed(db: Queries, addressee: Addressee, address: string): Promise<void> {
  const { reminderMailsHourly: hourly, reminderMailsDaily: daily } = RATE_LIMITS;
  const lastDay = await db
    .selectFrom("reminder_links")
    .select(["address_hash", "created_at"])
    .where((eb) => eb.and({ mailbox_id: addressee.mailbox_id, is_used: 0 }))
    .where("created_at", ">", ago(daily.minutes * MINUTE_MS))
    .execute();
  const lastHour = lastDay.filter(({ created_at }) => created_at > ago(hourly.minutes * MINUTE_MS));
  if (lastHour.length < hourly.max && lastDay.length < daily.max)
    return enqueueLink(db, addressee, address);
  // No new mail is needed, because the page that an earlier mail links to lists this film too.
  if (lastDay.some(({ address_hash }) => address_hash === addressee.address_hash)) return;
  throw new RateLimitError(
    `Too many ${daily.what}: the limit is ${hourly.max} in an hour and ${daily.max} in a day.`,
    (lastDay.length < daily.max ? hourly : daily).minutes * 60,
  );
}

/**
 * Stores a reminder and queues its confirmation mail. It checks for neither an account nor a block,
 * so that neither the response nor its timing can reveal one.
 */
export async function addReminder(
  db: Queries,
  address: string,
  film: Film,
  settings: Settings,
): Promise<void> {
  const addressee = await lockMailbox(db, address);
  const pending = await pendingReminders(db, addressee);
  const same = pending.find(
    ({ movie_id, tmdb_id }) => movie_id === film.movie_id && tmdb_id === film.tmdb_id,
  );
  if (same) {
    const renewed = db.updateTable("reminders").set({ updated_at: now() });
    await renewed.where("id", "=", same.id).execute();
  } else if (pending.length < LIMITS.remindersWaiting) {
    const row = { ...addressee, ...film, ...settings, ...timestamps() };
    await db.insertInto("reminders").values(row).execute();
  } else {
    throw new RateLimitError(
      `Too many films wait for this address: the limit is ${LIMITS.remindersWaiting}. Press Confirm in the mail first.`,
      DAY_MS / 1000,
    );
  }
  await mailIfAllowed(db, addressee, address);
}

/**
 * Creates the tokens for a confirmation mail that is about to be sent. Returns undefined if the
 * mail should no longer be sent.
 */
export async function issueLink(db: Queries, letterId: number, address: string) {
  const addressee = await lockMailbox(db, address);
  const reminders = await pendingReminders(db, addressee);
  if (reminders.length === 0 || (await isBlocked(db, addressee.mailbox_id, address)))
    return undefined;
  const [token, blockSecret] = [newSecret(), newSecret()];
  // The block token contains the email address, so that it can still turn off alerts after the
  // address has been erased from the link's row.
  const blockToken = `${blockSecret}.${Buffer.from(address).toString("base64url")}`;
  const link = await db
    .updateTable("reminder_links")
    .set({ address, hash: digest(token), block_hash: digest(blockToken), updated_at: now() })
    .where((eb) => eb.and({ letter_id: letterId, is_used: 0 }))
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
    .set({ is_used: 1, hash: null, address: null })
    .where((eb) => eb.and({ mailbox_id, address_hash }))
    .execute();
  const ids = listed.map(({ id }) => id);
  if (ids.length > 0) await db.deleteFrom("reminders").where("id", "in", ids).execute();
}

export function dropExpiredReminders(database: Database): Promise<void> {
  return database.write(async (db) => {
    const blockLinkCutoff = ago(BLOCK_LINK_DAYS * DAY_MS);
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
