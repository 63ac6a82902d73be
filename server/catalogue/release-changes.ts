import type { Selectable } from "kysely";
import { changesBetween } from "../../protocol/news/news.js";
import { DEFAULT_FORMAT } from "../../protocol/releases/release-fields.js";
import type { Release, ReleaseFields } from "../../protocol/types.js";
import { differs, exists, insertRow, remove, unlessTaken, updateRow } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";
import { ValidationError } from "../errors/errors.js";
import { appendToNewsLog } from "../news/log.js";
import { now, timestamps, today } from "../util/days.js";
import { findRelease } from "./releases.js";

// Releases are created, updated and deleted through this module, so that every change is recorded
// as news.

export type ReleaseRow = Selectable<Tables["releases"]>;
export type Author = "tmdb" | "file" | "operator";
type Fields = Omit<ReleaseFields, "format"> & { format?: string | null };

export const TAKEN = "is already a release of this movie in this format";

const releaseRow = (db: Queries, id: number): Promise<ReleaseRow> =>
  db.selectFrom("releases").selectAll().where("id", "=", id).executeTakeFirstOrThrow();

async function checkMovie(db: Queries, id: number | undefined): Promise<void> {
  if (id && !(await exists(db, "movies", id)))
    throw new ValidationError({ movie_id: ["must exist"] });
}

/** Records a date that is being removed or changed, so that its source does not restore it. */
export async function rejectDate(db: Queries, release: ReleaseRow, by: Author): Promise<void> {
  if (by === "tmdb") return;
  const { id: release_id, movie_id, region, format, released_on, note, source } = release;
  const earlier = await db
    .selectFrom("rejected_dates")
    .select("id")
    .where((eb) => eb.and({ movie_id, release_id, is_by_file: 0 }))
    .executeTakeFirst();
  if (earlier && by === "file")
    await updateRow(db, "rejected_dates", earlier.id, { is_by_file: 1 });
  // A date that was already edited came from the administrator, so no source can restore it.
  const isSourced = source === "tmdb" || (by === "operator" && !earlier);
  if (!isSourced) return;
  const date = { movie_id, release_id, region, format, released_on, note };
  await insertRow(db, "rejected_dates", { ...date, is_by_file: by === "file" ? 1 : 0 });
}

/** If the releases are not news, the caller must pass the returned rows to `recordQuietReleases`. */
export async function insertReleases(
  db: Queries,
  releases: (Fields & { file_group?: number })[],
  by: Author,
  isNews = true,
): Promise<ReleaseRow[]> {
  const stamps = timestamps();
  const source = by === "tmdb" ? by : null;
  const rows = await db
    .insertInto("releases")
    .values(
      releases.map((release) => ({
        ...release,
        format: release.format ?? DEFAULT_FORMAT,
        source,
        ...(by === "operator" && { is_by_hand: 1, file_group: null }),
        ...stamps,
      })),
    )
    .returningAll()
    .execute();
  if (!isNews) return rows;
  const day = today();
  await appendToNewsLog(
    db,
    rows.flatMap((row) => changesBetween(undefined, row, day)),
  );
  return rows;
}

/** Changes a release's URL. URLs have no history, so existing news entries get the new URL too. */
async function changeLink(
  db: Queries,
  release: ReleaseRow,
  url: string | null,
  by: Author,
): Promise<void> {
  const replaced_url = by === "operator" ? (release.replaced_url ?? release.url) : null;
  await db
    .updateTable("releases")
    .set((eb) => ({ url, replaced_url, revision: eb("revision", "+", 1), updated_at: now() }))
    .where("id", "=", release.id)
    .execute();
  await db
    .updateTable("news")
    .set({ url })
    .where((eb) => eb.and({ movie_id: release.movie_id, release_id: release.id }))
    .execute();
}

/**
 * Updates a release. Changing only the URL creates no news and does not mark the date as edited.
 */
export async function reviseRelease(
  db: Queries,
  release: ReleaseRow,
  { url = release.url, ...changes }: Partial<ReleaseFields>,
  by: Author,
): Promise<void> {
  if (url !== release.url) await changeLink(db, release, url, by);
  if (differs(release, changes)) await changeDate(db, { ...release, url }, changes, by);
}

async function changeDate(
  db: Queries,
  release: ReleaseRow,
  changes: Partial<ReleaseFields>,
  by: Author,
): Promise<void> {
  await rejectDate(db, release, by);
  const source = by === "tmdb" ? by : release.source && "edited";
  const updated_at = now();
  const isMoved = (changes.released_on ?? release.released_on) !== release.released_on;
  const revised = await db
    .updateTable("releases")
    .set((eb) => ({
      ...changes,
      source,
      revision: eb("revision", "+", 1),
      updated_at,
      dated_at: isMoved ? updated_at : undefined,
    }))
    .where("id", "=", release.id)
    .returningAll()
    .executeTakeFirstOrThrow();
  await appendToNewsLog(db, changesBetween(release, revised, today()));
}

export async function withdrawRelease(db: Queries, release: ReleaseRow, by: Author): Promise<void> {
  await rejectDate(db, release, by);
  await remove(db, "releases", release.id);
  await appendToNewsLog(db, changesBetween(release, undefined, today()));
}

export async function createRelease(db: Queries, release: Fields): Promise<Release> {
  await checkMovie(db, release.movie_id);
  const [row] = await unlessTaken(insertReleases(db, [release], "operator"), "released_on", TAKEN);
  return findRelease(db, row?.id ?? 0);
}

export async function updateRelease(
  db: Queries,
  release: Release,
  given: Partial<Fields>,
): Promise<void> {
  const format = given.format === null ? DEFAULT_FORMAT : (given.format ?? release.format);
  const changes = { ...given, format };
  if (!differs(release, changes)) return;
  await checkMovie(db, changes.movie_id);
  const saving = reviseRelease(db, await releaseRow(db, release.id), changes, "operator");
  await unlessTaken(saving, "released_on", TAKEN);
}

export async function deleteRelease(db: Queries, { id }: Pick<Release, "id">): Promise<void> {
  await withdrawRelease(db, await releaseRow(db, id), "operator");
}
