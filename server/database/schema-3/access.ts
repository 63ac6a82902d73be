import { createTable, runAll, type Step } from "./dialect.js";

/** Records who created a key or a webhook, so that it can be revoked along with their access. */
export const addKeyIssuers: Step = (db, dialect) => {
  const { integer, text } = dialect;
  return runAll(db, [
    `alter table keys add column issuer_id ${integer} references users (id) on delete cascade`,
    "create index keys_issuer_id on keys (issuer_id) where issuer_id is not null",
    `alter table channels add column key_id ${integer}`,
    createTable(
      dialect,
      "letters",
      `kind ${text} not null, address ${text} not null, login ${text} not null,
      attempts ${integer} not null default 0, due_at ${text} not null`,
    ),
  ]);
};
