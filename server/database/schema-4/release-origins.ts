import { runAll, type Step } from "../schema-3/dialect.js";

/** Older releases did not record who added a date, so all of theirs count as one file's. */
export const addReleaseOrigins: Step = (db, { integer }) =>
  runAll(db, [
    `alter table releases add column is_by_hand ${integer} not null default 0`,
    `alter table releases add column file_group ${integer} default 0`,
  ]);
