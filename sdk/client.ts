import type * as Wire from "../protocol/types.js";
import type { FullClient, Pictured, RawResponse, Suggesting, UserQuery } from "./client-types.js";
import { type Id, pathWithId } from "./ids.js";
import { fetchOverview, importWatchlist, interestList } from "./interests.js";
import type { RawRequest } from "./request.js";
import { endpoint, type Listable, type Paged, resource } from "./resource.js";
import { withRetries } from "./retries.js";
import { readArray, readNothing, readObject, readRecord } from "./shapes.js";
import { siteAddress } from "./site.js";
import { type CallOptions, type ClientOptions, createTransport } from "./transport.js";

/**
 * @example
 * const movielist = createClient({ site: "https://movies.example", apiKey });
 * await movielist.interests.add("Rashomon");
 */
export function createClient(options: ClientOptions): FullClient {
  const site = siteAddress(options?.site);
  const settings = { ...options, site };
  const send = withRetries(createTransport(settings), settings);
  const resourceAt = <T, Fields, Query>(name: string, path = () => `${name}s`) =>
    resource<T, Fields, Query>(send, site, name, path);
  const ofMovie = <T, Fields>(name: string, id: Id) =>
    resourceAt<T, Fields, unknown>(name, () => `${pathWithId("movies", id)}/${name}s`);
  function usersList<T, Query extends UserQuery>(
    name: string,
    path: string,
  ): Listable<T, Query> & Paged<T, Query> {
    // A `user` that is given but undefined is a mistake, and must not fall back to one's own.
    const of = (query: UserQuery = {}) =>
      resourceAt<T, never, Query>(
        name,
        () => `${"user" in query ? pathWithId("user", query.user ?? "") : "user"}/${path}`,
      );
    return {
      list: (query, callOptions) => of(query).list(query, callOptions),
      page: (query, callOptions) => of(query).page(query, callOptions),
      all: (query, callOptions) => of(query).all(query, callOptions),
    };
  }
  const { update: _update, ...users } = resourceAt<Wire.User, Wire.Credentials, unknown>("user");
  const { create: _create, ...user } = endpoint<Wire.CurrentUser>(send, "user", "user");
  const { create, destroy } = endpoint<Wire.Session>(send, "session", "session");
  const suggest =
    <T>(noun: string): Suggesting<T>["suggest"] =>
    (query, callOptions) =>
      send(`user/${noun}_suggestions`, readArray<T>, callOptions, {
        query: { query, limit: callOptions?.limit },
      });

  const setImage =
    <T>(name: string, path: string): Pictured<T>["setImage"] =>
    async (id, file, callOptions) =>
      send(`${pathWithId(path, id)}/image`, readRecord<T>(name), callOptions, {
        method: "POST",
        file,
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
    notifications: usersList("release", "notifications"),
    news: usersList("news", "news"),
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
    session: { create, destroy },
    reminders: {
      create: (json, callOptions) =>
        send("reminders", readNothing, callOptions, { method: "POST", json }),
    },
    regions: { list: (callOptions) => send("regions", readArray<string>, callOptions) },
    request<Body>(
      address: string,
      { method, query, form, json, file, signal }: RawRequest & CallOptions = {},
    ) {
      const [path = "", search] = address.split(/\?(.*)/s);
      // The caller names the type, since only they know the route.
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
    with: (changes) =>
      createClient({
        ...settings,
        apiKey: siteAddress(changes.site ?? site) === site ? settings.apiKey : undefined,
        ...changes,
      }),
  };
}
