// The accent colour is served as a style sheet, because the Content Security Policy of pages and
// frames forbids inline styles.
import type { Context } from "hono";
import { HEX_COLOR, shadesOf } from "../../protocol/release-list/accent.js";
import { notFound } from "../errors/errors.js";
import { branding } from "../language/branding.js";
import { CACHING, CachedResponse } from "./cached-response.js";

/** Links the accent style sheet. The colour is part of the URL, so a change bypasses caches. */
export function AccentSheet({
  base,
  accent = branding().accent,
}: {
  base: string;
  accent?: string;
}) {
  return accent ? (
    <link rel="stylesheet" href={`${base}/assets/accent.css?color=${accent.slice(1)}`} />
  ) : null;
}

export function showAccentSheet(c: Context): Response {
  const accent = `#${c.req.query("color")}`;
  if (!HEX_COLOR.test(accent)) notFound("color");
  const { light, dark } = shadesOf(accent);
  const sheet = `:root { --accent: light-dark(${light}, ${dark}); }\n`;
  return new CachedResponse(sheet, "css", CACHING.file).respond(c);
}
