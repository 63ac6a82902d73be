// A single-pass CSV parser. csv-parse is not used because it builds an error with a stack trace for
// each row whose length differs from the first, which makes a blank line many times slower to parse
// than a film's row.
import { countLineEnds } from "./text.js";

export interface CsvRecord {
  /** The line on which the record starts. */
  line: number;
  /** The offset in the text at which the record starts. */
  start: number;
  cells: string[];
  /** Whether the record has a delimiter other than a comma followed by a space. */
  hasTightDelimiter: boolean;
  /** Whether the record has non-blank cells beyond the maximum width. */
  overflows: boolean;
  /** Whether the text ends inside one of the record's quoted cells. */
  isCutOff: boolean;
}

/** Returns the index of the quote that closes the one at `open`, or -1. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Like `closingQuote`, for a cell whose inner quotes are escaped with backslashes. */
function closingUnescapedQuote(text: string, open: number): number {
  let at = open + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at < text.length ? at : -1;
}

/** Returns the index at which a sticky pattern's match ends, or `from` if it does not match. */
function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/**
 * Yields the non-blank records, each with at most `width` cells. Lines must end in "\n". A quote in
 * the middle of a cell is literal text.
 */
export function* csvRecords(
  text: string,
  delimiter: string,
  width = Infinity,
  firstLine = 1,
): Generator<CsvRecord> {
  const blank = new RegExp(`[\\s${delimiter}]*`, "y");
  const blankCells = new RegExp(`[${delimiter}]*`, "y");
  const plainCells = new RegExp(`[^\\n"]*[${delimiter}]`, "y");
  const unquoted = new RegExp(`[^\\n${delimiter}]*`, "y");
  // Spaces after a delimiter are skipped, because they would hide an opening quote. In
  // tab-separated text nothing is skipped, because the tabs delimit empty cells.
  const padding = delimiter === "\t" ? undefined : /[^\S\n]*/y;
  let [at, line] = [0, firstLine];

  const endsCell = (index: number): boolean =>
    index === text.length || text[index] === delimiter || text[index] === "\n";

  /** Reads up to the next delimiter or line end. Returns undefined for an unclosed quote. */
  function readCell(): string | undefined {
    if (text[at] === delimiter) return "";
    const start = padding && text[at] !== '"' ? skip(padding, text, at) : at;
    if (text[start] !== '"') {
      at = skip(unquoted, text, start);
      return text.slice(start, at);
    }
    let close = closingQuote(text, start);
    // Some programs escape a quote as \". This is detected when the cell continues after that
    // quote.
    const hasBackslashes = close > 0 && text[close - 1] === "\\" && !endsCell(close + 1);
    if (hasBackslashes) close = closingUnescapedQuote(text, start);
    if (close < 0) return undefined;
    line += countLineEnds(text, start, close);
    at = close + 1;
    const written = text.slice(start + 1, close);
    const mark = hasBackslashes ? '\\"' : '""';
    const quoted = written.includes('"') ? written.split(mark).join('"') : written;
    if (endsCell(at)) return quoted;
    at = skip(unquoted, text, at);
    return `"${quoted}${text.slice(close, at)}`;
  }

  while (at < text.length) {
    const firstText = text[at] === '"' ? at : skip(blank, text, at);
    if (firstText === text.length) return;
    if (firstText > at) {
      const lineStart = text.lastIndexOf("\n", firstText) + 1;
      line += countLineEnds(text, at, lineStart);
      at = lineStart;
    }

    const record: CsvRecord = {
      line,
      start: at,
      cells: [],
      hasTightDelimiter: false,
      overflows: false,
      isCutOff: false,
    };
    let hasText = false;
    do {
      const isKept = record.cells.length < width;
      if (!isKept) at = skip(record.overflows ? plainCells : blankCells, text, at);
      if (at > record.start) record.hasTightDelimiter ||= delimiter !== "," || text[at] !== " ";
      const cell = readCell();
      if (cell === undefined) return yield { ...record, isCutOff: true };
      if (isKept) record.cells.push(cell);
      if (!cell.trim()) continue;
      hasText = true;
      record.overflows = !isKept;
    } while (text[at++] === delimiter);
    line++;
    if (hasText) yield record;
  }
}
