import { reviseRelease, withdrawRelease } from "../../catalogue/release-changes.js";
import { type ScheduleCounts, storedReleases } from "../../catalogue/schedule.js";
import type { Queries } from "../../database/schema.js";
import { serverRegions } from "../../database/settings.js";
import type { Remark } from "../rows/catalogue-file.js";
import { noteWithout, type Showing } from "./showings.js";

/**
 * Withdraws the release that a cancelled row refers to. If the day has other showings, only removes
 * this one from the release's note.
 */
export async function cancel(
  db: Queries,
  {
    movie_id,
    line,
    released_on,
    format,
    region,
    time,
  }: Showing & { movie_id: number; line: number },
  title: string,
  counts: ScheduleCounts,
): Promise<Remark> {
  const [home] = await serverRegions(db);
  const release = (await storedReleases(db, movie_id)).find(
    (stored) =>
      // A screening cancelled at one cinema says nothing about TMDB's release date.
      stored.source !== "tmdb" &&
      stored.released_on === released_on &&
      stored.format === format &&
      (stored.region ?? home) === (region ?? home),
  );
  const cancelled = `"${title}" (${format}) on ${released_on}${time ? ` at ${time}` : ""} is cancelled`;
  const note = release && noteWithout(release.note, time);
  if (!release || note === release.note) {
    const topic = "that are cancelled, with nothing to withdraw";
    return { line, kind: "notice", text: `${cancelled}, and there is nothing to withdraw`, topic };
  }
  if (note) {
    await reviseRelease(db, release, { note }, "file");
    return { line, kind: "withdrawal", text: `${cancelled}, so its note is now "${note}"` };
  }
  await withdrawRelease(db, release, "file");
  counts.withdrawn++;
  return { line, kind: "withdrawal", text: `${cancelled}, so its release is withdrawn` };
}
