import type { Context } from "hono";
import { isRead } from "./router.js";

export const created = (c: Context, path: string, value: object): Response =>
  c.json(value, 201, { Location: c.var.site.url + path });

export const noContent = (c: Context): Response => c.body(null, 204);

/** Redirects to `to`, which is a path on this site or an absolute URL. */
export function redirect(c: Context, to: string): Response {
  c.header("Referrer-Policy", "same-origin");
  // Writes get a 303, because after a 302 a client would repeat a DELETE at the new URL.
  return c.redirect(to.startsWith("/") ? c.var.site.prefix + to : to, isRead(c) ? 302 : 303);
}
