import type { ReminderFields } from "../types.js";

export interface RequestedFilm {
  /** The field that an error about this film belongs to, such as "movie_id" or "movies.2.tmdb_id". */
  field: string;
  movie_id?: number | null;
  tmdb_id?: number | null;
}

export const BOTH_FORMS_PROBLEM = "can't be given together with movie_id or tmdb_id";

export const hasBothForms = ({ movies, movie_id, tmdb_id }: ReminderFields): boolean =>
  !!movies && !!(movie_id || tmdb_id);

/** Returns the films of a reminder request, which names either one film or a list. */
export const requestedFilms = ({ movies, movie_id, tmdb_id }: ReminderFields): RequestedFilm[] =>
  (movies ?? [{ movie_id, tmdb_id }]).map((film, index) => {
    const name = film.tmdb_id && !film.movie_id ? "tmdb_id" : "movie_id";
    return { ...film, field: movies ? `movies.${index}.${name}` : name };
  });
