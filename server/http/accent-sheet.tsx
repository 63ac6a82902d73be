// Pages and frames allow no inline style, so the operator's colour comes as a style sheet.
import type { Context } from "hono";
import { HEX_COLOR, shadesOf } from "../../protocol/release-list/accent.js";
import { notFound } from "../errors/errors.js";
import { branding } from "../language/branding.js";
import { CACHING, CachedResponse } from "./cached-response.js";

/** The colour is in the address, so no cache holds a change back. */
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
