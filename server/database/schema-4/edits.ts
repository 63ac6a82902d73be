import { createTable, runAll, type Step } from "../schema-3/dialect.js";

export const addDeletedMovies: Step = (db, dialect) => {
  const { text, integer } = dialect;
  return runAll(db, [
    createTable(
      dialect,
      "deleted_movies",
      `former_id ${integer} not null, title ${text} not null, search_key ${text} not null,
      match_key ${text}, year ${integer}, imdb_id ${text}, tmdb_id ${integer},
      reason ${text} not null`,
    ),
    ...["search_key", "match_key", "imdb_id", "tmdb_id"].map(
      (column) => `create index deleted_movies_${column} on deleted_movies (${column})`,
    ),
  ]);
};

export const addPersonAliases: Step = (db, dialect) => {
  const { text, integer } = dialect;
  return runAll(db, [
    createTable(
      dialect,
      "person_aliases",
      `person_id ${integer} not null references people (id) on delete cascade,
      name ${text} not null, search_key ${text} not null, tmdb_id ${integer}`,
    ),
    ...["person_id", "search_key", "tmdb_id"].map(
      (column) => `create index person_aliases_${column} on person_aliases (${column})`,
    ),
  ]);
};
