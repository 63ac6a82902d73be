// Runs in the browser, on the embed page.

import { tableRows } from "../../protocol/tables/table.js";
import { tmdbUrl } from "../../protocol/titles/film-url.js";
import { MAX_WATCHLIST_ROWS, toEntry } from "../../protocol/watchlists/watchlist.js";
import { WATCHLIST_COLUMNS } from "../../protocol/watchlists/watchlist-cells.js";

/** Converts an exported list to the form's lines. Returns none if the file can't be read. */
export async function linesIn(file: File): Promise<string[]> {
  try {
    const text = await file.text();
    // A binary file, such as a ZIP, would otherwise be read as a list of garbled titles.
    if (text.includes("\0")) return [];
    return [...tableRows([text], WATCHLIST_COLUMNS, MAX_WATCHLIST_ROWS)]
      .map((row) => toEntry(row, new Date().getFullYear()))
      .filter(({ isMovie }) => isMovie)
      .map(({ title, year, imdb_id, tmdb_id }) =>
        tmdb_id ? tmdbUrl(tmdb_id) : (imdb_id ?? (year ? `${title} (${year})` : title)),
      )
      .filter(Boolean);
  } catch {
    return [];
  }
}
