import type { Context } from "hono";

export const YEAR_SECONDS = 365 * 86_400;

export function cookieOptions(c: Context) {
  const { url, prefix } = c.var.site;
  const secure = url.startsWith("https:");
  return { path: prefix || "/", httpOnly: true, sameSite: "Lax", secure } as const;
}
