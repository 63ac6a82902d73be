// Splits CSV in one pass. csv-parse builds an error, stack and all, for each row of another length
// than the first, which makes a blank line cost many times what a film does.
import { countLineEnds } from "./text.js";

export interface CsvRecord {
  /** Where it starts in the text. */
  line: number;
  /** Its index in the text. */
  start: number;
  cells: string[];
  /** Whether a delimiter in it has no space after it, or is no comma. */
  hasTightDelimiter: boolean;
  /** Whether text follows the cells that were kept. */
  overflows: boolean;
  /** Whether it ends the text inside a quote. */
  isCutOff: boolean;
}

/** The index of the quote that closes the one at `open`, or -1. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** The same, in a cell whose own quotes have a backslash before them. */
function closingUnescapedQuote(text: string, open: number): number {
  let at = open + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at < text.length ? at : -1;
}

/** Where a sticky pattern ends, or `from` if it does not match. */
function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/**
 * The records that are not blank, each with `width` cells at most. Lines end in "\n". A quote in
 * the middle of a cell is text.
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
  // Spaces after a delimiter would hide an opening quote. Tabs must stay, as empty cells.
  const padding = delimiter === "\t" ? undefined : /[^\S\n]*/y;
  let [at, line] = [0, firstLine];

  const endsCell = (index: number): boolean =>
    index === text.length || text[index] === delimiter || text[index] === "\n";

  /** Stops at the delimiter or the line's end. Gives undefined for a quote that is never closed. */
  function readCell(): string | undefined {
    if (text[at] === delimiter) return "";
    const start = padding && text[at] !== '"' ? skip(padding, text, at) : at;
    if (text[start] !== '"') {
      at = skip(unquoted, text, start);
      return text.slice(start, at);
    }
    let close = closingQuote(text, start);
    // Some programs write \" for a quote. That shows where the cell goes on after one.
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
