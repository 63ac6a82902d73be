import { runAll, type Step } from "./dialect.js";

export const rememberAbsences: Step = (db, { text, integer }) =>
  runAll(
    db,
    ["movies", "people"].flatMap((table) => [
      `alter table ${table} add column absences ${text}`,
      `alter table ${table} add column has_tv_dates ${integer} not null default 0`,
    ]),
  );
