import { isFromTmdb } from "../../protocol/release-list/release-script.js";
import { STANDARD_FORMATS } from "../../protocol/releases/list-formats.js";
import { localToday } from "../../protocol/util/days.js";
import type { Day, FilmState, MovieListClient, Release } from "../../sdk/index.js";

/** The fields of a release that a row displays. */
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
  runtime?: number | null;
  trailer?: string | null;
  url?: string | null;
  isFromTmdb: boolean;
  /** Undefined for servers before 1.2. */
  state?: FilmState;
}

/** The pages loaded so far for one format, or for all formats if `format` is "". */
export interface Listing {
  format: string;
  region?: string;
  /**
   * The formats that have a release. Servers before 1.2 don't send them, so for those this has the
   * usual formats and any others seen so far.
   */
  formats?: string[];
  rows: Row[];
  pages: number;
  hasMore: boolean;
}

const PAGE_SIZE = 20;
const MAX_PAGE_SIZE = 100;

export const emptyListing = (choice: Pick<Listing, "format" | "region" | "formats">): Listing => ({
  ...choice,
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
  runtime: release.movie.runtime,
  trailer: release.movie.trailer_url,
  url: release.url,
  isFromTmdb: isFromTmdb(release),
  state: release.state,
});

export async function withNextPage(
  client: MovieListClient,
  { format, region, formats, rows, pages }: Listing,
  signal: AbortSignal,
  limit = PAGE_SIZE,
): Promise<Listing> {
  const query = { format: format || undefined, region, page: pages + 1, limit, signal };
  const page = await client.releases.page({ ...query, state_on: localToday() });
  // Deduplicate: a release added or moved since the last request shifts the pages and repeats a
  // row.
  const byId = new Map([...rows, ...page.records.map(toRow)].map((row) => [row.id, row]));
  return {
    format,
    region,
    formats: page.formats ?? [
      ...new Set([
        ...(formats ?? STANDARD_FORMATS),
        ...page.records.map((release) => release.format),
      ]),
    ],
    rows: [...byId.values()].sort((a, b) => a.day.localeCompare(b.day)),
    pages: pages + 1,
    hasMore: page.hasNext,
  };
}

/** Refetches all the pages that `old` has loaded. */
export async function refreshed(
  client: MovieListClient,
  old: Listing,
  signal: AbortSignal,
): Promise<Listing> {
  // After Back, the browser would otherwise use its cached responses, however stale.
  const uncached = client.with({
    fetch: (url, init) => fetch(url, { ...init, cache: "no-cache" }),
  });
  const wanted = old.pages * PAGE_SIZE;
  let fresh = emptyListing(old);
  while (fresh.hasMore && fresh.pages * MAX_PAGE_SIZE < wanted)
    fresh = await withNextPage(uncached, fresh, signal, MAX_PAGE_SIZE);
  return {
    ...old,
    formats: fresh.formats,
    rows: fresh.rows.slice(0, wanted),
    hasMore: fresh.hasMore || fresh.rows.length > wanted,
  };
}
