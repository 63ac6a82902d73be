import type { Movie, MovieSuggestion, Person, PersonSuggestion } from "../../protocol/types.js";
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
}

export type Resource = "movie" | "person";

/** The fields of a record and of a suggestion, of either kind. */
type Described = Partial<MovieSuggestion & PersonSuggestion & { id: number }>;

const SUGGESTION_LIMIT = 6;

export function fromRecord(
  record: Movie | Person | MovieSuggestion | PersonSuggestion,
): Suggestion {
  const { id, movie_id, person_id, tmdb_id, title, name, year, image_url }: Described = record;
  return {
    id: id ?? movie_id ?? person_id ?? null,
    name: title ?? name ?? "",
    year,
    image: image_url,
    tmdbId: tmdb_id,
  };
}

/** The server's own matches. */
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
  return (await (resource === "movie" ? movies : people).list(query)).map(fromRecord);
}

/** `ours`, and after them what only TMDB finds. If that fails, `ours` alone. */
export async function withLookups(
  account: Account,
  resource: Resource,
  text: string,
  signal: AbortSignal,
  ours: Suggestion[],
  limit = SUGGESTION_LIMIT,
): Promise<Suggestion[]> {
  if (!account.state.user?.has_lookups) return ours;
  const { interests, personInterests } = account.client;
  const found = await (resource === "movie" ? interests : personInterests)
    .suggest(text, { limit: limit + ours.length, signal })
    .catch(() => []);
  return [...ours, ...found.map(fromRecord).filter(({ id }) => !ours.some((own) => own.id === id))];
}

/** The movies of the next few releases, once each. */
export async function fetchSoonest(
  { account, language }: WidgetEnvironment,
  signal: AbortSignal,
  region?: string,
): Promise<Suggestion[]> {
  const pick = account.state.user?.has_lookups ? "popular" : undefined;
  const releases = await language.client.releases.list({
    limit: SUGGESTION_LIMIT,
    region,
    pick,
    signal,
  });
  return [...new Map(releases.map(({ movie }) => [movie.id, fromRecord(movie)])).values()];
}
