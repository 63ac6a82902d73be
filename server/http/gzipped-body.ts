import { createHash, type Hash } from "node:crypto";
import { pipeline } from "node:stream/promises";
import { constants, createGzip, gunzipSync } from "node:zlib";
import { LARGE_BODY } from "./compression.js";

export type Bytes = Buffer<ArrayBuffer>;

/** A large body that is kept only compressed, which is how nearly every client takes it. */
export class GzippedBody {
  #plain?: WeakRef<Bytes>;

  constructor(
    readonly gzip: Bytes,
    /** The length and the SHA-1 are those of the plain bytes. */
    readonly length: number,
    readonly hash: Hash,
  ) {}

  /** Clients that take no gzip share one copy, for as long as any of them is being sent it. */
  plain(): Bytes {
    // With room to spare, zlib fills one buffer, and need not join many.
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
    for await (const piece of rest) yield counted(piece);
  }
  const gzip = createGzip();
  const [chunks] = await Promise.all([gzip.toArray(), pipeline(plain, gzip)]);
  return new GzippedBody(Buffer.concat(chunks), length, hash);
}

/** Joins a short text. A long one is compressed as it is written, and is never whole in memory. */
export async function collectBody(pieces: AsyncGenerator<string>): Promise<string | GzippedBody> {
  let start = "";
  while (start.length <= LARGE_BODY) {
    const { done, value } = await pieces.next();
    if (done) return start;
    start += value;
  }
  return compress(start, pieces);
}
