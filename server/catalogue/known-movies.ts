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

const idsOf = ({ imdb_id, tmdb_id }: Identity): string[] =>
  [imdb_id, tmdb_id].filter(Boolean).map((id) => `id ${id}`);

/** The movies that a batch of rows might mean, fetched in a few queries instead of one a row. */
export class KnownMovies {
  readonly #byLabel = new Map<string, Set<KnownMovie>>();

  static async load(db: Queries, wanted: Identity[]): Promise<KnownMovies> {
    const found = new Map<number, KnownMovie>();
    for (const batch of inBatches(wanted)) {
      const keys = batch.map(({ title }) => titleKey(title));
      const imdbIds = batch.map(({ imdb_id }) => imdb_id ?? null);
      const tmdbIds = batch.map(({ tmdb_id }) => tmdb_id ?? null);
      const movies = [
        ...(await moviesWith(db, "search_key", keys)),
        ...(await moviesWith(db, "imdb_id", imdbIds)),
        ...(await moviesWith(db, "tmdb_id", tmdbIds)),
      ];
      for (const movie of movies) found.set(movie.id, movie);
    }
    const known = new KnownMovies();
    for (const movie of found.values()) known.remember(movie);
    return known;
  }

  /** Call it again when the movie gains an id. */
  remember(movie: KnownMovie): void {
    for (const label of [`key ${titleKey(movie.title)}`, ...idsOf(movie)]) {
      this.#byLabel.set(label, (this.#byLabel.get(label) ?? new Set()).add(movie));
    }
  }

  /** Two movies here mean that the IMDb id and the TMDB id disagree. */
  withId(wanted: Identity): KnownMovie[] {
    return [...new Set(idsOf(wanted).flatMap((label) => [...(this.#byLabel.get(label) ?? [])]))];
  }

  /** Those with the title's key, except any that an id shows to be another film. */
  withTitle(wanted: Identity): KnownMovie[] {
    const agree = (a: unknown, b: unknown): boolean => !a || !b || a === b;
    return [...(this.#byLabel.get(`key ${titleKey(wanted.title)}`) ?? [])].filter(
      (movie) => agree(movie.imdb_id, wanted.imdb_id) && agree(movie.tmdb_id, wanted.tmdb_id),
    );
  }
}
