import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import type { Bytes } from "../importing/files/decode.js";
import { inChunks } from "../importing/files/unpack.js";
import { megabytes } from "../limits/limits.js";
import { fail } from "./command.js";

const CHUNK_BYTES = 262_144;

export function inputFile(path: string, maxBytes: number): Bytes {
  if (!existsSync(path)) fail(`There is no file ${path}.`);
  const stats = statSync(path);
  if (stats.isDirectory()) fail(`${path} is a folder, not a file.`);
  if (stats.size > maxBytes) fail(`${path} is over the limit of ${megabytes(maxBytes)}. Split it.`);
  // A pipe can be read only once, so buffer its contents.
  if (!stats.isFile()) return inChunks(readFileSync(path));

  return function* () {
    const file = openSync(path, "r");
    try {
      for (;;) {
        const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
        const length = readSync(file, chunk);
        if (length === 0) return;
        yield chunk.subarray(0, length);
      }
    } finally {
      closeSync(file);
    }
  };
}
