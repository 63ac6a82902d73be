import type { Context } from "hono";
import * as v from "valibot";
import { languageFor } from "../../locales/catalogues.js";
import { idsIn, titleIn } from "../../protocol/titles/film-url.js";
import { titleInterpretations } from "../../protocol/titles/titles.js";
import type { MovieSuggestion, PersonSuggestion } from "../../protocol/types.js";
import { toSuggestion } from "../../protocol/watchlists/watchlist.js";
import { viewerOf } from "../accounts/guards.js";
import { listMovies } from "../catalogue/movies.js";
import { type PersonRow, searchPersonRows } from "../catalogue/people.js";
import { languageQuery } from "../catalogue/release-query.js";
import { translateSuggestions } from "../catalogue/translate.js";
import type { Queries } from "../database/schema.js";
import { searchQuery } from "../http/paging.js";
import type { WithQuery } from "../http/validators.js";
import { suggestionFor } from "../tmdb/choices.js";
import { filmWithImdbId, searchFilms } from "../tmdb/film-search.js";
import { fetchFilm } from "../tmdb/films.js";
import { searchPeople, type TmdbPerson, toPerson } from "../tmdb/people.js";
import { ownPerson } from "../tmdb/save-people.js";
import type { Source } from "../tmdb/source.js";
import { otherLanguage } from "../tmdb/translations.js";
import { ownMoviesWith } from "./find-movie.js";
import { ifAvailable, tmdbFor } from "./lookups.js";

export const suggestionQuery = v.omit(searchQuery, ["page"]);
export const movieSuggestionQuery = v.object({
  ...suggestionQuery.entries,
  ...languageQuery.entries,
});

/**
 * Whether a query is worth a TMDB lookup. A single ASCII character matches too much, but a single
 * character in a script such as Chinese can be a word.
 */
export const isWorthLookingUp = (query: string): boolean => !/^[ -~]?$/.test(query);

/**
 * Merges the suggestions. Local ones come first, but up to half of the limit is reserved for
 * results that only TMDB has.
 */
function merge<T>(
  ours: T[],
  theirs: T[],
  limit: number,
  idOf: (suggestion: T) => number | null,
): T[] {
  const duplicateOf = (own: T) => theirs.find((other) => idOf(other) === idOf(own));
  const duplicates = ours.map(duplicateOf);
  const others = theirs.filter((other) => !duplicates.includes(other));
  const kept = ours.slice(0, Math.max(Math.ceil(limit / 2), limit - others.length));
  return [...kept.map((own, index) => duplicates[index] ?? own), ...others].slice(0, limit);
}

async function theirs<T>(c: Context, query: string, ask: (tmdb: Source) => Promise<T[]>) {
  const tmdb = isWorthLookingUp(query) ? await tmdbFor(c) : undefined;
  return (tmdb && (await ifAvailable(ask(tmdb)))) ?? [];
}

export async function filmsFor(
  db: Queries,
  tmdb: Source,
  query: string,
  tag: string | undefined,
): Promise<MovieSuggestion[]> {
  const language = otherLanguage(tmdb, tag);
  const inLanguage = language ? { language } : undefined;
  const { imdb_id, tmdb_id } = idsIn(query) ?? {};
  if (tmdb_id) {
    const film = await fetchFilm(tmdb, tmdb_id);
    if (!film) return [];
    const translation = film.translations?.find(
      (each) => tag && each.language === languageFor(tag),
    );
    const title = translation?.title ?? film.movie.title;
    return [{ ...toSuggestion({ ...film.movie, id: 0, title }), movie_id: null }];
  }
  if (imdb_id) {
    const film = await filmWithImdbId(tmdb, imdb_id, inLanguage);
    return film ? [await suggestionFor(db, film)] : [];
  }
  // TMDB's search does not understand a year in the query, so retry without it.
  const [whole, dated] = titleInterpretations(titleIn(query));
  let films = await searchFilms(tmdb, whole?.title ?? query, inLanguage);
  if (films.length === 0 && dated) films = await searchFilms(tmdb, dated.title, inLanguage);
  return Promise.all(films.map((film) => suggestionFor(db, film)));
}

export async function suggestMovies(c: WithQuery<typeof movieSuggestionQuery>): Promise<Response> {
  const { database } = c.var;
  const { query, limit, language } = c.req.valid("query");
  if (!query) return c.json([]);
  const ids = idsIn(query);
  const movies = ids
    ? await ownMoviesWith(database.read, ids)
    : await listMovies(
        database,
        titleIn(query),
        { offset: 0, limit },
        { viewer: viewerOf(c.var.caller), only: "titles" },
      );
  const isSettled = ids && movies.length > 0;
  const films = isSettled
    ? []
    : await theirs(c, query, (tmdb) => filmsFor(database.read, tmdb, query, language));
  const merged = merge(movies.map(toSuggestion), films, limit, ({ movie_id }) => movie_id);
  return c.json(await translateSuggestions(database.read, merged, language));
}

/** Describes a stored person, with the role that was stored last. */
export async function storedPersonSuggestion(
  db: Queries,
  { id, tmdb_id, name, image_url }: PersonRow,
): Promise<PersonSuggestion> {
  const work = await db
    .selectFrom("roles")
    .innerJoin("movies", "movies.id", "movie_id")
    .select(["roles.name as job", "title as known_for"])
    .where("person_id", "=", id)
    .orderBy("roles.id", "desc")
    .executeTakeFirst();
  return { person_id: id, tmdb_id, name, image_url, ...work };
}

export async function tmdbPersonSuggestion(
  db: Queries,
  person: TmdbPerson,
): Promise<PersonSuggestion> {
  const own = await ownPerson(db, person);
  const { popularity: _, ...described } = person;
  // A person whom the operator created has no TMDB id, so any result with that name could be them.
  if (!own?.tmdb_id) return { person_id: null, ...described };
  return { ...described, person_id: own.id, name: own.name, image_url: own.image_url };
}

export async function peopleFor(
  db: Queries,
  tmdb: Source,
  query: string,
): Promise<PersonSuggestion[]> {
  const found = (await searchPeople(tmdb, query)).map(toPerson);
  return Promise.all(found.map((person) => tmdbPersonSuggestion(db, person)));
}

export async function suggestPeople(c: WithQuery<typeof suggestionQuery>): Promise<Response> {
  const { database } = c.var;
  const { query, limit } = c.req.valid("query");
  if (!query) return c.json([]);
  const rows = await searchPersonRows(
    database,
    query,
    { offset: 0, limit },
    viewerOf(c.var.caller),
  );
  const ours = await Promise.all(rows.map((row) => storedPersonSuggestion(database.read, row)));
  const people = await theirs(c, query, (tmdb) => peopleFor(database.read, tmdb, query));
  return c.json(merge(ours, people, limit, ({ person_id }) => person_id));
}
