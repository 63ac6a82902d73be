// The fields of a release. All code that selects, copies or stores a release uses these.
import type { ReleaseFields, Stored } from "../types.js";

export const DEFAULT_FORMAT = "theater";

type GivenFields = Omit<ReleaseFields, "movie_id">;

/** A release's fields, all required. The wire type makes some optional for older servers. */
export type DateFields = Required<GivenFields>;

/** A release without its movie. */
export interface BareRelease extends Stored, DateFields {
  movie_id: number;
}

/** Picks a release's fields from any object that has them, with defaults for the missing ones. */
export const dateFieldsOf = (given: GivenFields): DateFields => ({
  format: given.format ?? DEFAULT_FORMAT,
  released_on: given.released_on,
  region: given.region ?? null,
  note: given.note ?? null,
  url: given.url ?? null,
});

export const BLANK_DATE = dateFieldsOf({ released_on: "" });

export const DATE_FIELD_NAMES = Object.keys(BLANK_DATE).filter(
  (name): name is keyof DateFields => name in BLANK_DATE,
);

/** Copies only a release's own columns from a row. */
export const bareRelease = (row: BareRelease): BareRelease => ({
  id: row.id,
  movie_id: row.movie_id,
  ...dateFieldsOf(row),
  created_at: row.created_at,
  updated_at: row.updated_at,
});
