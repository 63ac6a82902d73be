// Defines which records a search finds, and in which order. The stubs run `rankMatches` and the
// server's index must return the same order, so every rule here must be expressible in SQL.
import { allWords, spelledKey, titleInterpretations, titleKey, titleWords } from "./titles.js";

export interface Searchable {
  id: number;
  /** The record's title or name, followed by any alternative titles. */
  texts: string[];
  description?: string | null;
  year: number | null;
  upcoming: boolean;
  /** Null for a record that the operator added, which ranks as the most popular. */
  popularity: number | null;
}

/** A title key to search for, with further conditions on the matching record. */
export interface WantedKey {
  key: string;
  year?: number;
  /** Whether the key matches only texts that start with "The ". */
  afterThe?: boolean;
}

export interface SearchQuery {
  /**
   * The query as typed, with only A to Z lowercased, because the databases differ in how they fold
   * other letters.
   */
  typed: string;
  key: string;
  /** The keys of an exact match: `key` itself and, for "dune 2021", also "dune" with that year. */
  exact: WantedKey[];
  /** Prefixes that must each start a word of the text. If empty, nothing matches by words. */
  words: string[];
  /** Words that must all appear in a description. Description matches rank last. */
  described: string[];
  /** Keys that may contain one typo. */
  mistyped: WantedKey[];
  /** The intended keys if the typo was in "The", as in "Teh Thing". */
  corrected: WantedKey[];
  /** The intended key if the year in the query was wrong. */
  undated: WantedKey[];
}

/** Matches with typos are included only if there are fewer other results than this. */
export const TYPO_SEARCH_THRESHOLD = 3;
/** A shorter key would be one typo away from too many titles. */
const MIN_TYPO_KEY_LENGTH = 4;
const MIN_DESCRIPTION_QUERY_LENGTH = 3;
// The next two limits bound the work for a long query.
const MAX_TYPO_KEY_LENGTH = 120;
const MAX_QUERY_WORDS = 10;

