import { type Candidate, titleKey } from "../../sdk/titles.js";
import type { MovieFields } from "../../sdk/types.js";
import type { Queries } from "../database/schema.js";
import { moviesWith } from "./movies.js";
import { inBatches } from "./records.js";

export type Identity = Pick<MovieFields, "title" | "imdb_id" | "tmdb_id">;

/** A stored movie, or with id 0 one that is about to be. */
export interface KnownMovie extends Omit<MovieFields, "year">, Candidate {
  id: number;
}

const outsideIds = ({ imdb_id, tmdb_id }: Identity): (string | number)[] =>
  [imdb_id, tmdb_id].flatMap((id) => id || []);

/** The movies that a file's rows might mean, fetched in a few queries instead of one a row. */
export class KnownMovies {
  readonly #storedIds = new Set<number>();
  readonly #byOutsideId = new Map<string | number, KnownMovie>();
  readonly #byKey = new Map<string, KnownMovie[]>();
  /** Each is fetched once, or a title that many rows share would cost its square. */
  readonly #fetchedKeys = new Set<string>();

  async load(db: Queries, wanted: Identity[]): Promise<void> {
    for (const batch of inBatches(wanted)) {
      const keys = batch
        .map(({ title }) => titleKey(title))
        .filter((key) => !this.#fetchedKeys.has(key));
      const imdbIds = batch.map(({ imdb_id }) => imdb_id ?? null);
      const tmdbIds = batch.map(({ tmdb_id }) => tmdb_id ?? null);
      const movies = [
        ...(await moviesWith(db, "search_key", keys)),
        ...(await moviesWith(db, "imdb_id", imdbIds)),
        ...(await moviesWith(db, "tmdb_id", tmdbIds)),
      ];
      for (const key of keys) this.#fetchedKeys.add(key);
      for (const movie of movies) if (!this.#storedIds.has(movie.id)) this.add(movie);
    }
  }

  add(movie: KnownMovie): void {
    const key = titleKey(movie.title);
    if (!this.#byKey.get(key)?.push(movie)) this.#byKey.set(key, [movie]);
    this.update(movie, {});
  }

  update(movie: KnownMovie, changes: Partial<Omit<KnownMovie, "title">>): void {
    for (const id of outsideIds(movie)) this.#byOutsideId.delete(id);
    Object.assign(movie, changes);
    for (const id of outsideIds(movie)) this.#byOutsideId.set(id, movie);
    this.#storedIds.add(movie.id);
  }

  /** Two movies here mean that the IMDb id and the TMDB id disagree. */
  withId(wanted: Identity): KnownMovie[] {
    return [...new Set(outsideIds(wanted).flatMap((id) => this.#byOutsideId.get(id) ?? []))];
  }

  /** Those with the title's key, except any that an id shows to be another film. */
  withTitle(wanted: Identity): KnownMovie[] {
    const agree = (a: unknown, b: unknown): boolean => !a || !b || a === b;
    return (this.#byKey.get(titleKey(wanted.title)) ?? []).filter(
      (movie) => agree(movie.imdb_id, wanted.imdb_id) && agree(movie.tmdb_id, wanted.tmdb_id),
    );
  }
}
