// PostgreSQL support starts at schema version 2. This migration is released: never change it.
import { sql } from "kysely";
import type { Queries } from "../schema.js";
import { type Note, WATCHED_WRITES } from "../schema-2-changes.js";

/**
 * Text type that compares by code point, as SQLite does, regardless of the database's collation.
 */
const TEXT = 'text collate "C"';
const REQUIRED = `${TEXT} not null`;
const FROM_ZERO = "bigint not null default 0";
const SEARCHED = `search_key ${REQUIRED}, search_words ${REQUIRED}`;
const partOf = (table: string): string => `bigint references ${table} on delete cascade`;
const ownedBy = (table: string): string => `${partOf(table)} not null`;

const TABLES = {
  movies: `${SEARCHED}, title ${REQUIRED}, year bigint, description ${TEXT}, rating ${TEXT}, image_url ${TEXT},
    imdb_id ${TEXT} unique, tmdb_id bigint unique, synced_fields ${TEXT}, synced_at ${TEXT}, popularity double precision,
    last_release_on ${TEXT}, listing ${REQUIRED} default 'listed', has_all_regions ${FROM_ZERO},
    match_key ${TEXT}, short_key ${TEXT}, description_words ${TEXT}`,
  other_titles: `${SEARCHED}, movie_id ${ownedBy("movies")}, title ${REQUIRED}, unique (movie_id, title)`,
  people: `${SEARCHED}, name ${REQUIRED}, biography ${TEXT}, image_url ${TEXT}, tmdb_id bigint unique,
    popularity double precision, synced_name ${TEXT}, work_synced_at ${TEXT}`,
  roles: `movie_id ${ownedBy("movies")}, person_id ${ownedBy("people")}, name ${REQUIRED}, source ${TEXT},
    unique (movie_id, person_id, name)`,
  releases: `movie_id ${ownedBy("movies")}, format ${REQUIRED}, released_on ${REQUIRED}, region ${TEXT}, note ${TEXT},
    dated_at ${TEXT}, revision ${FROM_ZERO}, source ${TEXT}, unique nulls not distinct (movie_id, released_on, format, region)`,
  rejected_dates: `movie_id ${ownedBy("movies")}, region ${TEXT}, format ${REQUIRED}, released_on ${REQUIRED}`,
  news: `kind ${REQUIRED}, movie_id ${ownedBy("movies")}, release_id bigint not null, release_created_at ${REQUIRED},
    format ${REQUIRED}, region ${TEXT}, note ${TEXT}, released_on ${REQUIRED}, was_on ${TEXT}`,
  images: `movie_id ${partOf("movies")}, person_id ${partOf("people")}, extension ${REQUIRED}, bytes bytea not null`,
  users: `login ${REQUIRED}, login_key ${REQUIRED} unique, password_hash ${REQUIRED}, admin ${FROM_ZERO}, public ${FROM_ZERO},
    region ${TEXT}, feed_key ${REQUIRED}, sites_know_feed_key ${FROM_ZERO}`,
  site_grants: `user_id ${ownedBy("users")}, origin ${REQUIRED}, feed_key ${REQUIRED}, unique (user_id, origin)`,
  keys: `user_id ${ownedBy("users")}, kind ${REQUIRED}, hash ${REQUIRED} unique, label ${REQUIRED}, challenge ${TEXT},
    expires_at ${TEXT}, knows_feed_key ${FROM_ZERO}`,
  interests: `user_id ${ownedBy("users")}, movie_id ${ownedBy("movies")}, unique (user_id, movie_id)`,
  person_interests: `user_id ${ownedBy("users")}, person_id ${ownedBy("people")}, unique (user_id, person_id)`,
  watchlists: `user_id ${ownedBy("users")}, row_count bigint not null, added ${FROM_ZERO}, already_followed ${FROM_ZERO}`,
  watchlist_rows: `watchlist_id ${ownedBy("watchlists")}, state ${REQUIRED}, entry ${REQUIRED}, candidates ${TEXT}`,
  channels: `user_id ${ownedBy("users")}, kind ${REQUIRED}, address ${REQUIRED}, token ${REQUIRED} unique, started_at ${TEXT},
    frequency ${REQUIRED}, formats ${REQUIRED}, told_until ${TEXT}, told_ids ${REQUIRED}, last_sent_on ${TEXT}, failure ${TEXT},
    unique (user_id, kind)`,
  outbox: `channel_id ${ownedBy("channels")}, kind ${REQUIRED}, attempts ${FROM_ZERO}, due_at ${REQUIRED}, failure ${TEXT},
    unique (channel_id, kind)`,
  uploads: `user_id ${ownedBy("users")}, name ${REQUIRED}, bytes bytea not null`,
  settings: `name ${REQUIRED} unique, value ${REQUIRED}`,
  jobs: `name ${REQUIRED} unique, holder ${TEXT}, held_until ${REQUIRED}, finished_at ${TEXT}, failure ${TEXT}`,
};

