// What a row says of its film, for a catalogue and a watchlist alike.
import { namesPart, withArticleFirst } from "../titles/title-keys.js";
import { cellNumber, cellText } from "./cells.js";

/** IMDb writes the type in the user's language. A TV movie, a short or a video is a movie. */
const NOT_A_MOVIE =
  /s[eé]ri|[eé]pisod|folge|show(?!ing)|season|game|jeu|spiel$|juego|gioco|podcast|person|^tv$/i;

export const isMovieType = (cell: unknown): boolean => !NOT_A_MOVIE.test(cellText(cell));

/** As written, since "Unknown" and "?" are films, but for the quote that keeps a formula from running. */
export const cellTitle = (cell: unknown): string =>
  typeof cell === "string" || typeof cell === "number"
    ? String(cell)
        .trim()
        .replace(/^'(?='*[=+@-])/, "")
    : "";

/** "Matrix, The (1999)" is The Matrix, of 1999. */
export function splitTitle(written: string): { title: string; year: string; alias?: string } {
  const [, dated = written, year = ""] =
    /^(.*\S)\s*[([]((?:18|19|20)\d\d)[)\]]$/s.exec(written) ?? [];
  // MovieLens puts a second title before the year.
  const [, title = dated, alias] =
    (year && /^([^(]*\S) \((?:a\.k\.a\. )?([^()]+)\)$/.exec(dated)) || [];
  const isAlias =
    alias &&
    (dated.includes("(a.k.a. ") || [title, alias].some((each) => withArticleFirst(each) !== each));
  if (isAlias) return { title: withArticleFirst(title), year, alias: withArticleFirst(alias) };
  // The bracket may as well be the title's own. It stays, and a film of that year is found without it.
  return {
    title: withArticleFirst(dated),
    year,
    ...(alias && !namesPart(alias) && { alias: title }),
  };
}

/** Also from an address, and from the bare number that MovieLens has. */
export function cellImdbId(cell: unknown): string {
  const text = cellText(cell);
  const digits = /^\d{4,9}$/.exec(cellNumber(cell))?.[0];
  return digits ? `tt${digits.padStart(7, "0")}` : text.replace(/^https?:.*\/(tt\d+).*/, "$1");
}

const QUOTED = String.raw`(?:'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)")`;
const LIST_ITEM = new RegExp(QUOTED, "g");
const NAME_FIELD = new RegExp(`['"]name['"]: ?${QUOTED}`, "g");
const MAX_LIST_LENGTH = 100_000;

/** From text with separators, a JSON list, or a list as Python prints it. */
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
