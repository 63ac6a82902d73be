/**
 * A calendar day in the form `YYYY-MM-DD`, never an instant. `new Date(day)` is midnight UTC, which
 * is the previous day in time zones west of UTC.
 */
export type Day = string;

export interface Stored {
  id: number;
  created_at: string;
  updated_at: string;
}

export interface MovieFields {
  title: string;
  year?: number | null;
  description?: string | null;
  rating?: string | null;
  image_url?: string | null;
  imdb_id?: string | null;
  tmdb_id?: number | null;
  /** The http(s) URL of a page that plays the movie's trailer. Servers before 1.2 omit it. */
  trailer_url?: string | null;
  /** The running time in minutes. Servers before 1.2 omit it. */
  runtime?: number | null;
}

/** Makes every field required, except the `Newer` ones, which older servers omit. */
type WithAllFields<Fields, Newer extends keyof Fields> = Required<Omit<Fields, Newer>> &
  Pick<Fields, Newer>;

export interface Movie extends Stored, WithAllFields<MovieFields, "trailer_url" | "runtime"> {
  /** `"tmdb"` if the movie's data came from TMDB, which must then be credited next to it. */
  source: "tmdb" | null;
}

export interface PersonFields {
  name: string;
  biography?: string | null;
  image_url?: string | null;
}

export interface Person extends Stored, Required<PersonFields> {}

export interface ReleaseFields {
  movie_id: number;
  /**
   * How the movie is released, as lower-case free text such as "theater", "digital" or "dvd".
   * @default "theater"
   */
  format?: string;
  released_on: Day;
  /** The country's ISO 3166-1 alpha-2 code, or null for a worldwide release. */
  region?: string | null;
  /** What distinguishes this release from an ordinary one, such as "limited" or "4K Blu-ray". */
  note?: string | null;
  /** The http(s) URL of a cinema's ticket page or a shop. Servers before 1.2 omit it. */
  url?: string | null;
}

/** A film's release status on a given day and in a given country. */
export interface FilmState {
  kind: "in_cinemas" | "out_now" | "coming" | "out" | "undated";
  /**
   * The day of the next release if `kind` is "coming". Otherwise the day of the latest release, or
   * null if there is none.
   */
  day: Day | null;
  /**
   * A label in the requested language, such as "In cinemas now", "In 3 weeks" or "Out since 2023".
   */
  text: string;
  /** For a film with no date in the region, its first date in any other country. */
  elsewhere?: { day: Day; region: string };
}

export interface Release extends Stored, WithAllFields<ReleaseFields, "url"> {
  movie: Movie;
  /** The film's release status. Present only if the list was requested with `state_on`. */
  state?: FilmState;
}

/** A release of a movie that a user follows, either directly or through a person. */
export interface Notification extends Release {
  /** Why the release is listed: the user follows the movie, people who worked on it, or both. */
  followed: { movie: boolean; people: { id: number; name: string }[] };
}

export interface NewsItem {
  /** A unique id that is never reused. Treat it as opaque: its format may change. */
  id: string;
  kind: "announced" | "moved" | "withdrawn" | "out";
  created_at: string;
  /** A snapshot of the release at the time of the news. A withdrawn release no longer exists. */
  release: Release;
  /**
   * The previous day of a moved or withdrawn release. In a webhook, it is also set on an "out" item
   * if the release came out earlier than the reader had been told.
   */
  was_on: Day | null;
}

export interface RoleFields {
  person_id: number;
  /** The name of the role, such as "director" or "actor". */
  name: string;
}

export interface Role extends Stored, RoleFields {
  movie_id: number;
  person: Person;
}

/** A role in a person's filmography, with its movie. */
export interface Credit extends Role {
  movie: Movie;
}

/** A movie that a user follows. */
export interface Interest extends Stored {
  user_id: number;
  movie_id: number;
  movie_title: string;
  /** The movie's year. A classic server omits it. */
  movie_year?: number | null;
}

/** A person whom a user follows. */
export interface PersonInterest extends Stored {
  user_id: number;
  person_id: number;
  person_name: string;
}

