import type { ImportReport, Interest, Overview, PersonInterest } from "../protocol/types.js";
import { isObject } from "../protocol/util/json.js";
import { type Id, pathWithId } from "./ids.js";
import type { FileContent } from "./request.js";
import { isRecord, readList, throwUnexpectedShape } from "./shapes.js";
import type { CallOptions, Send } from "./transport.js";

/** What a user follows. Each call gives the whole list as it then stands. */
export interface InterestList<T, Target> {
  list(options?: CallOptions): Promise<T[]>;
  /** Adds by title or name, by id, or a suggestion. It is never sent twice. */
  add(target: string | Target, options?: CallOptions): Promise<T[]>;
  /** Takes the interest's id, not the movie's or the person's. */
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
      // Form-encoded, since a classic server reads no JSON.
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

/** With no file, it gives the report on the latest one. */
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
  /** Also the people, the films and the news. */
  details?: boolean | undefined;
  /** That of the films' dates. @default the user's, else the server's first */
  region?: string | undefined;
  /** Narrows the films to this one. */
  movie_id?: number | undefined;
}

const isOverview = (body: unknown): body is Overview =>
  isObject(body) && Array.isArray(body.interests);

/** It is a parameter of the list, so that an older server answers with as much as it can. */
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
      },
    },
  );
