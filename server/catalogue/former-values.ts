import { createHash } from "node:crypto";
import type { Selectable } from "kysely";
import type { MovieFields } from "../../protocol/types.js";
import { findRows, insertRows } from "../database/records.js";
import type { Queries, Tables } from "../database/schema.js";

// Tracks a movie's replaced field values, so that an import or a sync that repeats one does not
// undo an administrator's edit. Only replaced values are stored, so an unedited catalogue needs no
// extra rows.

export const SOURCED_FIELDS = [
  "year",
  "description",
  "rating",
  "image_url",
  "imdb_id",
  "tmdb_id",
  "trailer_url",
  "runtime",
] as const;
export type SourcedField = (typeof SOURCED_FIELDS)[number];

type Value = MovieFields[SourcedField];
type Entry = Pick<Selectable<Tables["former_values"]>, "field" | "digest" | "reason">;

/**
 * Only a digest is stored, because the value may be TMDB's data, which must be deleted after six
 * months.
 */
const digestOf = (value: Value): string =>
  createHash("sha256")
    .update(`${value ?? ""}`)
    .digest("base64url");

/**
 * One movie's former values. Changes stay in memory until `save`, because a new movie has no id
 * yet.
 */
export class FormerValues {
  #entries: Entry[] = [];
  #isChanged = false;

  static async ofMovies(db: Queries, movieIds: number[]): Promise<Map<number, FormerValues>> {
    const all = new Map<number, FormerValues>();
    const rows = await findRows(db, "former_values", "movie_id", movieIds);
    for (const { movie_id, field, digest, reason } of rows) {
      const values = all.get(movie_id) ?? new FormerValues();
      values.#entries.push({ field, digest, reason });
      all.set(movie_id, values);
    }
    return all;
  }

  static async of(db: Queries, movieId: number): Promise<FormerValues> {
    return (await FormerValues.ofMovies(db, [movieId])).get(movieId) ?? new FormerValues();
  }

  #editOf(field: string): Entry | undefined {
    return this.#entries.find((entry) => entry.field === field && entry.reason === "edited");
  }

  #reasonsFor(field: SourcedField, value: Value): Entry["reason"][] {
    const digest = digestOf(value);
    return this.#entries
      .filter((entry) => entry.field === field && entry.digest === digest)
      .map(({ reason }) => reason);
  }

  #add(field: SourcedField, value: Value, reason: Entry["reason"]): void {
    if (this.#reasonsFor(field, value).includes(reason)) return;
    this.#entries.push({ field, digest: digestOf(value), reason });
    this.#isChanged = true;
  }

  #drop(entry: Entry): void {
    this.#entries = this.#entries.filter((other) => other !== entry);
    this.#isChanged = true;
  }

  isEdited(field: string): boolean {
    return !!this.#editOf(field);
  }

  /**
   * Records an administrator's edit. Restoring the value from before the first edit lets imports
   * and the sync update the field again.
   */
  recordEdit(field: SourcedField, from: Value, to: Value): void {
    const edit = this.#editOf(field);
    if (!edit) this.#add(field, from, "edited");
    else if (edit.digest === digestOf(to)) this.#drop(edit);
  }

  /** Returns whether an imported cell should replace the stored value, and updates the history. */
  acceptCell(field: SourcedField, stored: Value, cell: Value): boolean {
    const edit = this.#editOf(field);
    const reasons = this.#reasonsFor(field, cell);
    if (reasons.includes("merged") || (edit && reasons.length > 0)) return false;
    if (edit) this.#drop(edit);
    if (edit?.digest === null) {
      // A migration recorded this edit without the value it replaced, so assume that the first
      // imported cell is that value.
      this.#add(field, cell, "edited");
      return false;
    }
    // Remember the stored value, because another row or file may keep supplying it.
    if (stored) this.#add(field, stored, "imported");
    return true;
  }

  /**
   * Takes over the history of a merged duplicate. The duplicate's values are rejected permanently,
   * except in the `filled` fields, where this movie takes the duplicate's value and its history.
   */
  absorb(
    duplicate: MovieFields,
    duplicateValues: FormerValues,
    filled: readonly SourcedField[],
  ): void {
    for (const field of SOURCED_FIELDS) {
      const isFilled = filled.includes(field);
      if (!isFilled && duplicate[field]) this.#add(field, duplicate[field], "merged");
      for (const entry of duplicateValues.#entries.filter((each) => each.field === field))
        this.#entries.push(
          isFilled && !this.isEdited(field) ? entry : { ...entry, reason: "merged" },
        );
    }
    this.#isChanged = true;
  }

  async save(db: Queries, movie_id: number): Promise<void> {
    if (!this.#isChanged) return;
    await db.deleteFrom("former_values").where("movie_id", "=", movie_id).execute();
    const rows = this.#entries.map((entry) => ({ ...entry, movie_id }));
    await insertRows(db, "former_values", rows);
    this.#isChanged = false;
  }
}
