import type { Candidates } from "../protocol/api/errors.js";
import { type FilmIds, idsIn, titleIn } from "../protocol/titles/film-url.js";
import { bestSpelled, titleKey } from "../protocol/titles/titles.js";
import { moviesMatchingText } from "../protocol/titles/which-film.js";
import type { Person, PersonSuggestion } from "../protocol/types.js";
import { toSuggestion } from "../protocol/watchlists/watchlist.js";
import type { Records, TmdbPerson } from "./records.js";
import { requireTmdb, storeMovie, storePerson, tmdbCandidates, unstoredPeople } from "./tmdb.js";

/**
 * The id of the single match, or else the list of candidates, which is empty if nothing matches.
 */
export type Resolution = number | Candidates;

export const hasIds = (
  film: { imdb_id?: string | null; tmdb_id?: number | null },
  { imdb_id, tmdb_id }: FilmIds,
): boolean => (tmdb_id ? film.tmdb_id === tmdb_id : film.imdb_id === imdb_id);

export function movieWithIds(records: Records, ids: FilmIds): Resolution {
  const own = records.movies.rows.find((movie) => hasIds(movie, ids));
  if (own) return own.id;
  requireTmdb(records, "movie");
  const film = records.tmdbMovies.find((each) => hasIds(each, ids));
  return (film && storeMovie(records, film.tmdb_id)?.id) ?? [];
}

export function resolveMovie(records: Records, typed: string): Resolution {
  const ids = idsIn(typed);
  if (ids) return movieWithIds(records, ids);
  const fromTmdb = records.isTmdbUnavailable ? [] : tmdbCandidates(records);
  const matches = moviesMatchingText([...records.candidates(), ...fromTmdb], titleIn(typed));
  const [only, another] = matches;
  if (another)
    return matches.map((film) => ({
      ...toSuggestion(film),
      movie_id: film.id > 0 ? film.id : null,
    }));
  if (only) return only.id > 0 ? only.id : movieWithIds(records, { tmdb_id: -only.id });
  requireTmdb(records, "movie");
  return [];
}

export function personWithTmdbId(records: Records, tmdbId: number): Resolution {
  if (!records.personIdsByTmdbId.has(tmdbId)) requireTmdb(records, "person");
  return storePerson(records, tmdbId)?.id ?? [];
}

export function resolvePerson(records: Records, typed: string): Resolution {
  const named = <T extends { name: string }>(people: T[]): T[] =>
    bestSpelled(
      people.filter(({ name }) => titleKey(name) === titleKey(typed)),
      typed,
      ({ name }) => name,
    );
  const own = named(records.people.rows);
  if (own[0]) {
    const namesakes = [...own, ...named(unstoredPeople(records))];
    return namesakes[1]
      ? namesakes.map((person) => toPersonSuggestion(records, person))
      : own[0].id;
  }
  requireTmdb(records, "person");
  const fromTmdb = named(unstoredPeople(records));
  const [only, another] = fromTmdb;
  if (another) return fromTmdb.map((person) => toPersonSuggestion(records, person));
  return only ? personWithTmdbId(records, only.tmdb_id) : [];
}

export function toPersonSuggestion(
  records: Records,
  person: Person | TmdbPerson,
): PersonSuggestion {
  const { name, image_url = null } = person;
  if ("tmdb_id" in person) return { person_id: null, tmdb_id: person.tmdb_id, name, image_url };
  const [tmdb_id = null] = [...records.personIdsByTmdbId].find(([, id]) => id === person.id) ?? [];
  const role = records.roles.rows.findLast(({ person_id }) => person_id === person.id);
  const known_for = records.movies.rows.find(({ id }) => id === role?.movie_id)?.title;
  return { person_id: person.id, tmdb_id, name, image_url, job: role?.name, known_for };
}
