// Schema version 2 recorded how far each channel had been notified. Version 3 instead stores the
// dates that the channel's reader knows: the current list, with the unsent news items rolled back.
// Version 2's rules are duplicated here so that later changes to the news code can't alter this
// migration.
import { sql } from "kysely";
import type { Queries } from "../schema.js";
import { runAll, type Step } from "./dialect.js";

const CHANNEL_BATCH_SIZE = 500;
const ROW_BATCH_SIZE = 500;
const DAY_MS = 86_400_000;
const NEWS_DAYS = 90;
/**
 * Version 3 does not report a date older than this, unless the reader is known to be waiting for
 * it.
 */
const RECENT_DAYS = 9;

interface OldChannel {
  id: number;
  started_at: string;
  told_until: string | null;
  told_ids: string;
}

interface Copy {
  channel_id: number;
  movie_id: number;
  release_id: number;
  release_created_at: string;
  format: string;
  region: string | null;
  note: string | null;
  released_on: string;
}

/** A release on a channel's list. `since` is when the user started following the film. */
type Listed = Copy & { since: string; dated_at: string };
type Item = Copy & { id: number; kind: string; was_on: string | null; created_at: string };
type Known = Copy & { is_out: 0 | 1 };

/** Returns the day in the server's time zone, because users have no time zone yet at this point. */
function dayOf(time: string, daysLater = 0): string {
  const date = new Date(time);
  const day = Date.UTC(date.getFullYear(), date.getMonth(), date.getDate() + daysLater);
  return new Date(day).toISOString().slice(0, 10);
}

const startOf = (day: string): string => new Date(`${day}T00:00`).toISOString();
const later = (a: string, b: string): string => (a > b ? a : b);

/**
 * Returns a predicate for whether version 2 had yet to send an item. Version 2 also rechecked the
 * 24 hours before the last message.
 */
function dueTo({ started_at, told_until, told_ids }: OldChannel, oldest: string) {
  const overlap = told_until ? new Date(Date.parse(told_until) - DAY_MS).toISOString() : "";
  const after = later(later(started_at, overlap), oldest);
  const told = new Set(told_ids.split(" "));
  return (id: string, time: string): boolean => time > after && !told.has(id);
}

type IsDue = ReturnType<typeof dueTo>;

function isDueOut({ release_id, released_on, dated_at, since }: Listed, isDue: IsDue): boolean {
  const time = later(dated_at, startOf(released_on));
  const wasEnteredLate = dayOf(dated_at) > released_on;
  return !wasEnteredLate && time > since && isDue(`out-${release_id}-${released_on}`, time);
}

/** Computes the dates that a channel's reader knows. `items` must be sorted newest first. */
function knownOf(listed: Listed[], items: Item[], isDue: IsDue, now: string): Known[] {
  const [today, recent] = [dayOf(now), dayOf(now, -RECENT_DAYS)];
  const known = new Map<number, Known>();
  /** Releases whose older items were already sent, or are superseded by the release coming out. */
  const settled = new Set<number>();
  for (const date of listed) {
    const hasCome = date.released_on <= today;
    const isUntold = hasCome && isDueOut(date, isDue);
    if (isUntold) settled.add(date.release_id);
    if (isUntold || date.released_on >= recent)
      known.set(date.release_id, { ...date, is_out: hasCome && !isUntold ? 1 : 0 });
  }
  for (const item of items) {
    const { id, kind, release_id, created_at, was_on } = item;
    if (!isDue(`${kind}-${id}`, created_at)) settled.add(release_id);
    if (settled.has(release_id)) continue;
    // Only an announcement has no previous date.
    if (!was_on) known.delete(release_id);
    else {
      const is_out = was_on < dayOf(created_at) ? 1 : 0;
      known.set(release_id, { ...item, released_on: was_on, is_out });
    }
  }
  return [...known.values()];
}

/**
 * Builds the SQL that selects the rows of `table` for the films that these channels' users follow,
 * in each user's region.
 */
