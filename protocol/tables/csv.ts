import { type Columns, type Layout, pickCells, type Row } from "./columns.js";
import { type CsvRecord, csvRecords } from "./csv-records.js";
import { damagedAt } from "./error.js";
import { findHeader, noTitleColumn } from "./find-header.js";
import { listRows, markdownKind, markdownTableRows } from "./markdown.js";
import { countLineEnds, LONGEST_RECORD, type Pieces, wholeLines } from "./text.js";

/** A record whose quote is still open at the end of a piece is read again with the next. */
function* recordsIn(pieces: Pieces, delimiter: string, width: number): Generator<CsvRecord> {
  let open: CsvRecord | undefined;
  let [carried, firstLine] = ["", 1];
  for (const piece of wholeLines(pieces)) {
    const text = carried + piece;
    [open, carried] = [undefined, ""];
    for (const record of csvRecords(text, delimiter, width, firstLine)) {
      if (record.isCutOff) [open, carried] = [record, text.slice(record.start)];
      else yield record;
    }
    firstLine = open?.line ?? firstLine + countLineEnds(text);
    if (carried.length > LONGEST_RECORD) break;
  }
  if (open)
    throw damagedAt(
      open.line,
      `The file can't be read from line ${open.line}: a quote is never closed.`,
    );
}

export function* readCsv<Name extends string>(
  start: string,
  pieces: Pieces,
  columns: Columns<Name>,
  layout: Layout,
): Generator<Row<Name>> {
  const header = findHeader(start, columns);
  // A CSV file may have Markdown in its cells.
  const isCsv = "headers" in header && header.delimiter !== "|" && header.headers.length > 1;
  const markdown = isCsv ? undefined : markdownKind(start);
  if (markdown === "table") return yield* markdownTableRows(pieces, columns, layout);
  if (markdown || "seen" in header) {
    const seen = "seen" in header ? header.seen : header.headers;
    layout.note(seen, new Map());
    const isList = markdown || ("isList" in header && header.isList);
    // Whoever named the title's column expects a header.
    if (!isList || columns.title[0]?.startsWith("=")) throw noTitleColumn(seen);
    layout.headers.clear();
    layout.isPlainList = true;
    return yield* listRows(start, pieces, columns);
  }

  const { delimiter, headers, line: headerLine, positions } = header;
  layout.note(headers, positions);
  // Under a lone "Name", that word is a film.
  const mayRepeatHeader = headers.slice(1).some((name) => name.trim());
  for (const { line, cells, overflows } of recordsIn(pieces, delimiter, headers.length)) {
    const isHeader =
      mayRepeatHeader && !overflows && cells.every((cell, at) => cell === headers[at]);
    if (line <= headerLine || isHeader) continue;
    const row: Row<Name> = { line, cells: pickCells(positions, cells) };
    if (overflows)
      row.problem = `has more cells than the header; put quotes around text that holds "${delimiter}"`;
    yield row;
  }
}
