import type { Context, Env } from "hono";
import { listReleases } from "../catalogue/releases.js";
import { notFound } from "../errors/errors.js";
import { disconnectSignal } from "../http/disconnect.js";
import { compressedResponse } from "../http/personal-response.js";
import { pathId } from "../http/router.js";
import type { WithQuery } from "../http/validators.js";
import { buildFeed, buildFilmCalendar, loadFeed } from "./build.js";
import type { FeedCache } from "./cache.js";
import { withWarnings } from "./ignored-parameters.js";
import { privateOwner } from "./owner.js";
import {
  type FeedQuery,
  feedAt,
  type filmCalendarQuery,
  filmCalendarRequest,
  ignoredBy,
  type jsonQuery,
} from "./request.js";

declare module "hono" {
  interface ContextVariableMap {
    feeds: FeedCache;
  }
}

export async function showFeed(
  c: Context<Env, string, { out: { query: FeedQuery } }>,
): Promise<Response> {
  const { site, database, feeds } = c.var;
  const request = { ...(feedAt(c.req.path) ?? notFound("feed")), query: c.req.valid("query") };
  const caller = await privateOwner(c, request.userId);
  const build = (signal: AbortSignal) => buildFeed(database.read, site, request, signal, caller);
  const hungUp = disconnectSignal(c);
  const response = await (caller ? build(hungUp) : feeds.getOrBuild(request, build, hungUp));
  return withWarnings(response, ignoredBy(request.extension, c.req.query())).respond(c);
}

export async function showFilmCalendar(c: WithQuery<typeof filmCalendarQuery>): Promise<Response> {
  const { site, database, feeds } = c.var;
  const movieId = pathId(c);
  const request = filmCalendarRequest(movieId, c.req.valid("query"));
  const build = () => buildFilmCalendar(database.read, site, request, movieId);
  // The triggers record no changes to a film that has no releases, so its calendar can't be cached.
  const [date] = await listReleases(database.read, { movieId }, { offset: 0, limit: 1 });
  return (await (date ? feeds.getOrBuild(request, build) : build())).respond(c);
}

export async function listOwnReleases(c: WithQuery<typeof jsonQuery>): Promise<Response> {
  const { site, database, caller } = c.var;
  const request = { path: c.req.path, extension: "json", query: c.req.valid("query") } as const;
  const { releases, headers } = await loadFeed(database.read, site, request, caller.user);
  return compressedResponse(c, "release", releases, 200, headers);
}
