import type {
  Movie,
  MovieSuggestion,
  Person,
  PersonSuggestion,
  Release,
} from "../../protocol/types.js";
import type { Account } from "../account/store.js";
import type { WidgetEnvironment } from "../element/context.js";

/** A movie or a person, as the manager shows and follows it. */
export interface Suggestion {
  /** Ours. What only TMDB knows has none. */
  id: number | null;
  tmdbId?: number | null;
  name: string;
  year?: number | null;
  image?: string | null;
  isPerson?: boolean;
}

export type Resource = "movie" | "person";

/** The fields of a record and of a suggestion, of either kind. */
type RecordFields = Partial<MovieSuggestion & PersonSuggestion & { id: number }>;

const SUGGESTION_LIMIT = 6;
const MAX_PEOPLE_AMONG_MOVIES = 2;

export function fromRecord(
  record: Movie | Person | MovieSuggestion | PersonSuggestion,
): Suggestion {
  const { id, movie_id, person_id, tmdb_id, title, name, year, image_url }: RecordFields = record;
  return {
    id: id ?? movie_id ?? person_id ?? null,
    name: title ?? name ?? "",
    year,
    image: image_url,
    tmdbId: tmdb_id,
    isPerson: !!name,
  };
}

/** The server's own matches. The field for movies offers a few people too. */
export async function search(
  { account, language }: WidgetEnvironment,
  resource: Resource,
  text: string,
  signal: AbortSignal,
  limit = SUGGESTION_LIMIT,
): Promise<Suggestion[]> {
  // A classic server can't search.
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

/** `ours`, and after them what only TMDB finds. If that fails, `ours` alone. */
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
  // Each lookup costs the server, so people are asked for only where films leave room.
  if (resource === "movie") query.limit = MAX_PEOPLE_AMONG_MOVIES;
  const people =
    movies.length < limit ? await personInterests.suggest(text, query).catch(() => []) : [];
  const isNew = ({ id, isPerson }: Suggestion) =>
    !localMatches.some((own) => own.id === id && own.isPerson === isPerson);
  return [...localMatches, ...[...movies, ...people].map(fromRecord).filter(isNew)];
}

/** A few films that come soon, each with its next release: the popular ones, or else the nearest. */
export async function fetchSoonest(
  { language }: WidgetEnvironment,
  signal: AbortSignal,
  region?: string,
): Promise<Release[]> {
  const { list } = language.client.releases;
  // Swedish writes a day as ISO 8601 does.
  const state_on = new Date().toLocaleDateString("sv");
  const query = { limit: SUGGESTION_LIMIT, region, state_on, signal };
  const popular = await list({ ...query, pick: "popular" });
  return firstReleasePerFilm(popular[0] ? popular : await list(query));
}

/** Each film's first release. */
export function firstReleasePerFilm<T extends Release>(releases: T[]): T[] {
  const seen = new Set<number>();
  return releases.filter(({ movie_id }) => !seen.has(movie_id) && seen.add(movie_id));
}
