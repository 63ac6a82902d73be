import { createTable, runAll, type Step } from "../schema-3/dialect.js";

/** Adds what makes a form safe to send twice. */
export const addFormResults: Step = (db, dialect) => {
  const { text } = dialect;
  return runAll(db, [
    createTable(
      dialect,
      "form_results",
      `hash ${text} not null unique, response ${text}, expires_at ${text} not null`,
    ),
    "create index form_results_expires_at on form_results (expires_at)",
    `alter table uploads add column report ${text}`,
  ]);
};

export const addMergedIds: Step = (db, { integer }) =>
  runAll(db, [
    `alter table aliases add column former_id ${integer}`,
    "create index aliases_former_id on aliases (former_id)",
  ]);

export const addKeySessions: Step = (db, { integer }) =>
  runAll(db, [`alter table keys add column session_id ${integer}`]);

export const addReminderStates: Step = (db, { integer }) =>
  runAll(db, [`alter table reminders add column is_out ${integer} not null default 0`]);
