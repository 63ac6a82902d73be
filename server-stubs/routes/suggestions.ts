import { idsIn, titleIn } from "../../protocol/titles/film-url.js";
import type { MovieSuggestion, Person, PersonSuggestion } from "../../protocol/types.js";
import { toSuggestion } from "../../protocol/watchlists/watchlist.js";
import type { Call, Routes } from "../call.js";
import type { Records } from "../records.js";
import { json } from "../responses.js";
import { search } from "../search.js";
import { hasIds, toPersonSuggestion } from "../targets.js";
import { tmdbCandidates, unstoredPeople } from "../tmdb.js";
import { visibleMovies, visiblePeople } from "../visibility.js";

/**
 * Responds with suggestions. Catalogue matches come first, but leave up to half of the places for
 * TMDB's.
 */
function suggest<T>(call: Call, find: (call: Call, query: string) => [T[], T[]]): Response {
  call.requireUser();
  const limit = call.limit;
  if (find === movies) call.readLanguage();
  const query = call.query.get("query")?.trim();
  const [fromCatalogue, found] = query ? find(call, query) : [[], []];
  const fromTmdb = call.records.isTmdbUnavailable ? [] : found;
  const leading = fromCatalogue.slice(0, Math.max(Math.ceil(limit / 2), limit - fromTmdb.length));
  return json([...leading, ...fromTmdb].slice(0, limit));
}

function movies(call: Call, query: string): [MovieSuggestion[], MovieSuggestion[]] {
  const { records } = call;
  const ids = idsIn(query);
  const matchesIn = (all: ReturnType<typeof tmdbCandidates> | Records["movies"]["rows"]) =>
    (ids
      ? all.filter((film) => hasIds(film, ids))
      : search<(typeof all)[number]>(records, all, titleIn(query))
    ).map(toSuggestion);
  const visible = new Set(ids ? records.movies.rows : visibleMovies(call));
  // A film that was stored for another user is hidden in the catalogue, but a TMDB search would
  // still find it.
  const hidden = records.movies.rows.filter((movie) => !visible.has(movie));
  const fromTmdb = matchesIn(tmdbCandidates(records)).map((film) => ({ ...film, movie_id: null }));
  return [matchesIn([...visible]), [...matchesIn(hidden), ...fromTmdb]];
}

function people(call: Call, query: string): [PersonSuggestion[], PersonSuggestion[]] {
  const { records } = call;
  const visible = new Set(visiblePeople(call));
  const hidden = records.people.rows.filter((person) => !visible.has(person));
  const fromTmdb = unstoredPeople(records).map((person) => ({ ...person, id: person.tmdb_id }));
  const matchesIn = (all: (Person | (typeof fromTmdb)[number])[]) =>
    search(records, all, query).map((person) => toPersonSuggestion(records, person));
  return [matchesIn([...visible]), [...matchesIn(hidden), ...matchesIn(fromTmdb)]];
}

export const suggestionRoutes: Routes = {
  "/user/movie_suggestions.json": { GET: (call) => suggest(call, movies) },
  "/user/person_suggestions.json": { GET: (call) => suggest(call, people) },
};