const lowerAscii = (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
const lengthOf = (text: string): number => [...text].length;
const canHaveTypo = (key: string): boolean =>
  lengthOf(key) >= MIN_TYPO_KEY_LENGTH && lengthOf(key) <= MAX_TYPO_KEY_LENGTH;

/**
 * Returns the range of code points that a mistyped letter may stand for. The range is limited to
 * the letter's own alphabet, because titles start with thousands of different Han characters.
 */
export function alphabetOf(letter = ""): [number, number] {
  const point = letter.codePointAt(0) ?? 0;
  return [point & ~0x7f, point | 0x7f];
}

/**
 * Whether at most one dropped, added, swapped or wrong letter turns `typedKey` into `meantKey`, or
 * with `allowPrefix` into a prefix of it.
 */
function isTypo(typedKey: string, meantKey: string, allowPrefix = false): boolean {
  const [typed, meant] = [[...typedKey], [...meantKey]];
  let at = 0;
  while (at < typed.length && typed[at] === meant[at]) at++;
  const restMatches = (skipTyped: number, skipMeant: number): boolean => {
    const rest = typed.slice(at + skipTyped).join("");
    const other = meant.slice(at + skipMeant).join("");
    return allowPrefix ? other.startsWith(rest) : other === rest;
  };
  const isSwap = typed[at] === meant[at + 1] && typed[at + 1] === meant[at];
  const isSameAlphabet = at < meant.length && alphabetOf(typed[at])[0] === alphabetOf(meant[at])[0];
  return (
    restMatches(1, 0) ||
    (isSwap && restMatches(2, 2)) ||
    (isSameAlphabet && (restMatches(1, 1) || restMatches(0, 1)))
  );
}

/**
 * Returns the keys to try for typos. Keys omit "The", so a typo may have hidden that word ("Teh")
 * or created it ("The" for "They").
 */
function typosOf(key: string, spelled: string): Pick<SearchQuery, "mistyped" | "corrected"> {
  if (!canHaveTypo(spelled)) return { mistyped: [], corrected: [] };
  const letters = [...spelled];
  return {
    mistyped: [
      { key, afterThe: !canHaveTypo(key) },
      ...(spelled === key ? [] : [{ key: spelled }]),
    ],
    corrected: [2, 3, 4]
      .filter((end) => end < letters.length && isTypo(letters.slice(0, end).join(""), "the"))
      .map((end) => ({ key: letters.slice(end).join(""), afterThe: true })),
  };
}

function wordsToFind(words: string[]): string[] {
  const distinct = [...new Set(words)];
  // "s s" must not match every title that has a word starting with "s".
  const isOneRepeated = distinct.length === 1 && words.length > 1;
  const hasSymbols = /[^\p{L}\p{N}\p{M}]/u.test(words.join(""));
  return isOneRepeated || hasSymbols ? [] : distinct.slice(0, MAX_QUERY_WORDS);
}

/** Parses search text. Returns undefined if there is nothing to search for. */
export function parseQuery(text: string): SearchQuery | undefined {
  const words = titleWords(text);
  const key = words.join("");
  if (!key) return undefined;
  const [, dated] = titleInterpretations(text);
  const datedKeys = dated?.year ? [{ key: titleKey(dated.title), year: dated.year }] : [];
  return {
    typed: lowerAscii(text.replaceAll("\0", "").trim()),
    key,
    exact: [{ key }, ...datedKeys],
    words: wordsToFind(words),
    described: lengthOf(key) < MIN_DESCRIPTION_QUERY_LENGTH ? [] : wordsToFind(words),
    ...typosOf(key, spelledKey(text)),
    undated: datedKeys.map((wanted) => ({ key: wanted.key })),
  };
}

const KIND = { exact: 0, start: 1, words: 2, typo: 3, typoInStart: 4, none: 5 };

function kindOfMatch(query: SearchQuery, text: string, year: number | null): number {
  const words = titleWords(text);
  const key = words.join("");
  const hasAny = (keys: WantedKey[], fits: (wanted: string) => boolean): boolean =>
    keys.some(
      (wanted) =>
        (wanted.year ?? year) === year &&
        (!wanted.afterThe || /^the /i.test(text)) &&
        fits(wanted.key),
    );
  const hasWord = (start: string): boolean => words.some((word) => word.startsWith(start));

  if (hasAny(query.exact, (wanted) => key === wanted)) return KIND.exact;
  if (key.startsWith(query.key)) return KIND.start;
  if (query.words.length > 0 && query.words.every(hasWord)) return KIND.words;
  if (hasAny([...query.corrected, ...query.undated], (wanted) => key === wanted)) return KIND.typo;
  if (hasAny(query.mistyped, (typed) => isTypo(typed, key))) return KIND.typo;
  if (hasAny(query.corrected, (wanted) => key.startsWith(wanted))) return KIND.typoInStart;
  return hasAny(query.mistyped, (typed) => isTypo(typed, key, true)) ? KIND.typoInStart : KIND.none;
}

/**
 * Returns each matching item once, ranked by its best-matching text. The sort order is: kind of
 * match, upcoming first, popularity, starting with the typed text, closest length, newest year, id.
 */
export function rankMatches<T extends Searchable>(items: T[], typed: string): T[] {
  const query = parseQuery(typed);
  if (!query) return [];
  const matches = items.flatMap((item) =>
    item.texts.map((text) => ({
      item,
      kind: kindOfMatch(query, text, item.year),
      popularity: item.popularity ?? Number.MAX_VALUE,
      startsAsTyped: lowerAscii(text).startsWith(query.typed),
      lengthGap: Math.abs(lengthOf(text) - lengthOf(query.typed)),
    })),
  );
  const upTo = (worst: number) => matches.filter(({ kind }) => kind <= worst);
  const count = (worst: number): number => new Set(upTo(worst).map(({ item }) => item)).size;
  const wantsTypos = count(KIND.exact) === 0 && count(KIND.words) < TYPO_SEARCH_THRESHOLD;
  const worst = count(KIND.typo) === 0 ? KIND.typoInStart : wantsTypos ? KIND.typo : KIND.words;
  const ranked = upTo(worst).sort(
    (a, b) =>
      a.kind - b.kind ||
      Number(b.item.upcoming) - Number(a.item.upcoming) ||
      b.popularity - a.popularity ||
      Number(b.startsAsTyped) - Number(a.startsAsTyped) ||
      a.lengthGap - b.lengthGap ||
      (b.item.year ?? 0) - (a.item.year ?? 0) ||
      a.item.id - b.item.id,
  );
  const described = items
    .filter(
      ({ description }) =>
        description &&
        query.described.length > 0 &&
        query.described.every((word) => allWords(description).includes(word)),
    )
    .sort(
      (a, b) =>
        Number(b.upcoming) - Number(a.upcoming) ||
        (b.popularity ?? Number.MAX_VALUE) - (a.popularity ?? Number.MAX_VALUE) ||
        a.id - b.id,
    );
  return [...new Set([...ranked.map(({ item }) => item), ...described])];
}
