// Parsers for optional cells. An invalid value is dropped with a notice, and the rest of the row is
// still imported.
import * as v from "valibot";
import { cellNumber, cellText } from "../../../protocol/tables/cells.js";
import { movieFields } from "../../catalogue/movies.js";
import { personFields } from "../../catalogue/people.js";
import { releaseFields } from "../../catalogue/releases.js";
import { timesIn } from "../dates/times.js";
import type { Notice } from "./notice.js";

/**
 * Hosts of film databases. Exports link to a film's page there in a column such as "URL", which is
 * not a ticket link.
 */
const FILM_DATABASES =
  /(^|\.)(letterboxd\.com|boxd\.it|imdb\.com|themoviedb\.org|trakt\.tv|simkl\.com|movielens\.org|rottentomatoes\.com|metacritic\.com|wikipedia\.org|wikidata\.org)$/;

const CLOCK = /^(\d{1,2}):([0-5]\d)(?::\d\d)?$/;
const UNITS =
  /^(?:PT)?(?:(\d+) ?(?:h|hrs?|hours?|std)\.? ?)?(?:(\d+) ?(?:m|min\p{L}*|['′])?\.?)?$/iu;

/** Parses a runtime in any of the forms "142", "142 min", "2h 22m", "2:22" and "PT2H22M". */
function inMinutes(text: string): number | undefined {
  const match = CLOCK.exec(text) ?? UNITS.exec(text);
  return match ? Number(match[1] ?? 0) * 60 + Number(match[2] ?? 0) : undefined;
}

const quoted = (cell: unknown): string => JSON.stringify(cellText(cell).slice(0, 80));

export function runtimeIn(cell: unknown, notices: Notice[]): string {
  const text = cellNumber(cell);
  const minutes = text ? inMinutes(text.slice(0, 40)) : 0;
  // Exports use 0 for an unknown runtime.
  if (minutes === 0) return "";
  if (minutes && v.safeParse(movieFields.entries.runtime, minutes).success) return `${minutes}`;
  notices.push({
    text: `${quoted(cell)} is not a runtime in minutes, so it is not used`,
    topic: "whose runtime is not used",
  });
  return "";
}

export function linkIn(cell: unknown, notices: Notice[]): string {
  const text = cellText(cell);
  if (!text || v.safeParse(releaseFields.entries.url, text).success) return text;
  notices.push({
    text: `${quoted(cell)} is not an http or https address, so it makes no link`,
    topic: "whose link is not used",
  });
  return "";
}

export function releaseLinkIn(cell: unknown, notices: Notice[]): string {
  const link = linkIn(cell, notices);
  return link && FILM_DATABASES.test(new URL(link).hostname) ? "" : link;
}

export function showingTimesIn(cell: unknown, notices: Notice[]): string[] {
  const text = cellText(cell);
  const times = text ? timesIn(text) : [];
  if (text && times.length === 0)
    notices.push({
      text: `${quoted(cell)} is not a time of day, so it is not used`,
      topic: "whose time is not used",
    });
  return times;
}

const RULES = {
  description: movieFields.entries.description,
  rating: movieFields.entries.rating,
  poster: movieFields.entries.image_url,
  "IMDb id": movieFields.entries.imdb_id,
  "TMDB id": movieFields.entries.tmdb_id,
  note: releaseFields.entries.note,
  name: personFields.entries.name,
};

/** Returns the text if it is valid for the field. Otherwise adds a notice and returns "". */
export function ifValid(field: keyof typeof RULES, text: string, notices: Notice[]): string {
  const [issue] = (text && v.safeParse(RULES[field], text, { abortPipeEarly: true }).issues) || [];
  if (!issue) return text;
  notices.push({
    text: `The ${field} ${quoted(text)} is not used: it ${issue.message}`,
    topic: `whose ${field} is not used`,
  });
  return "";
}
