import { runAll, type Step } from "./dialect.js";

export const addKeyIssuers: Step = (db, { integer }) =>
  runAll(db, [
    `alter table keys add column issuer_id ${integer} references users (id) on delete cascade`,
    "create index keys_issuer_id on keys (issuer_id) where issuer_id is not null",
  ]);
