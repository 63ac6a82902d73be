import { promisify } from "node:util";
import { gzip } from "node:zlib";

/** Compressing a smaller body would not save a network packet. */
export const MIN_COMPRESSED_BODY_BYTES = 512;

/** Compressing a larger body on the main thread would delay other requests. */
export const LARGE_BODY_BYTES = 65_536;

const accepting = (encoding: string) =>
  new RegExp(`\\b${encoding}\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))`);

export const [ACCEPTS_BROTLI, ACCEPTS_GZIP] = [accepting("br"), accepting("gzip")];

export const gzipped = promisify(gzip);
