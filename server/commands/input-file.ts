import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import type { Bytes } from "../importing/files/decode.js";
import { inPieces } from "../importing/files/unpack.js";
import { megabytes } from "../limits/limits.js";
import { mistake } from "./command.js";

const PIECE = 262_144;

export function inputFile(path: string, mostBytes: number): Bytes {
  if (!existsSync(path)) mistake(`There is no file ${path}.`);
  const stats = statSync(path);
  if (stats.isDirectory()) mistake(`${path} is a folder, not a file.`);
  if (stats.size > mostBytes)
    mistake(`${path} is over the limit of ${megabytes(mostBytes)}. Split it.`);
  // A pipe can be read only once, so buffer its contents.
  if (!stats.isFile()) return inPieces(readFileSync(path));

  return function* () {
    const file = openSync(path, "r");
    try {
      for (;;) {
        const piece = Buffer.allocUnsafe(PIECE);
        const length = readSync(file, piece);
        if (length === 0) return;
        yield piece.subarray(0, length);
      }
    } finally {
      closeSync(file);
    }
  };
}
