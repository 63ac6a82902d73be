import { normalize } from "../util/unicode.js";
import { headerKey } from "./header-key.js";
import { TMDB_HEADERS } from "./headers.js";

/**
 * The accepted headers for each column. An entry that starts with "=" must match literally, apart
 * from case, instead of by `headerKey`.
 */
export type Columns<Name extends string> = Record<Name | "title", string[]>;

export interface Row<Name extends string> {
  /** The line of the file on which the row starts. */
  line: number;
  cells: Partial<Record<Name | "title", unknown>>;
  /** Why the row cannot be parsed at all, if so. */
  problem?: string;
  /** Set for a line between or under the items of a Markdown list, which may not be a title. */
  isRemark?: boolean;
}

/** Describes a file's headers and how they map to columns. It is filled in as the rows are read. */
export class Layout {
  readonly headers = new Set<string>();
  /** Maps each column's name to the header that was used for it. */
  readonly used = new Map<string, string>();
  isPlainList = false;
  isTmdb = false;

  addHeaders(headers: string[], positions: Map<string, number>): void {
    for (const header of headers) {
      if (header.trim() && this.headers.size < MAX_HEADERS) this.headers.add(header);
    }
    for (const [name, position] of positions) this.used.set(name, headers[position] ?? "");
    this.isTmdb ||= isFromTmdb(headers.map(headerKey));
  }

  get unusedHeaders(): string[] {
    const used = new Set(this.used.values());
    return [...this.headers].filter((header) => !used.has(header));
  }
}

const MAX_HEADERS = 200;
const MAX_SHOWN_HEADERS = 30;

export const exactHeader = (header: string): string => `=${normalize(header.trim()).toLowerCase()}`;

export const listHeaders = (headers: Iterable<string>): string =>
  [...headers]
    .slice(0, MAX_SHOWN_HEADERS)
    .map((header) => JSON.stringify(header.slice(0, 60)))
    .join(", ");

const isFromTmdb = (keys: string[]): boolean => TMDB_HEADERS.some((key) => keys.includes(key));

/** Returns the position of each column that is found in the headers. */
export function locateColumns<Name extends string>(
  columns: Columns<Name>,
  headers: string[],
): Map<Name | "title", number> {
  const chosen = new Set(
    Object.values<string[]>(columns)
      .flat()
      .filter((key) => key.startsWith("=")),
  );
  const keys = headers.map((header) =>
    chosen.size > 0 && chosen.has(exactHeader(header)) ? exactHeader(header) : headerKey(header),
  );
  const positionOf = new Map(keys.map((key, position) => [key, position] as const).reverse());
  const id = positionOf.get("id");
  if (id !== undefined && isFromTmdb(keys) && !positionOf.has("tmdb")) positionOf.set("tmdb", id);

  const positions = new Map<Name | "title", number>();
  let name: Name | "title";
  for (name in columns) {
    const position = columns[name].map((key) => positionOf.get(key)).find((at) => at !== undefined);
    if (position !== undefined) positions.set(name, position);
  }
  return positions;
}

const TITLE_WORDS = /^(?:(?:films?|movies?|title|name|series|shows?|tv|of|the|or|and)\b\W*)+$/i;

/**
 * Like `locateColumns`, for a row that is known to be a header. If it has no known title column, a
 * header that is made up of words such as "Film/Series name" is taken for it.
 */
export function locateInHeader<Name extends string>(
  columns: Columns<Name>,
  headers: string[],
): Map<Name | "title", number> {
  const positions = locateColumns(columns, headers);
  const title = headers.findIndex(
    (header) =>
      header.length < 60 && TITLE_WORDS.test(header.trim()) && /film|movie|title/i.test(header),
  );
  const isChosen = columns.title.every((key) => key.startsWith("="));
  return positions.has("title") || title < 0 || isChosen
    ? positions
    : positions.set("title", title);
}

export function pickCells<Name extends string>(
  positions: Map<Name | "title", number>,
  values: unknown[],
): Row<Name>["cells"] {
  const cells: Row<Name>["cells"] = {};
  for (const [name, position] of positions) cells[name] = values[position];
  return cells;
}
