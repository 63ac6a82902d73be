import type * as Wire from "../protocol/types.js";
import type { Id } from "./ids.js";
import type { InterestList, OverviewQuery } from "./interests.js";
import type { FileContent, RawRequest } from "./request.js";
import type { Listable, Paged, Resource } from "./resource.js";
import type { CallOptions, ClientOptions } from "./transport.js";

export interface SearchQuery {
  /** Best match first. */
  query?: string | undefined;
  /** Leaves the movies' descriptions out of the search. */
  only?: "titles" | undefined;
}

export interface ReleaseQuery {
  format?: string | string[] | undefined;
  /** A country's code, or "all". @default the user's, else the server's first */
  region?: string | undefined;
  /** The first day. It may be in the past. */
  from?: Wire.Day | undefined;
  /** The last day. */
  to?: Wire.Day | undefined;
  movie_id?: Id | undefined;
  /** The `limit` most popular films of the next 30 days, or up to `to`, in date order. */
  pick?: "popular" | undefined;
  /** Adds each film's `state` on this day, which is usually the reader's today. */
  state_on?: Wire.Day | undefined;
}

export interface SuggestCalls<T> {
  /** The server's matches, and then TMDB's. Add one by either of its ids. */
  suggest(query: string, options?: CallOptions & { limit?: number }): Promise<T[]>;
}

export interface ImageCalls<T> {
  /** Uploads a JPEG, PNG or WebP file, and gives the record with its new `image_url`. */
  setImage(id: Id, image: Exclude<FileContent, string>, options?: CallOptions): Promise<T>;
}

export interface UserQuery {
  /** Whose releases; one's own by default. */
  user?: Id;
  /** That user's feed key, where they don't share. */
  key?: string | undefined;
}

export type MovieTarget =
  { movie_id: Id } | { tmdb_id: Id } | { movie_title: string } | Wire.MovieSuggestion;
export type PersonTarget =
  { person_id: Id } | { tmdb_id: Id } | { person_name: string } | Wire.PersonSuggestion;

/** The calls of version 1.1. Programs implement this type in their mocks, so later calls are in `FullClient`. */
export interface Client {
  interests: InterestList<Wire.Interest, MovieTarget> &
    SuggestCalls<Wire.MovieSuggestion> & {
      /** Follows the movies of a Letterboxd, IMDb or Trakt export. */
      import(file: FileContent, options?: CallOptions): Promise<Wire.ImportReport>;
      /** The report on the latest import. Ask again while it has `pending` rows. */
      importReport(options?: CallOptions): Promise<Wire.ImportReport>;
    };
  personInterests: InterestList<Wire.PersonInterest, PersonTarget> &
    SuggestCalls<Wire.PersonSuggestion>;
  /** Upcoming releases of what a user follows. */
  notifications: Listable<Wire.Notification, UserQuery & ReleaseQuery>;
  /** What happened to the dates of what a user follows, newest first. */
  news: Listable<Wire.NewsItem, UserQuery>;
  /** Its lists hold today's and later releases, soonest first. */
  releases: Resource<Wire.Release, Wire.ReleaseFields, ReleaseQuery>;
  movies: Resource<Wire.Movie, Wire.MovieFields, SearchQuery> & {
    /** One movie's releases, past ones too. */
    releases(
      movieId: Id,
    ): Resource<Wire.Release, Omit<Wire.ReleaseFields, "movie_id">, ReleaseQuery>;
    roles(movieId: Id): Resource<Wire.Role, Wire.RoleFields>;
  } & ImageCalls<Wire.Movie>;
  people: Resource<Wire.Person, Wire.PersonFields, SearchQuery> & {
    /** One person's work, newest first, each with its movie. */
    roles(personId: Id): Listable<Wire.Credit, unknown>;
  } & ImageCalls<Wire.Person>;
  /** `create` signs up; the rest is for administrators. */
  users: Omit<Resource<Wire.User, Wire.Credentials>, "update"> & {
    promote(id: Id, options?: CallOptions): Promise<Wire.User>;
  };
  /** Whoever the key belongs to. */
  user: {
    find(options?: CallOptions): Promise<Wire.CurrentUser>;
    update(
      fields: Wire.CurrentUserFields,
      options?: CallOptions,
    ): Promise<Wire.CurrentUser | undefined>;
    destroy(options?: CallOptions): Promise<void>;
    replaceFeedKey(options?: CallOptions): Promise<Wire.CurrentUser>;
  };
  session: {
    /** Gives a new key. This client stays as it is: pass the key to `with`. */
    create(credentials: Wire.Credentials, options?: CallOptions): Promise<Wire.Session>;
    /** Revokes this client's key. */
    destroy(options?: CallOptions): Promise<void>;
  };
  /** A second client. Given another `site`, it does not inherit the key. */
  with(options: Partial<ClientOptions>): Client;
}

