// The options for a list's country and format filters: only values that have at least one release.
import { STANDARD_FORMATS } from "../../protocol/releases/list-formats.js";
import type { Queries } from "../database/schema.js";
import { serverRegions } from "../database/settings.js";
import { countriesFor } from "../language/countries.js";
import type { Translator } from "../language/translator.js";
import { releaseKinds } from "./release-kinds.js";
import { listFormats } from "./release-page.js";
import type { ReleaseFilter } from "./releases.js";

type Span = Pick<ReleaseFilter, "from" | "to" | "region">;

/**
 * Returns the formats that have releases: the standard ones in release order, then the others
 * alphabetically.
 */
export async function formatsWithDates(db: Queries, { from, to, region }: Span): Promise<string[]> {
  const formats = (await listFormats(db, { from, to, region, isListed: true })).sort();
  return [...new Set([...STANDARD_FORMATS.filter((usual) => formats.includes(usual)), ...formats])];
}

/**
 * Returns the names of the countries that have releases, keyed by country code. A release with no
 * region counts for the server's own countries.
 */
export async function countriesWithDates(
  db: Queries,
  t: Translator,
  { from, to }: Span,
): Promise<Record<string, string>> {
  const rows = await releaseKinds(db, { from, to, isListed: true });
  const own = await serverRegions(db);
  const regions = new Set(rows.flatMap(({ region }) => region ?? own));
  return Object.fromEntries(Object.entries(countriesFor(t)).filter(([code]) => regions.has(code)));
}
