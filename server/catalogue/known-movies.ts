import { keysToFind, MovieIndex } from "../../protocol/titles/movie-index.js";
import {
  type Candidate,
  hasIdOf,
  type Wanted,
  whichFilm,
} from "../../protocol/titles/which-film.js";
import type { MovieFields } from "../../protocol/types.js";
import { hasRows, inBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { today } from "../util/days.js";
import { type Alias, findAliases } from "./aliases.js";
import { SOURCED_FIELDS } from "./former-values.js";
import type { MovieRow } from "./movies.js";

/** A stored movie, or one that is about to be inserted, in which case its id is 0. */
export interface KnownMovie extends Omit<MovieFields, "year">, Candidate {
  id: number;
  otherTitles: string[];
  directors: string[];
  dates: NonNullable<Candidate["dates"]>;
  /** If this object represents the movie under an alias, the movie with its current values. */
  current?: KnownMovie;
}

const FIELDS = ["movies.id", "movies.title", ...SOURCED_FIELDS, "last_release_on"] as const;

type FetchedMovie = MovieFields & Pick<MovieRow, "id" | "year" | "last_release_on">;

const distinct = <T>(values: (T | null | undefined)[]): T[] => [
  ...new Set(values.flatMap((value) => value ?? [])),
];

/**
 * Groups the rows by which external ids they have, and yields a movie query with a batch of title
 * keys for each group. A movie with a different id is a different film, so a row that has an id
 * only needs the same-titled movies that have none. This matters because thousands of movies can
 * share a title.
 */
function* titleQueriesByIdKind(db: Queries, wanted: Wanted[]) {
  for (const hasImdbId of [false, true]) {
    for (const hasTmdbId of [false, true]) {
      const rows = wanted.filter(
        (row) => !!row.imdb_id === hasImdbId && !!row.tmdb_id === hasTmdbId,
      );
      let movies = db.selectFrom("movies").select(FIELDS);
      // `coalesce` stops SQLite from using the id index, which would scan every movie that has no
      // id.
      if (hasImdbId) movies = movies.where((eb) => eb.fn.coalesce("imdb_id", eb.val("")), "=", "");
      if (hasTmdbId) movies = movies.where((eb) => eb.fn.coalesce("tmdb_id", eb.lit(0)), "=", 0);
      for (const keys of inBatches(distinct(rows.flatMap(keysToFind)))) yield { movies, keys };
    }
  }
}

/**
 * Loads the movies' directors and dates for matching. Directors and dates that an administrator
 * removed are included, as are directors' former names, because a source may still identify the
 * film by them.
 */
async function addDirectorsAndDates(
  db: Queries,
  movies: Map<number, KnownMovie>,
  wanted: Wanted[],
): Promise<void> {
  const needsDirectors = wanted.some(({ directors }) => directors?.length);
  const needsDates = wanted.some(({ dates }) => dates?.length);
  for (const ids of inBatches([...movies.keys()])) {
    const directors = db
      .selectFrom("roles")
      .innerJoin("people", "people.id", "person_id")
      .select(["movie_id", "people.name"])
      .where("roles.name", "=", "director")
      .where("movie_id", "in", ids)
      .unionAll(
        db
          .selectFrom("roles")
          .innerJoin("person_aliases", "person_aliases.person_id", "roles.person_id")
          .select(["movie_id", "person_aliases.name"])
          .where("roles.name", "=", "director")
          .where("movie_id", "in", ids),
      )
      .unionAll(
        db
          .selectFrom("rejected_roles")
          .select(["movie_id", "name"])
          .where("role", "=", "director")
          .where("movie_id", "in", ids),
      );
    for (const { movie_id, name } of needsDirectors ? await directors.execute() : [])
      movies.get(movie_id)?.directors.push(name);
    const dates = db
      .selectFrom("releases")
      .select(["movie_id", "format", "released_on"])
      .where("movie_id", "in", ids)
      .unionAll(
        db
          .selectFrom("rejected_dates")
          .select(["movie_id", "format", "released_on"])
          .where("movie_id", "in", ids),
      );
    for (const date of needsDates ? await dates.execute() : [])
      movies.get(date.movie_id)?.dates.push(date);
  }
}

/**
 * Fetches the movies that might match the wanted films, in a few queries instead of one per row.
 */
async function fetchMovies(
  db: Queries,
  wanted: Wanted[],
  aliases: Alias[],
): Promise<Map<number, KnownMovie>> {
  const found = new Map<number, KnownMovie>();
  const day = today();
  function keep({ last_release_on, ...movie }: FetchedMovie): KnownMovie {
    const known = found.get(movie.id) ?? {
      ...movie,
      upcoming: (last_release_on ?? "") >= day,
      otherTitles: [],
      directors: [],
      dates: [],
    };
    found.set(movie.id, known);
    return known;
  }

  const all = db.selectFrom("movies").select(FIELDS);
  for (const ids of inBatches(distinct(wanted.map(({ imdb_id }) => imdb_id))))
    (await all.where("imdb_id", "in", ids).execute()).forEach(keep);
  for (const ids of inBatches(distinct(wanted.map(({ tmdb_id }) => tmdb_id))))
    (await all.where("tmdb_id", "in", ids).execute()).forEach(keep);

  for (const ids of inBatches(distinct(aliases.map(({ movie_id }) => movie_id))))
    (await all.where("id", "in", ids).execute()).forEach(keep);

  const hasOtherTitles = await hasRows(db.selectFrom("other_titles"));
  for (const { movies, keys } of titleQueriesByIdKind(db, wanted)) {
    const byKey = [
      movies.where("search_key", "in", keys),
      // For most movies the two keys are equal, and the previous query has already fetched them.
      movies.where("match_key", "in", keys).whereRef("match_key", "!=", "movies.search_key"),
      movies.where("short_key", "in", keys),
    ];
    for (const query of byKey) (await query.execute()).forEach(keep);
    const others = movies
      .innerJoin("other_titles", "movie_id", "movies.id")
      .select("other_titles.title as other_title")
      .where("other_titles.search_key", "in", keys);
    for (const { other_title, ...movie } of hasOtherTitles ? await others.execute() : [])
      keep(movie).otherTitles.push(other_title);
  }
  await addDirectorsAndDates(db, found, wanted);
  return found;
}

const underAlias = (movie: KnownMovie, alias: Alias): KnownMovie => ({
  ...movie,
  otherTitles: [...movie.otherTitles, alias.title],
  year: alias.year ?? movie.year,
  imdb_id: alias.imdb_id ?? movie.imdb_id,
  tmdb_id: alias.tmdb_id ?? movie.tmdb_id,
  current: movie,
});

/**
 * A movie index that also matches aliases. Each movie is returned once: with its current values, or
 * under an alias if that matches the row better.
 */
export class KnownMovies extends MovieIndex<KnownMovie> {
  readonly #aliases: MovieIndex<Alias & Candidate>;

  constructor(
    readonly byId: Map<number, KnownMovie>,
    aliases: Alias[],
  ) {
    super(byId.values());
    this.#aliases = new MovieIndex(aliases.map((alias) => ({ ...alias, upcoming: false })));
  }

  override candidatesFor(wanted: Wanted): KnownMovie[] {
    const movies = super.candidatesFor(wanted);
    const aliases = this.#aliases.candidatesFor(wanted);
    if (aliases.length === 0 || movies.some((movie) => hasIdOf(wanted, movie))) return movies;
    const forms = new Map<KnownMovie, KnownMovie[]>(movies.map((movie) => [movie, []]));
    for (const alias of aliases) {
      const movie = this.byId.get(alias.movie_id);
      // An id that an administrator corrected may belong to another film, so the title must match
      // too.
      const isMatch = alias.reason === "merged" || keysToFind(wanted).includes(alias.search_key);
      if (movie && isMatch)
        forms.set(movie, [...(forms.get(movie) ?? []), underAlias(movie, alias)]);
    }
    return [...forms].map(
      ([movie, others]) => whichFilm(wanted, [movie, ...others]).movies[0] ?? movie,
    );
  }
}

/**
 * Loads an index of the movies that might match the wanted films. Aliases from an administrator's
 * edits apply only to imports, because only a catalogue file keeps using the uncorrected title or
 * id.
 */
export async function loadKnownMovies(
  db: Queries,
  wanted: Wanted[],
  { isForImport = false } = {},
): Promise<KnownMovies> {
  const aliases = await findAliases(db, wanted, isForImport ? ["merged", "edited"] : ["merged"]);
  return new KnownMovies(await fetchMovies(db, wanted, aliases), aliases);
}

/** Returns the movies that might match any interpretation of a typed text, keyed by id. */
export async function findKnownMovies(
  db: Queries,
  interpretations: Wanted[],
): Promise<Map<number, KnownMovie>> {
  const known = await loadKnownMovies(db, interpretations);
  const aliased = interpretations
    .flatMap((interpretation) => known.candidatesFor(interpretation))
    .filter(({ current }) => current);
  return new Map([...known.byId.values(), ...aliased].map((movie) => [movie.id, movie]));
}
