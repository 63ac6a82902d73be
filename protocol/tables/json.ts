import { isObject, parseJson } from "../util/json.js";
import {
  type Columns,
  exactHeader,
  type Layout,
  locateColumns,
  pickCells,
  type Row,
} from "./columns.js";
import { damagedFileError, tooManyRows } from "./error.js";
import { headerKey } from "./header-key.js";
import { outlineJson } from "./json-outline.js";
import type { JsonPart } from "./json-parts.js";
import {
  type Entry,
  findFilmLists,
  flatten,
  inOneLanguage,
  isCollection,
  isPlainObject,
  showingsIn,
} from "./json-records.js";
import { countLineEnds } from "./text.js";

/**
 * Parses JSON Lines, or returns undefined if a line is not a record. It stops at the first such
 * line, because failed parses are slow.
 */
function parseLines(text: string, maxRows: number): unknown[] | undefined {
  const records: unknown[] = [];
  for (const [line] of text.matchAll(/\S[^\n]*/g)) {
    const record = parseJson(line);
    if (!isObject(record)) return undefined;
    if (records.push(record) > maxRows) break;
  }
  return records;
}

/** Parses a single JSON value, or JSON Lines with one record per line. */
function parse(
  { text, firstLine }: JsonPart,
  maxRows: number,
): { root: unknown; isLines: boolean } {
  try {
    return { root: JSON.parse(text), isLines: false };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const records = parseLines(text, maxRows);
    if (records) return { root: records, isLines: true };
    const { message } = error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? firstLine + countLineEnds(text, 0, Number(position)) : undefined;
    const where = line ? ` at line ${line}` : "";
    throw damagedFileError(
      line,
      `The file is not valid JSON${where}: ${message.replace(/\s+/g, " ")}`,
    );
  }
}

/**
 * Returns a test for whether a field matches one of these headers. Results are cached, because
 * field names repeat.
 */
function isFieldOf(keys: string[]): (entry: Entry) => boolean {
  const cache = new Map<string, boolean>();
  return ([field]) => {
    const isMatch =
      cache.get(field) ?? (keys.includes(headerKey(field)) || keys.includes(exactHeader(field)));
    cache.set(field, isMatch);
    return isMatch;
  };
}

interface FoundRecord {
  record: unknown;
  line: number | undefined;
  /** The date of the day group that contains the record, in a programme grouped by day. */
  date?: unknown;
}

/** Returns the root if it is a single film, or else the records of the outermost film lists. */
function findRecords(part: JsonPart, columns: Columns<string>, maxRows: number): FoundRecord[] {
  const linesByDepth = outlineJson(part.text, maxRows, part.firstLine);
  const { root, isLines } = parse(part, maxRows);
  if (isPlainObject(root) && !isCollection(root)) {
    const fields = Object.keys(root);
    const positions = locateColumns(columns, fields);
    const isFilm = positions.has("title") && (positions.size > 1 || fields.length === 1);
    if (isFilm || (positions.has("title") && showingsIn(flatten(root))))
      return [{ record: root, line: linesByDepth[0]?.[0] }];
  }

  const isTitle = isFieldOf(columns.title ?? []);
  const hasTitle = (record: Record<string, unknown>) => flatten(record).some(isTitle);
  // A list of filters or genres has names too, so records with more signs of a film come first.
  const isOfFilm = isFieldOf([
    ...(columns.title ?? []).filter((key) => key !== "name"),
    ...["year", "released_on", "premiere", "imdb_id", "tmdb_id", "director"].flatMap(
      (name) => columns[name] ?? [],
    ),
  ]);
  const found =
    findFilmLists(root, (record) => hasTitle(record) && flatten(record).some(isOfFilm)) ??
    findFilmLists(root, hasTitle);
  // If no film is found, the outermost records are used to report which fields the file has.
  const inner = isPlainObject(root) ? Object.values(root).filter(Array.isArray) : [];
  const lists = found?.lists ?? (Array.isArray(root) ? [root] : inner.length ? inner : [[root]]);
  if (lists.reduce((sum, list) => sum + list.length, 0) > maxRows) throw tooManyRows(maxRows);
  const lines = found ? linesByDepth[found.depth - Number(isLines)] : undefined;
  const lineOf = new Map<unknown, number | undefined>(
    found?.objects.map((object, at) => [object, lines?.[at]]),
  );
  return lists.flatMap((list) =>
    list.map((record) => ({ record, line: lineOf.get(record), date: found?.dates.get(list) })),
  );
}

/** The columns that a showing may set. A showing's `name` or `type` does not describe the film. */
const SHOWING_COLUMNS = ["released_on", "time", "format", "region", "note", "url"];
/** Limited because a film's fields are copied for each of its showings. */
const MAX_SHARED_FIELDS = 200;

export function readJson<Name extends string>(
  part: JsonPart,
  columns: Columns<Name>,
  maxRows: number,
  layout: Layout,
): Row<Name>[] {
  const keysOf: Record<string, string[] | undefined> = columns;
  const isOfShowing = isFieldOf(SHOWING_COLUMNS.flatMap((name) => keysOf[name] ?? []));
  const isDate = isFieldOf(keysOf.released_on ?? []);
  const rows: Row<Name>[] = [];
  // Most records have the same fields as the previous one, so its column positions are reused.
  let last = { names: "", positions: locateColumns(columns, []) };
  let line = part.firstLine;

  function addRow(entries: Entry[]): void {
    const headers = entries.map(([field]) => field);
    const names = headers.join("\0");
    if (names !== last.names) {
      last = { names, positions: locateColumns(columns, headers) };
      layout.addHeaders(headers, last.positions);
    }
    const values = entries.map(([, value]) => inOneLanguage(value));
    if (rows.push({ line, cells: pickCells(last.positions, values) }) > maxRows)
      throw tooManyRows(maxRows);
  }

  for (const [index, found] of findRecords(part, columns, maxRows).entries()) {
    line = found.line ?? line;
    if (!isPlainObject(found.record)) {
      const problem = `is followed by record ${index + 1}, which is not an object`;
      if (found.record !== null) rows.push({ line, cells: {}, problem });
      continue;
    }
    const entries = flatten(found.record);
    if (found.date) entries.push(["date", found.date]);
    const own = keysOf.released_on && entries.length <= MAX_SHARED_FIELDS && showingsIn(entries);
    if (own) {
      const shared = entries.filter(([field]) => field !== own.field);
      const undated = shared.filter((entry) => !isDate(entry));
      const showings = own.showings.map((showing) => showing.filter(isOfShowing));
      // A date on the film itself is a separate release, in addition to those of its showings.
      const hasOwnDate = shared.some((entry) => entry[1] && isDate(entry));
      if (hasOwnDate && showings.every((showing) => showing.some(isDate))) addRow(shared);
      // A showing's fields come first, so they override the film's fields of the same name.
      for (const showing of showings)
        addRow([...showing, ...(showing.some(isDate) ? undated : shared)]);
    } else if (entries.length > 0) addRow(entries);
  }
  return rows;
}
