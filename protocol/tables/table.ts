import { type Columns, Layout, type Row } from "./columns.js";
import { readCsv } from "./csv.js";
import { rejectDocuments } from "./documents.js";
import { TableError, tooManyRows } from "./error.js";
import { noTitleColumn } from "./find-header.js";
import { readJson } from "./json.js";
import { jsonParts } from "./json-parts.js";
import { type Chunks, cleanChunks } from "./text.js";

function* jsonRows<Name extends string>(
  parts: Iterable<{ text: string; firstLine: number }>,
  columns: Columns<Name>,
  maxRows: number,
  layout: Layout,
): Generator<Row<Name>> {
  let hasRecords = false;
  for (const part of parts) {
    const rows = readJson(part, columns, maxRows, layout);
    hasRecords ||= rows.length > 0;
    // Lists of other records may precede the films, and are skipped.
    if (layout.used.has("title")) yield* rows;
  }
  if (hasRecords && !layout.used.has("title")) throw noTitleColumn(layout.headers);
}

/**
 * Parses CSV, JSON, Markdown or a plain list. The format is detected from the content, not from the
 * file name.
 */
export function* tableRows<Name extends string>(
  decoded: Chunks,
  columns: Columns<Name>,
  maxRows: number,
  layout = new Layout(),
): Generator<Row<Name>> {
  const rest = cleanChunks(decoded);
  let start = "";
  for (let next = rest.next(); !next.done; next = rest.next()) {
    start += next.value;
    if (next.value.trim()) break;
  }
  if (!start.trim()) throw new TableError("The file is empty.", { code: "file_empty" });
  rejectDocuments(start);
  const { value: second = "" } = rest.next();
  function* chunks(): Generator<string> {
    yield start + second;
    yield* rest;
  }

  const isJson = /^\s*(?:(?:\/\/|#).*\n\s*){0,9}(\{|\[\s*([[\]{"]|null|$))/.test(start);
  const parts = second ? jsonParts(start, chunks()) : [{ text: start, firstLine: 1 }];
  const rows = isJson
    ? jsonRows(parts, columns, maxRows, layout)
    : readCsv(start, chunks(), columns, layout);
  let count = 0;
  for (const row of rows) {
    if (++count > maxRows) throw tooManyRows(maxRows);
    yield row;
  }
}
