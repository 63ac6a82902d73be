import { DATE_FIELD_NAMES, dateFieldsOf } from "../../../protocol/releases/release-fields.js";
import type { KnownMovie } from "../../catalogue/known-movies.js";
import { insertReleases } from "../../catalogue/release-changes.js";
import { applySchedule, type ScheduleCounts } from "../../catalogue/schedule.js";
import type { DateOutcome, ReleaseDate } from "../../catalogue/schedule-plan.js";
import { inBatches } from "../../database/records.js";
import type { Queries } from "../../database/schema.js";
import type { ChoiceNames } from "../dates/choices.js";
import type { Remark } from "../rows/catalogue-file.js";
import type { CatalogueRow } from "../rows/catalogue-row.js";
import { cancel } from "./cancellations.js";
import { overwriteNotice } from "./changed-cells.js";
import { joinShowings, releaseKey, type Showing } from "./showings.js";

// All of a movie's dates are applied together, because otherwise its second row would move the
// release that the first row created. There can be millions, so they are staged in a temporary
// table until the whole file has been read.

export interface StagedDate extends Showing {
  movie_id: number;
  line: number;
  is_cancelled: 0 | 1;
}

export const toStaged = (
  { line, dates, isCancelled }: CatalogueRow,
  movie_id: number,
): StagedDate[] =>
  dates.map((date) => ({
    movie_id,
    line,
    time: date.time ?? null,
    is_cancelled: isCancelled ? 1 : 0,
    ...dateFieldsOf(date),
  }));

const MOVIE_BATCH_SIZE = 200;

export const staged = (db: Queries) => db.withTables<{ staged_dates: StagedDate }>();

export async function startStaging(db: Queries): Promise<void> {
  const table = db.schema
    .createTable("staged_dates")
    .temporary()
    .addColumn("movie_id", "bigint")
    .addColumn("line", "integer")
    .addColumn("time", "text")
    .addColumn("is_cancelled", "integer");
  await DATE_FIELD_NAMES.reduce((all, name) => all.addColumn(name, "text"), table).execute();
  await db.schema
    .createIndex("staged_dates_movie_id")
    .on("staged_dates")
    .column("movie_id")
    .execute();
}

export async function stage(db: Queries, dates: StagedDate[]): Promise<void> {
  for (const batch of inBatches(dates))
    await staged(db).insertInto("staged_dates").values(batch).execute();
}

const stagedFor = (db: Queries, movieIds: number[]): Promise<StagedDate[]> =>
  staged(db)
    .selectFrom("staged_dates")
    .selectAll()
    .where("movie_id", "in", movieIds)
    .orderBy("line")
    .execute();

/**
 * Adds the dates staged by earlier rows to the movies, because they help to distinguish films just
 * as stored dates do.
 */
export async function addStagedDates(db: Queries, movies: Map<number, KnownMovie>): Promise<void> {
  for (const ids of inBatches([...movies.keys()])) {
    for (const date of await stagedFor(db, ids))
      if (!date.is_cancelled) movies.get(date.movie_id)?.dates.push(date);
  }
}

/**
 * Converts a staged date, omitting null fields so that an empty cell never clears a stored value.
 */
function toDate(row: StagedDate): ReleaseDate {
  const filled = Object.entries(dateFieldsOf(row)).filter(([, value]) => value !== null);
  return { format: row.format, released_on: row.released_on, ...Object.fromEntries(filled) };
}

export interface ApplyOptions {
  /** Whether new dates are added alongside the stored ones instead of moving them. */
  addDates: boolean;
  counts: ScheduleCounts;
  names: ChoiceNames;
  onRemark(remark: Remark): void;
  onOutcome?(movieId: number, outcome: DateOutcome): void;
}

async function titleOf(db: Queries, id: number): Promise<string> {
  const movie = db.selectFrom("movies").select("title").where("id", "=", id);
  return (await movie.executeTakeFirstOrThrow()).title;
}

/**
 * Applies one movie's cancellations, and returns its remaining dates with their showings merged.
 * Reports each link that the merge drops.
 */
