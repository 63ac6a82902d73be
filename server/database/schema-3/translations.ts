import type { Note } from "../schema-2-changes.js";
import { createTable, runAll, type Step } from "./dialect.js";

const ofMovie = (id: string): Note[] => [
  ["movie", id],
  [
    "listed",
    "0",
    `exists (select 1 from movies where id = ${id} and listing = 'listed' and last_release_on is not null)`,
  ],
];

export const addTranslations: Step = (db, dialect) => {
  const { text, integer, watch } = dialect;
  const table = "translations";
  const [ofOld, ofNew] = [ofMovie("old.movie_id"), ofMovie("new.movie_id")];
  return runAll(db, [
    createTable(
      dialect,
      table,
      `movie_id ${integer} not null references movies (id) on delete cascade,
        language ${text} not null, title ${text}, description ${text}, unique (movie_id, language)`,
    ),
    `alter table movies add column translated_into ${text}`,
    ...watch("translations_insert", { table, event: "insert", notes: ofNew }),
    ...watch("translations_update", { table, event: "update", notes: [...ofOld, ...ofNew] }),
    ...watch("translations_delete", { table, event: "delete", notes: ofOld }),
    // `synced_fields` determines whether a field counts as edited locally, and so whether it is
    // translated.
    ...watch("movies_synced_fields", {
      table: "movies",
      event: "update",
      when: "new.last_release_on is not null and old.synced_fields is distinct from new.synced_fields",
      notes: ofMovie("old.id"),
    }),
  ]);
};
