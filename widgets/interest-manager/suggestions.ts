import type {
  Movie,
  MovieSuggestion,
  Person,
  PersonSuggestion,
  Release,
} from "../../protocol/types.js";
import type { Account } from "../account/store.js";
import type { WidgetEnvironment } from "../element/context.js";

/** A movie or person, in the common shape that the manager displays and follows. */
export interface Suggestion {
  /** The id in the server's catalogue, or null for a result that is only on TMDB. */
  id: number | null;
  tmdbId?: number | null;
  name: string;
  year?: number | null;
  image?: string | null;
  isPerson?: boolean;
  job?: string;
  knownFor?: string;
}

export type Resource = "movie" | "person";

/** The combined fields of movie and person records and suggestions. */
type RecordFields = Partial<MovieSuggestion & PersonSuggestion & { id: number }>;

const SUGGESTION_LIMIT = 6;
const MAX_PEOPLE_AMONG_MOVIES = 2;

export function fromRecord(
  record: Movie | Person | MovieSuggestion | PersonSuggestion,
): Suggestion {
  const {
    id,
    movie_id,
    person_id,
    tmdb_id,
    title,
    name,
    year,
    image_url,
    job,
    known_for,
  }: RecordFields = record;
  return {
    id: id ?? movie_id ?? person_id ?? null,
    name: title ?? name ?? "",
    year,
    image: image_url,
    tmdbId: tmdb_id,
    isPerson: !!name,
    job,
    knownFor: known_for,
  };
}

/** Searches the server's catalogue. A movie search also returns a few people. */
export async function search(
  { account, language }: WidgetEnvironment,
  resource: Resource,
  text: string,
  signal: AbortSignal,
  limit = SUGGESTION_LIMIT,
): Promise<Suggestion[]> {
  // A classic server has no search.
  if (!account.state.user) return [];
  const { movies, people } = language.client;
  const query = { query: text, limit, only: "titles", signal } as const;
  const found = await Promise.all(
    resource === "movie"
      ? [movies.list(query), people.list({ ...query, limit: MAX_PEOPLE_AMONG_MOVIES })]
      : [people.list(query)],
  );
  return found.flat().map(fromRecord);
}

/** Returns `localMatches` followed by TMDB's additional matches. A failed lookup adds nothing. */
export async function withLookups(
  account: Account,
  resource: Resource,
  text: string,
  signal: AbortSignal,
  localMatches: Suggestion[],
  limit = SUGGESTION_LIMIT,
): Promise<Suggestion[]> {
  if (!account.state.user?.has_lookups) return localMatches;
  const { interests, personInterests } = account.client;
  const query = { limit: limit + localMatches.length, signal };
  const movies = resource === "movie" ? await interests.suggest(text, query).catch(() => []) : [];
  // Lookups are expensive for the server, so look up people only if the films don't fill the list.
  if (resource === "movie") query.limit = MAX_PEOPLE_AMONG_MOVIES;
  const people =
    movies.length < limit ? await personInterests.suggest(text, query).catch(() => []) : [];
  const found = [...movies, ...people].map(fromRecord);
  const isSame = (a: Suggestion, b: Suggestion) => a.id === b.id && a.isPerson === b.isPerson;
  return [
    // A person's suggestion has their job and a film, which their record lacks.
    ...localMatches.map((own) => (own.isPerson && found.find((each) => isSame(each, own))) || own),
    ...found.filter((each) => !localMatches.some((own) => isSame(each, own))),
  ];
}

/** Fetches the next release of a few upcoming films: the popular ones, or else the soonest. */
export async function fetchSoonest(
  { language }: WidgetEnvironment,
  signal: AbortSignal,
  region?: string,
): Promise<Release[]> {
  const { list } = language.client.releases;
  // The Swedish locale formats a date as ISO 8601.
  const state_on = new Date().toLocaleDateString("sv");
  const query = { limit: SUGGESTION_LIMIT, region, state_on, signal };
  const popular = await list({ ...query, pick: "popular" });
  return firstReleasePerFilm(popular[0] ? popular : await list(query));
}

export function firstReleasePerFilm<T extends Release>(releases: T[]): T[] {
  const seen = new Set<number>();
  return releases.filter(({ movie_id }) => !seen.has(movie_id) && seen.add(movie_id));
}
