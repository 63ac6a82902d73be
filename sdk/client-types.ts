import type * as Wire from "../protocol/types.js";
import type { Id } from "./ids.js";
import type { InterestList, OverviewQuery } from "./interests.js";
import type { FileContent, RawRequest } from "./request.js";
import type { Listable, Resource } from "./resource.js";
import type { CallOptions, ClientOptions } from "./transport.js";

export interface SearchQuery {
  /** The text to search for. Results are sorted by best match first. */
  query?: string | undefined;
  /** With "titles", movie descriptions are not searched. */
  only?: "titles" | undefined;
}

export interface ReleaseQuery {
  format?: string | string[] | undefined;
  /**
   * The country whose release dates are returned, as a two-letter code, or "all".
   * @default the user's region, or else the server's default region
   */
  region?: string | undefined;
  /** The earliest release day to include. It may be in the past. */
  from?: Wire.Day | undefined;
  /** The latest release day to include. */
  to?: Wire.Day | undefined;
  movie_id?: Id | undefined;
  /**
   * With "popular", returns the `limit` most popular films of the next 30 days (or up to `to`), in
   * date order.
   */
  pick?: "popular" | undefined;
  /**
   * Adds `state` to each release: the film's status on this day, usually the reader's current day.
   */
  state_on?: Wire.Day | undefined;
}

export interface SuggestCalls<T> {
  /**
   * Returns matches from the server's catalogue, followed by matches from TMDB. To follow one, pass
   * it or either of its ids to `add`.
   */
  suggest(query: string, options?: CallOptions & { limit?: number }): Promise<T[]>;
}

export interface ImageCalls<T> {
  /** Uploads a JPEG, PNG or WebP file, and returns the record with its new `image_url`. */
  setImage(id: Id, image: Exclude<FileContent, string>, options?: CallOptions): Promise<T>;
}

export interface UserQuery {
  /** The id of the user whose list is returned. Omit the property for the authenticated user. */
  user?: Id;
  /** The feed key of `user`. Required if that user's feeds are not public. */
  key?: string | undefined;
}

export type MovieTarget =
  { movie_id: Id } | { tmdb_id: Id } | { movie_title: string } | Wire.MovieSuggestion;
export type PersonTarget =
  { person_id: Id } | { tmdb_id: Id } | { person_name: string } | Wire.PersonSuggestion;

export interface MatchQuery extends CallOptions {
  /**
   * The country whose release dates are returned, as a two-letter code.
   * @default the server's default region
   */
  region?: string | undefined;
  /**
   * The reader's current day, from which the next release is determined.
   * @default the server's current day
   */
  today?: Wire.Day | undefined;
  /**
   * A cache buster. Responses may be cached for 30 seconds; pass any new value to get a fresh one.
   */
  after?: Id | undefined;
}

export interface ProviderQuery extends CallOptions {
  /**
   * The country whose services are returned, as a two-letter code.
   * @default the server's default region
   */
  region?: string | undefined;
}

export interface RawResponse<Body> {
  status: number;
  headers: Headers;
  body: Body;
}

/**
 * The client that `createClient` returns. Later releases may add calls to this type, so give a mock
 * the type `Pick<MovieListClient, …>`, or use `movielist/stubs`.
 */
export interface MovieListClient {
  /** The movies that the user follows. */
  interests: InterestList<Wire.Interest, MovieTarget> &
    SuggestCalls<Wire.MovieSuggestion> & {
      /** Returns the user and their followed movies in one request. It also succeeds if nobody is logged in. */
      overview(query?: OverviewQuery): Promise<Wire.Overview>;
      /** Follows the movies in a Letterboxd, IMDb or Trakt export. */
      import(file: FileContent, options?: CallOptions): Promise<Wire.ImportReport>;
      /** Returns the report of the latest import. Poll it until `pending` is 0. */
      importReport(options?: CallOptions): Promise<Wire.ImportReport>;
    };
  /** The people whom the user follows. */
  personInterests: InterestList<Wire.PersonInterest, PersonTarget> &
    SuggestCalls<Wire.PersonSuggestion>;
  /** Upcoming releases of the movies and people that a user follows. */
  notifications: Listable<Wire.Notification, UserQuery & ReleaseQuery>;
  /** Changes to the release dates of the movies and people that a user follows, newest first. */
  news: Listable<Wire.NewsItem, UserQuery>;
  /** The catalogue's releases. Lists contain releases from today onward, earliest first. */
  releases: Resource<Wire.Release, Wire.ReleaseFields, ReleaseQuery>;
  movies: Resource<Wire.Movie, Wire.MovieFields, SearchQuery> &
    ImageCalls<Wire.Movie> & {
      /** Returns the one movie that matches a title, a URL or an IMDb id. A number is treated as a movie's id. */
      match(movie: string | number, options?: CallOptions): Promise<Wire.MovieSuggestion>;
      /**
       * Matches up to 100 titles, URLs or ids in one request, as `match` does. Each result includes
       * the movie's next release.
       */
      matchAll(movies: (string | number)[], query?: MatchQuery): Promise<Wire.MovieMatch[]>;
      /** Returns where a film can be streamed, rented or bought. Credit JustWatch wherever you show this. */
      providers(movieId: Id, query?: ProviderQuery): Promise<Wire.MovieProviders>;
      /** The releases of one movie, including past ones. */
      releases(
        movieId: Id,
      ): Resource<Wire.Release, Omit<Wire.ReleaseFields, "movie_id">, ReleaseQuery>;
      roles(movieId: Id): Resource<Wire.Role, Wire.RoleFields>;
    };
  people: Resource<Wire.Person, Wire.PersonFields, SearchQuery> &
    ImageCalls<Wire.Person> & {
      /** One person's filmography, newest first. Each role includes its movie. */
      roles(personId: Id): Listable<Wire.Credit, unknown>;
    };
  /** User accounts. `create` signs up a new user; the other methods are for administrators. */
  users: Omit<Resource<Wire.User, Wire.Credentials>, "update"> & {
    promote(id: Id, options?: CallOptions): Promise<Wire.User>;
  };
  /** The user who owns this client's API key. */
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
    /**
     * Logs in and returns a new API key. This client is unchanged: pass the key to `with` to use
     * it.
     */
    create(credentials: Wire.Credentials, options?: CallOptions): Promise<Wire.Session>;
    /** Revokes this client's API key. */
    destroy(options?: CallOptions): Promise<void>;
  };
  reminders: {
    /**
     * Emails a link that follows the film. No API key is required, and the response never reveals
     * whether the email address is already registered.
     */
    create(fields: Wire.ReminderFields, options?: CallOptions): Promise<void>;
  };
  /** The streaming services that a user can choose for their `services` setting. */
  providers: { list(query?: ProviderQuery): Promise<Wire.Provider[]> };
  /** The country codes that are valid as the `region` of a release or a user. */
  regions: { list(options?: CallOptions): Promise<string[]> };
  /**
   * Sends a request to any JSON route, using this client's API key, timeout, retries and error
   * handling.
   * @example const { body } = await movielist.request("/roles.json", { query: { movie_id: 1 } });
   */
  request<Body = unknown>(
    path: string,
    request?: RawRequest & CallOptions,
  ): Promise<RawResponse<Body>>;
  /**
   * Returns a new client with the given options changed. The API key is not inherited if `site` is
   * a different server.
   */
  with(options: Partial<ClientOptions>): MovieListClient;
}
