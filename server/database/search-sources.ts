// Search code shared by the SQLite and PostgreSQL implementations.
import type { WantedKey } from "../../protocol/titles/title-search.js";
import type { Ranking, SearchTable } from "./search.js";

/** Sorts after every character that can appear in a title. */
export const LAST_CHARACTER = "\u{10ffff}";
const MAX_SHORT_PREFIX_LENGTH = 2;

/** A table of searchable texts, with the SQL expressions that its matches are ranked by. */
export interface Source {
  table: string;
  /** Join condition to `movies`, for a table that has no ranking columns of its own. */
  link?: string;
  id: string;
  text: string;
  year: string;
  lastReleaseOn: string;
}

const MOVIE = { id: "movies.id", year: "movies.year", lastReleaseOn: "movies.last_release_on" };

export const SOURCES: Record<SearchTable, Source[]> = {
  movies: [
    { ...MOVIE, table: "movies", text: "movies.title" },
    {
      ...MOVIE,
      table: "other_titles",
      link: "movies.id = other_titles.movie_id",
      text: "other_titles.title",
    },
  ],
  people: [
    {
      table: "people",
      id: "people.id",
      text: "name",
      year: "cast(null as integer)",
      lastReleaseOn: "cast(null as text)",
    },
  ],
};

/** The SQL fragments of the ranking query that differ between the databases. */
export interface RankingSql {
  today: string;
  length: string;
  limit: string;
  infinity: string;
  startsAsTyped(text: string): string;
}

/**
 * Builds a query for the ids of the best matches, in the order that `rankMatches` uses within one
 * kind of match.
 */
export function rankedQuery(
  sources: Source[],
  sql: RankingSql,
  matching: (source: Source) => string,
): string {
  const order = `order by upcoming desc, popular desc, as_typed desc, length_gap, newest desc, id limit ${sql.limit}`;
  // Each source has its own limit, so that the database can keep only the top rows instead of
  // sorting them all.
  const selects = sources.map((source) => {
    const { id, text, year, lastReleaseOn } = source;
    return `select * from (select ${id} as id, (${lastReleaseOn} >= ${sql.today}) is true as upcoming,
      coalesce(popularity, ${sql.infinity}) as popular, ${sql.startsAsTyped(text)} as as_typed,
      abs(length(${text}) - ${sql.length}) as length_gap, coalesce(${year}, 0) as newest ${matching(source)} ${order}) as best`;
  });
  return `select id from (${selects.join(" union all ")}) as matches ${order}`;
}

/**
 * Encodes the keys as JSON. Each entry has the key's range, its year, and whether it must follow
 * "The".
 */
export const keyRanges = (keys: WantedKey[], ending: string): string =>
  JSON.stringify(keys.map(({ key, year, afterThe }) => [key, key + ending, year, afterThe]));

export async function bestIds(
  ranking: Ranking,
  idsOfRows: (limit: number) => Promise<number[]>,
): Promise<number[]> {
  // A record has one row per matching text, so filling the limit can take more rows than ids.
  for (let limit = ranking.limit * 2; ; limit *= 8) {
    const rows = await idsOfRows(limit);
    const ids = [...new Set(rows)];
    if (ids.length >= ranking.limit || rows.length < limit) return ids.slice(0, ranking.limit);
  }
}

/**
 * Searches only upcoming movies first when a prefix is short. Such a prefix matches much of the
 * table, and the upcoming movies alone often fill the page.
 */
export async function upcomingFirst(
  starts: WantedKey[],
  { limit }: Ranking,
  find: (onlyUpcoming: boolean) => Promise<number[]>,
): Promise<number[]> {
  const upcoming = starts.some(({ key }) => key.length <= MAX_SHORT_PREFIX_LENGTH)
    ? await find(true)
    : [];
  return upcoming.length === limit ? upcoming : find(false);
}
