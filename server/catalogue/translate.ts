import { languageFor } from "../../locales/catalogues.js";
import type { Movie, MovieSuggestion } from "../../protocol/types.js";
import { isObject, parseJson } from "../../protocol/util/json.js";
import { inBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";

/** The reader's language tag, such as "de-AT". Without one, translations are not even queried. */
export type ReaderLanguage = string | null | undefined;

type Texts = Partial<Pick<Movie, "title" | "description" | "trailer_url">>;

/** Returns a movie's fields as last received from TMDB. */
export function syncedFields(movie: { synced_fields: string | null }): Record<string, unknown> {
  const synced = parseJson(movie.synced_fields);
  return isObject(synced) ? synced : {};
}

/** Returns the translated texts to show in place of the stored ones, keyed by movie id. */
export async function translatedTexts(
  db: Queries,
  movieIds: number[],
  tag: ReaderLanguage,
): Promise<Map<number, Texts>> {
  const texts = new Map<number, Texts>();
  const language = tag && languageFor(tag);
  if (!language) return texts;
  for (const ids of inBatches(new Set(movieIds))) {
    const rows = await db
      .selectFrom("translations")
      .innerJoin("movies", "movies.id", "movie_id")
      .select(["movie_id", "translations.title", "translations.description", "synced_fields"])
      .select(["movies.title as own_title", "movies.description as own_description"])
      .select(["translations.trailer_url", "movies.trailer_url as own_trailer_url"])
      .where("movie_id", "in", ids)
      .where("language", "=", language)
      .execute();
    for (const { movie_id, title, description, trailer_url, ...movie } of rows) {
      // A text that differs from TMDB's was entered locally, and is shown in every language.
      const synced = syncedFields(movie);
      texts.set(movie_id, {
        ...(title && movie.own_title === synced.title && { title }),
        ...(description && movie.own_description === synced.description && { description }),
        ...(trailer_url && movie.own_trailer_url === synced.trailer_url && { trailer_url }),
      });
    }
  }
  return texts;
}

/**
 * Returns the movies with translated titles. Descriptions and trailers are translated too if the
 * objects have those fields.
 */
export async function translateMovies<T extends { id: number; title: string }>(
  db: Queries,
  movies: T[],
  language: ReaderLanguage,
): Promise<T[]> {
  if (!language) return movies;
  const ids = movies.map(({ id }) => id);
  const texts = await translatedTexts(db, ids, language);
  return movies.map((movie) => {
    const { title = movie.title, description, trailer_url } = texts.get(movie.id) ?? {};
    return {
      ...movie,
      title,
      ...(description && "description" in movie && { description }),
      ...(trailer_url && "trailer_url" in movie && { trailer_url }),
    };
  });
}

/** Translates the titles of the suggestions that are movies in the catalogue. */
export async function translateSuggestions(
  db: Queries,
  suggestions: MovieSuggestion[],
  language: ReaderLanguage,
): Promise<MovieSuggestion[]> {
  const ids = suggestions.flatMap(({ movie_id }) => movie_id ?? []);
  const texts = await translatedTexts(db, ids, language);
  return suggestions.map((film) => ({
    ...film,
    title: texts.get(film.movie_id ?? 0)?.title ?? film.title,
  }));
}
