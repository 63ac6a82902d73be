import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { CONTENT_TYPES } from "./cached-response.js";
import { ACCEPTS_GZIP, gzipped, WORTH_COMPRESSING } from "./compression.js";
import { railsXml } from "./markup.js";

/** A record or a list in the format that the path asks for. `name` is that of one record. */
export function represent(
  { req }: Context,
  name: string,
  value: object,
): [text: string, extension: "json" | "xml"] {
  return req.path.endsWith(".xml")
    ? [railsXml(name, value), "xml"]
    : [JSON.stringify(value), "json"];
}

/**
 * For a user's own list. Never for an answer with a secret in it, which its compressed length
 * would give away.
 */
export async function compressedAnswer(
  c: Context,
  name: string,
  value: object,
  status: ContentfulStatusCode = 200,
  headers: Record<string, string> = {},
): Promise<Response> {
  const [text, extension] = represent(c, name, value);
  const all = { ...headers, "Content-Type": CONTENT_TYPES[extension], Vary: "Accept-Encoding" };
  if (text.length < WORTH_COMPRESSING || !ACCEPTS_GZIP.test(c.req.header("Accept-Encoding") ?? ""))
    return c.body(text, status, all);
  return c.body(await gzipped(text), status, { ...all, "Content-Encoding": "gzip" });
}
