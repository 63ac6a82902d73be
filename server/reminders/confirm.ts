import { randomInt } from "node:crypto";
import type { Context } from "hono";
import { proveAddress, provedChannels, startChannel } from "../accounts/channels.js";
import { canonicalAddress } from "../accounts/email-address.js";
import { newSecret } from "../accounts/keys.js";
import { deadLink } from "../accounts/mail-link-pages.js";
import { lockUser } from "../accounts/transactions.js";
import { createUser, fillRegion, updateUser, userByLogin } from "../accounts/users.js";
import { inParallel } from "../background/tasks.js";
import type { Queries } from "../database/schema.js";
import type { Channel } from "../delivery/channels.js";
import { channels, channelsAt } from "../delivery/channels.js";
import { HttpError } from "../http/errors.js";
import { isSignUpOpen } from "../http/sign-up.js";
import { ownMoviesWith } from "../interests/find-movie.js";
import { follow, MOVIES } from "../interests/interests.js";
import { ifAvailable, LOOKUP_CONCURRENCY } from "../interests/lookups.js";
import { completeMovie, storeFilm } from "../tmdb/choices.js";
import { timestamps } from "../util/days.js";
import { lockMailbox } from "./mailboxes.js";
import {
  consumeLinks,
  enqueueLink,
  findLink,
  pendingReminders,
  type Reminder,
  type Settings,
} from "./reminders.js";
import { askTmdb } from "./request.js";

/** Which reminders the confirmation page listed, and which of them the reader left checked. */
export interface Choice {
  isListed(reminder: Reminder): boolean;
  isWanted(reminder: Reminder): boolean;
  /** Whether the account's country is to become that of the reminders. */
  changesRegion: boolean;
}

export interface Outcome {
  followed: Reminder[];
  /** Confirmed reminders whose film no longer exists at TMDB. */
  gone: Reminder[];
  /**
   * The account's email channel. Undefined if there was no account, and no film to create one for.
   */
  channel: Channel | undefined;
}

/** Merges the reminders' settings, taking each from the first reminder that has it. */
export function settingsIn(reminders: Reminder[]): Settings {
  const first = (name: keyof Settings) => reminders.find((each) => each[name])?.[name] ?? null;
  return { region: first("region"), language: first("language"), time_zone: first("time_zone") };
}

async function unusedLogin(db: Queries): Promise<string> {
  const login = `reader-${randomInt(10_000_000, 100_000_000)}`;
  return (await userByLogin(db, login)) ? unusedLogin(db) : login;
}

async function createAccount(db: Queries, address: string, settings: Settings): Promise<Channel> {
  const { id: user_id } = await createUser(db, await unusedLogin(db), "");
  await updateUser(db, user_id, settings);
  const mail = { kind: "email", frequency: "daily", formats: "", is_proved: 1 } as const;
  const { id } = await db
    .insertInto("channels")
    .values({ ...mail, user_id, address, token: newSecret(), ...timestamps() })
    .returning("id")
    .executeTakeFirstOrThrow();
  await startChannel(db, id);
  return channels(db).where("id", "=", id).executeTakeFirstOrThrow();
}

/**
 * Returns the channel of the account that an address's reminders go to: the oldest that has proved
 * the address, or else the one that this browser is logged in to, which Confirm then proves.
 */
export async function channelForReminders(
  c: Context,
  db: Queries,
  address: string,
): Promise<Channel | undefined> {
  const [proved] = await provedChannels(db, address);
  const userId = c.var.pageCaller?.user.id;
  return (
    proved ??
    (userId ? channelsAt(db, address).where("user_id", "=", userId).executeTakeFirst() : undefined)
  );
}

/**
 * Stores the films that only TMDB has. This runs before the transaction, which must not wait for
 * TMDB. If it fails, the link stays valid.
 */
async function storeFilms(c: Context, wanted: Reminder[], requester: string): Promise<void> {
  const ids = wanted.flatMap(({ tmdb_id }) => tmdb_id ?? []);
  await inParallel(ids, LOOKUP_CONCURRENCY, async (tmdb_id) => {
    await askTmdb(c, requester, (tmdb) => storeFilm(c.var.database, tmdb, { tmdb_id }));
  });
}

async function withMovieId(db: Queries, reminder: Reminder): Promise<Reminder> {
  const { tmdb_id } = reminder;
  const [own] = tmdb_id ? await ownMoviesWith(db, { tmdb_id }) : [];
  return own ? { ...reminder, movie_id: own.id } : reminder;
}

/**
 * Fetches the followed films' release dates in the background. If that fails, the next sync does
 * it.
 */
async function fetchDates(
  c: Context,
  { followed, channel }: Outcome,
  requester: string,
): Promise<void> {
  const lookups = c.var.tmdb?.lookups;
  if (!lookups || !channel) return;
  const tmdb = { ...(await lookups.forReminder(requester)), userId: channel.user_id };
  for (const { movie_id } of followed)
    if (movie_id) lookups.later(ifAvailable(completeMovie(c.var.database, tmdb, movie_id)));
}

export async function confirmReminders(
  c: Context,
  token: string,
  { isListed, isWanted, changesRegion }: Choice,
): Promise<Outcome> {
  const { database, delivery, t } = c.var;
  const link = (await findLink(database.read, token)) ?? deadLink();
  // A link from release 1.2 may spell the domain in another way.
  const address = canonicalAddress(link.address);
  const mayCreate = await isSignUpOpen(c);
  async function findChannel(db: Queries): Promise<Channel | undefined> {
    const channel = await channelForReminders(c, db, address);
    if (!channel && !mayCreate) throw new HttpError(403, t("reminders.signUpClosed"));
    return channel;
  }
  const requested = (await pendingReminders(database.read, link)).filter(isListed).filter(isWanted);
  await findChannel(database.read);
  // Anyone may have asked for these films, so the lookups are not charged to the account.
  await storeFilms(c, requested, link.address_hash);

  const outcome = await database.write(async (db): Promise<Outcome> => {
    const addressee = await lockMailbox(db, link.address);
    // Check the link again under the lock, so that the second of two concurrent requests fails.
    if (!(await findLink(db, token))) deadLink();
    const pending = await pendingReminders(db, addressee);
    const listed = pending.filter(isListed);
    const wanted: Reminder[] = [];
    for (const each of listed.filter(isWanted)) wanted.push(await withMovieId(db, each));
    const ids = wanted.flatMap(({ movie_id }) => movie_id ?? []);

    let channel = await findChannel(db);
    if (channel) {
      await lockUser(db, channel.user_id);
      if (!channel.is_proved) await proveAddress(db, channel.user_id, address);
      const { region } = settingsIn(wanted);
      await fillRegion(db, channel.user_id, region, changesRegion);
    } else if (ids.length > 0) channel = await createAccount(db, address, settingsIn(wanted));
    if (channel) await follow(db, MOVIES, channel.user_id, ids);

    await consumeLinks(db, addressee, listed);
    // A reminder requested after the page was opened has just lost its link, so mail a new one.
    if (pending.length > listed.length) await enqueueLink(db, addressee, link.address);
    return {
      followed: wanted.filter(({ movie_id }) => movie_id),
      gone: wanted.filter(({ movie_id }) => !movie_id),
      channel,
    };
  });
  delivery.wake();
  await fetchDates(c, outcome, link.address_hash);
  return outcome;
}
