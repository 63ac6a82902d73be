// The countries and formats that a list can be narrowed to, without coming out empty.
import { USUAL_FORMATS } from "../../protocol/releases/list-formats.js";
import type { Queries } from "../database/schema.js";
import { serverRegions } from "../database/settings.js";
import { countriesFor } from "../language/countries.js";
import type { Translator } from "../language/translator.js";
import { listFormats } from "./release-page.js";
import { matchingReleases, type ReleaseFilter } from "./releases.js";
import { isMovieVisible } from "./visibility.js";

type Span = Pick<ReleaseFilter, "from" | "to" | "region">;

/** The usual ones in the order of a film's life, and then the others by name. */
export async function formatsWithDates(db: Queries, { from, to, region }: Span): Promise<string[]> {
  const formats = (await listFormats(db, { from, to, region, isListed: true })).sort();
  return [...new Set([...USUAL_FORMATS.filter((usual) => formats.includes(usual)), ...formats])];
}

/** Names by code. A date for everywhere counts for the server's own countries. */
export async function countriesWithDates(
  db: Queries,
  t: Translator,
  { from, to }: Span,
): Promise<Record<string, string>> {
  const rows = await matchingReleases(db, { from, to })
    .innerJoin("movies", "movies.id", "releases.movie_id")
    .where(isMovieVisible(db, null))
    .select("region")
    .distinct()
    .execute();
  const own = await serverRegions(db);
  const regions = new Set(rows.flatMap(({ region }) => region ?? own));
  return Object.fromEntries(Object.entries(countriesFor(t)).filter(([code]) => regions.has(code)));
}
