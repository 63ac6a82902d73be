import { isDeepStrictEqual } from "node:util";
import type { Context, Env, Handler } from "hono";
import { allRegions } from "../../protocol/language/regions.js";
import type { Stored } from "../../protocol/types.js";
import type { Queries } from "../database/schema.js";
import { CACHING, CachedResponse } from "../http/cached-response.js";
import type { Page, Paging } from "../http/paging.js";
import { represent } from "../http/personal-response.js";
import { created, noContent } from "../http/responses.js";
import type { LanguageQuery } from "./release-query.js";
import type { Viewer } from "./visibility.js";

/** The queries that implement the REST routes for one kind of record. */
export interface Resource<T extends Stored, Fields> {
  name: string;
  find(db: Queries, c: Context, language?: string): Promise<T>;
  create(db: Queries, fields: Fields, c: Context): Promise<T>;
  update(db: Queries, record: T, changes: Partial<Fields>): Promise<void>;
  destroy(db: Queries, record: T): Promise<void>;
}

export interface ListedResource<T extends Stored, Fields, Query> extends Resource<T, Fields> {
  list(c: Context, query: Query, viewer: Viewer): Promise<Page<T>>;
}

function respond(
  c: Context,
  name: string,
  value: object,
  headers?: Record<string, string>,
  caching = CACHING.catalogue,
): Response {
  const [text, extension] = represent(c, name, value);
  return new CachedResponse(text, extension, caching, headers).respond(c);
}

export function list<T extends Stored, Query extends Paging>(
  resource: Pick<ListedResource<T, never, Query>, "name" | "list">,
): Handler<Env, string, { out: { query: Query } }> {
  return async (c) => {
    const { viewer } = c.var;
    const pageFor = (who: Viewer) => resource.list(c, c.req.valid("query"), who);
    const publicPage = await pageFor(null);
    const viewerPage = viewer ? await pageFor(viewer) : publicPage;
    // Shared caches may store the page only if an anonymous visitor would get the same one.
    const caching = isDeepStrictEqual(viewerPage, publicPage)
      ? CACHING.catalogue
      : CACHING.personal;
    return respond(c, resource.name, viewerPage.records, viewerPage.headers, caching);
  };
}

export function show<T extends Stored, Fields>({ name, find }: Resource<T, Fields>): Handler {
  return async (c) => respond(c, name, await find(c.var.database.read, c));
}

/** Like `show`, but takes a `language` parameter, for a record that is or contains a movie. */
export function showTranslated<T extends Stored, Fields>({
  name,
  find,
}: Resource<T, Fields>): Handler<Env, string, { out: { query: LanguageQuery } }> {
  return async (c) =>
    respond(c, name, await find(c.var.database.read, c, c.req.valid("query").language));
}

export function create<T extends Stored, Fields>(
  resource: Resource<T, Fields>,
): Handler<Env, string, { out: { json: Fields } }> {
  return async (c) => {
    const record = await c.var.caller.write((db) => resource.create(db, c.req.valid("json"), c));
    return created(c, c.req.path.replace(".json", `/${record.id}.json`), record);
  };
}

export function update<T extends Stored, Fields>(
  resource: Resource<T, Fields>,
): Handler<Env, string, { out: { json: Partial<Fields> } }> {
  return async (c) => {
    const record: Stored = await c.var.caller.write(async (db) => {
      await resource.update(db, await resource.find(db, c), c.req.valid("json"));
      return resource.find(db, c);
    });
    return c.json(record);
  };
}

export function destroy<T extends Stored, Fields>(resource: Resource<T, Fields>): Handler {
  return async (c) => {
    await c.var.caller.write(async (db) => resource.destroy(db, await resource.find(db, c)));
    return noContent(c);
  };
}

export const listRegions: Handler = (c) =>
  new CachedResponse(JSON.stringify(allRegions()), "json", CACHING.file).respond(c);
