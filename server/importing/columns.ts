/** For each column, the headers that can mean it, best first, as `headerKey` spells them. */
export type Columns<Name extends string> = Record<Name | "title", string[]>;

export interface Row<Name extends string> {
  /** Where it starts in the file. */
  line: number;
  cells: Partial<Record<Name | "title", unknown>>;
  /** Set where the row can't be read at all. */
  problem?: string;
}

export interface Table<Name extends string> {
  rows: Row<Name>[];
  unusedHeaders: string[];
}

export const headerKey = (header: string): string =>
  header
    .toLowerCase()
    .replace(/\(.*\)/, "")
    .replace(/[^\p{L}\p{N}]/gu, "");

/** Each column that the headers have, with its position. */
export function locateColumns<Name extends string>(
  columns: Columns<Name>,
  headers: string[],
): Map<Name | "title", number> {
  const keys = headers.map(headerKey);
  const positions = new Map<Name | "title", number>();
  let name: Name | "title";
  for (name in columns) {
    const found = columns[name].find((key) => keys.includes(key));
    if (found) positions.set(name, keys.indexOf(found));
  }
  return positions;
}

export function pickCells<Name extends string>(
  positions: Map<Name | "title", number>,
  values: unknown[],
): Row<Name>["cells"] {
  const cells: Row<Name>["cells"] = {};
  for (const [name, position] of positions) cells[name] = values[position];
  return cells;
}

export function unusedHeaders(headers: string[], positions: Map<string, number>): string[] {
  const used = new Set(positions.values());
  return headers.filter((header, position) => header.trim() && !used.has(position));
}

export const MOVIE_COLUMNS = {
  title: ["title", "movietitle", "filmtitle", "name", "moviename", "filmname", "movie", "film"],
  year: ["year", "releaseyear", "movieyear"],
  imdb_id: ["imdbid", "imdb", "const", "tconst"],
  tmdb_id: ["tmdbid", "tmdb"],
};
