import { createHash, type Hash } from "node:crypto";
import { pipeline } from "node:stream/promises";
import { constants, createGzip, gunzipSync } from "node:zlib";
import { LARGE_BODY_BYTES } from "./compression.js";

export type Bytes = Buffer<ArrayBuffer>;

/** A large body that is stored only gzipped, since nearly every client accepts gzip. */
export class GzippedBody {
  #plain?: WeakRef<Bytes>;

  constructor(
    readonly gzip: Bytes,
    /** `length` and `hash` (SHA-1) describe the uncompressed bytes. */
    readonly length: number,
    readonly hash: Hash,
  ) {}

  /**
   * Returns the uncompressed bytes. Clients that don't accept gzip share one copy for as long as it
   * is being sent to any of them.
   */
  plain(): Bytes {
    // With an oversized chunk, zlib fills a single buffer instead of concatenating many.
    const chunkSize = this.length + constants.Z_MIN_CHUNK;
    const bytes = this.#plain?.deref() ?? gunzipSync(this.gzip, { chunkSize });
    this.#plain = new WeakRef(bytes);
    return bytes;
  }
}

async function compress(start: string, rest: AsyncIterable<string>): Promise<GzippedBody> {
  const hash = createHash("sha1");
  let length = 0;
  function counted(text: string): Bytes {
    const bytes = Buffer.from(text);
    hash.update(bytes);
    length += bytes.length;
    return bytes;
  }
  async function* plain(): AsyncGenerator<Bytes> {
    yield counted(start);
    for await (const chunk of rest) yield counted(chunk);
  }
  const gzip = createGzip();
  const [chunks] = await Promise.all([gzip.toArray(), pipeline(plain, gzip)]);
  return new GzippedBody(Buffer.concat(chunks), length, hash);
}

/**
 * Collects a short body into a string. A long body is compressed as it is generated, so the whole
 * text is never in memory.
 */
export async function collectBody(
  textChunks: AsyncGenerator<string>,
): Promise<string | GzippedBody> {
  let start = "";
  while (start.length <= LARGE_BODY_BYTES) {
    const { done, value } = await textChunks.next();
    if (done) return start;
    start += value;
  }
  return compress(start, textChunks);
}
