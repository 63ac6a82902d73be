import { keysOf } from "./title-keys.js";
import type { Candidate, Wanted } from "./which-film.js";

type Key = string | number;

/** The keys under which the movies that a row can mean are found. */
export function keysToFind({ title, otherTitles = [] }: Wanted): string[] {
  const { key, match, respelled } = keysOf(title);
  const keys = key === match ? [key] : [key, match];
  if (respelled.length + otherTitles.length === 0) return keys;
  return [...keys, ...respelled, ...otherTitles.map((other) => keysOf(other).key)];
}

/** Movies by their ids and keys, which spares comparing a row with each of them. */
export class MovieIndex<Movie extends Candidate> {
  readonly #movies = new Map<Key, Set<Movie>>();

  constructor(movies: Iterable<Movie> = []) {
    for (const movie of movies) this.add(movie);
  }

  /** Add a movie again when it gets an id. */
  add(movie: Movie): void {
    for (const key of [
      ...keysToFind(movie),
      keysOf(movie.title).short,
      movie.imdb_id,
      movie.tmdb_id,
    ]) {
      if (key) this.#movies.set(key, (this.#movies.get(key) ?? new Set<Movie>()).add(movie));
    }
  }

  /** All that `whichFilm` could take for the row, oldest first. */
  candidatesFor(wanted: Wanted): Movie[] {
    const found = new Set<Movie>();
    for (const key of new Set([wanted.imdb_id, wanted.tmdb_id, ...keysToFind(wanted)])) {
      for (const movie of this.#movies.get(key ?? "") ?? []) found.add(movie);
    }
    return [...found].sort((a, b) => Math.abs(a.id ?? 0) - Math.abs(b.id ?? 0));
  }
}
