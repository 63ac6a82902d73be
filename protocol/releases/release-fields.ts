// A release's own fields. Whatever selects, copies or stores a release goes by these.
import type { ReleaseFields, Stored } from "../types.js";

export const DEFAULT_FORMAT = "theater";

type GivenFields = Omit<ReleaseFields, "movie_id">;

/** None is optional here, though the wire type lets an older server leave some out. */
export type DateFields = Required<GivenFields>;

/** A release without its movie. */
export interface BareRelease extends Stored, DateFields {
  movie_id: number;
}

/** Picks a release's fields from anything that has them, and fills in those that are left out. */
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

/** Drops whatever else a row has. */
export const bareRelease = (row: BareRelease): BareRelease => ({
  id: row.id,
  movie_id: row.movie_id,
  ...dateFieldsOf(row),
  created_at: row.created_at,
  updated_at: row.updated_at,
});
