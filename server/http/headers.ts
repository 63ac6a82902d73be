import type { Context, MiddlewareHandler } from "hono";
import { except } from "hono/combine";
import { cors } from "hono/cors";
import { CACHING, CONTENT_TYPES } from "./cached-response.js";
import { isPage } from "./router.js";

const isForOwnOriginOnly = ({ req }: Context): boolean =>
  req.method !== "OPTIONS" && req.path !== "/health" && isPage(req.path);

/**
 * CORS middleware. Browsers don't allow cookies with the origin "*", so another site can never use
 * a visitor's session.
 */
export const allowAllOrigins: MiddlewareHandler = except(
  isForOwnOriginOnly,
  cors({
    origin: "*",
    allowMethods: ["GET", "POST", "PUT", "PATCH", "DELETE"],
    allowHeaders: ["Authorization", "*"],
    exposeHeaders: ["*"],
    maxAge: 7200,
  }),
);

/** Sets the default response headers. A response is uncacheable unless its route says otherwise. */
export const defaultHeaders: MiddlewareHandler = async (c, next) => {
  await next();
  const { headers } = c.res;
  headers.set("X-Content-Type-Options", "nosniff");
  if (!headers.has("Cache-Control")) headers.set("Cache-Control", CACHING.personal);
  if (headers.get("Content-Type") === "application/json")
    headers.set("Content-Type", CONTENT_TYPES.json);
};
