// Defines which writes invalidate which feeds. The migrations to schema version 2 of both databases
// generate their triggers from this list, so never edit it. A later schema version adds its own
// triggers.

/**
 * A change for a trigger to record: the `Change`'s kind, an SQL expression for its subject, and an
 * optional SQL condition.
 */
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
  // Inserts are skipped, because a new grant does not invalidate any feed URL.
  ...everyWrite("site_grants", ofUser).slice(1),
  ...everyWrite("roles", (row) => [["person", `${row}.person_id`]]),
  ...everyWrite("settings", (row) => [["all", "0", `${row}.name = 'regions'`]]),
  ...everyWrite("releases", (row) => [
    ["movie", `${row}.movie_id`],
    // "not exists" makes the condition also hold for a movie that is being deleted.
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
