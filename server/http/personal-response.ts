import { buffer } from "node:stream/consumers";
import { constants, createGzip } from "node:zlib";
import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { CONTENT_TYPES } from "./cached-response.js";
import { ACCEPTS_GZIP, gzipped, MIN_COMPRESSED_BODY_BYTES } from "./compression.js";
import { railsXml } from "./markup.js";

/**
 * Serializes a record or a list in the format of the request path's extension. `name` is the name
 * of a single record.
 */
export function represent(
  { req }: Context,
  name: string,
  value: object,
): [text: string, extension: "json" | "xml"] {
  return req.path.endsWith(".xml")
    ? [railsXml(name, value), "xml"]
    : [JSON.stringify(value), "json"];
}

const isWorthGzip = ({ req }: Context, text: string): boolean =>
  text.length >= MIN_COMPRESSED_BODY_BYTES &&
  ACCEPTS_GZIP.test(req.header("Accept-Encoding") ?? "");

/**
 * Responds with a user's own list, gzipped if worthwhile. Never use this for a response that
 * contains a secret, because the compressed length could leak it.
 */
export async function compressedResponse(
  c: Context,
  name: string,
  value: object,
  status: ContentfulStatusCode = 200,
  headers: Record<string, string> = {},
): Promise<Response> {
  const [text, extension] = represent(c, name, value);
  const all = { ...headers, "Content-Type": CONTENT_TYPES[extension], Vary: "Accept-Encoding" };
  if (!isWorthGzip(c, text)) return c.body(text, status, all);
  return c.body(await gzipped(text), status, { ...all, "Content-Encoding": "gzip" });
}

/**
 * Gzips two strings into one stream without compressing either against the other. The full flush
 * between them resets deflate's history.
 */
function gzipSeparately(first: string, second: string): Promise<Buffer> {
  const gzip = createGzip();
  gzip.write(first);
  gzip.flush(constants.Z_FULL_FLUSH, () => gzip.end(second));
  return buffer(gzip);
}

/**
 * Responds with one JSON object that has the fields of `secrets` and `rest`, neither of which may
 * be empty. They are compressed separately: other people can put text in `rest`, such as a film's
 * title, and the compressed length must not reveal whether that text resembles a secret.
 */
export async function responseWithSecrets(
  c: Context,
  secrets: object,
  rest: object,
): Promise<Response> {
  const first = JSON.stringify(secrets).slice(0, -1);
  const second = `,${JSON.stringify(rest).slice(1)}`;
  const headers = { "Content-Type": CONTENT_TYPES.json, Vary: "Accept-Encoding" };
  if (!isWorthGzip(c, first + second)) return c.body(first + second, 200, headers);
  const bytes = new Uint8Array(await gzipSeparately(first, second));
  return c.body(bytes, 200, { ...headers, "Content-Encoding": "gzip" });
}
