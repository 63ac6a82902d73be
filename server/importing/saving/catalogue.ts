import { hasIdOf, whichFilm } from "../../../protocol/titles/which-film.js";
import { findDeletedMovies } from "../../catalogue/deleted-movies.js";
import { FormerValues } from "../../catalogue/former-values.js";
import {
  type KnownMovie,
  type KnownMovies,
  loadKnownMovies,
} from "../../catalogue/known-movies.js";
import { insertMovies, movieFieldsOf, updateMovie } from "../../catalogue/movies.js";
import { createPerson, peopleNamed } from "../../catalogue/people.js";
import { isRejected, rejectedRoles } from "../../catalogue/rejected-roles.js";
import { ensureRole } from "../../catalogue/roles.js";
import { noChanges, type ScheduleCounts } from "../../catalogue/schedule.js";
import { lock } from "../../database/locks.js";
import { inBatches } from "../../database/records.js";
import type { Queries } from "../../database/schema.js";
import type { ChoiceNames } from "../dates/choices.js";
import type { CatalogueFile, Remark } from "../rows/catalogue-file.js";
import type { CatalogueRow } from "../rows/catalogue-row.js";
import { continuesTitle, partsOf } from "../rows/wording.js";
import {
  chooseReading,
  loadTitleRules,
  readingsOf,
  storedAs,
  type TitleRules,
} from "../titles/programme-titles.js";
import {
  allowsGuess,
  resemblanceWarning,
  toWanted,
  uncertainMatchWarning,
} from "../titles/row-guesses.js";
import { TitleRemarks } from "../titles/title-remarks.js";
import { changedCells } from "./changed-cells.js";
import { NumberSet } from "./number-set.js";
import {
  type ApplyOptions,
  addStagedDates,
  applyStagedDates,
  stage,
  startStaging,
  toStaged,
} from "./staged-dates.js";

/** Totals of an import. Each row of the file is counted in exactly one of the first four fields. */
export interface ImportResult {
  moviesAdded: number;
  rowsMatched: number;
  rowsLeftOut: number;
  badRows: number;
  moviesUpdated: number;
  releases: ScheduleCounts;
  rolesAdded: number;
}

/** An accepted row, with the title and year of the movie that it was matched to or created. */
export interface AcceptedRow {
  line: number;
  movieId: number;
  title: string;
  year: number | null;
  isNew: boolean;
  dates: CatalogueRow["dates"];
}

export interface ImportOptions {
  /**
   * Whether new dates are added instead of moving stored ones. A function is called once all the
   * file's dates are staged.
   */
  addDates?: boolean | ((db: Queries) => Promise<boolean>);
  /** Wording to remove from the start or the end of titles. */
  strip?: string[];
  onRemark?(remark: Remark): void;
  /** Called for each date that a stored release or an administrator's edit affects. Others are added. */
  onOutcome?: ApplyOptions["onOutcome"];
  onRow?(row: AcceptedRow): void;
  onProgress?(rowsDone: number): void;
}

export const rowsIn = (result: ImportResult): number =>
  result.moviesAdded + result.rowsMatched + result.rowsLeftOut + result.badRows;

const GUESS_TOPIC = "whose movie is a guess";

interface ResolvedRow {
  row: CatalogueRow;
  movie: KnownMovie;
  isCertain: boolean;
  isNew?: boolean;
}

/**
 * Creates an unsaved movie from a row. Every field is set, because V8 compares objects of the same
 * shape much faster.
 */
const newMovie = ({ movie }: CatalogueRow): KnownMovie => ({
  id: 0,
  ...movieFieldsOf(movie),
  upcoming: false,
  otherTitles: [],
  directors: [],
  dates: [],
});

/** The stored data of the movies that one batch of rows might refer to. */
interface Known {
  index: KnownMovies;
  formerValues: Map<KnownMovie, FormerValues>;
  findDeleted: Awaited<ReturnType<typeof findDeletedMovies>>;
}

/** Returns the row without each part at its title's end, to see whether it resembles a known film. */
const shorterRows = (row: CatalogueRow): CatalogueRow[] =>
  partsOf(row.movie.title)
    .filter((part) => part.side === "end" && !continuesTitle(part))
    .map(({ rest }) => ({ ...row, movie: { ...row.movie, title: rest } }));

async function loadKnown(db: Queries, rows: CatalogueRow[]): Promise<Known> {
  const wanted = [...rows, ...rows.flatMap(shorterRows)].map(toWanted);
  const index = await loadKnownMovies(db, wanted, { isForImport: true });
  if (rows.some(({ dates }) => dates.length > 0)) await addStagedDates(db, index.byId);
  const formerValues: Known["formerValues"] = new Map();
  for (const [id, values] of await FormerValues.ofMovies(db, [...index.byId.keys()])) {
    const movie = index.byId.get(id);
    if (movie) formerValues.set(movie, values);
  }
  return { index, formerValues, findDeleted: await findDeletedMovies(db, wanted) };
}

