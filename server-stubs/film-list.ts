// The content of `/releases.EXT?movie=…&movie=…`.

import { isFound } from "../protocol/release-list/film-list.js";
import type { ListContent } from "../protocol/release-list/look-list.js";
import type { Release } from "../protocol/types.js";
import { MAX_LIST_FILMS, MAX_LIST_FILMS_PROBLEM } from "../protocol/validation/list-limit.js";
import type { Call } from "./call.js";
import { matchFilm, readersDay } from "./match-films.js";
import { type ListDefaults, readFilters } from "./release-list.js";
import { invalid } from "./responses.js";

/** Returns the titles, ids and URLs that the request lists. Empty if it is not for a list of films. */
export function listedFilms({ query }: Call): string[] {
  const queries = query.getAll("movie").flatMap((value) => value.trim() || []);
  return queries.length > MAX_LIST_FILMS ? invalid({ movie: [MAX_LIST_FILMS_PROBLEM] }) : queries;
}

/** A release that is not stored has no history, so its day serves as its date. */
function withDate(release: Release): Release {
  const time = `${release.released_on}T00:00:00.000Z`;
  return release.id ? release : { ...release, created_at: time, updated_at: time };
}

/** Returns a list's films in their order, and their releases that match the filters by date. */
export function filmList(
  call: Call,
  queries: string[],
  defaults: ListDefaults,
): [ListContent, Record<string, string>] {
  const filters = readFilters(call, defaults);
  const today = filters.state_on ?? readersDay(call);
  const { format, from = readersDay(call), to } = filters;
  const region = filters.region || call.records.region || "all";
  const films = queries.map((query) => ({ ...matchFilm(call, query, region, today), query }));
  // Two entries may name the same film.
  const distinct = new Map(
    films.filter(isFound).map((film) => [`${film.movie.id} ${film.movie.tmdb_id}`, film]),
  );
  const all = [...distinct.values()]
    .flatMap(({ releases, state }) =>
      releases.map((each) => (filters.state_on ? { ...each, state } : each)),
    )
    .filter(({ released_on }) => released_on >= from && (!to || released_on <= to))
    .filter((release) => format.length === 0 || format.includes(release.format))
    .sort((a, b) => a.released_on.localeCompare(b.released_on))
    .map(withDate);
  // A look is never paged, but its paging parameters are still validated.
  const hasPaging = call.query.get("limit") || call.query.get("page");
  const page = hasPaging ? call.page(() => all, filters, queries) : undefined;
  const [releases, headers] = page && !defaults.isOnePerFilm ? page : [all, {}];
  return [{ releases, films, region: region === "all" ? undefined : region }, headers];
}
