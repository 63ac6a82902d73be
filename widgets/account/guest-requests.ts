// What a site remembers of a guest's reminder requests. The email address is kept for the visit
// only, because anyone at this computer can read localStorage later.

import { readStored, writeStored } from "../../protocol/util/browser-storage.js";
import { isObject } from "../../protocol/util/json.js";

export interface RequestedFilm {
  movie_id?: number | string | null;
  tmdb_id?: number | string | null;
}

/** An unconfirmed request expires after this long, so it would be untrue to mention it later. */
const LIFETIME_MS = 7 * 86_400_000;

const keyOf = ({ movie_id, tmdb_id }: RequestedFilm): string =>
  movie_id ? `${movie_id}` : `tmdb ${tmdb_id}`;

function recentRequests(site: string): Record<string, unknown> {
  const stored = readStored("localStorage", `asked ${site}`);
  const times = Object.entries(isObject(stored) ? stored : {});
  return Object.fromEntries(times.filter(([, time]) => Number(time) > Date.now() - LIFETIME_MS));
}

/** A film that was requested by its TMDB id has a movie id too once the request is confirmed. */
export const wasRequested = (site: string, film: RequestedFilm): boolean =>
  [film, { tmdb_id: film.tmdb_id }].some((each) => keyOf(each) in recentRequests(site));

export function rememberRequest(site: string, films: RequestedFilm[], email: string): void {
  writeStored("localStorage", `asked ${site}`, {
    ...recentRequests(site),
    ...Object.fromEntries(films.map((film) => [keyOf(film), Date.now()])),
  });
  writeStored("sessionStorage", `email ${site}`, email);
}

export function readGuestEmail(site: string): string | undefined {
  const email = readStored("sessionStorage", `email ${site}`);
  return typeof email === "string" ? email : undefined;
}
