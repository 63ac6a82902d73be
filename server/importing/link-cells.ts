// A link or a runtime that can't be read costs only itself, and not its row.
import * as v from "valibot";
import { cellNumber, cellText } from "../../protocol/tables/cells.js";
import { movieFields } from "../catalogue/movies.js";
import { releaseFields } from "../catalogue/releases.js";

/** Exports have a film's page at these in a column such as "URL". They sell no tickets. */
const FILM_DATABASES =
  /(^|\.)(letterboxd\.com|boxd\.it|imdb\.com|themoviedb\.org|trakt\.tv|simkl\.com|movielens\.org|rottentomatoes\.com|metacritic\.com|wikipedia\.org|wikidata\.org)$/;

const CLOCK = /^(\d{1,2}):([0-5]\d)(?::\d\d)?$/;
const UNITS =
  /^(?:PT)?(?:(\d+) ?(?:h|hrs?|hours?|std)\.? ?)?(?:(\d+) ?(?:m|min\p{L}*|['′])?\.?)?$/iu;

/** "142", "142 min", "2h 22m", "2:22" and "PT2H22M" are the same. */
function inMinutes(text: string): number | undefined {
  const match = CLOCK.exec(text) ?? UNITS.exec(text);
  return match ? Number(match[1] ?? 0) * 60 + Number(match[2] ?? 0) : undefined;
}

const quoted = (cell: unknown): string => JSON.stringify(cellText(cell).slice(0, 80));

export function runtimeIn(cell: unknown, notices: string[]): string {
  const text = cellNumber(cell);
  const minutes = text ? inMinutes(text.slice(0, 40)) : 0;
  // Exports write 0 for a runtime that is not known.
  if (minutes === 0) return "";
  if (minutes && v.safeParse(movieFields.entries.runtime, minutes).success) return `${minutes}`;
  notices.push(`${quoted(cell)} is not a runtime in minutes, so it is not used`);
  return "";
}

export function linkIn(cell: unknown, notices: string[]): string {
  const text = cellText(cell);
  if (!text || v.safeParse(releaseFields.entries.url, text).success) return text;
  notices.push(`${quoted(cell)} is not an http or https address, so it makes no link`);
  return "";
}

export function releaseLinkIn(cell: unknown, notices: string[]): string {
  const link = linkIn(cell, notices);
  return link && FILM_DATABASES.test(new URL(link).hostname) ? "" : link;
}