/**
 * Defines a GIN index on a column's words. Its pending list is kept small because every search
 * scans it.
 */
const wordsIn = (column: string): string =>
  `using gin (words_of(${column})) with (gin_pending_list_limit = 128)`;

const INDEXES = [
  "movies (search_key, last_release_on)",
  "movies (match_key) where match_key is not null",
  "movies (short_key) where short_key is not null",
  "movies (synced_at) where synced_at is not null",
  `movies ${wordsIn("search_words")}`,
  `movies ${wordsIn("description_words")} where description_words is not null`,
  "other_titles (search_key)",
  `other_titles ${wordsIn("search_words")}`,
  "people (search_key)",
  `people ${wordsIn("search_words")}`,
  "roles (person_id, movie_id)",
  "releases (released_on, id)",
  "rejected_dates (movie_id)",
  "news (movie_id, created_at)",
  "images (movie_id)",
  "images (person_id)",
  "users (admin) where admin = 1",
  "keys (user_id)",
  "interests (movie_id)",
  "person_interests (person_id)",
  "watchlists (user_id)",
  "watchlist_rows (watchlist_id, id)",
  "watchlist_rows (state, watchlist_id)",
  "channels using hash (address)",
  "outbox (kind, id)",
];

// These functions split words exactly as stored, without language rules. They truncate long words
// because an index entry has a size limit.
const WORDS = `
  create function words_of(words text) returns tsvector language plpgsql immutable strict cost 500 as $$ begin
    return array_to_tsvector(array_remove(string_to_array(regexp_replace(words, '([^ ]{100})[^ ]+', '\\1', 'g'), ' '), ''));
  end $$;
  create function word_query(words text[], ending text) returns tsquery language plpgsql immutable strict as $$ begin
    return (select string_agg('''' || left(word, 100) || '''' || ending, ' & ') from unnest(words) as word)::tsquery;
  end $$`;

const LOCK = `create function take_lock(name text) returns void language sql set lock_timeout = '100ms'
  as 'select pg_advisory_xact_lock(hashtext(current_schema()), hashtext(name))'`;

const LAST_RELEASE = `
  create function set_last_release() returns trigger language plpgsql as $$ begin
    update movies set last_release_on = (select max(released_on) from releases where movie_id = movies.id)
    where id in (old.movie_id, new.movie_id);
    return null;
  end $$;
  create trigger last_release after insert or delete or update of movie_id, released_on on releases
    for each row execute function set_last_release()`;

// Writers only insert into this table, so no transaction blocks another here. A transaction that
// records over 1,000 changes counts as having changed everything, and stops recording.
const CHANGES = `
  create table changes (xid xid8 not null default pg_current_xact_id(), kind ${REQUIRED}, subject bigint not null,
    primary key (xid, kind, subject));
  create function note_change(what text, which bigint) returns void language plpgsql as $$
  declare noted int := coalesce(nullif(current_setting('movielist.noted', true), ''), '0');
  begin
    if noted > 1000 then return; end if;
    insert into changes (kind, subject) values (what, which) on conflict do nothing;
    if found then perform set_config('movielist.noted', (noted + 1)::text, true); end if;
  end $$`;

const note = ([kind, subject, condition = "true"]: Note): string =>
  `if ${condition} then perform note_change('${kind}', ${subject}); end if;`;

export async function createTables(db: Queries): Promise<void> {
  const statements = [
    ...Object.entries(TABLES).map(
      ([name, columns]) =>
        `create table ${name} (id bigint generated by default as identity primary key, created_at ${REQUIRED}, updated_at ${REQUIRED}, ${columns})`,
    ),
    `create table tallies (key ${TEXT} primary key, count bigint not null, ends_at bigint not null)`,
    WORDS,
    ...INDEXES.map((index) => `create index on ${index}`),
    LOCK,
    LAST_RELEASE,
    CHANGES,
    ...WATCHED_WRITES.map(
      ({ table, event, when = "true", notes }) =>
        `create function note_${table}_${event}() returns trigger language plpgsql as $$ begin ${notes.map(note).join(" ")} return null; end $$;
      create trigger changes_${event} after ${event} on ${table} for each row when (${when}) execute function note_${table}_${event}()`,
    ),
  ];
  await sql.raw(statements.join(";\n")).execute(db);
}
