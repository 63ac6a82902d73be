import { type Columns, listHeaders, locateColumns, locateInHeader } from "./columns.js";
import { type CsvRecord, csvRecords } from "./csv-records.js";
import { TableError } from "./error.js";
import { headerKey } from "./header-key.js";
import { WEAK_TITLE_HEADERS } from "./headers.js";

const DELIMITERS = [",", ";", "\t", "|"];
/** The next two limits bound how much of a file is searched for the header. */
const MAX_SCANNED_RECORDS = 30;
const MAX_SCANNED_CHARACTERS = 65_536;

export interface Header<Name extends string> {
  delimiter: string;
  line: number;
  headers: string[];
  positions: Map<Name | "title", number>;
}

function firstRecords(text: string, delimiter: string): CsvRecord[] {
  const records: CsvRecord[] = [];
  for (const record of csvRecords(text.slice(0, MAX_SCANNED_CHARACTERS), delimiter)) {
    if (record.isCutOff || records.push(record) === MAX_SCANNED_RECORDS) break;
  }
  return records;
}

const widthOf = ({ cells }: CsvRecord): number => cells.filter((cell) => cell.trim()).length;

/**
 * Whether a record that looks like a header is really data, such as a row with "movie" in its type
 * column or a film called "Name".
 */
function isData(record: CsvRecord, above: CsvRecord | undefined, titleHeader: string): boolean {
  const isWeak = WEAK_TITLE_HEADERS.includes(headerKey(titleHeader));
  if (isWeak && looksLikeData(record.cells)) return true;
  if (above?.line !== record.line - 1 || widthOf(above) < widthOf(record)) return false;
  return isWeak || widthOf(record) > 1;
}

/**
 * Whether most records have several cells. A single comma followed by a space does not count,
 * because it is usually part of a title.
 */
function isTable(records: CsvRecord[]): boolean {
  const isSplit = (record: CsvRecord) => record.hasTightDelimiter || widthOf(record) > 2;
  const widths = records.filter((record) => widthOf(record) > 1 && isSplit(record));
  return widths.length > 0 && widths.length >= records.length * 0.6;
}

const looksLikeData = (cells: string[]): boolean =>
  cells.some((cell) => /^\s*(tt)?\d[\d\s./:-]*$/.test(cell));

export const noHeader = (line: number): TableError =>
  new TableError(
    `The file has no header: line ${line} looks like a film already. Add a header row above it that names the columns, such as title,year.`,
    { code: "no_title", line },
  );

export const noTitleColumn = (headers: Iterable<string>): TableError =>
  new TableError(
    `The file has no header with a "title" or "name" column. It has: ${listHeaders(headers)}.`,
    { code: "no_title" },
  );

/**
 * Finds the header: the record that names the most columns. The first record with a title column is
 * not enough, because a Letterboxd list starts with a small table about the list itself. A plain
 * list of titles has no header.
 */
export function findHeader<Name extends string>(
  text: string,
  columns: Columns<Name>,
): Header<Name> | { seen: string[]; isList: boolean; dataLine?: number } {
  const attempts = DELIMITERS.map((delimiter) => ({
    delimiter,
    records: firstRecords(text, delimiter),
  }));
  const [best] = attempts
    .flatMap(({ delimiter, records }) =>
      records.flatMap((record, index) => {
        const { line, cells: headers } = record;
        const positions = locateColumns(columns, headers);
        const title = headers[positions.get("title") ?? -1];
        if (title === undefined) return [];
        const isDoubtful = new Set(positions.values()).size === 1;
        return isDoubtful && isData(record, records[index - 1], title)
          ? []
          : { delimiter, line, headers, positions };
      }),
    )
    .sort((a, b) => b.positions.size - a.positions.size || a.line - b.line);
  if (best) return best;

  const table = attempts.find(({ records }) => isTable(records));
  const records = (table ?? attempts[0])?.records ?? [];
  const widest = Math.max(...records.map(widthOf));
  const first = table ? records.find((record) => widthOf(record) * 2 > widest) : records[0];
  const seen = first?.cells ?? [];
  if (!table || !first) return { seen, isList: !table };
  if (looksLikeData(seen)) return { seen, isList: false, dataLine: first.line };
  const positions = locateInHeader(columns, seen);
  return positions.has("title")
    ? { delimiter: table.delimiter, line: first.line, headers: seen, positions }
    : { seen, isList: false };
}
