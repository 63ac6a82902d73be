import { type Columns, Layout, type Row } from "./columns.js";
import { readCsv } from "./csv.js";
import { refuseDocuments } from "./documents.js";
import { TableError, tooManyRows } from "./error.js";
import { noTitleColumn } from "./find-header.js";
import { readJson } from "./json.js";
import { jsonParts } from "./json-parts.js";
import { cleanPieces, type Pieces } from "./text.js";

function* jsonRows<Name extends string>(
  parts: Iterable<{ text: string; firstLine: number }>,
  columns: Columns<Name>,
  mostRows: number,
  layout: Layout,
): Generator<Row<Name>> {
  let hasRecords = false;
  for (const part of parts) {
    const rows = readJson(part, columns, mostRows, layout);
    hasRecords ||= rows.length > 0;
    // Lists of other things may come before the films.
    if (layout.used.has("title")) yield* rows;
  }
  if (hasRecords && !layout.used.has("title")) throw noTitleColumn(layout.headers);
}

/** Reads CSV, JSON, Markdown or a plain list by what the text holds, whatever the file is called. */
export function* tableRows<Name extends string>(
  decoded: Pieces,
  columns: Columns<Name>,
  mostRows: number,
  layout = new Layout(),
): Generator<Row<Name>> {
  const rest = cleanPieces(decoded);
  let start = "";
  for (let next = rest.next(); !next.done; next = rest.next()) {
    start += next.value;
    if (next.value.trim()) break;
  }
  if (!start.trim()) throw new TableError("The file is empty.", { code: "file_empty" });
  refuseDocuments(start);
  const { value: second = "" } = rest.next();
  function* pieces(): Generator<string> {
    yield start + second;
    yield* rest;
  }

  const isJson = /^\s*(?:(?:\/\/|#).*\n\s*){0,9}(\{|\[\s*([[\]{"]|null|$))/.test(start);
  const parts = second ? jsonParts(start, pieces()) : [{ text: start, firstLine: 1 }];
  const rows = isJson
    ? jsonRows(parts, columns, mostRows, layout)
    : readCsv(start, pieces(), columns, layout);
  let count = 0;
  for (const row of rows) {
    if (++count > mostRows) throw tooManyRows(mostRows);
    yield row;
  }
}
