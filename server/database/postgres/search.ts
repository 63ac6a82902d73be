import { CompiledQuery } from "kysely";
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
import { branchesOf, confirmGuesses, guessesFor } from "../search-typos.js";

// Every text column uses the "C" collation, so keys sort by code point and lower() affects only A
// to Z.
const SQL: RankingSql = {
  today: "$2",
  length: "length($3)",
  limit: "$4",
  infinity: "'infinity'",
  startsAsTyped: (text) => `starts_with(lower(${text}), $3)`,
};

const joined = ({ table, link }: Source): string =>
  link ? `${table} join movies on ${link}` : table;

// "offset 0" forces the join order: loop over the wanted keys, and look each up in the index.
const inKeyRanges =
  (condition: (source: Source) => string) =>
  (source: Source): string => {
    const { table, link, text, year } = source;
    return `from jsonb_array_elements($1) as wanted, lateral (select * from ${table}
      where search_key between wanted ->> 0 and wanted ->> 1 and ${link ? "true" : condition(source)} offset 0) as ${table}
    ${link ? `, lateral (select * from movies where ${link} and ${condition(source)} offset 0) as movies` : ""}
    where (wanted ->> 2 is null or (wanted ->> 2)::int = ${year})
      and (wanted ->> 3 is distinct from 'true' or starts_with(lower(${text}), 'the '))`;
  };

/**
 * Builds the SQL condition that a column contains every word in $1. The index truncates very long
 * words, so each is also checked against the text itself.
 */
const hasWords = (column: string, ending: string): string =>
  `words_of(${column}) @@ word_query($1, ${ending ? "''" : "':*'"})
    and ' ' || ${column} || ' ' like all (array(select '% ' || word || '${ending}%' from unnest($1::text[]) as word))`;

const withWords = (source: Source): string =>
  `from ${joined(source)} where ${hasWords(`${source.table}.search_words`, "")}`;

const BY_DESCRIPTION = `select id from movies where description_words is not null and ${hasWords("description_words", " ")}
  order by (last_release_on >= $2) is true desc, coalesce(popularity, 'infinity') desc, id limit $3`;

function typoQueries(sources: Source[]) {
  const firstKeyFrom = (from: string): string =>
    `least(${sources.map(({ table }) => `(select search_key from ${table} where search_key >= ${from} order by search_key limit 1)`)})`;
  const point = "ascii(substr(found, length(head) + 1))";
  return {
    // A skip scan of the index from one letter to the next, for all prefixes in one query.
    letters: `with recursive walk (branch, head, last, found) as (
        select branch, head, last, ${firstKeyFrom("head || chr(first)")}
        from unnest($1::text[], $2::int[], $3::int[]) with ordinality as given (head, first, last, branch)
        union all
        select branch, head, last, ${firstKeyFrom(`head || chr(${point} + 1)`)} from walk where starts_with(found, head) and ${point} < last)
      select branch, substr(found, length(head) + 1, 1) as letter from walk where starts_with(found, head) and ${point} <= last`,
    keys: `select guess, ${firstKeyFrom("guess")} as found from unnest($1::text[]) as guess`,
  };
}

export function postgresSearchIndex(db: Queries, table: SearchTable): SearchIndex {
  const sources = SOURCES[table];
  const byKeys = rankedQuery(
    sources,
    SQL,
    inKeyRanges(() => "true"),
  );
  const upcomingByKeys = rankedQuery(
    sources,
    SQL,
    inKeyRanges(({ lastReleaseOn }) => `${lastReleaseOn} >= $2`),
  );
  const byWords = rankedQuery(sources, SQL, withWords);
  const typos = typoQueries(sources);

  const rowsOf = async <Row>(query: string, ...values: unknown[]): Promise<Row[]> =>
    (await db.executeQuery<Row>(CompiledQuery.raw(query, values))).rows;
  const idsOf = async (query: string, ...values: unknown[]): Promise<number[]> =>
    (await rowsOf<{ id: number }>(query, ...values)).map(({ id }) => id);
  const best = (query: string, match: string | string[], ranking: Ranking): Promise<number[]> =>
    bestIds(ranking, (limit) => idsOf(query, match, ranking.today, ranking.typed, limit));

  async function corrections(mistyped: WantedKey[]) {
    if (mistyped.length === 0) return { whole: [], starts: [] };
    const branches = mistyped.flatMap(({ key }) => branchesOf(key));
    const columns = (["head", "first", "last"] as const).map((field) =>
      branches.map((branch) => branch[field]),
    );
    const letters = await rowsOf<{ branch: number; letter: string }>(typos.letters, ...columns);
    const guesses = guessesFor(mistyped, ({ head, first }) => {
      const number =
        1 + branches.findIndex((branch) => branch.head === head && branch.first === first);
      return letters.filter(({ branch }) => branch === number).map(({ letter }) => letter);
    });
    const rows = await rowsOf<{ guess: string; found: string | null }>(
      typos.keys,
      guesses.map(({ key }) => key),
    );
    const found = new Map(rows.map(({ guess, found }) => [guess, found ?? undefined]));
    return confirmGuesses(guesses, (key) => found.get(key));
  }

  return {
    withKey: async (keys, ranking) =>
      keys.length > 0 ? best(byKeys, keyRanges(keys, ""), ranking) : [],
    withKeyStart: async (starts, ranking) =>
      starts.length === 0
        ? []
        : upcomingFirst(starts, ranking, (onlyUpcoming) =>
            best(
              onlyUpcoming ? upcomingByKeys : byKeys,
              keyRanges(starts, LAST_CHARACTER),
              ranking,
            ),
          ),
    withWordStarts: (starts, ranking) => best(byWords, starts, ranking),
    ...(table === "movies" && {
      withDescription: (words: string[], { today, limit }: Ranking) =>
        idsOf(BY_DESCRIPTION, words, today, limit),
    }),
    corrections,
  };
}
