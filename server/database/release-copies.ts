import {
  type BareRelease,
  DATE_FIELD_NAMES,
  dateFieldsOf,
} from "../../protocol/releases/release-fields.js";
import type { ReleaseCopy } from "./tables/news.js";

export type { BareRelease };

/** The columns to select for a `BareRelease`. */
export const RELEASE_COLUMNS = [
  "id",
  "movie_id",
  ...DATE_FIELD_NAMES,
  "created_at",
  "updated_at",
] as const;

export const copyOf = (release: BareRelease): ReleaseCopy => ({
  release_id: release.id,
  release_created_at: release.created_at,
  movie_id: release.movie_id,
  ...dateFieldsOf(release),
});

/** Rebuilds a release from its stored copy. `updated_at` is the time when the copy was made. */
export const releaseIn = (copy: ReleaseCopy, updated_at: string): BareRelease => ({
  id: copy.release_id,
  movie_id: copy.movie_id,
  ...dateFieldsOf(copy),
  created_at: copy.release_created_at,
  updated_at,
});
