// The calls that a page makes for its visitor. A bundle that needs only these can leave out the
// rest of the client.
import type * as Wire from "../protocol/types.js";
import type { LeanClient, RawResponse, SuggestCalls } from "./client-types.js";
import { fetchOverview, importWatchlist, interestList } from "./interests.js";
import type { RawRequest } from "./request.js";
import { endpoint, pages } from "./resource.js";
import { readArray, readNothing, readObject } from "./shapes.js";
import { siteUrl } from "./site.js";
import { type CallOptions, type ClientOptions, createTransport, type Send } from "./transport.js";

/** Merges changed options. The API key is dropped if the site changes, so it never leaks there. */
export const mergeOptions = (
  options: ClientOptions,
  changes: Partial<ClientOptions>,
): ClientOptions => ({
  ...options,
  apiKey: siteUrl(changes.site ?? options.site) === options.site ? options.apiKey : undefined,
  ...changes,
});

export function leanCalls(send: Send): Omit<LeanClient, "with"> {
  const { find, update } = endpoint<Wire.CurrentUser>(send, "user", "user");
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
    notifications: pages(send, "release", () => "user/notifications"),
    news: pages(send, "news", () => "user/news"),
    releases: pages(send, "release", () => "releases"),
    movies: {
      ...pages(send, "movie", () => "movies"),
      match: (movie, callOptions) =>
        send("movies/match", readObject<Wire.MovieSuggestion>, callOptions, {
          query: typeof movie === "number" ? { movie_id: movie } : { query: movie },
        }),
      matchAll: (movies, query) =>
        send("movies/matches", readArray<Wire.MovieMatch>, query, {
          query: { movies: JSON.stringify(movies), ...query, signal: null },
        }),
    },
    people: pages(send, "person", () => "people"),
    user: {
      find,
      update,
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
  };
}

/**
 * Creates the smaller client that the widgets use. It cannot edit the catalogue, and never retries
 * a request.
 */
export function createLeanClient(options: Omit<ClientOptions, "retries">): LeanClient {
  const settings = { ...options, site: siteUrl(options?.site) };
  return {
    ...leanCalls(createTransport(settings)),
    with: (changes) => createLeanClient(mergeOptions(settings, changes)),
  };
}
