// The countries and formats that a list can be narrowed to, without coming out empty.
import { serverRegions } from "../catalogue/regions.js";
import { matchingReleases, type ReleaseFilter } from "../catalogue/releases.js";
import { isMovieVisible } from "../catalogue/visibility.js";
import { countriesFor } from "../countries.js";
import type { Queries } from "../database/schema.js";
import type { Translator } from "../translator.js";

const USUAL_FORMATS = ["theater", "digital", "dvd", "tv"];

type Span = Pick<ReleaseFilter, "from" | "to" | "region">;

const listed = (db: Queries, { from, to, region }: Span) =>
  matchingReleases(db, { from, to, region })
    .innerJoin("movies", "movies.id", "releases.movie_id")
    .where(isMovieVisible(db, null))
    .distinct();

/** The usual ones in the order of a film's life, and then an operator's own. */
export async function formatsWithDates(db: Queries, span: Span): Promise<string[]> {
  const rows = await listed(db, span).select("format").orderBy("format").execute();
  const formats = rows.map(({ format }) => format);
  return [...new Set([...USUAL_FORMATS.filter((usual) => formats.includes(usual)), ...formats])];
}

/** Names by code. A date for everywhere counts for the server's own countries. */
export async function countriesWithDates(
  db: Queries,
  t: Translator,
  { from, to }: Span,
): Promise<Record<string, string>> {
  const rows = await listed(db, { from, to }).select("region").execute();
  const own = await serverRegions(db);
  const regions = new Set(rows.flatMap(({ region }) => region ?? own));
  return Object.fromEntries(Object.entries(countriesFor(t)).filter(([code]) => regions.has(code)));
}
