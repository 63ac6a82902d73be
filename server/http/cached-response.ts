import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import type { Context } from "hono";
import {
  ACCEPTS_BROTLI,
  ACCEPTS_GZIP,
  gzipped,
  LARGE_BODY_BYTES,
  MIN_COMPRESSED_BODY_BYTES,
} from "./compression.js";
import { type Bytes, GzippedBody } from "./gzipped-body.js";

type HeaderMap = Record<string, string>;

export const CONTENT_TYPES = {
  json: "application/json; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  ics: "text/calendar; charset=utf-8",
  atom: "application/atom+xml; charset=utf-8",
  xml: "application/xml; charset=utf-8",
  html: "text/html; charset=utf-8",
  css: "text/css; charset=utf-8",
  svg: "image/svg+xml; charset=utf-8",
};
export type Extension = keyof typeof CONTENT_TYPES;

export const CACHING = {
  /** 30 seconds, so that a feed cached by a CDN and then by a browser is at most a minute old. */
  feed: "public, max-age=30",
  /** Browsers revalidate every time, so that an editor sees their own change. */
  catalogue: "public, max-age=0, s-maxage=30",
  file: "public, max-age=3600",
  /** For a feed requested with its secret key. */
  secret: "private, no-cache",
  personal: "private, no-store",
};

export interface Reply {
  status: number;
  headers: HeaderMap;
  body?: Bytes;
}

/**
 * A response that is the same for everyone who requests its URL, so it can be cached and sent many
 * times.
 */
export class CachedResponse {
  readonly #body: Bytes | GzippedBody;
  readonly #tag: string;
  readonly #headers: HeaderMap;
  #plain?: Reply;
  #gzip?: Reply;
  #brotli?: Reply;

  constructor(
    content: string | Bytes | GzippedBody,
    extension: Extension,
    caching: string,
    headers: HeaderMap = {},
  ) {
    this.#body = typeof content === "string" ? Buffer.from(content) : content;
    const hash =
      this.#body instanceof GzippedBody
        ? this.#body.hash.copy()
        : createHash("sha1").update(this.#body);
    this.#tag = `"${hash.update(headers.Link ?? "").digest("base64url")}"`;
    this.#headers = {
      "Content-Type": CONTENT_TYPES[extension],
      "Cache-Control": caching,
      ETag: `W/${this.#tag}`,
      Vary: "Accept-Encoding",
      "Cross-Origin-Resource-Policy": "cross-origin",
      // The middleware also sets these three headers, but a cached feed bypasses it.
      "Access-Control-Allow-Origin": "*",
      "Access-Control-Expose-Headers": "*",
      "X-Content-Type-Options": "nosniff",
      ...(extension === "svg" && { "Content-Security-Policy": "default-src 'none'; sandbox" }),
      ...headers,
    };
  }

  /** Approximate memory use in bytes, assuming that both a plain and a compressed copy are held. */
  get size(): number {
    return Math.ceil(this.#body.length * 1.5) + 2000;
  }

  /** Adds a precompressed Brotli copy. */
  withBrotli(bytes: Bytes): this {
    this.#brotli = this.#reply(bytes, "br");
    return this;
  }

  /**
   * Precompresses a large body off the main thread. Compressing it on the first request would block
   * other requests.
   */
  async withGzip(): Promise<this> {
    const body = this.#body;
    if (!(body instanceof GzippedBody) && body.length > LARGE_BODY_BYTES)
      this.#gzip = this.#reply(await gzipped(body), "gzip");
    return this;
  }

  replyTo(ifNoneMatch = "", acceptEncoding = ""): Reply {
    if (ifNoneMatch === "*" || ifNoneMatch.includes(this.#tag)) {
      return { status: 304, headers: this.#headers };
    }
    if (this.#brotli && ACCEPTS_BROTLI.test(acceptEncoding)) return this.#brotli;
    if (this.#body instanceof GzippedBody) {
      return ACCEPTS_GZIP.test(acceptEncoding)
        ? this.#reply(this.#body.gzip, "gzip")
        : this.#reply(this.#body.plain());
    }
    if (this.#body.length >= MIN_COMPRESSED_BODY_BYTES && ACCEPTS_GZIP.test(acceptEncoding)) {
      // Copy the result, because zlib returns a view that would pin its 16 KB work buffer in the
      // cache.
      this.#gzip ??= this.#reply(Buffer.from(gzipSync(this.#body)), "gzip");
      return this.#gzip;
    }
    this.#plain ??= this.#reply(this.#body);
    return this.#plain;
  }

  respond({ req }: Context): Response {
    const { status, headers, body } = this.replyTo(
      req.header("If-None-Match"),
      req.header("Accept-Encoding"),
    );
    return new Response(body, { status, headers: { ...headers } });
  }

  #reply(body: Bytes, encoding?: string): Reply {
    const headers: HeaderMap = { ...this.#headers, "Content-Length": `${body.length}` };
    if (encoding) headers["Content-Encoding"] = encoding;
    return { status: 200, headers, body };
  }
}
