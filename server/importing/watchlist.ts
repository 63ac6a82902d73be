import { toEntry, type WatchlistEntry } from "../../protocol/watchlists/watchlist.js";
import { WATCHLIST_COLUMNS } from "../../protocol/watchlists/watchlist-cells.js";
import { TooLargeError } from "../errors/errors.js";
import type { Job } from "../http/worker.js";
import { LIMITS } from "../limits/limits.js";
import { readRows } from "./files/table.js";
import { inChunks, unpack } from "./files/unpack.js";

const charactersIn = ({ title, otherTitles = [], directors = [] }: WatchlistEntry): number =>
  [title, ...otherTitles, ...directors].join("").length;

export async function parseWatchlist(file: Buffer): Promise<WatchlistEntry[]> {
  const thisYear = new Date().getFullYear();
  const entries: WatchlistEntry[] = [];
  let characters = 0;
  for (const row of readRows(
    await unpack(inChunks(file)),
    WATCHLIST_COLUMNS,
    LIMITS.watchlistRows,
  )) {
    const entry = toEntry(row, thisYear);
    characters += charactersIn(entry);
    if (characters > LIMITS.watchlistCharacters) {
      throw new TooLargeError(
        `The file's titles and names are over the limit of ${LIMITS.watchlistCharacters} characters.`,
      );
    }
    entries.push(entry);
  }
  return entries;
}

export const watchlistJob: Job<Buffer, WatchlistEntry[]> = {
  name: "watchlist",
  seconds: LIMITS.readerSeconds,
  heapBytes: LIMITS.readerHeapBytes,
  run: parseWatchlist,
};
