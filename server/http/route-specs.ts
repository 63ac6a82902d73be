import type { Hono } from "hono";
import type { GenericSchema } from "valibot";
import { expandPath } from "./router.js";

/** The requirements of a route, as declared by its guards and validators. */
export interface RouteSpec {
  /** The permission that the caller needs. If omitted, the route is public. */
  right?: string;
  query?: GenericSchema;
  /** The query parameters that may be given several times. */
  repeatedQuery?: GenericSchema;
  /** The body's fields, which may be nested under the resource's name. */
  body?: { resource: string; schema: GenericSchema };
  /** Set if the body is a file. */
  upload?: { maxBytes: number };
}

const specs = new WeakMap<object, RouteSpec>();

/** Records what a middleware enforces, so that the API description can't drift from the code. */
export function withSpec<Middleware extends object>(
  spec: RouteSpec,
  middleware: Middleware,
): Middleware {
  specs.set(middleware, spec);
  return middleware;
}

/** Returns the spec of every route, keyed by method and path, such as "GET /movies/:id.json". */
export function routeSpecs(app: Hono): Map<string, RouteSpec> {
  const routes = new Map<string, RouteSpec>();
  for (const { method, path, handler } of app.routes) {
    if (method === "ALL") continue;
    for (const name of expandPath(`${method} ${path}`)) {
      routes.set(name, { ...routes.get(name), ...specs.get(handler) });
    }
  }
  return routes;
}
