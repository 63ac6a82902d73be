// Text handling that needs no decoder. The server and the stubs each supply their own decoder.
import { TableError } from "./error.js";

type WideEncoding = "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

const SIGNATURES: [hex: RegExp, encoding: WideEncoding][] = [
  [/^fffe0000/, "utf-32le"],
  [/^0000feff/, "utf-32be"],
  [/^fffe/, "utf-16le"],
  [/^feff/, "utf-16be"],
  // Without a byte order mark, UTF-16 is recognized by the zero bytes of its first characters.
  [/^(..00){2}$/, "utf-16le"],
  [/^(00..){2}$/, "utf-16be"],
];

/** Detects UTF-16 or UTF-32 from a file's first bytes. Throws for an archive or a workbook. */
export function sniffEncoding(bytes: Uint8Array): WideEncoding | undefined {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
  if (start === "d0cf11e0") {
    throw new TableError(
      "The file is an old Excel workbook (XLS), or one with a password. Save it as CSV, or as XLSX with no password.",
      { code: "file_type" },
    );
  }
  if (/^(504b0304|1f8b08|377abcaf|52617221)/.test(start)) {
    throw new TableError(
      "The file is a kind of ZIP archive or a spreadsheet that can't be read. Unpack it, or save it as CSV.",
      { code: "file_type" },
    );
  }
  return SIGNATURES.find(([hex]) => hex.test(start))?.[1];
}

export const unifyLineEnds = (text: string): string => text.split(/\r+\n?/).join("\n");

export function countLineEnds(text: string, from = 0, to = text.length): number {
  let count = 0;
  for (let at = from; at < to; at++) if (text[at] === "\n") count++;
  return count;
}

/** Text in chunks, so that a large file is never held in memory whole. */
export type Chunks = Iterable<string>;

/** The limit in characters. A longer record is most likely missing a closing quote or bracket. */
export const MAX_RECORD_LENGTH = 4_000_000;

/**
 * Normalizes line ends to "\n", and strips a byte order mark, a final Ctrl-Z and a Markdown fence.
 */
export function* cleanChunks(chunks: Chunks): Generator<string, undefined> {
  let [isFirst, endedInReturn] = [true, false];
  for (const chunk of chunks) {
    if (chunk.includes("\0")) {
      throw new TableError(
        "The file is not text. Send CSV, JSON, XLSX, iCalendar, a list of titles or an export's ZIP.",
        { code: "file_type" },
      );
    }
    // A line end may be split across two chunks.
    const start = isFirst ? /^\ufeff+/ : endedInReturn ? /^\r*\n?/ : /^/;
    // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS tools end a file with Ctrl-Z.
    const text = unifyLineEnds(chunk.replace(start, "").replace(/\x1a$/, ""));
    // Text pasted from a chat is often in a Markdown fence. The fence's line break is kept, so that
    // line numbers stay correct.
    if (text) yield isFirst ? text.replace(/^```\w*(\n.*\n)```\s*$/s, "$1") : text;
    [isFirst, endedInReturn] = [false, chunk.endsWith("\r")];
  }
}

/** Re-splits text so that each chunk ends at the end of a line. */
export function* wholeLines(chunks: Chunks): Generator<string> {
  let carried = "";
  for (const chunk of chunks) {
    const end = chunk.lastIndexOf("\n") + 1;
    if (end > 0) yield carried + chunk.slice(0, end);
    carried = (end > 0 ? "" : carried) + chunk.slice(end);
    if (carried.length > MAX_RECORD_LENGTH)
      throw new TableError(`The file has a line of over ${MAX_RECORD_LENGTH} characters.`);
  }
  if (carried) yield carried;
}
