import { formatsHeader } from "../../protocol/releases/list-formats.js";
import type { Day } from "../../protocol/types.js";
import type { Window } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { loadPage, type Page } from "../http/paging.js";
import type { ListQuery } from "./release-query.js";
import {
  listRevisedReleases,
  matchingReleases,
  type ReleaseFilter,
  type RevisedRelease,
} from "./releases.js";
import { isMovieVisible } from "./visibility.js";

/** The formats that the list would have with no filter by format. */
export async function listFormats(db: Queries, filter: ReleaseFilter): Promise<string[]> {
  const rows = await matchingReleases(db, { ...filter, formats: undefined })
    .innerJoin("movies", "movies.id", "releases.movie_id")
    .$if(!!filter.isListed, (query) => query.where(isMovieVisible(db, filter.viewer ?? null)))
    .select("format")
    .distinct()
    .execute();
  return rows.map(({ format }) => format);
}

/** One page of releases. The most popular films are a selection, and so have no next page. */
export async function loadReleasePage(
  db: Queries,
  url: string,
  query: ListQuery & { state_on?: Day },
  filter: ReleaseFilter,
): Promise<Page<RevisedRelease>> {
  const load = (window: Window) => listRevisedReleases(db, filter, window);
  const { page, limit, state_on } = query;
  if (filter.isPopular)
    return { records: await load({ offset: (page - 1) * limit, limit }), headers: {} };
  const { records, headers } = await loadPage(url, query, load);
  // Only a list that is shown to a reader has a filter to fill, so feeds are spared the query.
  const formats = state_on && page === 1 && formatsHeader(await listFormats(db, filter));
  return { records, headers: { ...headers, ...formats } };
}
