import { runAll, type Step } from "./dialect.js";

export const addLanguages: Step = (db, { text, watch }) =>
  runAll(db, [
    `alter table users add column language ${text}`,
    // A user's calendar and Atom feed are rendered in their language.
    ...watch("users_language", {
      table: "users",
      event: "update",
      when: "old.language is distinct from new.language",
      notes: [["user", "old.id"]],
    }),
  ]);
