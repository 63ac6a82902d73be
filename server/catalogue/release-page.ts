import { formatsHeader } from "../../protocol/releases/list-formats.js";
import type { Day } from "../../protocol/types.js";
import type { Window } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { loadPage, type Page } from "../http/paging.js";
import { releaseKinds } from "./release-kinds.js";
import type { ListQuery } from "./release-query.js";
import { listRevisedReleases, type ReleaseFilter, type RevisedRelease } from "./releases.js";

/** Returns the formats that the list would contain if it were not filtered by format. */
export async function listFormats(db: Queries, filter: ReleaseFilter): Promise<string[]> {
  // Asking for all regions lets every country's list share one cached result.
  const kinds = await releaseKinds(db, { ...filter, formats: undefined, region: undefined });
  const inRegion = kinds.filter(
    ({ region }) => !region || !filter.region || region === filter.region,
  );
  return [...new Set(inRegion.map(({ format }) => format))];
}

/**
 * Loads one page of releases. A list of popular films is a selection, so it has no next-page link.
 */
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
  // Only an interactive list, which sends `state_on`, has a format filter to populate, so feeds
  // skip this query.
  const formats = state_on && page === 1 && formatsHeader(await listFormats(db, filter));
  return { records, headers: { ...headers, ...formats } };
}
