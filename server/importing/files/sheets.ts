import { findHeader } from "../../../protocol/tables/find-header.js";
import { CATALOGUE_COLUMNS } from "../../../protocol/tables/headers.js";
import { TooLargeError } from "../../errors/errors.js";
import { LIMITS } from "../../limits/limits.js";
import { csvLine } from "./csv-line.js";

export type Sheet = string[][];

interface Table {
  rows: Sheet;
  headerAt: number;
  /** A key for each column, used to match it with the same column in other sheets. */
  keys: string[];
}

/** Number of rows passed to `findHeader`, which is more than it examines. */
const TOP_ROWS = 1000;

const toCsv = (rows: Sheet): string => rows.map(csvLine).join("\n");

function toTable(rows: Sheet, headerAt: number, fields: Map<string, number>): Table {
  const fieldAt = new Map([...fields].reverse().map(([field, at]) => [at, field]));
  const counts = new Map<string, number>();
  const keys = (rows[headerAt] ?? []).map((header, at) => {
    const name = header.trim().toLowerCase();
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return fieldAt.get(at) ?? `${name}\n${counts.get(name)}`;
  });
  return { rows, headerAt, keys };
}

/**
 * Returns the sheets that have a title column. If none does, returns the first sheet and all others
 * with the same headers.
 */
function tablesIn(sheets: Sheet[]): Table[] {
  const titled = sheets.flatMap((rows) => {
    const header = findHeader(toCsv(rows.slice(0, TOP_ROWS)), CATALOGUE_COLUMNS);
    return "headers" in header ? toTable(rows, header.line - 1, header.positions) : [];
  });
  if (titled.length > 0) return titled;
  const untitled = sheets.map((rows) => toTable(rows, 0, new Map()));
  const headers = untitled[0]?.keys.join();
  return untitled.filter(({ keys }) => keys.join() === headers);
}

/**
 * Merges the sheets into one CSV table, whatever the order of their columns. Line numbers continue
 * from one sheet to the next.
 */
export function joinSheets(sheets: Sheet[]): string {
  const tables = tablesIn(sheets.filter((rows) => rows.length > 0));
  if (tables.length < 2) return toCsv(tables[0]?.rows ?? []);

  const headers = new Map<string, string>();
  for (const { rows, headerAt, keys } of tables) {
    for (const [at, key] of keys.entries())
      if (!headers.has(key)) headers.set(key, rows[headerAt]?.[at] ?? "");
  }
  const height = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  if (height * headers.size > LIMITS.spreadsheetCells) {
    throw new TooLargeError(
      `Joined, the sheets are over the limit of ${LIMITS.spreadsheetCells} cells. Save each as CSV.`,
    );
  }
  return tables
    .flatMap(({ rows, headerAt, keys }, index) => {
      const positionOf = new Map(keys.map((key, at) => [key, at]));
      const order = [...headers.keys()].map((key) => positionOf.get(key) ?? -1);
      return rows.map((row, at) => {
        if (at > headerAt) return csvLine(order.map((position) => row[position] ?? ""));
        return index === 0 && at === headerAt ? csvLine([...headers.values()]) : "";
      });
    })
    .join("\n");
}