async function afterCancelling(
  db: Queries,
  dates: StagedDate[],
  { counts, onRemark }: ApplyOptions,
): Promise<StagedDate[]> {
  const given = joinShowings(dates.filter(({ is_cancelled }) => !is_cancelled));
  if (given.length === dates.length) return given;
  for (const { line, url, movie_id, ...date } of dates.filter(
    ({ is_cancelled }) => !is_cancelled,
  )) {
    const joined = given.find((each) => releaseKey(each) === releaseKey({ ...date, url }));
    if (!url || url === joined?.url) continue;
    const text = `"${await titleOf(db, movie_id)}" has several links on ${date.released_on}, and a day keeps only its first link, so ${url} is not used`;
    onRemark({
      line,
      kind: "notice",
      text,
      topic: "whose link is not used, since a day keeps only its first",
    });
  }
  const kept = new Set(given.map(releaseKey));
  for (const date of dates) {
    if (kept.has(releaseKey(date))) continue;
    onRemark(await cancel(db, date, await titleOf(db, date.movie_id), counts));
  }
  return given;
}

/** Describes what the plan did with a date, if that is not simply to add it or to keep it. */
function remarksOn(
  { date, kind, was }: DateOutcome,
  title: string,
  names: ChoiceNames,
): Omit<Remark, "line">[] {
  const release = `"${title}" (${date.format})`;
  if (kind === "ignored") {
    const text = `${release} on ${date.released_on} is not added, since an administrator removed or moved that date`;
    return [{ kind: "notice", text, topic: "whose date an administrator removed or moved" }];
  }
  if (!was) return [];
  const move = `${release} moves from ${was.released_on} to ${date.released_on}; ${names.addDates} keeps both`;
  const overwritten = (["note", "url"] as const).filter(
    (field) => was[field] && date[field] && was[field] !== date[field],
  );
  return [
    ...(kind === "moved" ? [{ kind: "move", text: move } as const] : []),
    ...overwritten.map((field) => ({
      kind: "notice" as const,
      text: overwriteNotice(title, field, was[field], date[field]),
      topic: `whose release gets another ${field}`,
    })),
  ];
}

async function applyToDated(
  db: Queries,
  id: number,
  dates: StagedDate[],
  { addDates, counts, names, onRemark, onOutcome }: ApplyOptions,
): Promise<void> {
  const outcomes = await applySchedule(db, id, dates.map(toDate), "file", counts, {
    movesNone: addDates,
  });
  for (const outcome of outcomes) {
    onOutcome?.(id, outcome);
    if (outcome.kind === "kept") continue;
    const { format, released_on } = outcome.given;
    const line =
      dates.find((date) => date.format === format && date.released_on === released_on)?.line ?? 0;
    for (const remark of remarksOn(outcome, await titleOf(db, id), names))
      onRemark({ line, ...remark });
  }
}

export async function applyStagedDates(db: Queries, options: ApplyOptions): Promise<void> {
  for (let lastId = 0; ; ) {
    const next = await staged(db)
      .selectFrom("staged_dates")
      .select("movie_id")
      .distinct()
      .where("movie_id", ">", lastId)
      .orderBy("movie_id")
      .limit(MOVIE_BATCH_SIZE)
      .execute();
    const ids = next.map(({ movie_id }) => movie_id);
    if (ids.length === 0) break;
    lastId = ids.at(-1) ?? 0;

    const byMovie = new Map(ids.map((id): [number, StagedDate[]] => [id, []]));
    for (const date of await stagedFor(db, ids)) byMovie.get(date.movie_id)?.push(date);
    for (const [id, dates] of byMovie) byMovie.set(id, await afterCancelling(db, dates, options));
    const dated = await db
      .selectFrom("releases")
      .select("movie_id")
      .where("movie_id", "in", ids)
      .union(db.selectFrom("rejected_dates").select("movie_id").where("movie_id", "in", ids))
      .orderBy("movie_id")
      .execute();
    for (const { movie_id } of dated) {
      await applyToDated(db, movie_id, byMovie.get(movie_id) ?? [], options);
      byMovie.delete(movie_id);
    }
    // The remaining movies have no stored dates to move, so their dates are inserted in bulk.
    const fresh = [...byMovie.values()]
      .flat()
      .map((date) => ({ movie_id: date.movie_id, ...dateFieldsOf(date) }));
    for (const batch of inBatches(fresh)) await insertReleases(db, batch, "file");
    options.counts.added += fresh.length;
  }
  await db.schema.dropTable("staged_dates").execute();
}
