// A list of films that a blogger chose, as opposed to a list of releases that the server chose.

import { movieUrl } from "../language/links.js";
import { isStateOf } from "../releases/film-state.js";
import { filmAddress, tmdbUrl } from "../titles/film-url.js";
import type { FilmState, Movie, MovieSuggestion, Release } from "../types.js";
import { type ListWording, type LookRow, toLookDate } from "./looks.js";
import type { IgnoredParameter } from "./release-script.js";

export interface FoundFilm {
  /** The movie's `id` is 0 if only TMDB has the film. */
  movie: Movie;
  state: FilmState;
  next: Release | null;
}

export interface MissingFilm {
  /** "unavailable" means that TMDB could not be asked, so a later request may find the film. */
  error: "no_match" | "ambiguous" | "unavailable";
  candidates?: MovieSuggestion[];
}

/** One entry of a list. `query` is the title, id or address as the blogger wrote it. */
export type ListedFilm = { query: string } & (FoundFilm | MissingFilm);

export const isFound = <Film extends object>(film: Film): film is Extract<Film, FoundFilm> =>
  "movie" in film;

/** Returns the `movie` parameter that names a film by its id. */
export const pinnedQuery = ({ id, tmdb_id }: Movie): string =>
  filmAddress("", { movie_id: id, tmdb_id });

/** Returns a list's `movie` parameters, with each film that was found pinned by its id. */
export const pinnedQueries = (films: ListedFilm[]): string[] =>
  films.map((film) => (isFound(film) ? pinnedQuery(film.movie) : film.query));

/** Appends a `movie` parameter to a URL for each film. */
export function withFilms(url: string, queries: string[]): string {
  if (queries.length === 0) return url;
  const query = new URLSearchParams(queries.map((each) => ["movie", each]));
  return `${url}${url.includes("?") ? "&" : "?"}${query}`;
}

/** Tells a list's author why a film is missing and how to fix it. Completes a sentence after "it". */
export function describeProblem(siteUrl: string, { error, candidates = [] }: MissingFilm): string {
  if (error === "unavailable") return "could not be looked up, since TMDB can't be asked just now";
  if (error === "no_match")
    return "fits no film. Check the spelling, or give the film's address on IMDb or TMDB";
  const choices = candidates.map(
    (each) => `${each.title} (${each.year ?? "no year"}) ${filmAddress(siteUrl, each)}`,
  );
  return `fits several films. Add its year, or give its address: ${choices.join(", ")}`;
}

/** Returns a script's warnings about the films that were not found. */
export const filmWarnings = (siteUrl: string, films: ListedFilm[] = []): IgnoredParameter[] =>
  films.flatMap((film) =>
    isFound(film)
      ? []
      : { name: "movie", value: film.query, problem: describeProblem(siteUrl, film) },
  );

/** Returns a film's state and next date. A date that the state is not about is labelled as the next. */
export function describeDates(
  { state, next }: FoundFilm,
  region: string | undefined,
  wording: ListWording,
): Omit<LookRow, "title" | "href" | "poster"> {
  if (next) {
    const date = toLookDate(next, wording);
    const release = `${date.dayText} · ${date.formatText}`;
    const isLabelled = !isStateOf(state, next.released_on);
    return {
      ...date,
      state: state.text,
      detail: isLabelled ? wording.text("nextRelease", { release }) : undefined,
    };
  }
  const { elsewhere } = state;
  if (!region || !elsewhere) return { state: state.text };
  return {
    state: wording.text("noDateIn", { country: wording.country(region) }),
    detail: wording.text("firstElsewhere", {
      day: wording.day(elsewhere.day),
      country: wording.country(elsewhere.region),
    }),
  };
}

/** Returns a film's row. A film that was not found keeps its place, as it was written. */
export function toFilmRow(
  film: ListedFilm,
  { siteUrl, region }: { siteUrl: string; region?: string },
  wording: ListWording,
): LookRow {
  if (!isFound(film)) return { title: film.query, href: "", poster: null };
  const { id, tmdb_id, title, image_url } = film.movie;
  return {
    title,
    href: id ? movieUrl(wording, siteUrl, id, region) : tmdbUrl(tmdb_id ?? 0),
    poster: image_url,
    ...describeDates(film, region, wording),
  };
}
