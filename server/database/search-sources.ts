// What the two databases' searches share.
import type { WantedKey } from "../../protocol/titles/title-search.js";
import type { Ranking, SearchTable } from "./search.js";

/** Sorts after any character that a title has. */
export const LAST_CHARACTER = "\u{10ffff}";
const SHORT_START = 2;

/** A table of searched texts, and the SQL for what they are ranked by. */
export interface Source {
  table: string;
  /** What ties it to `movies`, if it is another table. */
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

/** How a database writes the parts of a ranking that differ. */
export interface RankingSql {
  today: string;
  length: string;
  limit: string;
  infinity: string;
  startsAsTyped(text: string): string;
}

/** The order of `rankMatches` within one kind of match. */
export function rankedQuery(
  sources: Source[],
  sql: RankingSql,
  matching: (source: Source) => string,
): string {
  const order = `order by upcoming desc, popular desc, as_typed desc, length_gap, newest desc, id limit ${sql.limit}`;
  // Each source has its own limit, so that the database keeps the best rows and does not sort them all.
  const selects = sources.map((source) => {
    const { id, text, year, lastReleaseOn } = source;
    return `select * from (select ${id} as id, (${lastReleaseOn} >= ${sql.today}) is true as upcoming,
      coalesce(popularity, ${sql.infinity}) as popular, ${sql.startsAsTyped(text)} as as_typed,
      abs(length(${text}) - ${sql.length}) as length_gap, coalesce(${year}, 0) as newest ${matching(source)} ${order}) as best`;
  });
  return `select id from (${selects.join(" union all ")}) as matches ${order}`;
}

/** As JSON: for each key, its range, its year, and whether it must follow "The". */
export const keyRanges = (keys: WantedKey[], ending: string): string =>
  JSON.stringify(keys.map(({ key, year, afterThe }) => [key, key + ending, year, afterThe]));

export async function bestIds(
  ranking: Ranking,
  idsOfRows: (limit: number) => Promise<number[]>,
): Promise<number[]> {
  // A record has a row for each text that matches, so it can take more rows than ids.
  for (let limit = ranking.limit * 2; ; limit *= 8) {
    const rows = await idsOfRows(limit);
    const ids = [...new Set(rows)];
    if (ids.length >= ranking.limit || rows.length < limit) return ids.slice(0, ranking.limit);
  }
}

/** A short start fits much of the table, and its upcoming movies often fill the page. */
export async function upcomingFirst(
  starts: WantedKey[],
  { limit }: Ranking,
  find: (onlyUpcoming: boolean) => Promise<number[]>,
): Promise<number[]> {
  const upcoming = starts.some(({ key }) => key.length <= SHORT_START) ? await find(true) : [];
  return upcoming.length === limit ? upcoming : find(false);
}
