import { runAll, type Step } from "./dialect.js";

const isShownBy = (table: string, owner: string): string =>
  `exists (select 1 from ${table} where ${table}.id = images.${owner}
    and image_url like '%/images/' || images.id || '.' || images.extension || '%')`;

/** Deletes uploaded images that their movie or person no longer uses, which version 2 kept. */
export const dropUnusedImages: Step = (db) =>
  runAll(db, [
    `delete from images where not ${isShownBy("movies", "movie_id")} and not ${isShownBy("people", "person_id")}`,
  ]);
