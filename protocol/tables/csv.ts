import { type Columns, type Layout, pickCells, type Row } from "./columns.js";
import { type CsvRecord, csvRecords } from "./csv-records.js";
import { damagedFileError } from "./error.js";
import { findHeader, noHeader, noTitleColumn } from "./find-header.js";
import { listRows, markdownKind, markdownTableRows } from "./markdown.js";
import { type Chunks, countLineEnds, MAX_RECORD_LENGTH, wholeLines } from "./text.js";

/**
 * Parses CSV in chunks. A record with a quote still open at the end of a chunk is parsed again
 * together with the next chunk.
 */
function* recordsIn(chunks: Chunks, delimiter: string, width: number): Generator<CsvRecord> {
  let open: CsvRecord | undefined;
  let [carried, firstLine] = ["", 1];
  for (const chunk of wholeLines(chunks)) {
    const text = carried + chunk;
    [open, carried] = [undefined, ""];
    for (const record of csvRecords(text, delimiter, width, firstLine)) {
      if (record.isCutOff) [open, carried] = [record, text.slice(record.start)];
      else yield record;
    }
    firstLine = open?.line ?? firstLine + countLineEnds(text);
    if (carried.length > MAX_RECORD_LENGTH) break;
  }
  if (open)
    throw damagedFileError(
      open.line,
      `The file can't be read from line ${open.line}: a quote is never closed.`,
    );
}

export function* readCsv<Name extends string>(
  start: string,
  chunks: Chunks,
  columns: Columns<Name>,
  layout: Layout,
): Generator<Row<Name>> {
  const header = findHeader(start, columns);
  // A CSV file may have Markdown in its cells.
  const isCsv = "headers" in header && header.delimiter !== "|" && header.headers.length > 1;
  const markdown = isCsv ? undefined : markdownKind(start);
  if (markdown === "table") return yield* markdownTableRows(chunks, columns, layout);
  if (markdown || "seen" in header) {
    const seen = "seen" in header ? header.seen : header.headers;
    layout.addHeaders(seen, new Map());
    const isList = markdown || ("isList" in header && header.isList);
    if (!isList && "dataLine" in header && header.dataLine) throw noHeader(header.dataLine);
    // If the user named the title column explicitly, the file must have a header.
    if (!isList || columns.title[0]?.startsWith("=")) throw noTitleColumn(seen);
    layout.headers.clear();
    layout.isPlainList = true;
    return yield* listRows(start, chunks, columns);
  }

  const { delimiter, headers, line: headerLine, positions } = header;
  layout.addHeaders(headers, positions);
  // In a one-column file headed "Name", a later "Name" is a film title, not a repeated header.
  const mayRepeatHeader = headers.slice(1).some((name) => name.trim());
  for (const { line, cells, overflows } of recordsIn(chunks, delimiter, headers.length)) {
    const isHeader =
      mayRepeatHeader && !overflows && cells.every((cell, at) => cell === headers[at]);
    if (line <= headerLine || isHeader) continue;
    const row: Row<Name> = { line, cells: pickCells(positions, cells) };
    if (overflows)
      row.problem = `has more cells than the header; put quotes around text that holds "${delimiter}"`;
    yield row;
  }
}
