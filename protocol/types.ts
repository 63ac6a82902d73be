/** A calendar day, `YYYY-MM-DD`. It is never an instant: `new Date(day)` shifts it by a zone. */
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
  /** A page that plays its trailer: http or https. A server before 1.2 leaves it out. */
  trailer_url?: string | null;
  /** In minutes. A server before 1.2 leaves it out. */
  runtime?: number | null;
}

/** A record has all its fields, but for those that an older server leaves out. */
type WithAllFields<Fields, Newer extends keyof Fields> = Required<Omit<Fields, Newer>> &
  Pick<Fields, Newer>;

export interface Movie extends Stored, WithAllFields<MovieFields, "trailer_url" | "runtime"> {
  /** `"tmdb"` where the data came from TMDB, which must then be credited beside it. */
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
  /** Free text in lower case. @default "theater" */
  format?: string;
  released_on: Day;
  /** A country's code (ISO 3166-1 alpha-2), or null for everywhere. */
  region?: string | null;
  /** What sets it apart from the plain release, such as "limited" or "4K Blu-ray". */
  note?: string | null;
  /** A cinema's tickets or a shop: http or https. A server before 1.2 leaves it out. */
  url?: string | null;
}

/** Where a film stands for a reader, on their day and in their country. */
export interface FilmState {
  kind: "in_cinemas" | "out_now" | "coming" | "out" | "undated";
  /** That of the next release if it is coming, else of the latest, if there is one. */
  day: Day | null;
  /** "In cinemas now", "In 3 weeks" or "Out since 2023", in the language that was asked for. */
  text: string;
}

export interface Release extends Stored, WithAllFields<ReleaseFields, "url"> {
  movie: Movie;
  /** Its film's, in a list that was asked for with `state_on`. */
  state?: FilmState;
}

/** A release in a user's own list. */
export interface Notification extends Release {
  /** What brought it there: the movie itself, or people who worked on it. */
  followed: { movie: boolean; people: { id: number; name: string }[] };
}

export interface NewsItem {
  /** Never reused. Nothing else is promised of its form. */
  id: string;
  kind: "announced" | "moved" | "withdrawn" | "out";
  created_at: string;
  /** As it was at the time. A withdrawn one no longer exists. */
  release: Release;
  /** The day that a moved or withdrawn release had. In a webhook, also that of one which is out sooner than the reader knew. */
  was_on: Day | null;
}

export interface RoleFields {
  person_id: number;
  /** Such as "director" or "actor". */
  name: string;
}

export interface Role extends Stored, RoleFields {
  movie_id: number;
  person: Person;
}

/** A role in a person's list of work. */
export interface Credit extends Role {
  movie: Movie;
}

export interface Interest extends Stored {
  user_id: number;
  movie_id: number;
  movie_title: string;
  /** A classic server leaves this out. */
  movie_year?: number | null;
}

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

/** The form in which a webhook is sent its messages. */
export type WebhookKind = "discord" | "slack" | "ntfy" | "json";

/** A user as they see themselves. */
export interface CurrentUser {
  id: number;
  login: string;
  /** Whether anyone may read this user's release feeds. */
  public: boolean;
  /** Reads this user's release feeds, and nothing else. */
  feed_key: string;
  /** The country whose dates this user's feeds have. With null, it is the server's first. */
  region: string | null;
  /** Whether the server looks films and people up at TMDB. */
  has_lookups: boolean;
  /** Whether rows of this user's watchlist are still being looked up. */
  is_importing: boolean;
  /** A tag such as "de", for mail, calendars and pages. A server before 1.2 leaves it out. */
  language?: string | null;
  /** An IANA name, or null for the server's. */
  time_zone?: string | null;
  /** The ids of the streaming services that they have, from `/providers.json`. */
  services?: number[];
  /** Whether a confirmed address or a working webhook gets their news. */
  has_alerts?: boolean;
  /** Whether it is an address that does. */
  has_email_alerts?: boolean;
  /** Whether their address or webhook has ended after a failure. The account page says why. */
  has_ended_alerts?: boolean;
  /** What public pages call them. It is not told to another site's key. */
  name?: string | null;
  /** These four are not told to another site's key. */
  email?: string | null;
  email_confirmed?: boolean;
  webhook_url?: string | null;
  /** Null goes by the host. */
  webhook_kind?: WebhookKind | null;
}

