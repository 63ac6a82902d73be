import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import type { Columns } from "../../../protocol/tables/columns.js";
import { findHeader } from "../../../protocol/tables/find-header.js";
import { countLineEnds, sniffEncoding, unifyLineEnds } from "../../../protocol/tables/text.js";
import { FileError } from "../../errors/errors.js";

/** A file's bytes, in pieces. Each call starts over, since a file is read more than once. */
export type Bytes = () => Iterable<Buffer>;

/** Pieces that end after an ASCII byte, and so never in the middle of a UTF-8 character. */
function* wholeCharacters(bytes: Bytes): Generator<Buffer> {
  let carried: Buffer = Buffer.alloc(0);
  for (const piece of bytes()) {
    const joined = carried.length > 0 ? Buffer.concat([carried, piece]) : piece;
    const end = joined.findLastIndex((byte) => byte < 0x80) + 1 || joined.length;
    carried = joined.subarray(end);
    yield joined.subarray(0, end);
  }
  yield carried;
}

/** Windows-1252 is a guess: any bytes read as that. */
export function encodingOf(bytes: Bytes): string {
  const [start = Buffer.alloc(0)] = bytes();
  const wide = sniffEncoding(start);
  if (wide) return wide;
  for (const piece of wholeCharacters(bytes)) {
    if (isUtf8(piece)) continue;
    refuseMixedEncodings(bytes);
    return "windows-1252";
  }
  return "utf-8";
}

export function* decode(bytes: Bytes, encoding: string): Generator<string> {
  // Node 20's TextDecoder reads windows-1252 as Latin-1, and so loses curly quotes.
  const decoder = iconv.getDecoder(encoding);
  for (const piece of bytes()) yield decoder.write(piece);
  const end = decoder.end();
  if (end) yield end;
}

/** What Excel saves CSV in for Polish, Japanese, Korean, Chinese and Arabic. */
const CODE_PAGES = ["windows-1250", "shift_jis", "cp949", "gb18030", "big5", "windows-1256"];
const HEADER_BYTES = 4096;

/** The code page in which a file has more known headers than in Windows-1252, or else that one. */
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

/** Another code page shows as bytes that Windows-1252 lacks, four accents in a row, or kana's leads. */
export const looksGarbled = (guessed: string): boolean =>
  /\ufffd|[\xa1-\xff]{4}|(?:[‚ƒ].){3}/.test(guessed);

/** Whether a quarter or more of the runs outside ASCII are good UTF-8. */
function isMostlyUtf8(bytes: Bytes): boolean {
  let [runs, good] = [0, 0];
  for (const piece of wholeCharacters(bytes)) {
    const text = piece.toString();
    for (let at = 0; at < text.length; at++) {
      const first = text.charCodeAt(at);
      if (first < 0x80) continue;
      const start = at;
      let isValid = true;
      for (; text.charCodeAt(at) >= 0x80; at++) isValid &&= text.charCodeAt(at) !== 0xfffd;
      // A capital and a quote, as in CAFÉ’S, are valid UTF-8 by chance, and prove nothing.
      const isChance = at === start + 1 && first >= 0x180 && first < 0x800;
      runs++;
      if (isValid && !isChance) good++;
    }
  }
  return good * 4 >= runs;
}

/** One stray byte in a UTF-8 file would otherwise garble every accent in it. */
function refuseMixedEncodings(bytes: Bytes): void {
  if (!isMostlyUtf8(bytes)) return;
  let line = 1;
  for (const piece of wholeCharacters(bytes)) {
    const repaired = Buffer.from(piece.toString());
    let stray = 0;
    while (stray < piece.length && piece[stray] === repaired[stray]) stray++;
    line += countLineEnds(unifyLineEnds(piece.toString("latin1", 0, stray)));
    if (!isUtf8(piece)) break;
  }
  throw new FileError(`The file mixes encodings: line ${line} is not UTF-8. Save it as UTF-8.`, {
    code: "file_encoding",
    line,
  });
}
