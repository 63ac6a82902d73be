import { isSameSeries } from "../../protocol/news/differences.js";
import type { Release } from "../../protocol/types.js";
import type { UserRow } from "../accounts/users.js";
import { toFilter } from "../catalogue/release-query.js";
import { listReleases } from "../catalogue/releases.js";
import type { Queries } from "../database/schema.js";
import type { Digest } from "../news/digest.js";
import { addDays } from "../util/days.js";

/** What a weekly mail lists beside its news: the seven days up to the next one. */
export async function comingWeek(
  db: Queries,
  user: UserRow,
  { channel, day }: Digest,
): Promise<Release[]> {
  if (channel.frequency !== "weekly") return [];
  const query = {
    from: addDays(day, 1),
    to: addDays(day, 7),
    format: channel.formats.split(",").filter(Boolean),
    language: user.language ?? undefined,
  };
  const filter = await toFilter(db, query, { user });
  const releases = await listReleases(db, { ...filter, followerId: user.id });
  // A country's row and one for everywhere are one date to a reader.
  return releases.filter(
    (release) =>
      release ===
      releases.find(
        (other) => other.released_on === release.released_on && isSameSeries(other, release),
      ),
  );
}
