import type { Movie, Person } from "../protocol/types.js";
import { addOffer } from "./offers.js";
import type { Records, TmdbPerson } from "./records.js";
import { refuse } from "./responses.js";

/** Throws a 503 if TMDB is unavailable. Call this when a request needs a lookup. */
export function requireTmdb({ isTmdbUnavailable }: Records, noun: string): void {
  if (isTmdbUnavailable)
    refuse(503, `TMDB can't be reached to look this ${noun} up. Try again in a moment.`);
}

/**
 * Returns the films that exist only at TMDB, in the form that title matching takes. Each one's `id`
 * is its negated TMDB id.
 */
export const tmdbCandidates = (records: Records) =>
  records.tmdbMovies.map((film) => ({
    ...film,
    id: -film.tmdb_id,
    year: film.year ?? null,
    upcoming:
      !film.year || !!film.releases?.some(({ released_on }) => released_on >= records.today),
  }));

/** Stores a TMDB film because someone follows it. Such a film is hidden from the public lists. */
export function storeMovie(records: Records, tmdbId: number): Movie | undefined {
  const film = records.tmdbMovies.find(({ tmdb_id }) => tmdb_id === tmdbId);
  if (!film) return records.movies.rows.find(({ tmdb_id }) => tmdb_id === tmdbId);
  records.tmdbMovies = records.tmdbMovies.filter((other) => other !== film);
  const { releases = [], offers = [], ...fields } = film;
  const movie = records.addMovie({ ...fields, source: "tmdb" });
  records.unlistedIds.add(movie.id);
  for (const release of releases) records.addRelease({ ...release, movie_id: movie.id });
  for (const offer of offers) addOffer(records, movie.id, offer);
  return movie;
}

export function storePerson(records: Records, tmdbId: number): Person | undefined {
  const given = records.tmdbPeople.find(({ tmdb_id }) => tmdb_id === tmdbId);
  if (!given) return undefined;
  const { name, image_url = null } = given;
  const person =
    records.people.find(records.personIdsByTmdbId.get(tmdbId) ?? 0) ??
    records.people.add({ name, biography: null, image_url });
  records.personIdsByTmdbId.set(tmdbId, person.id);
  return person;
}

export const unstoredPeople = (records: Records): TmdbPerson[] =>
  records.tmdbPeople.filter(({ tmdb_id }) => !records.personIdsByTmdbId.has(tmdb_id));
