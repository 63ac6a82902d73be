import type { Context, MiddlewareHandler } from "hono";
import { except } from "hono/combine";
import { cors } from "hono/cors";
import { CACHING, CONTENT_TYPES } from "./cached-response.js";
import { isPage } from "./router.js";

const isForOwnOriginOnly = ({ req }: Context): boolean =>
  req.method !== "OPTIONS" && req.path !== "/health" && isPage(req.path);

/** With "*", browsers refuse to send cookies, so no other site can ever ride on a login. */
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

/** No cache may keep an answer unless its route says so. */
export const defaultHeaders: MiddlewareHandler = async (c, next) => {
  await next();
  const { headers } = c.res;
  headers.set("X-Content-Type-Options", "nosniff");
  if (!headers.has("Cache-Control")) headers.set("Cache-Control", CACHING.personal);
  if (headers.get("Content-Type") === "application/json")
    headers.set("Content-Type", CONTENT_TYPES.json);
};