export interface CurrentUserFields {
  public?: boolean;
  region?: string | null;
  language?: string | null;
  time_zone?: string | null;
  services?: number[];
  /** Needs `current_password`. It gets no news until it is confirmed. */
  email?: string | null;
  webhook_url?: string | null;
  webhook_kind?: WebhookKind | null;
  /** Needs `current_password`. */
  password?: string;
  current_password?: string;
  /** From `POST /user/code.json`, in place of `current_password` where there is none. */
  code?: string;
  name?: string | null;
}

/** A user as an administrator sees them. */
export interface User extends Stored {
  login: string;
  public: boolean;
  admin: boolean;
}

/** A film that can be followed by either id. One that only TMDB knows has no `movie_id` yet. */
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
}

export interface WatchlistEntry {
  title: string;
  year: number | null;
}

export interface AmbiguousEntry extends WatchlistEntry {
  /** The films that the row can mean, five at most. */
  candidates: MovieSuggestion[];
}

export interface GuessedEntry extends WatchlistEntry {
  /** The movie that the row was taken for. */
  movie: MovieSuggestion & { id: number };
}

/** Each row of the file is counted once, apart from `guessed`. */
export interface ImportReport {
  added: number;
  already_followed: number;
  /** Rows that are still being looked up at TMDB. */
  pending: number;
  unknown: WatchlistEntry[];
  ambiguous: AmbiguousEntry[];
  not_movies: WatchlistEntry[];
  /** Those of the followed rows whose match was inexact, while their movie is followed. Since 1.2. */
  guessed?: GuessedEntry[];
  /** Rows that are ticked as seen, and so not followed. Left out where there are none. */
  seen?: WatchlistEntry[];
}

/** A film in a user's list, with what its row shows. */
export interface FollowedFilm {
  movie: Pick<Movie, "id" | "title" | "year" | "image_url" | "source" | "trailer_url" | "runtime">;
  state: FilmState;
  /** Its next release in the region, today's included. */
  next: Pick<Release, "released_on" | "format" | "note" | "url"> | null;
  /** Those who worked on it, of the people that the user follows. */
  people: Notification["followed"]["people"];
  /** Left out where it is offered nowhere in the region. */
  providers?: MovieProviders;
}

/** A service that streams, rents or sells films, with all its variants. */
export interface Provider {
  id: number;
  name: string;
  logo_url: string | null;
}

/** Where a film can be watched in one country. Credit JustWatch wherever you show it. */
export interface MovieProviders {
  region: string;
  /** TMDB's page of these offers. */
  link: string | null;
  /** By subscription, free or with ads. */
  stream: Provider[];
  rent: Provider[];
  buy: Provider[];
}

/** What a widget needs to start, in one answer. */
export interface Overview {
  /** Null where nobody is logged in. A server before 1.2 leaves it out. */
  user?: CurrentUser | null;
  /** A server before 1.2 leaves it out. */
  server?: ServerFacts;
  interests: Interest[];
  /** These four come only with the details. */
  person_interests?: PersonInterest[];
  /** The country whose dates the films have, or null for all. */
  region?: string | null;
  /** Those that are followed, and those of followed people that are new, ahead or in the news. */
  films?: FollowedFilm[];
  /** The latest few. */
  news?: NewsItem[];
}

/** What one of several titles, ids or addresses means. */
export type MovieMatch =
  | {
      movie: MovieSuggestion;
      /** Its next release in the region, if it has one. */
      next: Release | null;
      /** Left out where TMDB could not be asked about the film. */
      state?: FilmState;
      /** Left out where it is offered nowhere in the region. */
      providers?: MovieProviders;
      trailer_url?: string;
      runtime?: number;
    }
  | { error: "no_match" | "ambiguous" | "invalid" };

/** What a widget must know to say what Follow does. */
export interface ServerFacts {
  has_mail: boolean;
  allows_signup: boolean;
  /** Whether it knows where films can be watched, so that there are services to choose from. */
  has_providers?: boolean;
}

/** Asks for a mail whose link follows a film. Give one of the two ids. */
export interface ReminderFields {
  email: string;
  movie_id?: number | null;
  tmdb_id?: number | null;
  /** These three are for a new account. */
  region?: string | null;
  language?: string | null;
  time_zone?: string | null;
}
