import { runAll, type Step } from "./dialect.js";

const isShownBy = (table: string, owner: string): string =>
  `exists (select 1 from ${table} where ${table}.id = images.${owner}
    and image_url like '%/images/' || images.id || '.' || images.extension || '%')`;

/** Version 2 kept an upload after its record had given it up. */
export const dropUnusedImages: Step = (db) =>
  runAll(db, [
    `delete from images where not ${isShownBy("movies", "movie_id")} and not ${isShownBy("people", "person_id")}`,
  ]);
