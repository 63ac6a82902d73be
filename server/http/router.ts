import type { Context, Hono } from "hono";
import type { Result, Router } from "hono/router";
import { TrieRouter } from "hono/router/trie-router";
import { because } from "../errors/reason.js";
import { HttpError } from "./errors.js";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"];

/** Whether a path is an HTML page, which is any path without an extension. */
export const isPage = (path: string): boolean => !/\.\w+$/.test(path);

export const isRead = ({ req }: Context): boolean => req.method === "GET" || req.method === "HEAD";

/** Parses an id, capped at a value that no record has and that both databases accept. */
export const toId = (digits?: string): number => Math.min(Number(digits), Number.MAX_SAFE_INTEGER);

/** Returns the numeric value of a `:name` parameter in the route's path. */
export const pathId = (c: Context, name = "id"): number => toId(c.req.param(name));

/** Expands a pattern such as "/movies.{json,xml}" into one path per extension. */
export function expandPath(pattern: string): string[] {
  const [stem = "", choices = ""] = pattern.split(/[{}]/);
  return choices.split(",").map((choice) => stem + choice);
}

/** Turns the extension into its own path segment, because Hono matches whole segments. */
const splitExtension = (path: string): string => path.replace(/\.\w+$/, "/$&");

/**
 * Hono's router, adapted to the Rails conventions that our protocol uses: an extension may follow a
 * parameter, every parameter is numeric, and PATCH is treated as PUT.
 */
export class RailsRouter<T> implements Router<T> {
  readonly name = "RailsRouter";
  readonly #router = new TrieRouter<T>();

  add(method: string, pattern: string, handler: T): void {
    for (const path of expandPath(pattern)) {
      this.#router.add(method, splitExtension(path).replace(/:\w+/g, "$&{[0-9]+}"), handler);
    }
  }

  match(method: string, path: string): Result<T> {
    return this.#router.match(method === "PATCH" ? "PUT" : method, splitExtension(path));
  }
}

const hasRoute = (app: Hono, method: string, path: string): boolean =>
  app.router.match(method, path)[0].some(([[, route]]) => route.method !== "ALL");

/** Returns the page that has the form for an action URL: its `/new` page, or its nearest parent. */
function pageOfForm(app: Hono, action: string): string {
  if (hasRoute(app, "GET", `${action}/new`)) return `${action}/new`;
  const parent = action.replace(/\/[^/]*$/, "");
  if (!parent || hasRoute(app, "GET", parent)) return parent || "/";
  return pageOfForm(app, parent);
}

/**
 * Throws 405 if the path has a route for another method, and otherwise 404. A form's action URL,
 * which a browser opens again from its history or its address bar, leads to the form's page.
 */
export function rejectUnrouted(app: Hono, c: Context): Response {
  const { path, method } = c.req;
  const allowed = METHODS.filter((each) => hasRoute(app, each, path));
  if (allowed.length === 0) throw new HttpError(404, because("nothing_here"));
  if (isRead(c) && isPage(path)) return c.redirect(c.var.site.prefix + pageOfForm(app, path));
  const Allow = [...allowed, ...(allowed.includes("GET") ? ["HEAD"] : []), "OPTIONS"].join(", ");
  throw new HttpError(405, because("wrong_method", { allowed: allowed.join(", "), method }), {
    Allow,
  });
}
