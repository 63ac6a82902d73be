import { type ColumnDefinitionBuilder, type CreateTableBuilder, sql } from "kysely";
import type { Queries } from "../schema.js";

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const fromZero = (column: ColumnDefinitionBuilder) => column.notNull().defaultTo(0);
const ownedBy = (table: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(`${table}.id`).onDelete("cascade");
const searchable = (table: CreateTableBuilder<string>) =>
  table.addColumn("search_key", "text", required).addColumn("search_words", "text", required);

export async function createTables(db: Queries): Promise<void> {
  const table = (name: string) =>
    db.schema
      .createTable(name)
      // Feeds and retried deletions rely on ids never being reused.
      .addColumn("id", "integer", (column) => column.primaryKey().autoIncrement())
      .addColumn("created_at", "text", required)
      .addColumn("updated_at", "text", required);
  const index = (name: string, ...columns: string[]) =>
    db.schema
      .createIndex([name, ...columns].join("_"))
      .on(name)
      .columns(columns);

  const steps = [
    searchable(table("movies"))
      .addColumn("title", "text", required)
      .addColumn("year", "integer")
      .addColumn("description", "text")
      .addColumn("rating", "text")
      .addColumn("image_url", "text")
      .addColumn("imdb_id", "text")
      .addColumn("tmdb_id", "integer")
      .addColumn("synced_fields", "text")
      .addColumn("synced_at", "text"),
    index("movies", "search_key"),
    index("movies", "imdb_id").unique(),
    index("movies", "tmdb_id").unique(),
    index("movies", "synced_at"),
    searchable(table("people"))
      .addColumn("name", "text", required)
      .addColumn("biography", "text")
      .addColumn("image_url", "text")
      .addColumn("tmdb_id", "integer"),
    index("people", "search_key"),
    index("people", "tmdb_id").unique(),
    table("roles")
      .addColumn("movie_id", "integer", ownedBy("movies"))
      .addColumn("person_id", "integer", ownedBy("people"))
      .addColumn("name", "text", required)
      .addColumn("source", "text"),
    index("roles", "movie_id", "person_id", "name").unique(),
    index("roles", "person_id", "movie_id"),
    table("releases")
      .addColumn("movie_id", "integer", ownedBy("movies"))
      .addColumn("format", "text", required)
      .addColumn("released_on", "text", required)
      .addColumn("revision", "integer", fromZero)
      .addColumn("source", "text"),
    index("releases", "movie_id", "released_on", "format").unique(),
    index("releases", "released_on"),
    table("users")
      .addColumn("login", "text", required)
      .addColumn("login_key", "text", required)
      .addColumn("password_hash", "text", required)
      .addColumn("admin", "integer", fromZero)
      .addColumn("public", "integer", fromZero)
      .addColumn("feed_key", "text", required),
    index("users", "login_key").unique(),
    table("keys")
      .addColumn("user_id", "integer", ownedBy("users"))
      .addColumn("kind", "text", required)
      .addColumn("hash", "text", required)
      .addColumn("label", "text", required)
      .addColumn("challenge", "text")
      .addColumn("expires_at", "text"),
    index("keys", "hash").unique(),
    index("keys", "user_id"),
    table("interests")
      .addColumn("user_id", "integer", ownedBy("users"))
      .addColumn("movie_id", "integer", ownedBy("movies")),
    index("interests", "user_id", "movie_id").unique(),
    index("interests", "movie_id"),
    table("person_interests")
      .addColumn("user_id", "integer", ownedBy("users"))
      .addColumn("person_id", "integer", ownedBy("people")),
    index("person_interests", "user_id", "person_id").unique(),
    index("person_interests", "person_id"),
  ];
  for (const step of steps) await step.execute();
  await createWordIndex(db, "movies");
  await createWordIndex(db, "people");
}

async function createWordIndex(db: Queries, table: string): Promise<void> {
  const words = `${table}_words`;
  const add = `insert into ${words} (rowid, search_words) values (new.id, new.search_words);`;
  const drop = `insert into ${words} (${words}, rowid, search_words)
    values ('delete', old.id, old.search_words);`;
  const statements = [
    `create virtual table ${words} using fts5 (search_words, content=${table}, content_rowid=id,
      tokenize=ascii, detail=none, columnsize=0, prefix='1 2 3')`,
    `create trigger ${words}_insert after insert on ${table} begin ${add} end`,
    `create trigger ${words}_delete after delete on ${table} begin ${drop} end`,
    `create trigger ${words}_update after update of search_words on ${table}
      when new.search_words != old.search_words begin ${drop} ${add} end`,
  ];
  for (const statement of statements) await sql.raw(statement).execute(db);
}
