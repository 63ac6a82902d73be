import { keysOf } from "./title-keys.js";
import type { Candidate, Wanted } from "./which-film.js";

type Key = string | number;

/** Returns the index keys under which to look for a row's possible matches. */
export function keysToFind({ title, otherTitles = [], shorterTitles }: Wanted): string[] {
  if (shorterTitles)
    return [title, ...shorterTitles].flatMap((each) =>
      keysToFind({ title: each, otherTitles, year: null }),
    );
  const { key, match, respelled } = keysOf(title);
  const keys = key === match ? [key] : [key, match];
  if (respelled.length + otherTitles.length === 0) return keys;
  return [...keys, ...respelled, ...otherTitles.map((other) => keysOf(other).key)];
}

/** Indexes movies by id and title key, so that a row need not be compared with every movie. */
export class MovieIndex<Movie extends Candidate> {
  readonly #movies = new Map<Key, Set<Movie>>();

  constructor(movies: Iterable<Movie> = []) {
    for (const movie of movies) this.add(movie);
  }

  /** Indexes a movie. Call it again when the movie gains an IMDb or TMDB id. */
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

  /** Returns every movie that `whichFilm` could match to the row, in order of creation. */
  candidatesFor(wanted: Wanted): Movie[] {
    const found = new Set<Movie>();
    for (const key of new Set([wanted.imdb_id, wanted.tmdb_id, ...keysToFind(wanted)])) {
      for (const movie of this.#movies.get(key ?? "") ?? []) found.add(movie);
    }
    return [...found].sort((a, b) => Math.abs(a.id ?? 0) - Math.abs(b.id ?? 0));
  }
}
