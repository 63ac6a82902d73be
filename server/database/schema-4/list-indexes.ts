import { runAll, type Step } from "../schema-3/dialect.js";

/**
 * `releases_kind` is on an expression, so that the planner does not prefer it for a list of several
 * formats, which would then have to be sorted whole.
 */
export const addListIndexes: Step = (db) =>
  runAll(db, [
    "create index releases_kind on releases ((format || ',' || coalesce(region, '')), released_on)",
  ]);