export interface Credentials {
  login: string;
  password: string;
}

export interface Session {
  id: number;
  login: string;
  api_key: string;
}

/** The format of the messages that are posted to a webhook. */
export type WebhookKind = "discord" | "slack" | "ntfy" | "json";

/** The authenticated user's own account and settings. */
export interface CurrentUser {
  id: number;
  login: string;
  /** Whether anyone may read this user's release feeds. */
  public: boolean;
  /** A key that grants read access to this user's release feeds, and to nothing else. */
  feed_key: string;
  /**
   * The country whose release dates this user's feeds contain. Null means the server's default
   * region.
   */
  region: string | null;
  /** Whether the server looks up films and people on TMDB. */
  has_lookups: boolean;
  /** Whether rows of this user's watchlist are still being looked up. */
  is_importing: boolean;
  /**
   * The language of this user's email, calendars and pages, as a tag such as "de". Servers before
   * 1.2 omit it.
   */
  language?: string | null;
  /** The user's IANA time zone, such as "Europe/Berlin". Null means the server's time zone. */
  time_zone?: string | null;
  /** The ids of the user's streaming services, from `/providers.json`. */
  services?: number[];
  /** Whether the user's news is sent to a confirmed email address or a working webhook. */
  has_alerts?: boolean;
  /** Whether the user's news is sent to a confirmed email address. */
  has_email_alerts?: boolean;
  /**
   * Whether delivery to the user's email address or webhook was turned off after a failure. The
   * account page shows the reason.
   */
  has_ended_alerts?: boolean;
  /** The display name on public pages. Omitted if the key was issued to another site. */
  name?: string | null;
  /** The user's email address. Omitted if the key was issued to another site. */
  email?: string | null;
  /** Whether `email` has been confirmed. Omitted if the key was issued to another site. */
  email_confirmed?: boolean;
  /** The URL to which news is posted. Omitted if the key was issued to another site. */
  webhook_url?: string | null;
  /**
   * The webhook's message format. Null means that it is detected from the host of `webhook_url`.
   * Omitted if the key was issued to another site.
   */
  webhook_kind?: WebhookKind | null;
}

export interface CurrentUserFields {
  public?: boolean;
  region?: string | null;
  language?: string | null;
  time_zone?: string | null;
  services?: number[];
  /**
   * The new email address, which receives no news until it is confirmed. Requires
   * `current_password`.
   */
  email?: string | null;
  webhook_url?: string | null;
  webhook_kind?: WebhookKind | null;
  /** The new password. Requires `current_password`. */
  password?: string;
  current_password?: string;
  /**
   * A code from `POST /user/code.json`. It replaces `current_password` for an account that has no
   * password.
   */
  code?: string;
  name?: string | null;
}

/** A user account, as returned to administrators. */
export interface User extends Stored {
  login: string;
  public: boolean;
  admin: boolean;
}

/**
 * A film that can be followed by `movie_id` or `tmdb_id`. `movie_id` is null if the film is on TMDB
 * but not yet in the server's catalogue.
 */
export interface MovieSuggestion {
  movie_id: number | null;
  tmdb_id: number | null;
  title: string;
  year: number | null;
  image_url: string | null;
}

export interface PersonSuggestion {
  person_id: number | null;
  tmdb_id: number | null;
  name: string;
  image_url: string | null;
  /** What tells namesakes apart: a job, such as "director" or "actor", and a film's title. */
  job?: string;
  known_for?: string;
}

export interface WatchlistEntry {
  title: string;
  year: number | null;
}

export interface AmbiguousEntry extends WatchlistEntry {
  /** Up to five films that match the row. */
  candidates: MovieSuggestion[];
}

export interface GuessedEntry extends WatchlistEntry {
  /** The movie that the row was matched to. */
  movie: MovieSuggestion & { id: number };
}

/**
 * The result of a watchlist import. Each row of the file is counted once, except that `guessed`
 * repeats some of the followed rows.
 */
