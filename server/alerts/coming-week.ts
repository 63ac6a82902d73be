import { isSameSeries } from "../../protocol/news/differences.js";
import type { Release } from "../../protocol/types.js";
import type { UserRow } from "../accounts/users.js";
import { toFilter } from "../catalogue/release-query.js";
import { listReleases } from "../catalogue/releases.js";
import type { Queries } from "../database/schema.js";
import type { Digest } from "../news/digest.js";
import { addDays } from "../util/days.js";

/** Returns the releases of the next seven days, which a weekly mail lists after its news. */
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
  // A country's release and a worldwide one on the same day are the same date to the reader.
  return releases.filter(
    (release) =>
      release ===
      releases.find(
        (other) => other.released_on === release.released_on && isSameSeries(other, release),
      ),
  );
}