/** Imports one file into the database, one batch of rows at a time. */
class Import {
  readonly result: ImportResult = {
    moviesAdded: 0,
    rowsMatched: 0,
    rowsLeftOut: 0,
    badRows: 0,
    moviesUpdated: 0,
    releases: noChanges(),
    rolesAdded: 0,
  };
  /** Ids of the movies that a row of this file has created or matched exactly. */
  readonly #inFile = new NumberSet();
  /**
   * Lines whose inexact match is postponed to the last pass, because a later row may contradict it.
   */
  readonly postponed = new NumberSet();
  readonly titleRemarks = new TitleRemarks((remark) => this.remark(remark));

  constructor(
    readonly db: Queries,
    readonly options: ImportOptions,
    readonly names: ChoiceNames,
    readonly titleRules: TitleRules,
  ) {}

  /** Whether a row of this file has created the movie or matched it exactly. */
  #isInFile(movie: KnownMovie): boolean {
    return !movie.id || this.#inFile.has(movie.id);
  }

  remark(remark: Remark): void {
    if (remark.kind === "problem") this.result.badRows++;
    if (remark.kind === "left out") this.result.rowsLeftOut++;
    this.options.onRemark?.(remark);
  }

  /** Finds or creates the row's movie. A new movie has no id until the batch is saved. */
  async #resolve(
    row: CatalogueRow,
    known: Known,
    isLastPass: boolean,
  ): Promise<ResolvedRow | undefined> {
    const { line } = row;
    const wanted = toWanted(row);
    const candidates = known.index.candidatesFor(wanted);
    const { movies, guess } = whichFilm(wanted, candidates, (kind, movie) =>
      allowsGuess(row, kind, movie, this.#isInFile(movie)),
    );
    const [match, another] = movies;
    if (!isLastPass && (guess === "year" || guess === "spelling"))
      return void this.postponed.add(line);
    if (row.isCancelled) return this.#resolveCancelled(row, movies);
    if (another) {
      const years = movies
        .slice(0, 5)
        .map(({ year }) => year ?? "no year")
        .join(", ");
      return void this.remark({
        line,
        kind: "problem",
        text: `"${row.movie.title}" fits several movies (${years}); give its year or the right id`,
      });
    }
    const deleted = !match && known.findDeleted(wanted);
    if (deleted) {
      return void this.remark({
        line,
        kind: "left out",
        text: `"${deleted.title}" was deleted by an administrator, and is left out; add it by hand to bring it back`,
        topic: "whose movie was deleted, and that are left out",
      });
    }
    for (const notice of row.notices) this.remark({ line, kind: "notice", ...notice });

    const doubt =
      match && !hasIdOf(wanted, match) && uncertainMatchWarning(row, match, guess, this.names);
    if (doubt) this.remark({ line, kind: "guess", text: doubt, topic: GUESS_TOPIC });
    if (!match) this.#reportNewMovie(row, known.index, candidates);
    this.result[match ? "rowsMatched" : "moviesAdded"]++;
    const movie = match?.current ?? match ?? newMovie(row);
    if (!doubt) {
      if (match) await this.#applyCells(row, movie, known);
      if (movie.id) this.#inFile.add(movie.id);
      movie.directors.push(...(wanted.directors ?? []));
      known.index.add(movie);
    }
    movie.dates.push(...row.dates);
    return { row, movie, isCertain: !doubt, isNew: !match };
  }

  /**
   * Warns if a new movie resembles a stored one. Movies that are also in this file are ignored,
   * because listing both implies that they are different films.
   */
  #reportNewMovie(row: CatalogueRow, index: KnownMovies, candidates: KnownMovie[]): void {
    this.titleRemarks.addNewMovie(row);
    const shorter = shorterRows(row).flatMap(
      (each) => storedAs(each, index, this.titleRules) ?? [],
    );
    const alike = [...candidates.filter((movie) => !this.#isInFile(movie)), ...shorter];
    const text = resemblanceWarning(row, alike);
    const topic = "whose new movie looks like a known one";
    if (text) this.remark({ line: row.line, kind: "guess", text, topic });
  }

  /** Matches a cancelled row to the candidate movie that has a release on the row's day. */
  #resolveCancelled(row: CatalogueRow, movies: KnownMovie[]): ResolvedRow | undefined {
    const days = new Set(row.dates.map(({ released_on }) => released_on));
    const movie = movies.find(({ dates }) =>
      dates.some(({ released_on }) => days.has(released_on)),
    );
    if (movie) {
      this.result.rowsMatched++;
      return { row, movie: movie.current ?? movie, isCertain: false };
    }
    return void this.remark({
      line: row.line,
      kind: "left out",
      text: `"${row.movie.title}" is cancelled, and is left out`,
      topic: "that are cancelled, and are left out",
    });
  }

  async #applyCells(row: CatalogueRow, movie: KnownMovie, { formerValues }: Known): Promise<void> {
    const former = formerValues.get(movie) ?? new FormerValues();
    const { changes, notices } = changedCells(row, movie, former, this.#isInFile(movie));
    if (Object.keys(changes).length === 0) return;
    formerValues.set(movie, former);
    for (const text of notices) this.remark({ line: row.line, kind: "notice", text });
    if (movie.id) {
      await updateMovie(this.db, movie, changes);
      this.result.moviesUpdated++;
    }
    Object.assign(movie, changes);
  }

  async #insertNewMovies(resolved: ResolvedRow[]): Promise<void> {
    const fresh = [...new Set(resolved.map(({ movie }) => movie))].filter(({ id }) => !id);
    const ids = await insertMovies(this.db, fresh);
    for (const [at, movie] of fresh.entries()) {
      movie.id = ids[at] ?? 0;
      this.#inFile.add(movie.id);
    }
  }

  async #addCredits(resolved: ResolvedRow[]): Promise<void> {
    const { db } = this;
    const credited = resolved.filter(({ row, isCertain }) => isCertain && row.credits.length > 0);
    const rejected = await rejectedRoles(
      db,
      credited.map(({ movie }) => movie.id),
    );
    for (const { row, movie } of credited) {
      for (const { role, name } of row.credits) {
        if (isRejected(rejected, movie.id, { role, name })) continue;
        const person = (await peopleNamed(db, name))[0] ?? (await createPerson(db, { name }));
        if (await ensureRole(db, { movie_id: movie.id, person_id: person.id, name: role }))
          this.result.rolesAdded++;
      }
    }
  }

  async importBatch(batch: (CatalogueRow | Remark)[], isLastPass: boolean): Promise<void> {
    const { db } = this;
    const readings = batch.map((item) =>
      "movie" in item ? readingsOf(item, this.titleRules) : [],
    );
    const stripped = batch.filter(
      (item, at): item is CatalogueRow => !!readings[at]?.[0]?.removed.length,
    );
    const known = await loadKnown(db, [...stripped, ...readings.flat().map(({ row }) => row)]);
    for (const row of isLastPass ? [] : stripped)
      if (storedAs(row, known.index, this.titleRules)) this.titleRemarks.addStoredWhole(row);
    const resolved: ResolvedRow[] = [];
    for (const [at, item] of batch.entries()) {
      if (!("movie" in item) && !isLastPass) this.remark(item);
      const reading = chooseReading(readings[at] ?? [], known.index, this.titleRules);
      if (!reading) continue;
      if (!reading.row.isCancelled) this.titleRemarks.addReading(reading);
      const result = await this.#resolve(reading.row, known, isLastPass);
      if (result) resolved.push(result);
    }
    await this.#insertNewMovies(resolved);
    for (const { row, movie, isNew = false } of resolved) {
      const { id: movieId, title, year } = movie;
      if (!row.isCancelled)
        this.options.onRow?.({ line: row.line, movieId, title, year, isNew, dates: row.dates });
    }
    for (const [{ id }, former] of known.formerValues) await former.save(db, id);
    await this.#addCredits(resolved);
    await stage(
      db,
      resolved.flatMap(({ row, movie }) => toStaged(row, movie.id)),
    );
    this.options.onProgress?.(rowsIn(this.result));
  }
}

/**
 * Imports a file's rows in the caller's transaction, holding only one batch in memory at a time.
 */
export async function importCatalogue(
  db: Queries,
  file: Pick<CatalogueFile, "read" | "names">,
  options: ImportOptions = {},
): Promise<ImportResult> {
  await lock(db, "catalogue");
  const run = new Import(db, options, file.names, await loadTitleRules(db, options.strip));
  await startStaging(db);
  for (const batch of inBatches(file.read())) await run.importBatch(batch, false);
  if (!run.postponed.isEmpty) {
    for (const batch of inBatches(file.read((line) => run.postponed.has(line))))
      await run.importBatch(batch, true);
  }
  run.titleRemarks.suggest(file.names, run.result.moviesAdded);
  const { addDates = false, onOutcome } = options;
  await applyStagedDates(db, {
    addDates: typeof addDates === "function" ? await addDates(db) : addDates,
    counts: run.result.releases,
    names: file.names,
    onOutcome,
    onRemark: (remark) => run.remark(remark),
  });
  return run.result;
}
