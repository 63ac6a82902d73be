import { promisify } from "node:util";
import { gzip } from "node:zlib";

/** Below this, compression saves no packet. */
export const WORTH_COMPRESSING = 512;

/** Above this, compressing on the main thread would hold up other requests. */
export const LARGE_BODY = 65_536;

const accepting = (encoding: string) =>
  new RegExp(`\\b${encoding}\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))`);

export const [ACCEPTS_BROTLI, ACCEPTS_GZIP] = [accepting("br"), accepting("gzip")];

export const gzipped = promisify(gzip);
