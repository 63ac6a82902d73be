// A run is a film's showings on consecutive days. It is one piece of news and one row, whatever the
// times in its notes.

import type { Release } from "../types.js";
import { addDays } from "../util/days.js";

type Showing = Pick<Release, "movie_id" | "format" | "released_on" | "region" | "note">;

/** Removes times such as "18:00" or "7.30 pm" from a note, and the separators that they leave. */
export const withoutTimes = (note: string | null | undefined): string =>
  (note ?? "")
    .replace(/[\s\p{Pd}\xb7,;/]*\b(\d\d?[:.h]\d\d( ?[ap]m)?|\d\d? ?[ap]m)\b/giu, "")
    .replace(/^[\s\p{Pd}\xb7,;/]+/u, "");

/** Whether one of `others` is the previous day of the same run. */
export function continuesRun(showing: Showing, others: Showing[]): boolean {
  const previousDay = addDays(showing.released_on, -1);
  return others.some(
    (other) =>
      other.released_on === previousDay &&
      other.movie_id === showing.movie_id &&
      other.format === showing.format &&
      other.region === showing.region &&
      withoutTimes(other.note) === withoutTimes(showing.note),
  );
}
