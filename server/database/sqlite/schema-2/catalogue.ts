import { sql } from "kysely";
import { descriptionWords, matchColumns } from "../../derived-columns.js";
import type { Queries } from "../../schema.js";
import { createIndex, createTable, ownedBy, required } from "./columns.js";

const BATCH = 5000;

const ADD = `insert into descriptions_words (rowid, description_words)
  select new.id, new.description_words where new.description_words is not null;`;
const DROP = `insert into descriptions_words (descriptions_words, rowid, description_words)
  select 'delete', old.id, old.description_words where old.description_words is not null;`;

const STATEMENTS = [
  `create virtual table descriptions_words using fts5 (description_words, content='', tokenize=ascii, detail=none, columnsize=0)`,
  `create trigger descriptions_insert after insert on movies when new.description_words is not null begin ${ADD} end`,
  `create trigger descriptions_delete after delete on movies begin ${DROP} end`,
  `create trigger descriptions_update after update of description_words on movies begin ${DROP} ${ADD} end`,
];

async function fillKeys(db: Queries): Promise<void> {
  for (let lastId = 0; ; ) {
    const movies = await db
      .selectFrom("movies")
      .select(["id", "title", "description"])
      .where("id", ">", lastId)
      .orderBy("id")
      .limit(BATCH)
      .execute();
    if (movies.length === 0) return;
    for (const { id, title, description } of movies) {
      const columns = { ...matchColumns(title), description_words: descriptionWords(description) };
      if (Object.values(columns).some(Boolean))
        await db.updateTable("movies").set(columns).where("id", "=", id).execute();
      lastId = id;
    }
  }
}

export async function addCatalogueTools(db: Queries): Promise<void> {
  const steps = [
    ...["match_key", "short_key"].flatMap((column) => [
      db.schema.alterTable("movies").addColumn(column, "text"),
      createIndex(db, "movies", column).where(sql.ref(column), "is not", null),
    ]),
    db.schema.alterTable("movies").addColumn("description_words", "text"),

    createTable(db, "images")
      .addColumn("movie_id", "integer", (column) =>
        column.references("movies.id").onDelete("cascade"),
      )
      .addColumn("person_id", "integer", (column) =>
        column.references("people.id").onDelete("cascade"),
      )
      .addColumn("extension", "text", required)
      .addColumn("bytes", "blob", required),
    createIndex(db, "images", "movie_id"),
    createIndex(db, "images", "person_id"),

    createTable(db, "uploads")
      .addColumn("user_id", "integer", ownedBy("users"))
      .addColumn("name", "text", required)
      .addColumn("bytes", "blob", required),
  ];
  for (const step of steps) await step.execute();
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
  await fillKeys(db);
}
