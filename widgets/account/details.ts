import type { Overview } from "../../sdk/index.js";
import type { Details } from "./state.js";

/**
 * Extracts an overview's details, or returns undefined for a server before 1.2, which sends none.
 * `region` is the requested region.
 */
export function detailsFromOverview(
  overview: Overview,
  region: string | undefined,
): Details | undefined {
  const { user, interests, person_interests, films, news, film_count } = overview;
  if (!person_interests || !films || !news) return undefined;
  return {
    region: region ?? user?.region ?? undefined,
    shownRegion: overview.region,
    movieIds: interests.map(({ movie_id }) => movie_id),
    personIds: person_interests.map(({ person_id }) => person_id),
    films,
    news,
    filmCount: film_count,
  };
}
