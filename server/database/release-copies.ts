import type { Release } from "../../protocol/types.js";
import type { ReleaseCopy } from "./tables/news.js";

export type BareRelease = Omit<Release, "movie">;

export function copyOf({
  id,
  created_at,
  movie_id,
  format,
  region,
  note,
  released_on,
}: BareRelease): ReleaseCopy {
  return {
    release_id: id,
    release_created_at: created_at,
    movie_id,
    format,
    region,
    note,
    released_on,
  };
}

/** `updated_at` is the time at which the copy was made. */
export function releaseIn(copy: ReleaseCopy, updated_at: string): BareRelease {
  const {
    release_id: id,
    release_created_at: created_at,
    movie_id,
    format,
    released_on,
    region,
    note,
  } = copy;
  return { id, movie_id, format, released_on, region, note, created_at, updated_at };
}