export interface ImportReport {
  added: number;
  already_followed: number;
  /** The number of rows that are still being looked up on TMDB. */
  pending: number;
  unknown: WatchlistEntry[];
  ambiguous: AmbiguousEntry[];
  not_movies: WatchlistEntry[];
  /**
   * Rows that were followed on an inexact match. A row is listed only while its movie is still
   * followed. Servers before 1.2 omit this field.
   */
  guessed?: GuessedEntry[];
  /** Rows that are marked as watched, and so were not followed. Omitted if there are none. */
  seen?: WatchlistEntry[];
}

/** A film in a user's list, with the details needed to display it. */
export interface FollowedFilm {
  movie: Pick<Movie, "id" | "title" | "year" | "image_url" | "source" | "trailer_url" | "runtime">;
  state: FilmState;
  /** The film's next release in the region, counting today, or null if there is none. */
  next: Pick<Release, "released_on" | "format" | "note" | "url"> | null;
  /** The people whom the user follows and who worked on this film. */
  people: Notification["followed"]["people"];
  /** Where the film can be watched. Omitted if no service offers it in the region. */
  providers?: MovieProviders;
  /** True while the film's offers in the region have not been fetched. */
  are_providers_pending?: boolean;
}

/**
 * A service that streams, rents or sells films. All variants of a service count as one provider.
 */
export interface Provider {
  id: number;
  name: string;
  logo_url: string | null;
}

/** Where a film can be watched in one country. Credit JustWatch wherever you show it. */
export interface MovieProviders {
  region: string;
  /** The URL of the TMDB page that lists these offers. */
  link: string | null;
  /** Services that stream the film by subscription, for free or with ads. */
  stream: Provider[];
  rent: Provider[];
  buy: Provider[];
}

/** Everything a widget needs for its first render, in one response. */
export interface Overview {
  /** The current user, or null if nobody is logged in. Servers before 1.2 omit it. */
  user?: CurrentUser | null;
  /** The server's capabilities. Servers before 1.2 omit them. */
  server?: ServerFacts;
  interests: Interest[];
  /** The people whom the user follows. Present only if `details` was requested. */
  person_interests?: PersonInterest[];
  /**
   * The country whose release dates `films` uses, or null for all countries. Present only if
   * `details` was requested.
   */
  region?: string | null;
  /**
   * The followed films, plus the films of followed people that are recently released, upcoming or
   * in the news. Present only if `details` was requested.
   */
  films?: FollowedFilm[];
  /** The most recent news items. Present only if `details` was requested. */
  news?: NewsItem[];
  /**
   * The number of films in the whole list. Present only in a preview, whose `films` and `interests`
   * are incomplete.
   */
  film_count?: number;
}

/**
 * The result of `movies.matchAll` for one title, id or URL: a movie, or the reason for no match.
 */
export type MovieMatch =
  | {
      movie: MovieSuggestion;
      /** The film's next release in the region, or null if there is none. */
      next: Release | null;
      /** The film's release status. Omitted if the film could not be looked up on TMDB. */
      state?: FilmState;
      /** Where the film can be watched. Omitted if no service offers it in the region. */
      providers?: MovieProviders;
      trailer_url?: string;
      runtime?: number;
    }
  | { error: "no_match" | "ambiguous" | "invalid" };

/** The server's capabilities, which a widget needs in order to explain what Follow will do. */
export interface ServerFacts {
  has_mail: boolean;
  allows_signup: boolean;
  /**
   * Whether the server has streaming availability data, so that users can choose their services.
   */
  has_providers?: boolean;
}

/**
 * A request for an email with a link that follows films. Pass one of `movie_id`, `tmdb_id` and
 * `movies`.
 */
export interface ReminderFields {
  email: string;
  movie_id?: number | null;
  tmdb_id?: number | null;
  /** Up to 50 films, for one email. Servers before 1.3 don't accept it. */
  movies?: Pick<ReminderFields, "movie_id" | "tmdb_id">[] | null;
  /** The account's country. Used only if a new account is created. */
  region?: string | null;
  /** The account's language tag. Used only if a new account is created. */
  language?: string | null;
  /** The account's IANA time zone. Used only if a new account is created. */
  time_zone?: string | null;
}
