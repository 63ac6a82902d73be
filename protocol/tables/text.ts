// What can be told of a file's text without a decoder, which the server and the stubs each bring.
import { TableError } from "./error.js";

type WideEncoding = "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

const SIGNATURES: [hex: RegExp, encoding: WideEncoding][] = [
  [/^fffe0000/, "utf-32le"],
  [/^0000feff/, "utf-32be"],
  [/^fffe/, "utf-16le"],
  [/^feff/, "utf-16be"],
  // With no mark, UTF-16 shows in the zero half of its first letters.
  [/^(..00){2}$/, "utf-16le"],
  [/^(00..){2}$/, "utf-16be"],
];

/** The encoding that a file's first bytes show, if any. An archive is refused. */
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

/** A text in pieces, so that a large one is never whole in memory. */
export type Chunks = Iterable<string>;

/** In characters. What is longer has most likely lost a closing quote or bracket. */
export const MAX_RECORD_LENGTH = 4_000_000;

/** The text with "\n" for every line end, and without what tools put around it. */
export function* cleanChunks(chunks: Chunks): Generator<string, undefined> {
  let [isFirst, endedInReturn] = [true, false];
  for (const chunk of chunks) {
    if (chunk.includes("\0")) {
      throw new TableError(
        "The file is not text. Send CSV, JSON, XLSX, iCalendar, a list of titles or an export's ZIP.",
        { code: "file_type" },
      );
    }
    // A line end may be split between two pieces.
    const start = isFirst ? /^\ufeff+/ : endedInReturn ? /^\r*\n?/ : /^/;
    // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS tools end a file with Ctrl-Z.
    const text = unifyLineEnds(chunk.replace(start, "").replace(/\x1a$/, ""));
    // Text pasted from a chat comes in a Markdown fence. Its line stays, so that lines count right.
    if (text) yield isFirst ? text.replace(/^```\w*(\n.*\n)```\s*$/s, "$1") : text;
    [isFirst, endedInReturn] = [false, chunk.endsWith("\r")];
  }
}

/** The same text, in pieces that end where a line does. */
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
