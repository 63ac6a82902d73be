import type { Generated } from "kysely";
import type { Row } from "./row.js";

export interface AccountTables {
  users: Row & {
    login: string;
    login_key: string;
    /**
     * 1 if the login was generated rather than chosen by the user, in which case it is not shown.
     */
    has_generated_login: Generated<0 | 1>;
    /** Display name for public pages. */
    name: string | null;
    /** Empty for an account that logs in only with emailed codes. */
    password_hash: string;
    admin: Generated<0 | 1>;
    public: Generated<0 | 1>;
    region: string | null;
    /** Language tag for emails, calendars and pages, such as "de-AT". */
    language: string | null;
    /** IANA time zone name, or null to use the server's time zone. */
    time_zone: string | null;
    /** When the user's effective region (their own, or else the server's) last changed. */
    region_changed_at: string | null;
    feed_key: string;
    /** 1 while `feed_key` still dates from schema version 1, which also exposed it to sites. */
    sites_know_feed_key: Generated<0 | 1>;
  };
  /**
   * A site that a user has authorized. The grant outlives the site's keys, so that calendar
   * subscriptions keep working.
   */
  site_grants: Row & { user_id: number; origin: string; feed_key: string };
  keys: Row & {
    user_id: number;
    kind: "cookie" | "api" | "site" | "code" | "confirmation" | "reset";
    hash: string;
    /**
     * Depends on `kind`: an API key's name, the origin of a site key or code, or the email address
     * that a link was sent to.
     */
    label: string;
    /** The PKCE challenge (S256) of an authorization code. */
    challenge: string | null;
    expires_at: string | null;
    /** 1 once this API key has read the user's current feed key. */
    knows_feed_key: Generated<0 | 1>;
    /** The administrator who created this reset link for another user. */
    issuer_id: number | null;
    /** For a site's key or code, the session that was opened in order to authorize the site. */
    session_id: number | null;
  };
  /**
   * A requested one-time code. The row is kept for a day after the code expires, so that wrong
   * guesses still count.
   */
  mailed_codes: Row & {
    /** What the code unlocks: an email address (hashed), or one user's account page. */
    subject: string;
    /** Hash of the cookie or key that requested the code. */
    asker: string;
    /** Hash of the code. Null until the email is sent. */
    hash: string | null;
    /** Language of the page that requested the code. */
    language: string;
    tries: Generated<number>;
    state: "waiting" | "proven" | "ended";
    expires_at: string;
  };
  interests: Row & { user_id: number; movie_id: number };
  person_interests: Row & { user_id: number; person_id: number };
  /**
   * Each user's latest watchlist upload, plus earlier ones that still have pending rows. Rows whose
   * film was followed are counted rather than stored.
   */
  watchlists: Row & {
    user_id: number;
    row_count: number;
    added: Generated<number>;
    already_followed: Generated<number>;
  };
  watchlist_rows: Row & {
    watchlist_id: number;
    state: "pending" | "unknown" | "ambiguous" | "not_movie" | "seen" | "guessed";
    /** The entry as read from the file, as JSON. */
    entry: string;
    /** The films that an ambiguous row could mean, or the one that was guessed, as JSON. */
    candidates: string | null;
  };
}
