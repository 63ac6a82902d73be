import { isObject, parseJson } from "../json.js";
import { type Columns, type Layout, locateColumns, pickCells, type Row } from "./columns.js";
import { damagedAt, tooManyRows } from "./error.js";
import { outlineJson } from "./json-outline.js";
import type { JsonPart } from "./json-parts.js";
import { countLineEnds } from "./text.js";

/** Fields that hold more of the same record, as in Trakt's exports and our own answers. */
const NESTED = /^(movie|show|episode|season|ids)$/i;

const isPlain = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value);

function flatten(record: Record<string, unknown>, depth = 0, entries: [string, unknown][] = []) {
  for (const field of Object.keys(record)) {
    const value = record[field];
    if (isPlain(value) && depth < 3 && NESTED.test(field)) flatten(value, depth + 1, entries);
    else entries.push([field, value]);
  }
  return entries;
}

/** Undefined unless each line is a record. It stops at the first that is not: a failed parse is slow. */
function parseLines(text: string, mostRows: number): unknown[] | undefined {
  const records: unknown[] = [];
  for (const [line] of text.matchAll(/\S[^\n]*/g)) {
    const record = parseJson(line);
    if (!isObject(record)) return undefined;
    if (records.push(record) > mostRows) break;
  }
  return records;
}

/** A list, a list inside an envelope, one record, or a record on each line. */
function parseRecords(
  { text, firstLine }: JsonPart,
  isRecord: (value: object) => boolean,
  mostRows: number,
): unknown[] {
  try {
    const parsed: unknown = JSON.parse(text);
    if (Array.isArray(parsed)) return parsed;
    const values = isObject(parsed) && !isRecord(parsed) ? Object.values(parsed) : [];
    const lists = values.filter(Array.isArray);
    if (lists.reduce((sum, list) => sum + list.length, 0) > mostRows) throw tooManyRows(mostRows);
    return lists.length > 0 ? lists.flat() : [parsed];
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const records = parseLines(text, mostRows);
    if (records) return records;
    const { message } = error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? firstLine + countLineEnds(text, 0, Number(position)) : undefined;
    const where = line ? ` at line ${line}` : "";
    throw damagedAt(line, `The file is not valid JSON${where}: ${message.replace(/\s+/g, " ")}`);
  }
}

export function readJson<Name extends string>(
  part: JsonPart,
  columns: Columns<Name>,
  mostRows: number,
  layout: Layout,
): Row<Name>[] {
  const hasTitle = (value: object) =>
    locateColumns(columns, Object.keys(value)).size > 1 || Object.keys(value).join() === "title";
  const linesByDepth = outlineJson(part.text, mostRows, part.firstLine);
  const records = parseRecords(part, hasTitle, mostRows);
  if (records.length > mostRows) throw tooManyRows(mostRows);
  const count = records.filter(isPlain).length;
  const lines = linesByDepth.find((some) => some.length >= count) ?? [];
  // Most records have the fields of the one before.
  let last = { names: "", positions: locateColumns(columns, []) };
  let found = 0;

  return records.flatMap((record, index): Row<Name>[] => {
    if (!isPlain(record)) {
      const problem = `is followed by record ${index + 1}, which is not an object`;
      return record === null ? [] : [{ line: lines[found - 1] ?? 1, cells: {}, problem }];
    }
    const line = lines[found++] ?? 1;
    const entries = flatten(record);
    const headers = entries.map(([field]) => field);
    const values = entries.map(([, value]) => value);
    const names = headers.join("\0");
    if (names !== last.names) {
      last = { names, positions: locateColumns(columns, headers) };
      layout.note(headers, last.positions);
    }
    return entries.length > 0 ? [{ line, cells: pickCells(last.positions, values) }] : [];
  });
}
