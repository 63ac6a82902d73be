import type { Generated } from "kysely";
import type { Row } from "./row.js";

export interface AccountTables {
  users: Row & {
    login: string;
    login_key: string;
    /** Set where the owner never chose the login, so that it is not shown. */
    has_generated_login: Generated<0 | 1>;
    /** What public pages call them. */
    name: string | null;
    /** Empty for an account that logs in with a code alone. */
    password_hash: string;
    admin: Generated<0 | 1>;
    public: Generated<0 | 1>;
    region: string | null;
    /** A tag such as "de-AT", for mail, calendars and pages. */
    language: string | null;
    /** An IANA name, or null for the server's. */
    time_zone: string | null;
    /** When the region that counts for them, their own or else the server's, last became another. */
    region_changed_at: string | null;
    feed_key: string;
    /** Set while `feed_key` dates from schema version 1, which gave it to sites too. */
    sites_know_feed_key: Generated<0 | 1>;
  };
  /** A site that a user allowed. It outlives the site's keys, as a calendar subscription must. */
  site_grants: Row & { user_id: number; origin: string; feed_key: string };
  keys: Row & {
    user_id: number;
    kind: "cookie" | "api" | "site" | "code" | "confirmation" | "reset";
    hash: string;
    /** An API key's name, the origin that a site's key or a code is for, or the address that a link was mailed to. */
    label: string;
    /** A code's PKCE challenge, as S256. */
    challenge: string | null;
    expires_at: string | null;
    /** Set once an API key has read its user's present feed key. */
    knows_feed_key: Generated<0 | 1>;
    /** The administrator who made a reset link for someone else. */
    issuer_id: number | null;
  };
  /** A code that was asked for. It is kept for a day after its end, to count the wrong guesses. */
  mailed_codes: Row & {
    /** What it opens: an address, as a digest, or one user's account page. */
    subject: string;
    /** The digest of the cookie or the key that asked. */
    asker: string;
    /** Null until it is mailed. */
    hash: string | null;
    /** Of the page that asked. */
    language: string;
    tries: Generated<number>;
    state: "waiting" | "proven" | "ended";
    expires_at: string;
  };
  interests: Row & { user_id: number; movie_id: number };
  person_interests: Row & { user_id: number; person_id: number };
  /** A user's latest upload, and earlier ones while they have pending rows. Rows that were followed are only counted. */
  watchlists: Row & {
    user_id: number;
    row_count: number;
    added: Generated<number>;
    already_followed: Generated<number>;
  };
  watchlist_rows: Row & {
    watchlist_id: number;
    state: "pending" | "unknown" | "ambiguous" | "not_movie" | "seen" | "guessed";
    /** JSON of what the file said. */
    entry: string;
    /** JSON of the films that an ambiguous row can mean, or of the one that was guessed. */
    candidates: string | null;
  };
}
