import type { ImportReport, Interest, Overview, PersonInterest } from "../protocol/types.js";
import { isObject } from "../protocol/util/json.js";
import { type Id, pathWithId } from "./ids.js";
import type { FileContent } from "./request.js";
import { isRecord, readList, throwUnexpectedShape } from "./shapes.js";
import type { CallOptions, Send } from "./transport.js";

/** The movies or people that a user follows. Every method returns the whole, updated list. */
export interface InterestList<T, Target> {
  list(options?: CallOptions): Promise<T[]>;
  /** Follows a movie or person by title or name, by id, or from a suggestion. Never retried. */
  add(target: string | Target, options?: CallOptions): Promise<T[]>;
  /** Unfollows a movie or person. `id` is the interest's id, not the movie's or the person's. */
  remove(id: Id, options?: CallOptions): Promise<T[]>;
}

export function interestList<T extends Interest | PersonInterest, Target extends object>(
  send: Send,
  name: string,
  textField: string,
): InterestList<T, Target> {
  const path = `user/${name}s`;
  const read = readList<T>(name);
  const list = (options?: CallOptions) => send(path, read, options);
  return {
    list,
    add(target, options) {
      // Form-encoded, because a classic server does not accept JSON bodies.
      const form: Record<string, unknown> = {};
      const fields = isObject(target) ? target : { [textField]: target };
      for (const [field, value] of Object.entries(fields)) form[`${name}[${field}]`] = value;
      return send(path, read, options, { method: "POST", form }).catch((error) => {
        if (Array.isArray(error?.body) && error.body.every(isRecord)) error.list = error.body;
        throw error;
      });
    },
    remove: async (id, options) =>
      send(pathWithId(path, id), read, options, {
        method: "DELETE",
        whenGone: () => list(options),
      }),
  };
}

const isReport = (body: unknown): body is ImportReport =>
  isObject(body) && Array.isArray(body.unknown);

/** Imports a watchlist file. Without a file, returns the report of the latest import. */
export const importWatchlist = (
  send: Send,
  file: FileContent | undefined,
  options?: CallOptions,
): Promise<ImportReport> =>
  send(
    "user/interests/import",
    (body) => (isReport(body) ? body : throwUnexpectedShape()),
    options,
    {
      method: file === undefined ? "GET" : "POST",
      file,
    },
  );

export interface OverviewQuery extends CallOptions {
  /** Whether to include the followed people, the films and the news. */
  details?: boolean | undefined;
  /**
   * The country whose release dates the films have, as a two-letter code.
   * @default the user's region, or else the server's default region
   */
  region?: string | undefined;
  /** Limits `films` to the movie with this id. */
  movie_id?: number | undefined;
  /**
   * With `details`, allows the server to send only the first films of a long list, and their
   * interests. The response then has `film_count`.
   */
  preview?: boolean | undefined;
}

const isOverview = (body: unknown): body is Overview =>
  isObject(body) && Array.isArray(body.interests);

/**
 * The overview is a query parameter on the interests route, so that an older server, which ignores
 * it, still returns the plain list.
 */
export const fetchOverview = (send: Send, query: OverviewQuery = {}): Promise<Overview> =>
  send(
    "user/interests",
    (body) => (isOverview(body) ? body : { interests: readList<Interest>("interest")(body) }),
    query,
    {
      query: {
        overview: query.details ? "details" : "account",
        region: query.region,
        movie_id: query.movie_id,
        preview: query.preview ? "true" : undefined,
      },
    },
  );
