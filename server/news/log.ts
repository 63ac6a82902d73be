// The news log: a record of each release date that was announced, moved or withdrawn. This file
// writes it, and log-entries.ts reads it. The news feeds show the log, so that their entries stay
// as they were published, even if the date changes again.
//
// Mails and webhooks make a different promise, to report only what is still true and new, and so
// they go by each channel's known dates instead (see known-dates.ts).

import type { Change } from "../../protocol/news/news.js";
import { hasRows, insertRows } from "../database/records.js";
import { type BareRelease, copyOf } from "../database/release-copies.js";
import type { Queries } from "../database/schema.js";
import { today } from "../util/days.js";

/**
 * Appends changes to the news log. With `person_id`, they are news only to that person's followers.
 */
export async function appendToNewsLog(
  db: Queries,
  changes: Change<BareRelease>[],
  person_id: number | null = null,
): Promise<void> {
  const rows = changes.map(({ release, except_region = null, ...change }) => ({
    ...change,
    ...copyOf(release),
    except_region,
    person_id,
  }));
  await insertRows(db, "news", rows);
}

export const comingReleases = (db: Queries, movieId: number): Promise<BareRelease[]> =>
  db
    .selectFrom("releases")
    .selectAll()
    .where("movie_id", "=", movieId)
    .where("released_on", ">=", today())
    .execute();

export const asAnnouncements = (releases: BareRelease[]): Change<BareRelease>[] =>
  releases.map((release) => ({ kind: "announced", release, was_on: null }));

const followersOfPerson = (db: Queries, personId: number) =>
  db.selectFrom("person_interests").select("user_id").where("person_id", "=", personId);

/**
 * Logs a film's upcoming dates as news for the followers of a person who has just joined the film.
 */
export async function logPersonJoining(
  db: Queries,
  { movie_id, person_id }: { movie_id: number; person_id: number },
): Promise<void> {
  if (await hasRows(followersOfPerson(db, person_id)))
    await appendToNewsLog(db, asAnnouncements(await comingReleases(db, movie_id)), person_id);
}
