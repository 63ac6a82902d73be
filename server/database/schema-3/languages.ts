import { runAll, type Step } from "./dialect.js";

export const addLanguages: Step = (db, { text }) =>
  runAll(db, [`alter table users add column language ${text}`]);