export interface MatchQuery extends CallOptions {
  /** That of the releases. @default the server's first */
  region?: string | undefined;
  /** The reader's own day, from which a release is the next. @default the server's */
  today?: Wire.Day | undefined;
  /** Any new value gets past a cache, which may keep an answer for half a minute. */
  after?: Id | undefined;
}

export interface ProviderQuery extends CallOptions {
  /** A country's code. @default the server's first */
  region?: string | undefined;
}

export interface RawResponse<Body> {
  status: number;
  headers: Headers;
  body: Body;
}

/** What `createClient` gives. */
export interface FullClient extends Client {
  interests: Client["interests"] & {
    /** The user and their list in one request, which succeeds also where nobody is logged in. */
    overview(query?: OverviewQuery): Promise<Wire.Overview>;
  };
  notifications: Client["notifications"] & Paged<Wire.Notification, UserQuery & ReleaseQuery>;
  news: Client["news"] & Paged<Wire.NewsItem, UserQuery>;
  releases: Client["releases"] & Paged<Wire.Release, ReleaseQuery>;
  movies: {
    /** The one movie that a title, an address or an IMDb id means; or, given a number, that movie. */
    match(movie: string | number, options?: CallOptions): Promise<Wire.MovieSuggestion>;
    /** The same for up to 100 at once, each with its next release. */
    matchAll(movies: (string | number)[], query?: MatchQuery): Promise<Wire.MovieMatch[]>;
    /** Where a film can be streamed, rented or bought. Credit JustWatch wherever you show it. */
    providers(movieId: Id, query?: ProviderQuery): Promise<Wire.MovieProviders>;
    releases(
      movieId: Id,
    ): ReturnType<Client["movies"]["releases"]> & Paged<Wire.Release, ReleaseQuery>;
    roles(movieId: Id): ReturnType<Client["movies"]["roles"]> & Paged<Wire.Role, unknown>;
  } & Client["movies"] &
    Paged<Wire.Movie, SearchQuery>;
  people: {
    roles(personId: Id): Listable<Wire.Credit, unknown> & Paged<Wire.Credit, unknown>;
  } & Client["people"] &
    Paged<Wire.Person, SearchQuery>;
  users: Client["users"] & Paged<Wire.User, unknown>;
  reminders: {
    /** Mails a link that follows the film. It needs no key, and never tells whether the address is known. */
    create(fields: Wire.ReminderFields, options?: CallOptions): Promise<void>;
  };
  /** The services that a user can choose from, for their `services`. */
  providers: { list(query?: ProviderQuery): Promise<Wire.Provider[]> };
  /** The codes of the countries that a release or a user can have. */
  regions: { list(options?: CallOptions): Promise<string[]> };
  /**
   * Any JSON route, with this client's key, timeout, retries and errors.
   * @example const { body } = await movielist.request("/roles.json", { query: { movie_id: 1 } });
   */
  request<Body = unknown>(
    path: string,
    request?: RawRequest & CallOptions,
  ): Promise<RawResponse<Body>>;
  with(options: Partial<ClientOptions>): FullClient;
}

type Pages<T, Query> = Paged<T, Query> & Pick<Listable<T, Query>, "list">;

/** What `createLeanClient` gives. */
export interface LeanClient
  extends Pick<
    FullClient,
    "interests" | "personInterests" | "reminders" | "providers" | "regions" | "request"
  > {
  notifications: Pages<Wire.Notification, ReleaseQuery>;
  news: Pages<Wire.NewsItem, unknown>;
  releases: Pages<Wire.Release, ReleaseQuery>;
  movies: Pages<Wire.Movie, SearchQuery> & Pick<FullClient["movies"], "match" | "matchAll">;
  people: Pages<Wire.Person, SearchQuery>;
  user: Omit<Client["user"], "destroy">;
  with(options: Partial<Omit<ClientOptions, "retries">>): LeanClient;
}
