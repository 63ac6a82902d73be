// Works out what a channel's next mail or webhook says, by comparing its known dates (see
// known-dates.ts) with the current releases.

import type { Arrival } from "../../protocol/news/arrivals.js";
import { type Difference, differences } from "../../protocol/news/differences.js";
import { oncePerRun } from "../../protocol/news/repeated-news.js";
import { bareRelease } from "../../protocol/releases/release-fields.js";
import type { Day } from "../../protocol/types.js";
import { exists, findRows, inBatches } from "../database/records.js";
import { type BareRelease, releaseIn } from "../database/release-copies.js";
import type { Queries } from "../database/schema.js";
import { type Channel, updateChannel } from "../delivery/channels.js";
import { addDays, hourIn, latest, now, startOf, type TimeZone, today } from "../util/days.js";
import { groupBy } from "../util/group-by.js";
import { recordToldArrivals, untoldArrivals } from "./arrivals.js";
import { arrivalEntry, type Entry, newestFirst } from "./entries.js";
import {
  addKnownDates,
  earliestNewsDay,
  type KnownDate,
  knownDates,
  type ListedDate,
  listedDates,
} from "./known-dates.js";

/** For a user with a time zone, mails, "is out" alerts and arrivals wait until this local hour. */
const MORNING_HOUR = 8;

/** The news that is due for one channel, and the changes to record once it has been delivered. */
export interface Digest {
  channel: Channel;
  entries: Entry[];
  /** Today in the user's time zone. */
  day: Day;
  /** The known dates of the movies covered. On delivery, `newKnownDates` replaces them. */
  oldKnownDates: KnownDate[];
  newKnownDates: ListedDate[];
  arrivals: Arrival[];
}

const isNight = (zone: TimeZone): boolean => !!zone && hourIn(zone) < MORNING_HOUR;

/**
 * Whether a channel may be sent news now: a webhook at any time, an email address daily or weekly.
 */
function isReady(
  { kind, started_at, failure, frequency, last_sent_on }: Channel,
  zone: TimeZone,
): boolean {
  if (!started_at || failure || frequency === "never") return false;
  if (kind === "webhook") return true;
  if (isNight(zone)) return false;
  return !last_sent_on || last_sent_on <= addDays(today(zone), frequency === "weekly" ? -7 : -1);
}

/**
 * Converts a difference to an entry. The entry's id is stable across retries, but differs if the
 * same change happens again later.
 */
function toEntry({ kind, release, was_on }: Difference<BareRelease>, zone: TimeZone): Entry {
  const { id, released_on, created_at, updated_at } = release;
  const times = { announced: updated_at, moved: updated_at, withdrawn: now() };
  return {
    id: `${kind}-${id}-${released_on}${kind === "out" ? "" : `-${Date.parse(updated_at)}`}`,
    kind,
    created_at: kind === "out" ? latest(startOf(released_on, zone), created_at) : times[kind],
    release: bareRelease(release),
    was_on,
  };
}

function digestOf(
  channel: Channel,
  zone: TimeZone,
  known: KnownDate[],
  listed: ListedDate[],
  untold: Arrival[],
): Digest {
  const day = today(zone);
  const arrivals = untold.length > 0 && isNight(zone) ? [] : untold;
  // The channel's format filter applies only to dates. Selecting a service opts in to its arrivals.
  const entries = arrivals.map((arrival) => arrivalEntry(arrival, zone));
  const digest: Digest = { channel, day, entries, oldKnownDates: [], newKnownDates: [], arrivals };
  const formats = channel.formats.split(",");
  const [knownOf, listedOf] = [groupBy(known, "movie_id"), groupBy(listed, "movie_id")];
  for (const movieId of new Set([...knownOf.keys(), ...listedOf.keys()])) {
    const [before, after] = [knownOf.get(movieId) ?? [], listedOf.get(movieId) ?? []];
    const believed = before.map((date) => ({
      ...releaseIn(date, date.updated_at),
      isOut: !!date.is_out,
    }));
    const found = differences(believed, after, day);
    if (found.length === 0 || (found.some(({ kind }) => kind === "out") && isNight(zone))) continue;
    const wanted = oncePerRun(found, after).filter(
      ({ release }) => !channel.formats || formats.includes(release.format),
    );
    digest.entries.push(...wanted.map((difference) => toEntry(difference, zone)));
    digest.oldKnownDates.push(...before);
    digest.newKnownDates.push(...after);
  }
  digest.entries.sort(newestFirst);
  return digest;
}

/**
 * Returns a digest for each channel that has news and may be sent it now. Pass at most a few
 * hundred channels.
 */
export async function digestsFor(db: Queries, channels: Channel[]): Promise<Digest[]> {
  const userIds = channels.map(({ user_id }) => user_id);
  const users = await findRows(db, "users", "id", userIds);
  const zones = new Map(users.map(({ id, time_zone }) => [id, time_zone]));
  const ready = channels.filter((channel) => isReady(channel, zones.get(channel.user_id)));
  if (ready.length === 0) return [];

  const scope = { channelIds: ready.map(({ id }) => id) };
  const known = await knownDates(db, scope);
  // After an outage, a known date may be long past. List releases back to the oldest known date, or
  // it would look withdrawn, and a day further, or it would look like the start of a run.
  const [oldest] = [...new Set(known.map((date) => date.released_on))].sort();
  const [from] = [earliestNewsDay(), ...(oldest ? [addDays(oldest, -1)] : [])].sort();
  const [knownBy, listedFor] = [
    groupBy(known, "channel_id"),
    groupBy(await listedDates(db, scope, from), "channel_id"),
  ];
  const arrivalsOf = await untoldArrivals(db, ready);
  return ready
    .map((channel) =>
      digestOf(
        channel,
        zones.get(channel.user_id),
        knownBy.get(channel.id) ?? [],
        listedFor.get(channel.id) ?? [],
        arrivalsOf.get(channel.id) ?? [],
      ),
    )
    .filter(({ entries }) => entries.length > 0);
}

/**
 * Updates a channel's known dates after its digest was delivered. The channel or a movie may have
 * been deleted while the message was being sent.
 */
export async function recordDelivery(
  db: Queries,
  { channel, day, oldKnownDates, newKnownDates, arrivals }: Digest,
): Promise<void> {
  await updateChannel(db, channel.id, { last_sent_on: day });
  if (!(await exists(db, "channels", channel.id))) return;
  await recordToldArrivals(db, channel.id, arrivals);
  for (const ids of inBatches(oldKnownDates.map(({ id }) => id)))
    await db.deleteFrom("known_dates").where("id", "in", ids).execute();
  const movieIds = newKnownDates.map(({ movie_id }) => movie_id);
  const existingIds = new Set((await findRows(db, "movies", "id", movieIds)).map(({ id }) => id));
  const dates = newKnownDates.filter(({ movie_id }) => existingIds.has(movie_id));
  await addKnownDates(db, dates, day);
}
