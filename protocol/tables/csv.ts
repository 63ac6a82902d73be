import { type Columns, type Layout, pickCells, type Row } from "./columns.js";
import { type CsvRecord, csvRecords } from "./csv-records.js";
import { damagedAt } from "./error.js";
import { findHeader, noTitleColumn } from "./find-header.js";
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

/** A title on each line, perhaps after a bullet or its number in the list. */
function* listRows<Name extends string>(pieces: Pieces): Generator<Row<Name>> {
  let line = 1;
  for (const piece of wholeLines(pieces)) {
    let counted = 0;
    for (const { 0: text, index } of piece.matchAll(/\S[^\n]*/g)) {
      line += countLineEnds(piece, counted, index);
      counted = index;
      const bare = text.trimEnd().replace(/^([-*•]|\d{1,5}[.)])\s+/, "");
      const cells: Row<Name>["cells"] = {};
      cells.title = /^".*"$/.test(bare) ? bare.slice(1, -1).replaceAll('""', '"') : bare;
      yield { line, cells };
    }
    line += countLineEnds(piece, counted);
  }
}

export function* readCsv<Name extends string>(
  start: string,
  pieces: Pieces,
  columns: Columns<Name>,
  layout: Layout,
): Generator<Row<Name>> {
  const header = findHeader(start, columns);
  if ("seen" in header) {
    layout.note(header.seen, new Map());
    // Whoever named the title's column expects a header.
    if (!header.isList || columns.title[0]?.startsWith("=")) throw noTitleColumn(header.seen);
    layout.headers.clear();
    layout.isPlainList = true;
    return yield* listRows(pieces);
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
