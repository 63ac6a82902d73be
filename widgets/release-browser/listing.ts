import { isFromTmdb } from "../../protocol/release-script.js";
import type { Day, LeanClient, Release } from "../../sdk/index.js";

/** As much of a release as a row shows. */
export interface Row {
  id: number;
  day: Day;
  format: string;
  note?: string | null;
  region?: string | null;
  movieId: number;
  title: string;
  year: number | null;
  poster: string | null;
  isFromTmdb: boolean;
}

/** The pages loaded so far for one format, or with "" for all. */
export interface Listing {
  format: string;
  region?: string;
  rows: Row[];
  pages: number;
  hasMore: boolean;
}

const PAGE_SIZE = 20;
const LARGEST_PAGE = 100;

export const emptyListing = (format: string, region?: string): Listing => ({
  format,
  region,
  rows: [],
  pages: 0,
  hasMore: true,
});

const toRow = (release: Release): Row => ({
  id: release.id,
  day: release.released_on,
  format: release.format,
  note: release.note,
  region: release.region,
  movieId: release.movie_id,
  title: release.movie.title,
  year: release.movie.year,
  poster: release.movie.image_url,
  isFromTmdb: isFromTmdb(release),
});

export async function withNextPage(
  client: LeanClient,
  { format, region, rows, pages }: Listing,
  signal: AbortSignal,
  limit = PAGE_SIZE,
): Promise<Listing> {
  const query = { format: format || undefined, region, page: pages + 1, limit, signal };
  const { records, hasNext } = await client.releases.page(query);
  // A release added or moved meanwhile shifts the pages, and a row comes twice.
  const byId = new Map([...rows, ...records.map(toRow)].map((row) => [row.id, row]));
  return {
    format,
    region,
    rows: [...byId.values()].sort((a, b) => a.day.localeCompare(b.day)),
    pages: pages + 1,
    hasMore: hasNext,
  };
}

/** The same pages as they are now. */
export async function refreshed(
  client: LeanClient,
  old: Listing,
  signal: AbortSignal,
): Promise<Listing> {
  // After Back, a browser would answer from its cache, however old.
  const uncached = client.with({
    fetch: (url, init) => fetch(url, { ...init, cache: "no-cache" }),
  });
  const wanted = old.pages * PAGE_SIZE;
  let fresh = emptyListing(old.format, old.region);
  while (fresh.hasMore && fresh.pages * LARGEST_PAGE < wanted)
    fresh = await withNextPage(uncached, fresh, signal, LARGEST_PAGE);
  return {
    ...old,
    rows: fresh.rows.slice(0, wanted),
    hasMore: fresh.hasMore || fresh.rows.length > wanted,
  };
}
