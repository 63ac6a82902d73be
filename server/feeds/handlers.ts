import type { Context, Env } from "hono";
import type { listQuery } from "../catalogue/release-query.js";
import { notFound } from "../errors.js";
import { compressedAnswer } from "../http/personal-answer.js";
import type { WithQuery } from "../http/validators.js";
import { buildFeed, loadFeed } from "./build.js";
import type { FeedCache } from "./cache.js";
import { withWarnings } from "./ignored-parameters.js";
import { privateOwner } from "./owner.js";
import { type FeedQuery, feedAt, ignoredBy } from "./request.js";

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
  const build = () => buildFeed(database.read, site, request, caller);
  const answer = await (caller ? build() : feeds.answer(request, build));
  return withWarnings(answer, ignoredBy(request.extension, c.req.query())).respond(c);
}

export async function listOwnReleases(c: WithQuery<typeof listQuery>): Promise<Response> {
  const { site, database, caller } = c.var;
  const request = { path: c.req.path, extension: "json", query: c.req.valid("query") } as const;
  const { releases, headers } = await loadFeed(database.read, site, request, caller.user);
  return compressedAnswer(c, "release", releases, 200, headers);
}
