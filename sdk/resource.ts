import { FORMATS_HEADER } from "../protocol/releases/list-formats.js";
import { isObject, parseJson } from "../protocol/util/json.js";
import { type Id, pathWithId } from "./ids.js";
import { readList, readNothing, readRecord, throwUnexpectedShape } from "./shapes.js";
import type { CallOptions, Send } from "./transport.js";

export interface Paging extends CallOptions {
  /** The page number, starting at 1. */
  page?: number | undefined;
  /**
   * The number of records per page, at most 100.
   * @default 20
   */
  limit?: number | undefined;
}

export interface Listable<T, Query> {
  /** Returns one page of records. */
  list(query?: Query & Paging, options?: CallOptions): Promise<T[]>;
  /** Returns one page of records, and whether there is a next page. */
  page(query?: Query & Paging, options?: CallOptions): Promise<Page<T>>;
  /** Iterates over all records, fetching each page when it is needed. */
  all(query?: Query & Paging, options?: CallOptions): AsyncGenerator<T, void>;
}

export interface Page<T> {
  records: T[];
  hasNext: boolean;
  /**
   * The formats by which the list can be filtered. Present only on the first page of releases
   * requested with `state_on`.
   */
  formats?: string[];
}

export interface Resource<T, Fields, Query = unknown> extends Listable<T, Query> {
  find(id: Id, options?: CallOptions): Promise<T>;
  exists(id: Id, options?: CallOptions): Promise<boolean>;
  create(fields: Fields, options?: CallOptions): Promise<T>;
  /** Returns the saved record, or undefined if the server responds without a body. */
  update(id: Id, fields: Partial<Fields>, options?: CallOptions): Promise<T | undefined>;
  destroy(id: Id, options?: CallOptions): Promise<void>;
}

/** Options that callers pass along with a list's query, but that are not query parameters. */
const NOT_SENT = { signal: null, user: null };

/**
 * Finds the next page in a `Link` header. No part matches past a "<", which keeps matching linear.
 */
const NEXT_LINK = /<([^<>]*)>[^<]*rel=["\w ]*next/;

/** Builds the methods for one path: a singleton, a record, or an action on either. */
export function endpoint<T>(send: Send, name: string, path: string) {
  const read = readRecord<T>(name);
  return {
    find: (options?: CallOptions): Promise<T> => send(path, read, options),
    create: (fields: unknown, options?: CallOptions): Promise<T> =>
      send(path, read, options, { method: "POST", json: { [name]: fields } }),
    update: (fields: unknown, options?: CallOptions): Promise<T | undefined> =>
      send(path, (body) => (body === undefined ? body : read(body)), options, {
        method: "PUT",
        json: { [name]: fields },
      }),
    destroy: (options?: CallOptions): Promise<void> =>
      send(path, readNothing, options, { method: "DELETE", whenGone: readNothing }),
  };
}

/**
 * Builds the methods of a REST resource. `path` is evaluated on each call, so that a blank parent
 * id rejects the promise like any other failure instead of throwing synchronously.
 */
export function resource<T, Fields, Query = unknown>(
  send: Send,
  site: string,
  name: string,
  path: () => string,
): Resource<T, Fields, Query> {
  const read = readList<T>(name);
  const record = (id: Id) => endpoint<T>(send, name, pathWithId(path(), id));
  const page: Listable<T, Query>["page"] = async (query, options) =>
    send(
      path(),
      (body, { headers }) => {
        const formats = parseJson(headers.get(FORMATS_HEADER));
        return {
          records: read(body),
          hasNext: NEXT_LINK.test(headers.get("Link") ?? ""),
          ...(Array.isArray(formats) && { formats }),
        };
      },
      options ?? query,
      { query: { ...query, ...NOT_SENT } },
    );
  const find = async (id: Id, options?: CallOptions) => await record(id).find(options);
  return {
    page,
    list: async (query, options) => (await page(query, options)).records,
    find,
    exists: (id, options) =>
      find(id, options).then(isObject, (error) => {
        if (error?.kind === "not_found") return false;
        throw error;
      }),
    create: async (fields, options) => endpoint<T>(send, name, path()).create(fields, options),
    update: async (id, fields, options) => record(id).update(fields, options),
    destroy: async (id, options) => record(id).destroy(options),
    async *all(query, options) {
      const first = `${site}/${path()}.json`;
      const seen = new Set<string | undefined>();
      let url: string | undefined;
      const readPage = (body: unknown, response: Response): T[] => {
        const link = NEXT_LINK.exec(response.headers.get("Link") ?? "");
        seen.add(url);
        url = link?.[1] && nextPageUrl(link[1], first);
        return url && seen.has(url) ? throwUnexpectedShape() : read(body);
      };
      do
        yield* await send(path(), readPage, options ?? query, {
          query: { limit: 100, ...query, ...NOT_SENT },
          url,
        });
      while (url);
    },
  };
}

/** Uses only the link's query string, so that the API key is never sent to another site. */
function nextPageUrl(link: string, first: string): string {
  return first + new URL(link, first).search;
}
