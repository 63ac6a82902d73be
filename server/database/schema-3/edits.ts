import { createTable, runAll, type Step } from "./dialect.js";

export const rememberEdits: Step = (db, dialect) => {
  const { text, integer } = dialect;
  const movieId = `movie_id ${integer} not null references movies (id) on delete cascade`;
  const flag = `${integer} not null default 0`;
  return runAll(db, [
    createTable(
      dialect,
      "former_values",
      `${movieId}, field ${text} not null, digest ${text}, reason ${text} not null`,
    ),
    "create index former_values_movie_id on former_values (movie_id)",
    createTable(
      dialect,
      "aliases",
      `${movieId}, title ${text} not null, search_key ${text} not null, year ${integer},
        imdb_id ${text}, tmdb_id ${integer}, reason ${text} not null`,
    ),
    ...["movie_id", "search_key", "imdb_id", "tmdb_id"].map(
      (column) => `create index aliases_${column} on aliases (${column})`,
    ),
    createTable(
      dialect,
      "rejected_roles",
      `${movieId}, role ${text} not null, name ${text} not null, tmdb_id ${integer}`,
    ),
    "create index rejected_roles_movie_id on rejected_roles (movie_id)",
    `alter table rejected_dates add column release_id ${integer}`,
    `alter table rejected_dates add column note ${text}`,
    `alter table rejected_dates add column is_by_file ${flag}`,
    `alter table movies add column is_listed_by_sync ${flag}`,
    `alter table people add column is_image_edited ${flag}`,
    // An uploaded poster is certainly an administrator's edit, although the value it replaced is
    // unknown.
    `insert into former_values (created_at, updated_at, movie_id, field, reason)
      select created_at, created_at, movie_id, 'image_url', 'edited' from images where movie_id is not null`,
  ]);
};
