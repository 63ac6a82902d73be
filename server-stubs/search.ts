import { rankMatches } from "../protocol/titles/title-search.js";
import type { Records } from "./records.js";

type Named = { id: number } & (
  | { title: string; year: number | null; description?: string | null }
  | { name: string }
);

/** Returns the movies or people that match the query, best match first. */
export function search<T extends Named>(
  records: Records,
  all: T[],
  query: string,
  only = "titles",
): T[] {
  const upcoming = new Set(
    records.candidates().flatMap((movie) => (movie.upcoming ? movie.id : [])),
  );
  const describe = (record: Named) =>
    "title" in record
      ? {
          texts: [record.title],
          description: only ? null : record.description,
          year: record.year,
          upcoming: upcoming.has(record.id),
          popularity: records.popularities.get(record.id) ?? null,
        }
      : { texts: [record.name], year: null, upcoming: false, popularity: null };
  const searchable = all.map((record) => ({ record, id: record.id, ...describe(record) }));
  return rankMatches(searchable, query).map(({ record }) => record);
}
