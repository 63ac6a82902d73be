import type { MovieFields } from "../../../protocol/types.js";
import { type FormerValues, SOURCED_FIELDS } from "../../catalogue/former-values.js";
import type { KnownMovie } from "../../catalogue/known-movies.js";
import type { CatalogueRow } from "../rows/catalogue-row.js";

const MAX_QUOTE_LENGTH = 80;

function quote(value: unknown): string {
  const letters = [...`${value ?? ""}`];
  return JSON.stringify(
    letters.slice(0, MAX_QUOTE_LENGTH).join("") + (letters.length > MAX_QUOTE_LENGTH ? "…" : ""),
  );
}

export const overwriteNotice = (title: string, field: string, from: unknown, to: unknown): string =>
  `The ${field} of "${title}" changes from ${quote(from)} to ${quote(to)}`;

/**
 * Returns the fields that a row changes in its movie, with a notice for each overwritten value. The
 * stored title is never replaced, because a row may spell it loosely, such as "amelie". A stored
 * year is not replaced by one derived from a date.
 */
export function changedCells(
  row: CatalogueRow,
  movie: KnownMovie,
  former: FormerValues,
  isFromThisFile: boolean,
) {
  const changes: Partial<MovieFields> = {};
  const notices: string[] = [];
  for (const field of SOURCED_FIELDS) {
    const [stored, cell] = [movie[field], row.movie[field]];
    if (cell === undefined || cell === stored) continue;
    if (field === "year" && row.isYearFromDate && stored) continue;
    const isEdited = former.isEdited(field);
    if (!former.acceptCell(field, stored, cell)) continue;
    Object.assign(changes, { [field]: cell });
    if (isEdited || (stored && !isFromThisFile))
      notices.push(overwriteNotice(movie.title, field, stored, cell));
  }
  return { changes, notices };
}
