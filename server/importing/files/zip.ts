import { Unzip, UnzipInflate } from "fflate";
import { FileError, TooLargeError } from "../../errors/errors.js";
import { LIMITS, megabytes } from "../../limits/limits.js";

/** Small enough that one chunk can't inflate to more than 4 MB before the size limit is checked. */
const CHUNK_BYTES = 4096;

/**
 * Returns the names of all files in an archive, and the contents of the wanted ones. The sizes that
 * the archive declares are not trusted.
 */
export function unzip(
  archive: Buffer,
  isWanted: (name: string) => boolean,
): { names: string[]; files: Map<string, Buffer> } {
  const names: string[] = [];
  const files = new Map<string, Buffer>();
  let [unpacked, unfinished, isBroken] = [0, 0, false];

  const unzipper = new Unzip((file) => {
    names.push(file.name);
    if (!isWanted(file.name)) return;
    const chunks: Uint8Array[] = [];
    unfinished++;
    file.ondata = (error, chunk, isLast) => {
      isBroken ||= !!error;
      if (error) return;
      unpacked += chunk.length;
      chunks.push(chunk);
      if (!isLast) return;
      files.set(file.name, Buffer.concat(chunks));
      unfinished--;
    };
    file.start();
  });
  unzipper.register(UnzipInflate);

  for (let at = 0; at < archive.length && !isBroken; at += CHUNK_BYTES) {
    try {
      unzipper.push(archive.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= archive.length);
    } catch {
      isBroken = true;
    }
    if (unpacked > LIMITS.unpackedBytes) {
      throw new TooLargeError(
        `Unpacked, the file is over the limit of ${megabytes(LIMITS.unpackedBytes)}. Send it as CSV.`,
      );
    }
  }
  if (isBroken || unfinished > 0 || names.length === 0) {
    throw new FileError(
      "The ZIP archive or spreadsheet is damaged, cut off or locked with a password.",
    );
  }
  return { names, files };
}
