import { keysOf } from "../../protocol/titles/title-keys.js";
import type { Titled } from "../../protocol/titles/titles.js";
import { whichFilm } from "../../protocol/titles/which-film.js";
import type { MovieFields } from "../../protocol/types.js";
import { type Query, type Tmdb, TmdbError } from "./client.js";
import { MAX_YEARS_APART } from "./dates.js";
import { fetchFilm, outlineOf } from "./films.js";
import { type BriefFilm, filmPage, foundById, isNotAdult } from "./shapes.js";
import type { Source } from "./source.js";

const MAX_SEARCH_PAGES = 3;
/**
 * A search also matches alternative titles, but confirming one takes a request for the film's
 * details.
 */
const MAX_OTHER_TITLE_CHECKS = 3;
const MAX_OTHER_YEAR_CHECKS = 5;

/** A film that has the wanted title, and the spelling of the title that matched. */
export interface Namesake {
  film: BriefFilm;
  spelling: string;
}

async function searchPage(tmdb: Tmdb, query: Query) {
  const page = await tmdb.get("/search/movie", { ...query, include_adult: "false" }, filmPage);
  if (!page) throw new TmdbError("TMDB has no /search/movie there (404). Check its address.");
  return { films: page.results.filter(isNotAdult), pages: page.total_pages };
}

export const searchFilms = async (
  tmdb: Tmdb,
  query: string,
  more: Query = {},
): Promise<BriefFilm[]> => (await searchPage(tmdb, { query, ...more, page: "1" })).films;

export async function filmWithImdbId(
  tmdb: Tmdb,
  id: string,
  more: Query = {},
): Promise<BriefFilm | undefined> {
  const found = await tmdb.get(`/find/${id}`, { external_source: "imdb_id", ...more }, foundById);
  return found?.movie_results.find(isNotAdult);
}

const isSpelledLike = (a: string, b: string): boolean =>
  keysOf(a).key === keysOf(b).key || keysOf(a).match === keysOf(b).match;

function named(film: BriefFilm, spellings: string[], title: string): Namesake[] {
  const spelling = spellings.find((each) => each && isSpelledLike(each, title));
  return spelling ? [{ film, spelling }] : [];
}

/**
 * Searches page by page for as long as more films with the title may follow. Also returns all
 * results, whatever their titles.
 */
async function searchByTitle(tmdb: Tmdb, title: string, more: Query) {
  const namesakes: Namesake[] = [];
  const results: BriefFilm[] = [];
  for (let page = 1; page <= MAX_SEARCH_PAGES; page++) {
    const { films, pages } = await searchPage(tmdb, { query: title, ...more, page: `${page}` });
    results.push(...films);
    namesakes.push(
      ...films.flatMap((film) => named(film, [film.title, film.original_title], title)),
    );
    const isPastNamesakes = namesakes.length > 0 && namesakes.at(-1)?.film !== films.at(-1);
    if (page >= pages || isPastNamesakes) break;
  }
  return { namesakes, results };
}

async function byOtherTitle(
  tmdb: Source,
  results: BriefFilm[],
  title: string,
): Promise<Namesake[]> {
  const checks = results
    .slice(0, MAX_OTHER_TITLE_CHECKS)
    .map(async (film) => named(film, (await fetchFilm(tmdb, film.id))?.otherTitles ?? [], title));
  return (await Promise.all(checks)).flat();
}

/**
 * Finds the films with a title: by main or original title, else by English title, else by
 * alternative title.
 */
export async function namesakesOf(tmdb: Source, { title, year }: Titled): Promise<Namesake[]> {
  if (!title) return [];
  const inYear: Query = year ? { primary_release_year: `${year}` } : {};
  const { namesakes, results } = await searchByTitle(tmdb, title, inYear);
  if (namesakes.length > 0 || results.length === 0) return namesakes;
  const isTranslated = !/^(en\b|$)/.test(tmdb.language);
  const english = isTranslated && (await searchByTitle(tmdb, title, { ...inYear, language: "en" }));
  return english && english.namesakes.length > 0
    ? english.namesakes
    : byOtherTitle(tmdb, results, title);
}

/**
 * Returns the id of the only film with this title that first came out in `year`, although TMDB
 * lists it under another year.
 */
async function firstReleasedIn(
  tmdb: Source,
  title: string,
  year: number,
): Promise<number | undefined> {
  const near = (await searchByTitle(tmdb, title, {})).namesakes.filter(
    ({ film }) => Math.abs((outlineOf(film).year ?? year) - year) <= MAX_YEARS_APART,
  );
  if (near.length > MAX_OTHER_YEAR_CHECKS) return undefined;
  const films = await Promise.all(near.map(({ film }) => fetchFilm(tmdb, film.id)));
  const [only, another] = films.filter((film) => film?.otherYears.includes(year));
  return another ? undefined : only?.movie.tmdb_id;
}

/**
 * Finds the TMDB id of a catalogue movie: by its IMDb id if it has one, and otherwise if exactly
 * one film has its title and year.
 */
export async function identifyFilm(
  tmdb: Source,
  { title, year, imdb_id }: MovieFields,
): Promise<number | undefined> {
  if (imdb_id) return (await filmWithImdbId(tmdb, imdb_id))?.id;
  if (!year) return undefined;
  const namesakes = await namesakesOf(tmdb, { title, year });
  const films = namesakes.map(({ film, spelling }) => ({
    id: film.id,
    title: spelling,
    year: outlineOf(film).year,
    upcoming: false,
  }));
  const [only, another] = whichFilm({ title, year }, films, (guess) => guess === "spelling").movies;
  if (!only) return firstReleasedIn(tmdb, title, year);
  return another ? undefined : only.id;
}
