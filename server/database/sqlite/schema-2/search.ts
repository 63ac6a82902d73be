import { sql } from "kysely";
import type { Queries } from "../../schema.js";
import { createIndex, createTable, ownedBy, required } from "./columns.js";

const setLastRelease = (movies: string): string => `update movies set last_release_on =
  (select max(released_on) from releases where movie_id = movies.id) where id in (${movies});`;

const ADD_WORDS = `insert into other_titles_words (rowid, search_words)
  values (new.id, new.search_words);`;
const DROP_WORDS = `insert into other_titles_words (other_titles_words, rowid, search_words)
  values ('delete', old.id, old.search_words);`;

const STATEMENTS = [
  setLastRelease("select movie_id from releases"),
  `create trigger last_release_insert after insert on releases
    begin ${setLastRelease("new.movie_id")} end`,
  `create trigger last_release_delete after delete on releases
    begin ${setLastRelease("old.movie_id")} end`,
  `create trigger last_release_update after update of movie_id, released_on on releases
    begin ${setLastRelease("old.movie_id, new.movie_id")} end`,
  `create virtual table other_titles_words using fts5 (search_words, content=other_titles,
    content_rowid=id, tokenize=ascii, detail=none, columnsize=0, prefix='1 2 3')`,
  `create trigger other_titles_words_insert after insert on other_titles begin ${ADD_WORDS} end`,
  `create trigger other_titles_words_delete after delete on other_titles begin ${DROP_WORDS} end`,
  `create trigger other_titles_words_update after update of search_words on other_titles
    begin ${DROP_WORDS} ${ADD_WORDS} end`,
];

export async function addSearchRanking(db: Queries): Promise<void> {
  const steps = [
    db.schema.alterTable("movies").addColumn("popularity", "real"),
    db.schema.alterTable("movies").addColumn("last_release_on", "text"),
    db.schema.alterTable("people").addColumn("popularity", "real"),
    // Make the key indexes cover every ranking column, so that ranking reads no table rows. With
    // the IMDb and TMDB ids included, they also cover an import's lookup of movies with the same
    // title.
    db.schema.dropIndex("movies_search_key"),
    createIndex(
      db,
      "movies",
      "search_key",
      "last_release_on",
      "popularity",
      "year",
      "title",
      "imdb_id",
      "tmdb_id",
    ),
    db.schema.dropIndex("people_search_key"),
    createIndex(db, "people", "search_key", "popularity", "name"),
    createTable(db, "other_titles")
      .addColumn("movie_id", "integer", ownedBy("movies"))
      .addColumn("title", "text", required)
      .addColumn("search_key", "text", required)
      .addColumn("search_words", "text", required),
    createIndex(db, "other_titles", "movie_id", "title").unique(),
    createIndex(db, "other_titles", "search_key", "movie_id", "title"),
  ];
  for (const step of steps) await step.execute();
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
