import { hash } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { gzipSync } from "node:zlib";
import type { Visit } from "./visit.js";

type HeaderMap = Record<string, string>;

export const CONTENT_TYPES = {
  json: "application/json; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  ics: "text/calendar; charset=utf-8",
  atom: "application/atom+xml; charset=utf-8",
  xml: "application/xml; charset=utf-8",
  html: "text/html; charset=utf-8",
  css: "text/css; charset=utf-8",
};
export type Extension = keyof typeof CONTENT_TYPES;

/** With "*", browsers refuse to send cookies, so no other site can ever ride on a login. */
export const OPEN_TO_ALL = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Expose-Headers": "*",
  "X-Content-Type-Options": "nosniff",
};

export const CACHING = {
  /** Half a minute, so that a CDN and a browser in a row still let go within one. */
  feed: "public, max-age=30",
  /** Browsers ask each time, so that an editor sees their own change. */
  catalogue: "public, max-age=0, s-maxage=30",
  file: "public, max-age=3600",
  /** For a feed read with its secret key. */
  secret: "private, no-cache",
  personal: "private, no-store",
};

/** An answer for one user, or an error. No cache keeps it. */
export function json(value: unknown, status = 200, headers: HeaderMap = {}): Response {
  return new Response(status === 204 ? null : JSON.stringify(value), {
    status,
    headers: {
      ...(status !== 204 && { "Content-Type": CONTENT_TYPES.json }),
      "Cache-Control": CACHING.personal,
      ...OPEN_TO_ALL,
      ...headers,
    },
  });
}

export const noContent = (headers?: HeaderMap): Response => json(null, 204, headers);

export const created = ({ site }: Visit, path: string, value: unknown): Response =>
  json(value, 201, { Location: site.url + path });

export interface Reply {
  status: number;
  headers: HeaderMap;
  body?: Buffer<ArrayBuffer>;
}

/** Below this, compression saves no packet. */
const WORTH_COMPRESSING = 512;

/** An answer that anyone with its address gets alike. It can be kept, and sent many times. */
export class SharedAnswer {
  readonly #body: Buffer<ArrayBuffer>;
  readonly #tag: string;
  readonly #headers: HeaderMap;
  #plain?: Reply;
  #compressed?: Reply;

  constructor(text: string, extension: Extension, caching: string, headers: HeaderMap = {}) {
    this.#body = Buffer.from(text);
    this.#tag = `"${hash("sha1", text + (headers.Link ?? ""), "base64url")}"`;
    this.#headers = {
      "Content-Type": CONTENT_TYPES[extension],
      "Cache-Control": caching,
      ETag: `W/${this.#tag}`,
      Vary: "Accept-Encoding",
      "Cross-Origin-Resource-Policy": "cross-origin",
      ...OPEN_TO_ALL,
      ...headers,
    };
  }

  /** Roughly what it takes in memory, with its compressed copy. */
  get size(): number {
    return Math.ceil(this.#body.length * 1.5) + 2000;
  }

  replyTo(asked: IncomingHttpHeaders): Reply {
    const known = asked["if-none-match"];
    if (known === "*" || known?.includes(this.#tag)) return { status: 304, headers: this.#headers };
    const takesGzip = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(asked["accept-encoding"] ?? "");
    if (takesGzip && this.#body.length >= WORTH_COMPRESSING) {
      // Copied, since zlib's result is a view that would pin its 16 KB work buffer in the cache.
      this.#compressed ??= this.#reply(Buffer.from(gzipSync(this.#body)), "gzip");
      return this.#compressed;
    }
    this.#plain ??= this.#reply(this.#body);
    return this.#plain;
  }

  respondTo({ incoming }: Visit): Response {
    const { status, headers, body } = this.replyTo(incoming.headers);
    return new Response(body, { status, headers: { ...headers } });
  }

  #reply(body: Buffer<ArrayBuffer>, encoding?: string): Reply {
    const headers: HeaderMap = { ...this.#headers, "Content-Length": `${body.length}` };
    if (encoding) headers["Content-Encoding"] = encoding;
    return { status: 200, headers, body };
  }
}
