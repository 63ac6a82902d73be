// This module runs prepared statements directly instead of through Kysely, because a search with a
// typo makes hundreds of index lookups.
import type { WantedKey } from "../../../protocol/titles/title-search.js";
import type { Queries } from "../schema.js";
import type { Ranking, SearchIndex, SearchTable } from "../search.js";
import {
  bestIds,
  keyRanges,
  LAST_CHARACTER,
  type RankingSql,
  rankedQuery,
  SOURCES,
  type Source,
  upcomingFirst,
} from "../search-sources.js";
import { type Branch, confirmGuesses, guessesFor } from "../search-typos.js";
import type { Connection } from "./connection.js";

const SQL: RankingSql = {
  today: ":today",
  length: ":length",
  limit: "cast(:limit as integer)",
  infinity: "9e999",
  startsAsTyped: (text) => `${text} like :pattern escape '\\'`,
};

const WANTED = `with wanted (low, high, of_year, after_the) as materialized
  (select value ->> 0, value ->> 1, value ->> 2, value ->> 3 from json_each(:match))`;

// A cross join forces the join order: loop over the wanted keys, and look each up in the index.
const joined = ({ link }: Source): string => (link ? `cross join movies on ${link}` : "");

const inKeyRanges = (source: Source): string =>
  `from wanted cross join ${source.table} on ${source.table}.search_key between low and high ${joined(source)}
    where (of_year is null or of_year = ${source.year}) and (after_the is not true or ${source.text} like 'the %')`;

const upcomingInKeyRanges = (source: Source): string =>
  `${inKeyRanges(source)} and ${source.lastReleaseOn} >= :today`;

const withWords = (source: Source): string =>
  `from ${source.table}_words(:match) as found cross join ${source.table} on ${source.table}.id = found.rowid ${joined(source)}`;

export function sqliteSearchIndex(
  connection: Connection,
  db: Queries,
  table: SearchTable,
): SearchIndex {
  const sources = SOURCES[table];
  const byKeys = connection.column<number>(`${WANTED} ${rankedQuery(sources, SQL, inKeyRanges)}`);
  const upcomingByKeys = connection.column<number>(
    `${WANTED} ${rankedQuery(sources, SQL, upcomingInKeyRanges)}`,
  );
  const byWords = connection.column<number>(rankedQuery(sources, SQL, withWords));
  const byDescription =
    connection.column<number>(`select id from descriptions_words(?) as found cross join movies on id = found.rowid
    order by (last_release_on >= ?) is true desc, ifnull(popularity, 9e999) desc, id limit cast(? as integer)`);
  const keysFrom = sources.map(
    ({ table }) => `select search_key from ${table} where search_key >= ?`,
  );
  const firstKey = connection.column<string>(`${keysFrom.join(" union all ")} order by 1 limit 1`);
  const firstKeyFrom = (from: string) => firstKey(...sources.map(() => from))[0];

  function* lettersAfter({ head, first, last }: Branch): Generator<string> {
    for (let from = first; from <= last; from++) {
      const found = firstKeyFrom(head + String.fromCodePoint(from));
      from = (found?.startsWith(head) && found.codePointAt(head.length)) || Infinity;
      if (from <= last) yield String.fromCodePoint(from);
    }
  }

  // One read transaction around all the lookups avoids taking a file lock for each.
  function corrections(mistyped: WantedKey[]) {
    connection.exec("begin");
    try {
      return confirmGuesses(guessesFor(mistyped, lettersAfter), firstKeyFrom);
    } finally {
      connection.exec("commit");
    }
  }

  // Waits for exclusive use of the connection, which is shared and may be in the middle of a
  // transaction.
  const exclusively = <T>(run: () => T): Promise<T> => db.connection().execute(async () => run());

  function best(statement: typeof byKeys, match: string, ranking: Ranking): Promise<number[]> {
    const { typed, today } = ranking;
    const values = {
      match,
      today,
      pattern: `${typed.replace(/[\\%_]/g, "\\$&")}%`,
      length: [...typed].length,
    };
    return bestIds(ranking, (limit) => exclusively(() => statement({ ...values, limit })));
  }

  return {
    withKey: (keys, ranking) => best(byKeys, keyRanges(keys, ""), ranking),
    withKeyStart: (starts, ranking) =>
      upcomingFirst(starts, ranking, (onlyUpcoming) =>
        best(onlyUpcoming ? upcomingByKeys : byKeys, keyRanges(starts, LAST_CHARACTER), ranking),
      ),
    withWordStarts: (starts, ranking) =>
      best(byWords, starts.map((start) => `"${start}"*`).join(" "), ranking),
    ...(table === "movies" && {
      withDescription: (words: string[], { today, limit }: Ranking) =>
        exclusively(() => byDescription(words.map((word) => `"${word}"`).join(" "), today, limit)),
    }),
    corrections: (mistyped) => exclusively(() => corrections(mistyped)),
  };
}
