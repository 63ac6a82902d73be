import { createTable, runAll, type Step } from "./dialect.js";

/**
 * Adds what passwordless accounts need: emailed codes, and a display name to show instead of the
 * login.
 */
export const addCodesAndNames: Step = (db, dialect) => {
  const { integer, text, watch } = dialect;
  return runAll(db, [
    createTable(
      dialect,
      "mailed_codes",
      `subject ${text} not null, asker ${text} not null, hash ${text}, language ${text} not null,
      tries ${integer} not null default 0, state ${text} not null, expires_at ${text} not null`,
    ),
    "create index mailed_codes_subject on mailed_codes (subject)",
    "create index mailed_codes_expires_at on mailed_codes (expires_at)",
    `alter table letters add column code_id ${integer}`,
    `alter table users add column name ${text}`,
    `alter table users add column has_generated_login ${integer} not null default 0`,
    ...watch("users_name", {
      table: "users",
      event: "update",
      when: "old.name is distinct from new.name",
      notes: [["user", "old.id"]],
    }),
  ]);
};
