import { withoutTimes } from "../../protocol/releases/runs.js";
import { addDays } from "../../protocol/util/days.js";
import type { Day } from "../../sdk/index.js";
import type { Row } from "./listing.js";

/** A row that represents the same release on every day from `day` to `lastDay`. */
export interface Run extends Row {
  lastDay: Day;
}

/**
 * Merges rows on consecutive days into runs. A gap ends a run, so that a date range never includes
 * a day with no showing. `rows` must be in date order.
 */
export function runsOf(rows: Row[]): Run[] {
  const runs: Run[] = [];
  const latest = new Map<string, Run>();
  for (const row of rows) {
    const kind = JSON.stringify([row.movieId, row.format, withoutTimes(row.note)]);
    const run = latest.get(kind);
    if (run && row.day <= addDays(run.lastDay, 1)) {
      run.lastDay = row.day;
      if (run.note !== row.note) run.note = withoutTimes(row.note);
    } else {
      const started = { ...row, lastDay: row.day };
      runs.push(started);
      latest.set(kind, started);
    }
  }
  return runs;
}
