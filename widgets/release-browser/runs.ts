import { addDays } from "../../protocol/util/days.js";
import type { Day } from "../../sdk/index.js";
import type { Row } from "./listing.js";

/** A row that stands for the same release on each day from `day` to `lastDay`. */
export interface Run extends Row {
  lastDay: Day;
}

/** `rows` are in date order. A day with no showing ends a run, so that a row never claims one. */
export function runsOf(rows: Row[]): Run[] {
  const runs: Run[] = [];
  const latest = new Map<string, Run>();
  for (const row of rows) {
    const kind = JSON.stringify([row.movieId, row.format, row.note]);
    const run = latest.get(kind);
    if (run && row.day <= addDays(run.lastDay, 1)) run.lastDay = row.day;
    else {
      const started = { ...row, lastDay: row.day };
      runs.push(started);
      latest.set(kind, started);
    }
  }
  return runs;
}
