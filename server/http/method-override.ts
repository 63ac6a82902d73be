import type { Hono, MiddlewareHandler } from "hono";
import { because } from "../errors/reason.js";
import { HttpError } from "./errors.js";

/**
 * Re-routes a POST that has a `_method` parameter as that method. Hono's own middleware looks in
 * either the form or the query, but our protocol allows both.
 */
export function methodOverride(app: Hono): MiddlewareHandler {
  return async (c, next) => {
    if (c.req.method !== "POST") return next();
    const { body } = c.var;
    const method = (body.get("_method") ?? c.req.query("_method"))?.toUpperCase();
    if (!method || method === "POST") return next();
    if (!["PUT", "PATCH", "DELETE"].includes(method)) {
      throw new HttpError(400, because("wrong_override"));
    }
    const { url, headers } = c.req.raw;
    return app.fetch(new Request(url, { method, headers, body: body.text }), c.env);
  };
}
