import type * as Wire from "../protocol/types.js";
import type { FullClient, ImageCalls, UserQuery } from "./client-types.js";
import { type Id, pathWithId } from "./ids.js";
import { leanCalls, mergeOptions } from "./lean-client.js";
import { endpoint, type Listable, type Paged, resource } from "./resource.js";
import { withRetries } from "./retries.js";
import { readObject, readRecord } from "./shapes.js";
import { siteUrl } from "./site.js";
import { type ClientOptions, createTransport } from "./transport.js";

/**
 * Creates a typed client for a MovieList server's HTTP API.
 * @example
 * const movielist = createClient({ site: "https://movies.example", apiKey });
 * await movielist.interests.add("Rashomon");
 */
export function createClient(options: ClientOptions): FullClient {
  const site = siteUrl(options?.site);
  const settings = { ...options, site };
  const send = withRetries(createTransport(settings), settings);
  const lean = leanCalls(send);
  const resourceAt = <T, Fields, Query>(name: string, path = () => `${name}s`) =>
    resource<T, Fields, Query>(send, site, name, path);
  const ofMovie = <T, Fields>(name: string, id: Id) =>
    resourceAt<T, Fields, unknown>(name, () => `${pathWithId("movies", id)}/${name}s`);
  function userFeed<T, Query extends UserQuery>(
    name: string,
    path: string,
  ): Listable<T, Query> & Paged<T, Query> {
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

  return {
    ...lean,
    notifications: userFeed("release", "notifications"),
    news: userFeed("news", "news"),
    releases: resourceAt("release"),
    movies: {
      ...resourceAt("movie"),
      ...lean.movies,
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
    user: { ...user, ...lean.user },
    session: { create, destroy },
    with: (changes) => createClient(mergeOptions(settings, changes)),
  };
}