function followedIn(table: string, channels: OldChannel[], defaultRegion: string) {
  const inBatch = sql`channels.id in (${sql.join(channels.map(({ id }) => id))})`;
  // The cross join makes SQLite use the followed films as the outer loop.
  return sql`(
      select channel_id, followed_id, min(followed_at) as since, coalesce(users.region, ${defaultRegion}) as wanted
      from (
        select channels.id as channel_id, channels.user_id, movie_id as followed_id, interests.created_at as followed_at
        from channels join interests on interests.user_id = channels.user_id where ${inBatch}
        union all
        select channels.id, channels.user_id, movie_id, person_interests.created_at
        from channels join person_interests on person_interests.user_id = channels.user_id
        join roles on roles.person_id = person_interests.person_id where ${inBatch}
      ) as follows join users on users.id = follows.user_id
      group by channel_id, followed_id, users.region
    ) as followed cross join ${sql.table(table)}
    where movie_id = followed_id and (region is null or wanted = '' or wanted = region)`;
}

function byChannel<T extends Copy>(rows: T[]): Map<number, T[]> {
  const groups = new Map<number, T[]>();
  for (const row of rows) {
    const group = groups.get(row.channel_id) ?? [];
    group.push(row);
    groups.set(row.channel_id, group);
  }
  return groups;
}

const COLUMNS = [
  "channel_id",
  "movie_id",
  "release_id",
  "release_created_at",
  "format",
  "region",
  "note",
  "released_on",
  "is_out",
] as const;

/**
 * Inserts known dates with their release's creation time as the timestamps, so that upgrading the
 * same database twice produces the same rows.
 */
async function insert(db: Queries, rows: Known[]): Promise<void> {
  for (let at = 0; at < rows.length; at += ROW_BATCH_SIZE) {
    const values = rows
      .slice(at, at + ROW_BATCH_SIZE)
      .map(
        (row) =>
          sql`(${sql.join([row.release_created_at, row.release_created_at, ...COLUMNS.map((column) => row[column])])})`,
      );
    await sql`insert into known_dates (created_at, updated_at, ${sql.raw(COLUMNS.join())})
      values ${sql.join(values)}`.execute(db);
  }
}

async function fill(db: Queries, channels: OldChannel[], region: string, now: string) {
  const oldestDay = dayOf(now, -NEWS_DAYS);
  const oldest = startOf(oldestDay);
  const dates = await sql<Listed>`
    select channel_id, since, movie_id, id as release_id, created_at as release_created_at, format, region,
      note, released_on, coalesce(dated_at, created_at) as dated_at
    from ${followedIn("releases", channels, region)} and released_on >= ${oldestDay}
    order by id`.execute(db);
  const news = await sql<Item>`
    select channel_id, news.* from ${followedIn("news", channels, region)}
      and created_at > since and created_at > ${oldest}
    order by id desc`.execute(db);
  const [listed, items] = [byChannel(dates.rows), byChannel(news.rows)];
  const known = channels.flatMap((channel) =>
    knownOf(listed.get(channel.id) ?? [], items.get(channel.id) ?? [], dueTo(channel, oldest), now),
  );
  await insert(db, known);
}

/**
 * Fills `known_dates`. Channels that are disabled or waiting in the outbox are included, because a
 * message is composed only when it is sent.
 */
export const fillKnownDates: Step = async (db) => {
  const now = new Date().toISOString();
  const setting = await sql<{ value: string }>`
    select value from settings where name = 'regions'`.execute(db);
  const defaultRegion = setting.rows[0]?.value.split(",")[0] ?? "";
  for (let lastId = 0; ; ) {
    const { rows } = await sql<OldChannel>`
      select id, started_at, told_until, told_ids from channels
      where id > ${lastId} and started_at is not null order by id limit ${CHANNEL_BATCH_SIZE}`.execute(
      db,
    );
    const last = rows.at(-1);
    if (!last) break;
    await fill(db, rows, defaultRegion, now);
    lastId = last.id;
  }
  await runAll(db, [
    "alter table channels drop column told_until",
    "alter table channels drop column told_ids",
  ]);
};
