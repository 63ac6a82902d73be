// Which writes change which feeds. Both databases' migrations to schema version 2 make their triggers from
// this list, so it is never edited: a later format adds triggers of its own.

/** A `Change`'s kind, and SQL for its subject and for whether to note it. */
export type Note = [kind: string, subject: string, condition?: string];

export interface WatchedWrite {
  table: string;
  event: "insert" | "update" | "delete";
  when?: string;
  notes: Note[];
}

const changesAny = (columns: string): string =>
  columns
    .split(" ")
    .map((column) => `old.${column} is distinct from new.${column}`)
    .join(" or ");

const everyWrite = (table: string, notesOf: (row: string) => Note[]): WatchedWrite[] => [
  { table, event: "insert", notes: notesOf("new") },
  { table, event: "update", notes: [...notesOf("old"), ...notesOf("new")] },
  { table, event: "delete", notes: notesOf("old") },
];

const ofUser = (row: string): Note[] => [["user", `${row}.user_id`]];

export const WATCHED_WRITES: WatchedWrite[] = [
  ...everyWrite("interests", ofUser),
  ...everyWrite("person_interests", ofUser),
  // A new grant ends no link.
  ...everyWrite("site_grants", ofUser).slice(1),
  ...everyWrite("roles", (row) => [["person", `${row}.person_id`]]),
  ...everyWrite("settings", (row) => [["all", "0", `${row}.name = 'regions'`]]),
  ...everyWrite("releases", (row) => [
    ["movie", `${row}.movie_id`],
    // Worded so that it also holds for a movie that is being deleted.
    [
      "listed",
      "0",
      `not exists (select 1 from movies where id = ${row}.movie_id and listing <> 'listed')`,
    ],
  ]),
  {
    table: "users",
    event: "update",
    when: changesAny("public region feed_key login"),
    notes: [["user", "old.id"]],
  },
  { table: "users", event: "delete", notes: [["user", "old.id"]] },
  { table: "people", event: "update", when: changesAny("name"), notes: [["person", "old.id"]] },
  {
    table: "movies",
    event: "update",
    when: `new.last_release_on is not null and ((old.synced_at is null) <> (new.synced_at is null)
      or ${changesAny("title year description rating image_url imdb_id tmdb_id updated_at popularity listing")})`,
    notes: [
      ["movie", "old.id"],
      ["listed", "0", "'listed' in (old.listing, new.listing)"],
    ],
  },
];
