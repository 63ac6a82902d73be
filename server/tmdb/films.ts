import type { Day, MovieFields } from "../../protocol/types.js";
import { movieFields } from "../catalogue/movies.js";
import type { ReleaseDate } from "../catalogue/schedule-plan.js";
import { type TranslatedField, type Translation, titlesIn } from "../catalogue/translations.js";
import type { FilmOffers } from "../providers/save-offers.js";
import { today } from "../util/days.js";
import { type Tmdb, TmdbError } from "./client.js";
import { DISCOVERED_TYPES, datesIn, firstYears, MAX_YEARS_APART } from "./dates.js";
import { offersIn } from "./offers.js";
import { isActing, type TmdbPerson, toPerson } from "./people.js";
import {
  type BriefFilm,
  type FilmDetails,
  filmDetails,
  filmPage,
  imageUrl,
  isNotAdult,
  valid,
} from "./shapes.js";
import type { Source } from "./source.js";
import { storedLanguagesKey, textsOf, videoLanguages } from "./translations.js";

export const LAST_PAGE = 500;
const MAIN_CAST_SIZE = 8;
const MAX_OTHER_TITLES = 100;
const MIN_FEATURE_MINUTES = 40;

export interface Credit extends TmdbPerson {
  role: string;
}

export interface Film {
  movie: Required<MovieFields> & { tmdb_id: number };
  otherTitles: string[];
  /**
   * False if `otherTitles` may be incomplete, because the response lacked the alternative titles or
   * the translations.
   */
  hasOtherTitles: boolean;
  /** Years other than TMDB's under which a catalogue may list the film. */
  otherYears: number[];
  /** Undefined if the response lacked the translations. */
  translations: Translation[] | undefined;
  translatedInto: string;
  /** Fields that may be worse than the stored values, because part of the response was missing. */
  unreliableFields: TranslatedField[];
  popularity: number;
  /**
   * Whether this is a short film. False if the runtime is unknown, as is usual long before release.
   */
  isShort: boolean;
  /**
   * Whether the film's first release anywhere is still ahead, or it is in production and has no
   * date.
   */
  isUpcoming: boolean;
  dates: ReleaseDate[];
  /** Undefined if the response lacked the credits. */
  credits: Credit[] | undefined;
  /** Undefined if the response lacked the offers. */
  offers: FilmOffers | undefined;
}

/**
 * Returns the ids of the films with a release in the region between two days, most popular first.
 */
export async function listFilms(
  tmdb: Tmdb,
  region: string,
  from: Day,
  to: Day,
): Promise<{ ids: Set<number>; isCutOff: boolean }> {
  const ids = new Set<number>();
  // `with_runtime.gte` is not used, because it would also exclude films whose runtime is still
  // unknown.
  const query = {
    region,
    "release_date.gte": from,
    "release_date.lte": to,
    with_release_type: DISCOVERED_TYPES,
    include_adult: "false",
    sort_by: "popularity.desc",
  };
  for (let page = 1; page <= LAST_PAGE; page++) {
    const found = await tmdb.get("/discover/movie", { ...query, page: `${page}` }, filmPage);
    if (!found) throw new TmdbError("TMDB has no /discover/movie there (404). Check its address.");
    for (const { id } of found.results.filter(isNotAdult)) ids.add(id);
    if (page >= found.total_pages || found.results.length === 0) return { ids, isCutOff: false };
  }
  return { ids, isCutOff: true };
}

const { entries } = movieFields;

/** Returns the movie fields that are available in TMDB's list results. */
export const outlineOf = (film: BriefFilm) => ({
  tmdb_id: film.id,
  title: valid(entries.title, film.title) ?? "Untitled",
  year: valid(entries.year, film.release_date.slice(0, 4)),
  image_url: imageUrl("w342", film.poster_path),
});

function creditsIn({ cast, crew }: NonNullable<FilmDetails["credits"]>): Credit[] {
  const directors = crew.filter(({ job }) => job === "Director");
  const actors = cast.filter(isActing).toSorted((a, b) => a.order - b.order);
  return [
    ...directors.map((member) => ({ ...toPerson(member), role: "director" })),
    ...actors.slice(0, MAIN_CAST_SIZE).map((member) => ({ ...toPerson(member), role: "actor" })),
  ].filter(({ name }) => name);
}

function ratingIn({ release_dates }: FilmDetails, region: string): string | null {
  const local = release_dates.results.find((country) => country.iso_3166_1 === region);
  const rated = local?.release_dates.find((date) => date.certification);
  return valid(entries.rating, rated?.certification);
}

/**
 * Fetches a film's details. Returns undefined if TMDB has no such film, or if it is an adult film.
 */
export async function fetchFilm(tmdb: Source, id: number): Promise<Film | undefined> {
  const query = {
    include_video_language: videoLanguages(tmdb),
    append_to_response:
      "release_dates,credits,watch/providers,alternative_titles,translations,videos",
  };
  const film = await tmdb.get(`/movie/${id}`, query, filmDetails);
  if (!film || !isNotAdult(film)) return undefined;

  const { title, description, trailer_url, translations, unreliableFields } = textsOf(film, tmdb);
  const outline = { ...outlineOf(film), ...(title && { title }) };
  const titles = [
    film.original_title,
    ...titlesIn(translations),
    ...(film.alternative_titles?.titles ?? []).map(({ title }) => title),
  ];
  const home = tmdb.regions[0] ?? "US";
  const isOver = film.status === "Released" || film.status === "Canceled";
  return {
    movie: {
      ...outline,
      description,
      rating: ratingIn(film, home),
      imdb_id: valid(entries.imdb_id, film.imdb_id),
      trailer_url,
      runtime: valid(entries.runtime, film.runtime),
    },
    otherTitles: titles
      .flatMap((title) => valid(entries.title, title) ?? [])
      .filter((title) => title !== outline.title)
      .slice(0, MAX_OTHER_TITLES),
    hasOtherTitles: !!film.alternative_titles && !!translations,
    otherYears: firstYears(film.release_dates.results, home).filter(
      (year) => year !== outline.year && Math.abs(year - (outline.year ?? year)) <= MAX_YEARS_APART,
    ),
    translations,
    translatedInto: storedLanguagesKey(tmdb),
    unreliableFields: title ? unreliableFields : [...unreliableFields, "title"],
    popularity: film.popularity,
    isShort: film.runtime > 0 && film.runtime < MIN_FEATURE_MINUTES,
    isUpcoming: film.release_date ? film.release_date >= today() : !isOver,
    dates: datesIn(film.release_dates.results),
    credits: film.credits && creditsIn(film.credits),
    offers: offersIn(film),
  };
}
