import type * as Wire from "../protocol/types.js";
import type {
  ImageCalls,
  MovieListClient,
  RawResponse,
  SuggestCalls,
  UserQuery,
} from "./client-types.js";
import { type Id, pathWithId } from "./ids.js";
import { fetchOverview, importWatchlist, interestList } from "./interests.js";
import type { RawRequest } from "./request.js";
import { endpoint, type Listable, resource } from "./resource.js";
import { withRetries } from "./retries.js";
import { readArray, readNothing, readObject, readRecord } from "./shapes.js";
import { siteUrl } from "./site.js";
import type { CallOptions } from "./transport.js";
import { type ClientOptions, createTransport } from "./transport.js";

/** Merges changed options. The API key is dropped if the site changes, so it never leaks there. */
const mergeOptions = (options: ClientOptions, changes: Partial<ClientOptions>): ClientOptions => ({
  ...options,
  apiKey: siteUrl(changes.site ?? options.site) === options.site ? options.apiKey : undefined,
  ...changes,
});

/**
 * Creates a typed client for a MovieList server's HTTP API.
 * @example
 * const movielist = createClient({ site: "https://movies.example", apiKey });
 * await movielist.interests.add("Rashomon");
 */
export function createClient(options: ClientOptions): MovieListClient {
  const site = siteUrl(options?.site);
  const settings = { ...options, site };
  const send = withRetries(createTransport(settings), settings);
  const resourceAt = <T, Fields, Query>(name: string, path = () => `${name}s`) =>
    resource<T, Fields, Query>(send, site, name, path);
  const ofMovie = <T, Fields>(name: string, id: Id) =>
    resourceAt<T, Fields, unknown>(name, () => `${pathWithId("movies", id)}/${name}s`);
  function userFeed<T, Query extends UserQuery>(name: string, path: string): Listable<T, Query> {
    // An explicit `user: undefined` is a caller's mistake, so it must fail instead of falling back
    // to the authenticated user.
    const resourceFor = (query: UserQuery = {}) =>
      resourceAt<T, never, Query>(
        name,
        () => `${"user" in query ? pathWithId("user", query.user ?? "") : "user"}/${path}`,
      );
    return {
      list: (query, callOptions) => resourceFor(query).list(query, callOptions),
      page: (query, callOptions) => resourceFor(query).page(query, callOptions),
      all: (query, callOptions) => resourceFor(query).all(query, callOptions),
    };
  }
  const { update: _update, ...users } = resourceAt<Wire.User, Wire.Credentials, unknown>("user");
  const { create: _create, ...user } = endpoint<Wire.CurrentUser>(send, "user", "user");
  const { create, destroy } = endpoint<Wire.Session>(send, "session", "session");
  const setImage =
    <T>(name: string, path: string): ImageCalls<T>["setImage"] =>
    async (id, file, callOptions) =>
      send(`${pathWithId(path, id)}/image`, readRecord<T>(name), callOptions, {
        method: "POST",
        file,
      });
  const suggest =
    <T>(noun: string): SuggestCalls<T>["suggest"] =>
    (query, callOptions) =>
      send(`user/${noun}_suggestions`, readArray<T>, callOptions, {
        query: { query, limit: callOptions?.limit },
      });

  return {
    interests: {
      ...interestList(send, "interest", "movie_title"),
      suggest: suggest("movie"),
      overview: (query) => fetchOverview(send, query),
      import: (file, callOptions) => importWatchlist(send, file ?? "", callOptions),
      importReport: (callOptions) => importWatchlist(send, undefined, callOptions),
    },
    personInterests: {
      ...interestList(send, "person_interest", "person_name"),
      suggest: suggest("person"),
    },
    notifications: userFeed("release", "notifications"),
    news: userFeed("news", "news"),
    releases: resourceAt("release"),
    movies: {
      ...resourceAt("movie"),
      match: (movie, callOptions) =>
        send("movies/match", readObject<Wire.MovieSuggestion>, callOptions, {
          query: typeof movie === "number" ? { movie_id: movie } : { query: movie },
        }),
      matchAll: (movies, query) =>
        send("movies/matches", readArray<Wire.MovieMatch>, query, {
          query: { movies: JSON.stringify(movies), ...query, signal: null },
        }),
      releases: (id) => ofMovie("release", id),
      roles: (id) => ofMovie("role", id),
      providers: async (id, query) =>
        send(`${pathWithId("movies", id)}/providers`, readObject<Wire.MovieProviders>, query, {
          query: { region: query?.region },
        }),
      setImage: setImage("movie", "movies"),
    },
    people: {
      ...resourceAt("person", () => "people"),
      roles: (id) => resourceAt("role", () => `${pathWithId("people", id)}/roles`),
      setImage: setImage("person", "people"),
    },
    users: {
      ...users,
      promote: async (id, callOptions) =>
        endpoint<Wire.User>(send, "user", `${pathWithId("users", id)}/promote`).create(
          {},
          callOptions,
        ),
    },
    user: {
      ...user,
      replaceFeedKey: (callOptions) =>
        endpoint<Wire.CurrentUser>(send, "user", "user/feed_key").create({}, callOptions),
    },
    reminders: {
      create: (json, callOptions) =>
        send("reminders", readNothing, callOptions, { method: "POST", json }),
    },
    providers: {
      list: (query) =>
        send("providers", readArray<Wire.Provider>, query, { query: { region: query?.region } }),
    },
    regions: { list: (callOptions) => send("regions", readArray<string>, callOptions) },
    request<Body>(
      pathAndQuery: string,
      { method, query, form, json, file, signal }: RawRequest & CallOptions = {},
    ) {
      const [path = "", search] = pathAndQuery.split(/\?(.*)/s);
      // The caller supplies the body's type, because only the caller knows the route.
      const read = (body: unknown, { status, headers }: Response): RawResponse<Body> => ({
        status,
        headers,
        body: body as Body,
      });
      return send(
        path.replace(/^\/|\.json$/g, ""),
        read,
        { signal },
        {
          method,
          form,
          json,
          file,
          query: { ...Object.fromEntries(new URLSearchParams(search)), ...query },
        },
      );
    },
    session: { create, destroy },
    with: (changes) => createClient(mergeOptions(settings, changes)),
  };
}
