import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import type { Columns } from "../../../protocol/tables/columns.js";
import { findHeader } from "../../../protocol/tables/find-header.js";
import { countLineEnds, sniffEncoding, unifyLineEnds } from "../../../protocol/tables/text.js";
import { FileError } from "../../errors/errors.js";

/**
 * Returns a file's bytes in chunks. Each call restarts from the beginning, because a file is read
 * more than once.
 */
export type Bytes = () => Iterable<Buffer>;

/**
 * Re-splits the chunks so that each ends after an ASCII byte, and never inside a UTF-8 character.
 */
function* wholeCharacters(bytes: Bytes): Generator<Buffer> {
  let carried: Buffer = Buffer.alloc(0);
  for (const chunk of bytes()) {
    const joined = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk;
    const end = joined.findLastIndex((byte) => byte < 0x80) + 1 || joined.length;
    carried = joined.subarray(end);
    yield joined.subarray(0, end);
  }
  yield carried;
}

/**
 * Detects a file's encoding. Windows-1252 is only a fallback guess, because any bytes can be
 * decoded with it.
 */
export function encodingOf(bytes: Bytes): string {
  const [start = Buffer.alloc(0)] = bytes();
  const wide = sniffEncoding(start);
  if (wide) return wide;
  for (const chunk of wholeCharacters(bytes)) {
    if (isUtf8(chunk)) continue;
    refuseMixedEncodings(bytes);
    return "windows-1252";
  }
  return "utf-8";
}

export function* decode(bytes: Bytes, encoding: string): Generator<string> {
  // Uses iconv because Node 20's TextDecoder treats windows-1252 as Latin-1, which loses curly
  // quotes.
  const decoder = iconv.getDecoder(encoding);
  for (const chunk of bytes()) yield decoder.write(chunk);
  const end = decoder.end();
  if (end) yield end;
}

/** The encodings that Excel uses for CSV in Polish, Japanese, Korean, Chinese and Arabic. */
const CODE_PAGES = ["windows-1250", "shift_jis", "cp949", "gb18030", "big5", "windows-1256"];
const HEADER_BYTES = 4096;

/** Returns the code page under which the most headers are recognized. Windows-1252 wins a tie. */
export function codePageOf(bytes: Bytes, columns: Columns<string>): string {
  const [first = Buffer.alloc(0)] = bytes();
  const start = first.subarray(0, HEADER_BYTES);
  const knownHeaders = (encoding: string): number => {
    const header = findHeader(unifyLineEnds(iconv.decode(start, encoding)), columns);
    return "positions" in header ? header.positions.size : 0;
  };
  let best = { encoding: "windows-1252", count: knownHeaders("windows-1252") };
  for (const encoding of CODE_PAGES) {
    const count = knownHeaders(encoding);
    if (count > best.count) best = { encoding, count };
  }
  return best.encoding;
}

/**
 * Whether text decoded as Windows-1252 seems to be in another code page. The signs are undefined
 * bytes, four accented characters in a row, or the lead bytes of kana.
 */
export const looksGarbled = (guessed: string): boolean =>
  /\ufffd|[\xa1-\xff]{4}|(?:[‚ƒ].){3}/.test(guessed);

/** Whether at least a quarter of the runs of non-ASCII characters are valid UTF-8. */
function isMostlyUtf8(bytes: Bytes): boolean {
  let [runs, good] = [0, 0];
  for (const chunk of wholeCharacters(bytes)) {
    const text = chunk.toString();
    for (let at = 0; at < text.length; at++) {
      const first = text.charCodeAt(at);
      if (first < 0x80) continue;
      const start = at;
      let isValid = true;
      for (; text.charCodeAt(at) >= 0x80; at++) isValid &&= text.charCodeAt(at) !== 0xfffd;
      // In Windows-1252, an accented capital followed by a quote, as in CAFÉ’S, is valid UTF-8 by
      // coincidence, so it doesn't count.
      const isCoincidence = at === start + 1 && first >= 0x180 && first < 0x800;
      runs++;
      if (isValid && !isCoincidence) good++;
    }
  }
  return good * 4 >= runs;
}

/**
 * Throws if the file is mostly UTF-8. Otherwise one stray byte would make it fall back to
 * Windows-1252, garbling every accent.
 */
function refuseMixedEncodings(bytes: Bytes): void {
  if (!isMostlyUtf8(bytes)) return;
  let line = 1;
  for (const chunk of wholeCharacters(bytes)) {
    const repaired = Buffer.from(chunk.toString());
    let stray = 0;
    while (stray < chunk.length && chunk[stray] === repaired[stray]) stray++;
    line += countLineEnds(unifyLineEnds(chunk.toString("latin1", 0, stray)));
    if (!isUtf8(chunk)) break;
  }
  throw new FileError(`The file mixes encodings: line ${line} is not UTF-8. Save it as UTF-8.`, {
    code: "file_encoding",
    line,
  });
}
