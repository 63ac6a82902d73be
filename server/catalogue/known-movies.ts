import { keysToFind, MovieIndex } from "../../protocol/titles/movie-index.js";
import {
  type Candidate,
  hasIdOf,
  type Wanted,
  whichFilm,
} from "../../protocol/titles/which-film.js";
import type { MovieFields } from "../../protocol/types.js";
import { inBatches } from "../database/records.js";
import type { Queries } from "../database/schema.js";
import { today } from "../util/days.js";
import { type Alias, findAliases } from "./aliases.js";
import { SOURCED_FIELDS } from "./former-values.js";

/** A stored movie, or with id 0 one that is about to be. */
export interface KnownMovie extends Omit<MovieFields, "year">, Candidate {
  id: number;
  otherTitles: string[];
  directors: string[];
  dates: NonNullable<Candidate["dates"]>;
  /** Where this is the movie under an alias, the movie as it is now. */
  current?: KnownMovie;
}

const FIELDS = ["movies.id", "movies.title", ...SOURCED_FIELDS, "last_release_on"] as const;

const distinct = <T>(values: (T | null | undefined)[]): T[] => [
  ...new Set(values.flatMap((value) => value ?? [])),
];

/**
 * A movie with another id is another film, so a row with an id needs only the namesakes that have
 * none. Some titles have thousands.
 */
function* titleQueriesByIdKind(db: Queries, wanted: Wanted[]) {
  for (const hasImdbId of [false, true]) {
    for (const hasTmdbId of [false, true]) {
      const rows = wanted.filter(
        (row) => !!row.imdb_id === hasImdbId && !!row.tmdb_id === hasTmdbId,
      );
      let movies = db.selectFrom("movies").select(FIELDS);
      // As an expression, or SQLite would go through the index of ids, past every movie that has none.
      if (hasImdbId) movies = movies.where((eb) => eb.fn.coalesce("imdb_id", eb.val("")), "=", "");
      if (hasTmdbId) movies = movies.where((eb) => eb.fn.coalesce("tmdb_id", eb.lit(0)), "=", 0);
      for (const keys of inBatches(distinct(rows.flatMap(keysToFind)))) yield { movies, keys };
    }
  }
}

/** Those that an administrator took away count, since a source still knows the film by them. */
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

/** The movies that some rows might mean, fetched in a few queries instead of one a row. */
async function fetchMovies(
  db: Queries,
  wanted: Wanted[],
  aliases: Alias[],
): Promise<Map<number, KnownMovie>> {
  const found = new Map<number, KnownMovie>();
  const day = today();
  function keep({
    last_release_on,
    ...movie
  }: Omit<MovieFields, "year"> & {
    id: number;
    year: number | null;
    last_release_on: string | null;
  }): KnownMovie {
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

  const hasOtherTitles = !!(await db
    .selectFrom("other_titles")
    .select("id")
    .limit(1)
    .executeTakeFirst());
  for (const { movies, keys } of titleQueriesByIdKind(db, wanted)) {
    const byKey = [
      movies.where("search_key", "in", keys),
      // Most movies have one key for both, and need not be fetched twice.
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

/** Offers each movie once: as it is, or under an alias if that fits the row better. */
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
      // An id that was corrected may well be another film's, so the title has to fit too.
      const isMatch = alias.reason === "merged" || keysToFind(wanted).includes(alias.search_key);
      if (movie && isMatch)
        forms.set(movie, [...(forms.get(movie) ?? []), underAlias(movie, alias)]);
    }
    return [...forms].map(
      ([movie, others]) => whichFilm(wanted, [movie, ...others]).movies[0] ?? movie,
    );
  }
}

/** Only a catalogue's file goes on calling a movie what an administrator has corrected. */
export async function loadKnownMovies(
  db: Queries,
  wanted: Wanted[],
  { isForImport = false } = {},
): Promise<KnownMovies> {
  const aliases = await findAliases(db, wanted, isForImport ? ["merged", "edited"] : ["merged"]);
  return new KnownMovies(await fetchMovies(db, wanted, aliases), aliases);
}

/** The movies that the readings of one text might mean, each once. */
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
