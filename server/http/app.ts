import type { IncomingMessage } from "node:http";
import type { HttpBindings } from "@hono/node-server";
import { type Context, Hono } from "hono";
import { LIMITS } from "../limits.js";
import { Refusal } from "../refusal.js";
import { OPEN_TO_ALL } from "./answers.js";
import { Body, readBytes } from "./body.js";
import { answerFailure } from "./failures.js";
import { isFromOwnOrigin } from "./origin.js";
import type { Site } from "./site.js";
import { type Handler, isPage, type Route, type Routes, type Visit } from "./visit.js";

type Env = { Bindings: HttpBindings };

const PREFLIGHT = {
  ...OPEN_TO_ALL,
  "Access-Control-Allow-Methods": "GET, POST, PUT, PATCH, DELETE",
  "Access-Control-Allow-Headers": "Authorization, *",
  "Access-Control-Max-Age": "7200",
};

const pathOf = (incoming: IncomingMessage): string => (incoming.url ?? "/").replace(/\?.*/s, "");

/** The router matches whole segments, so the extension becomes one. */
const routable = (path: string): string => path.replace(/\.\w+$/, "/$&").replace(/(.)\/$/, "$1");

/** Joins tables that give one path different methods, and spells out `{a,b}`. */
export function mergeRoutes(tables: Routes[]): Routes {
  const merged: Routes = {};
  for (const [pattern, route] of tables.flatMap((table) => Object.entries(table))) {
    const [, stem = pattern, choices = ""] = /^(.*)\{(.*)\}$/.exec(pattern) ?? [];
    for (const choice of choices.split(",")) {
      merged[stem + choice] = { ...merged[stem + choice], ...route };
    }
  }
  return merged;
}

export function createApp(site: Site, routes: Routes): Hono<Env> {
  const app = new Hono<Env>({
    getPath: (_request, options) => (options?.env ? routable(pathOf(options.env.incoming)) : "/"),
  });
  for (const [path, route] of Object.entries(routes)) {
    const pattern = routable(path).replace(/:\w+/g, "$&{[0-9]+}");
    app.all(pattern, (context) => answer(site, context, (visit) => dispatch(visit, route)));
  }
  app.notFound((context) =>
    answer(site, context, () => {
      throw new Refusal(404, "There is nothing at this address.");
    }),
  );
  return app;
}

async function answer(site: Site, context: Context<Env>, handler: Handler): Promise<Response> {
  const { incoming } = context.env;
  if (incoming.method === "OPTIONS") return new Response(null, { status: 204, headers: PREFLIGHT });
  const path = pathOf(incoming);
  const visit: Visit = {
    site,
    incoming,
    path,
    query: new URLSearchParams(incoming.url?.slice(path.length)),
    id: Number(context.req.param("id") ?? 0),
    movieId: Number(context.req.param("movie_id") ?? 0),
    body: new Body(),
  };
  try {
    return await handler(visit);
  } catch (error) {
    return answerFailure(visit, error);
  }
}

async function dispatch(visit: Visit, route: Route): Promise<Response> {
  const { incoming } = visit;
  let method = incoming.method === "HEAD" ? "GET" : incoming.method;
  if (method !== "GET") {
    if (isPage(visit.path) && !isFromOwnOrigin(visit)) {
      throw new Refusal(403, "This form was sent from another site, so nothing was done.");
    }
    if (!route.takesFile) {
      const bytes = await readBytes(incoming, LIMITS.bodyBytes);
      visit.body = new Body(bytes.toString(), incoming.headers["content-type"]);
    }
  }
  if (method === "POST") {
    const meant = visit.body.get("_method") ?? visit.query.get("_method");
    if (meant && !/^(post|put|patch|delete)$/i.test(meant)) {
      throw new Refusal(400, "_method must be put, patch or delete.");
    }
    method = meant?.toUpperCase() || method;
  }

  const { takesFile: _, ...verbs } = route;
  const handlers: Record<string, Handler | undefined> = { ...verbs, PATCH: route.PUT };
  const handler = handlers[method ?? ""];
  if (handler) return handler(visit);
  const allowed = Object.keys(handlers).filter((verb) => handlers[verb]);
  const Allow = [...allowed, ...(route.GET ? ["HEAD"] : []), "OPTIONS"].join(", ");
  throw new Refusal(405, `This address takes ${allowed.join(", ")}, not ${method}.`, { Allow });
}
