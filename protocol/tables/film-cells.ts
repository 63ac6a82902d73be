// Parses the cells that describe a film, in both catalogue files and watchlists.
import { namesPart, withArticleFirst } from "../titles/title-keys.js";
import { cellNumber, cellText } from "./cells.js";

/**
 * Matches types that are not movies, in several languages because IMDb localizes its exports. TV
 * movies, shorts and videos count as movies.
 */
const NOT_A_MOVIE =
  /s[eé]ri|[eé]pisod|folge|show(?!ing)|season|game|jeu|spiel$|juego|gioco|podcast|person|^tv$/i;

export const isMovieType = (cell: unknown): boolean => !NOT_A_MOVIE.test(cellText(cell));

/**
 * Returns a title as written, because "Unknown" and "?" are real titles. Only an apostrophe that
 * escapes a spreadsheet formula is removed.
 */
export const cellTitle = (cell: unknown): string =>
  typeof cell === "string" || typeof cell === "number"
    ? String(cell)
        .trim()
        .replace(/^'(?='*[=+@-])/, "")
    : "";

/** Splits a title from its year: "Matrix, The (1999)" becomes "The Matrix" and "1999". */
export function splitTitle(written: string): { title: string; year: string; alias?: string } {
  const [, dated = written, year = ""] =
    /^(.*\S)\s*[([]((?:18|19|20)\d\d)[)\]]$/s.exec(written) ?? [];
  // MovieLens puts an alternative title in brackets before the year.
  const [, title = dated, alias] =
    (year && /^([^(]*\S) \((?:a\.k\.a\. )?([^()]+)\)$/.exec(dated)) || [];
  const isAlias =
    alias &&
    (dated.includes("(a.k.a. ") || [title, alias].some((each) => withArticleFirst(each) !== each));
  if (isAlias) return { title: withArticleFirst(title), year, alias: withArticleFirst(alias) };
  // The bracketed text may be part of the title, so it stays. The title without it becomes the
  // alias, so that a film of that year is still found.
  return {
    title: withArticleFirst(dated),
    year,
    ...(alias && !namesPart(alias) && { alias: title }),
  };
}

/**
 * Returns a cell's IMDb id, which may also be written as a URL or, by MovieLens, as a bare number.
 */
export function cellImdbId(cell: unknown): string {
  const text = cellText(cell);
  const digits = /^\d{4,9}$/.exec(cellNumber(cell))?.[0];
  return digits ? `tt${digits.padStart(7, "0")}` : text.replace(/^https?:.*\/(tt\d+).*/, "$1");
}

const QUOTED = String.raw`(?:'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)")`;
const LIST_ITEM = new RegExp(QUOTED, "g");
const NAME_FIELD = new RegExp(`['"]name['"]: ?${QUOTED}`, "g");
const MAX_LIST_LENGTH = 100_000;

/** Parses names from delimited text, a JSON array, or a list as Python prints it. */
export function cellNames(cell: unknown): string[] {
  const text = cellText(cell);
  const isSerializedList = /^\[\s*['"{\]]/.test(text) && text.length <= MAX_LIST_LENGTH;
  const names: unknown[] = Array.isArray(cell)
    ? cell.map((item) => item?.name ?? item)
    : isSerializedList
      ? [...text.matchAll(/^\[\s*\{/.test(text) ? NAME_FIELD : LIST_ITEM)].map(
          ([, single, double]) => unescaped(single ?? double ?? ""),
        )
      : text.split(/[;|\n]|,(?! *[JS]r\b)| & /);
  return [...new Set([...new Set(names)].map(cellText))].filter(Boolean);
}

const unescaped = (text: string): string =>
  text.replace(
    /\\(?:u(\p{AHex}{4})|x(\p{AHex}{2})|(.))/gu,
    (_, long, short, plain) => plain ?? String.fromCharCode(Number.parseInt(long ?? short, 16)),
  );
