import { MovieListError } from "./error.js";
import { type Id, pathWithId } from "./ids.js";
import { readList, readNothing, readRecord, wrongShape } from "./shapes.js";
import type { CallOptions, Send } from "./transport.js";

export interface Paging extends CallOptions {
  /** From 1. */
  page?: number | undefined;
  /** At most 100. @default 20 */
  limit?: number | undefined;
}

export interface Listable<T, Query> {
  /** One page. */
  list(query?: Query & Paging, options?: CallOptions): Promise<T[]>;
  /** Every record, fetching each page when it is reached. */
  all(query?: Query & Paging, options?: CallOptions): AsyncGenerator<T, void>;
}

export interface Resource<T, Fields, Query = unknown> extends Listable<T, Query> {
  find(id: Id, options?: CallOptions): Promise<T>;
  exists(id: Id, options?: CallOptions): Promise<boolean>;
  create(fields: Fields, options?: CallOptions): Promise<T>;
  /** Gives the record as saved, or nothing from a server that answers with no body. */
  update(id: Id, fields: Partial<Fields>, options?: CallOptions): Promise<T | undefined>;
  destroy(id: Id, options?: CallOptions): Promise<void>;
}

/** The calls on one address: a singleton, a record, or an action on either. */
export function endpoint<T>(send: Send, name: string, path: string) {
  const read = readRecord<T>(name);
  return {
    find: (options?: CallOptions): Promise<T> => send(path, read, { signal: options?.signal }),
    create: (fields?: unknown, options?: CallOptions): Promise<T> =>
      send(path, read, { method: "POST", json: { [name]: fields }, signal: options?.signal }),
    update: (fields: unknown, options?: CallOptions): Promise<T | undefined> =>
      send(path, (body) => (body === undefined ? body : read(body)), {
        method: "PUT",
        json: { [name]: fields },
        signal: options?.signal,
      }),
    destroy: (options?: CallOptions): Promise<void> =>
      send(path, readNothing, { method: "DELETE", whenGone: readNothing, signal: options?.signal }),
  };
}

/** `path` is asked for at each call, so that a blank parent id rejects like any other failure. */
export function resource<T, Fields, Query = unknown>(
  send: Send,
  site: string,
  name: string,
  path: () => string,
): Resource<T, Fields, Query> {
  const read = readList<T>(name);
  const record = (id: Id) => endpoint<T>(send, name, pathWithId(path(), id));
  const find = async (id: Id, options?: CallOptions) => record(id).find(options);
  return {
    find,
    exists: (id, options) =>
      find(id, options).then(
        () => true,
        (error) => {
          if (error instanceof MovieListError && error.kind === "not_found") return false;
          throw error;
        },
      ),
    create: async (fields, options) => endpoint<T>(send, name, path()).create(fields, options),
    update: async (id, fields, options) => record(id).update(fields, options),
    destroy: async (id, options) => record(id).destroy(options),
    async list(asked, options) {
      const { signal, ...query } = { ...asked, ...options };
      return send(path(), read, { query, signal });
    },
    async *all(asked, options) {
      const { signal, ...query } = { limit: 100, ...asked, ...options };
      const first = `${site}/${path()}.json`;
      const seen = new Set<string>();
      let url: string | undefined;
      const readPage = (body: unknown, response: Response): T[] => {
        const link = /<([^>]*)>[^<]*rel="?[\w ]*\bnext\b/i.exec(response.headers.get("Link") ?? "");
        url = link?.[1] && onSameOrigin(link[1], first);
        if (url && seen.has(url)) wrongShape();
        if (url) seen.add(url);
        return read(body);
      };
      do yield* await send(path(), readPage, { query, signal, url });
      while (url);
    },
  };
}

/** A link to elsewhere lends only its query, so that the key stays with the site. */
function onSameOrigin(link: string, first: string): string {
  const next = new URL(link, first);
  return next.origin === new URL(first).origin ? next.href : first + next.search;
}
